//! Finding a Manual world's files on disk.

use std::{
    io::ErrorKind,
    path::{Path, PathBuf},
};

use super::files::{File, MAX_FILE_BYTES, Texts, only_world};
use crate::{
    formats::{
        error::Flaw,
        read::{Folder, plain_text},
    },
    platform::fs,
};

/// The folder of `path`, if that is the `game.json` of a world and not a level of that name.
pub(super) fn of_game_file(path: &Path) -> Option<PathBuf> {
    let is_beside = |file: File| fs::is_file(&path.with_file_name(file.name()));
    let is_game = path.file_name()? == File::Game.name() && is_beside(File::Game);
    (is_game && is_beside(File::Items) && is_beside(File::Locations))
        .then(|| path.with_file_name(""))
}

pub(super) fn read(root: &Path) -> Result<Texts, Flaw> {
    let folder = match data_in(root) {
        Some(folder) => folder,
        None => {
            let children = fs::read_dir(root)?.flatten();
            let mut found = Vec::from_iter(children.filter_map(|child| data_in(&child.path())));
            found.sort();
            let name = |it: &PathBuf| it.strip_prefix(root).unwrap_or(it).display().to_string();
            only_world(found, name)?
        }
    };
    let text = |file: File| match Folder::open(&folder, Path::new(file.name())) {
        Ok((_, bytes)) => Some((file, plain_text(bytes, MAX_FILE_BYTES))),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => Some((file, Err(error.into()))),
    };
    Ok(File::ALL.into_iter().filter_map(text).collect())
}

fn data_in(folder: &Path) -> Option<PathBuf> {
    let mut places = [folder.to_owned(), folder.join("data")].into_iter();
    places.find(|place| fs::is_file(&place.join(File::Game.name())))
}
