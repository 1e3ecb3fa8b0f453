//! Reading levels from files and streams, in whichever format they are.

use std::{io::Read, path::Path};

use super::{
    ReadError,
    error::Flaw,
    graphs,
    native::{self, header::Content},
    read::{Document, Input, Syntax},
    tiled,
};
use crate::Level;

/// The levels of a file or stream: one in RON, JSON, TMX, TMJ or DOT, or many in JSON Lines.
///
/// The format is told from the content. One level is in memory at a time, and a bad line of JSON
/// Lines gives an error without ending the rest.
pub struct Levels<'a>(Input<'a>);

impl<'a> Levels<'a> {
    /// Reads from `input`, which errors call `name`.
    pub fn new(name: &str, input: impl Read + Send + 'a) -> Result<Self, ReadError> {
        Input::new(name, input).map(Self)
    }

    /// Reads the file at `path`.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        Input::open(path).map(Self)
    }

    /// Reads the file at `path`, or standard input if that is `-`.
    pub(crate) fn open_or_stdin(path: &Path) -> Result<Self, ReadError> {
        if path == Path::new("-") {
            Self::new("standard input", std::io::stdin())
        } else {
            Self::open(path)
        }
    }

    /// Looks in `folder` for the tilesets and templates that a map names.
    #[cfg(feature = "bevy")]
    pub(crate) fn in_folder(self, folder: std::sync::Arc<dyn super::Folder>) -> Self {
        Self(self.0.in_folder(folder))
    }

    /// The one level that there must be.
    pub(crate) fn single(self) -> Result<Level, ReadError> {
        self.0.single_as(level)
    }
}

impl Iterator for Levels<'_> {
    type Item = Result<Level, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next_as(level)
    }
}

pub(super) fn level(document: &Document) -> Result<Level, Flaw> {
    let content = match document.syntax {
        Syntax::Json | Syntax::Ron => Content::of(document)?,
        Syntax::Xml => Content::TiledMap,
        Syntax::Dot => return graphs::read(&document.text).map(Level::World),
        Syntax::Unknown => {
            let cause = "this is not a level: only RON, JSON, TMX, TMJ and DOT can be opened";
            return Err(Flaw::new(cause));
        }
    };
    match content {
        Content::Level(kind, version) => native::read(document, kind, version),
        Content::Preset => Err(Flaw::new("this is a preset, not a level").in_field("kind")),
        Content::TiledMap => tiled::read(document).map(Level::Dungeon),
        Content::Unknown => Err(Flaw::new(
            "this is not a level: it has neither a `kind` nor `Regions`",
        )),
    }
}
