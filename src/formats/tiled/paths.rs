//! The files that a map names, which must still be found from another folder.
//!
//! A dungeon keeps such paths as its map spelt them, and the folder that they start from in one
//! field. That is absolute in memory and in a pipe, and in a file, relative to the file.

use std::{
    borrow::Cow,
    path::{Component, Path, PathBuf},
};

use serde_json::Value;

use super::{names::FOLDER_FIELD, tree::Tree};
use crate::{Level, dungeon::Dungeon, formats::native::compact_json, platform::fs};

/// The folder that the paths in `dungeon` start from, if it has any and that is known.
pub(in crate::formats) fn home(dungeon: &Dungeon) -> Option<PathBuf> {
    let (_, json) = (dungeon.foreign.fields()).find(|&(name, _)| name == FOLDER_FIELD)?;
    serde_json::from_str(json).ok()
}

pub(in crate::formats) fn set_home(dungeon: &mut Dungeon, folder: &Path) {
    dungeon.foreign.remove(FOLDER_FIELD);
    (dungeon.foreign).push(FOLDER_FIELD, compact_json(&folder.to_string_lossy()));
}

/// Finds the home of a dungeon that was read from a file in `folder`.
pub(in crate::formats) fn settle(dungeon: &mut Dungeon, folder: &Path) {
    if let Some(home) = home(dungeon) {
        set_home(dungeon, &resolved(&resolved(folder).join(home)));
    }
}

/// `level` as its own file at `path` must hold it.
pub(in crate::formats) fn as_saved<'a>(level: &'a Level, path: &Path) -> Cow<'a, Level> {
    let mut saved = Cow::Borrowed(level);
    if let Level::Dungeon(dungeon) = level
        && let Some(home) = home(dungeon).filter(|home| home.has_root())
        && let Level::Dungeon(dungeon) = saved.to_mut()
    {
        set_home(dungeon, relative(folder_of(path), &home).as_ref());
    }
    saved
}

pub(in crate::formats) fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}

/// The way from `folder` to `target`, as Tiled spells it. On another drive, it is absolute.
pub(in crate::formats) fn relative(folder: &Path, target: &Path) -> String {
    way(&resolved(folder), target)
}

fn way(folder: &Path, target: &Path) -> String {
    let target = tidied(target);
    let pairs = folder.components().zip(target.components());
    let shared = pairs.take_while(|(one, other)| one == other).count();
    if shared == 0 {
        return target.display().to_string();
    }
    let up = folder
        .components()
        .skip(shared)
        .map(|_| Component::ParentDir);
    let steps = up.chain(target.components().skip(shared));
    let steps = Vec::from_iter(steps.map(|step| step.as_os_str().to_string_lossy()));
    match steps.is_empty() {
        true => ".".to_owned(),
        false => steps.join("/"),
    }
}

/// `folder` from the root, through no link.
pub(super) fn resolved(folder: &Path) -> PathBuf {
    fs::canonicalize(Path::new(".").join(folder)).unwrap_or_else(|_| tidied(folder))
}

/// `path` from the root, with no `..` in it. A link keeps its name, since the designer chose it.
pub(super) fn tidied(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    let whole = fs::absolute(Path::new(".").join(path)).unwrap_or_else(|_| path.to_owned());
    for step in whole.components() {
        match step {
            Component::ParentDir => _ = tidy.pop(),
            step => tidy.push(step),
        }
    }
    tidy
}

/// Makes the paths in `tree`, which start from `home`, start from `folder`.
pub(super) fn rebase(tree: &mut Tree, home: &Path, folder: &Path) {
    let (home, folder) = (resolved(home), resolved(folder));
    if home != folder {
        visit_paths(tree, &mut |path| *path = way(&folder, &home.join(&path)));
    }
}

/// Gives `each` every relative path in `tree`.
pub(super) fn visit_paths(tree: &mut Tree, each: &mut impl FnMut(&mut String)) {
    let mut each = |value: &mut Value| match value {
        Value::String(path) if is_relative(path) => each(path),
        _ => {}
    };
    tree.visit_properties("file", &mut each);
    tree.visit_fields(&mut |name, value| {
        if matches!(name, "source" | "image" | "template" | "target") {
            each(value);
        }
    });
}

/// A colon marks a drive, one of Tiled's own resources, or an address such as `res://`.
fn is_relative(path: &str) -> bool {
    !path.is_empty() && !path.starts_with(['/', '\\']) && !path.contains(':')
}
