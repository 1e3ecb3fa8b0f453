//! The tilesets and templates that a map keeps in files of their own.

use std::{collections::BTreeMap, io::Read, path::Path, rc::Rc, sync::Arc};

use serde::de::DeserializeOwned;

use super::{
    model::{Object, Template, Tileset},
    tilesets::{TileKind, Tilesets},
    xml_model,
};
use crate::formats::{
    error::Flaw,
    read::{Document, Folder, Input, Syntax},
};

/// The most bytes in all the files that one map names.
const MAX_BYTES: u64 = 32 << 20;

/// The files beside one map.
pub(super) struct Linked {
    /// A map from standard input has none.
    folder: Option<Arc<dyn Folder>>,
    bytes: u64,
    templates: BTreeMap<String, Rc<(Object, Option<TileKind>)>>,
}

impl Linked {
    pub fn new(folder: Option<Arc<dyn Folder>>) -> Self {
        Self {
            folder,
            bytes: 0,
            templates: BTreeMap::new(),
        }
    }

    /// The `listed` tilesets, with those in files of their own read.
    pub fn tilesets(&mut self, listed: Vec<Tileset>, began_here: bool) -> Tilesets {
        Tilesets::new(listed, began_here, |path| {
            self.read(path, |document| parse(document, xml_model::tileset))
        })
    }

    /// The object of the template at `path`, and the tile that it shows.
    pub fn template(&mut self, path: &str) -> Result<Rc<(Object, Option<TileKind>)>, Flaw> {
        if let Some(known) = self.templates.get(path) {
            return Ok(known.clone());
        }
        let read = self.read(Path::new(path), |document| {
            parse(document, xml_model::template)
        });
        let Template {
            mut tileset,
            object,
        } = read
            .map_err(|flaw| Flaw::new(format!("the object's template cannot be read: {flaw}")))?;
        if let Some(source) = tileset.as_mut().and_then(|it| it.source.as_mut()) {
            *source = Path::new(path)
                .with_file_name(&source)
                .display()
                .to_string();
        }
        let tilesets = self.tilesets(tileset.into_iter().collect(), false);
        let tile = object.gid.and_then(|gid| tilesets.tile(gid));
        let template = Rc::new((object, tile));
        self.templates.insert(path.to_owned(), template.clone());
        Ok(template)
    }

    fn read<T>(&mut self, path: &Path, read: fn(&Document) -> Result<T, Flaw>) -> Result<T, Flaw> {
        let name = path.display().to_string();
        let file = self.open(path).map_err(|flaw| flaw.in_file(&name));
        let value = file.and_then(|file| Input::new(&name, file)?.single_as(read));
        value.map_err(Flaw::new)
    }

    fn open(&mut self, path: &Path) -> Result<Box<dyn Read + Send>, Flaw> {
        let unplaced = || Flaw::new("the map was not opened from a folder");
        let (length, file) = self.folder.as_ref().ok_or_else(unplaced)?.open(path)?;
        if self.bytes + length > MAX_BYTES {
            let limit = MAX_BYTES >> 20;
            return Err(Flaw::new(format!(
                "the files of one map may take {limit} MiB at most"
            )));
        }
        self.bytes += length;
        Ok(file)
    }
}

/// Parses one of Tiled's files, in either notation.
pub(super) fn parse<T: DeserializeOwned>(
    document: &Document,
    from_xml: fn(&str) -> Result<T, Flaw>,
) -> Result<T, Flaw> {
    match document.syntax {
        Syntax::Xml => from_xml(&document.text),
        _ => document.parse(),
    }
}
