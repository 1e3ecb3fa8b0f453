//! Reading a designer's tileset, with its pictures.

use std::{
    io::{self, Cursor, Read},
    path::{Path, PathBuf},
    sync::Arc,
};

use super::{model, pictures::Pictures, sets::Tiles, tsx};
use crate::{
    formats::{
        ReadError,
        error::Flaw,
        read::{Document, Folder, Input, Syntax},
        tiled::{linked, paths::tidied},
    },
    wang::{Parts, Tileset},
};

/// Reads the Tiled tileset at `path`, which is TSX or TSJ, and the PNG pictures that it names.
pub fn read_tileset(path: impl AsRef<Path>) -> Result<Tileset, ReadError> {
    read_in(Arc::new(PathBuf::new()), path.as_ref(), path.as_ref())
}

/// As [`read_tileset`], from the `text` of the file at `path`, and the `png` of each picture that
/// it names.
pub fn parse_tileset(path: &str, text: &[u8], png: &[u8]) -> Result<Tileset, ReadError> {
    let input = Input::new(path, text)?.in_folder(Arc::new(OnePicture(png.into())));
    finish(input, path, Path::new(path))
}

/// Reads the tileset at `path` from `folder`. Maps will name it as lying at `place`.
pub(super) fn read_in(
    folder: Arc<dyn Folder>,
    path: &Path,
    place: &Path,
) -> Result<Tileset, ReadError> {
    let name = path.display().to_string();
    let (_, file) = (folder.open(path)).map_err(|error| Flaw::from(error).in_file(&name))?;
    let beside = Beside(folder, path.to_owned());
    finish(
        Input::new(&name, file)?.in_folder(Arc::new(beside)),
        &name,
        place,
    )
}

fn finish(input: Input, name: &str, place: &Path) -> Result<Tileset, ReadError> {
    let mut parts = input.single_as(parts)?;
    // The working folder may have changed by the time that a map is written.
    let place = tidied(place);
    (parts.paths.iter_mut()).for_each(|picture| *picture = place.with_file_name(&picture));
    parts.paths.insert(0, place);
    parts.file = name.to_owned();
    Ok(Tileset(Arc::new(parts)))
}

fn parts(document: &Document) -> Result<Parts, Flaw> {
    let is_tileset = match document.syntax {
        Syntax::Json => {
            let model::Heading { kind, tilewidth } = document.parse()?;
            tilewidth.is_some() && kind.is_none_or(|kind| kind == "tileset")
        }
        syntax => syntax == Syntax::Xml,
    };
    let folder = document.folder.as_deref().filter(|_| is_tileset);
    let folder = folder.ok_or_else(|| Flaw::new("this is not a Tiled tileset, in TSX or TSJ"))?;
    let tileset: model::Tileset = linked::parse(document, tsx::tileset)?;
    let pictures = Pictures::of(&tileset, folder)?;
    let tiles = Tiles::new(&tileset, &pictures.frames)?;
    Ok(Parts {
        file: String::new(),
        paths: pictures.files.keys().map(PathBuf::from).collect(),
        offset: [tileset.tileoffset.x, tileset.tileoffset.y].map(i32::from),
        alignment: tileset.objectalignment.clone(),
        sets: tiles.sets()?,
        classes: tiles.classes(),
        sheets: pictures.sheets,
        frames: pictures.frames,
    })
}

/// The folder of a file that lies in, or is named from, another folder.
struct Beside(Arc<dyn Folder>, PathBuf);

impl Folder for Beside {
    fn open(&self, path: &Path) -> io::Result<(u64, Box<dyn Read + Send>)> {
        self.0.open(&self.1.with_file_name(path))
    }
}

/// A folder in which every file is the same.
struct OnePicture(Arc<[u8]>);

impl Folder for OnePicture {
    fn open(&self, _: &Path) -> io::Result<(u64, Box<dyn Read + Send>)> {
        Ok((self.0.len() as u64, Box::new(Cursor::new(self.0.clone()))))
    }
}
