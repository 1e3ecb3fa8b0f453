//! Presets: a dungeon's settings in a file of their own.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{
    Format, ReadError, WriteError,
    error::Flaw,
    native::{
        self,
        header::{Content, FORMAT},
    },
    read::{Document, Input},
    write_atomically,
};
use crate::{Kind, dungeon::Recipe};

#[derive(Serialize, Deserialize)]
struct PresetFile {
    #[serde(skip_deserializing)]
    format: &'static str,
    #[serde(skip_deserializing)]
    version: u32,
    #[serde(skip_deserializing)]
    kind: &'static str,
    recipe: Recipe,
}

/// Reads the settings in a preset, a bare recipe or a generated dungeon, in RON or JSON.
pub fn read_recipe(path: impl AsRef<Path>) -> Result<Recipe, ReadError> {
    Input::open(path)?.single_as(recipe)
}

/// As [`read_recipe`], from `bytes` that errors call `name`.
pub fn parse_recipe(name: &str, bytes: &[u8]) -> Result<Recipe, ReadError> {
    Input::new(name, bytes)?.single_as(recipe)
}

/// Saves `recipe` as a preset, in RON or JSON as the extension of `path` says.
pub fn save_recipe(recipe: &Recipe, path: impl AsRef<Path>) -> Result<(), WriteError> {
    let path = path.as_ref();
    let file = PresetFile {
        format: FORMAT,
        version: recipe.format_version(),
        kind: "preset",
        recipe: recipe.clone(),
    };
    let text = match Format::from_path(path) {
        Some(Format::Ron) => native::ron(&file),
        Some(Format::Json) => native::json(&file),
        _ => return Err(WriteError::new(path, "a preset is a .ron or .json file")),
    };
    write_atomically(path, text.as_bytes())
}

fn recipe(document: &Document) -> Result<Recipe, Flaw> {
    let wrong = |what| Err(Flaw::new(format!("this is a {what}, not a preset")).in_field("kind"));
    let recipe = match Content::of(document)? {
        Content::Preset | Content::Level(Kind::Dungeon, _) => {
            document.parse::<PresetFile>()?.recipe
        }
        Content::Unknown => document.parse()?,
        Content::Level(kind, _) => return wrong(kind.to_string()),
        Content::TiledMap => return wrong("Tiled map".to_owned()),
    };
    recipe.validate().map_err(Flaw::new)?;
    Ok(recipe)
}
