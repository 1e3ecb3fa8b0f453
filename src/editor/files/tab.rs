//! What a tab calls the file that its level is kept in.

use std::path::{Path, PathBuf};

use crate::{
    editor::document::{Home, Stamp, Title},
    formats::Format,
};

/// Whether a level can be kept in it. Saving over a graph would drop what only its own tool knows.
pub fn is_whole(format: Format) -> bool {
    format.is_native() || format.is_tiled()
}

/// Of a level that is kept at `path`, as that file now stands.
pub fn kept_at(path: &Path) -> (Title, Home) {
    let home = Home::File(absolute(path), Stamp::of(path));
    (Title(file_name(path)), home)
}

pub fn file_name(path: &Path) -> String {
    let name = path.file_name().unwrap_or(path.as_os_str());
    name.to_string_lossy().into_owned()
}

pub fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}
