//! Themes in files of their own.

use std::path::Path;

use super::{
    ReadError,
    error::Flaw,
    native::header::Content,
    read::{Document, Input},
};
use crate::dungeon::Theme;

/// Reads the theme in a RON or JSON file, such as a changed copy of one in `assets/themes`.
pub fn read_theme(path: impl AsRef<Path>) -> Result<Theme, ReadError> {
    Input::open(path)?.single_as(theme)
}

fn theme(document: &Document) -> Result<Theme, Flaw> {
    let what = match Content::of(document)? {
        Content::Unknown => {
            let theme = Theme::new(document.parse()?);
            return theme.map_err(|fault| Flaw::new(fault.cause).in_field(fault.field));
        }
        Content::Level(kind, _) => kind.to_string(),
        Content::Preset => "preset".to_owned(),
        Content::TiledMap => "Tiled map".to_owned(),
    };
    Err(Flaw::new(format!("this is a {what}, not a theme")))
}
