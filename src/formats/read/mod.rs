//! Reading levels from files and streams.

mod document;
mod encoding;
mod lenient;
mod number;
mod seek;
mod split;
mod unknown;

use std::{
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

pub(super) use document::{CUT_SHORT, Document, Syntax, ron_options};
pub(super) use lenient::Spelt;
pub(super) use number::{Whole, whole};
use split::Documents;
pub(super) use split::MAX_DEPTH;

use super::{
    Format, ReadError,
    error::Flaw,
    graphs,
    native::{self, header::Content},
    tiled,
};
use crate::Level;

/// The levels of a file or stream: one in RON, JSON, TMX, TMJ or DOT, or many in JSON Lines.
///
/// The format is told from the content. One level is in memory at a time, and a bad line of JSON
/// Lines gives an error without ending the rest.
pub struct Levels<'a> {
    name: String,
    folder: Option<PathBuf>,
    documents: Documents<'a>,
    is_untouched: bool,
}

impl<'a> Levels<'a> {
    /// Reads from `input`, which errors call `name`.
    pub fn new(name: &str, input: impl Read + Send + 'a) -> Result<Self, ReadError> {
        Ok(Self {
            name: name.to_owned(),
            folder: None,
            documents: Documents::new(input).map_err(|flaw| flaw.in_file(name))?,
            is_untouched: true,
        })
    }

    /// Reads the file at `path`.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        let name = path.as_ref().display().to_string();
        let folder = path.as_ref().parent().map(Path::to_owned);
        let file = File::open(path).map_err(|error| Flaw::from(error).in_file(&name))?;
        Ok(Self {
            folder,
            ..Self::new(&name, file)?
        })
    }

    /// Reads the file at `path`, or standard input if that is `-`.
    pub(crate) fn open_or_stdin(path: &Path) -> Result<Self, ReadError> {
        if path == Path::new("-") {
            Self::new("standard input", std::io::stdin())
        } else {
            Self::open(path)
        }
    }

    /// The one level that there must be.
    pub(crate) fn single(self) -> Result<Level, ReadError> {
        self.single_as(level)
    }

    /// The one document that there must be, as `read` understands it.
    pub(super) fn single_as<T>(mut self, read: Reader<T>) -> Result<T, ReadError> {
        let first = self.next_as(read).unwrap_or_else(|| Err(self.empty()))?;
        let surplus: Reader<()> = |document| match document.syntax {
            Syntax::Json => Err(Flaw::new(
                "a second level begins, where only one can be used",
            )),
            _ => Err(Flaw::new("stray text follows the end")),
        };
        self.next_as(surplus).transpose()?;
        Ok(first)
    }

    fn next_as<T>(&mut self, read: Reader<T>) -> Option<Result<T, ReadError>> {
        let is_first = std::mem::take(&mut self.is_untouched);
        let Some(document) = self.documents.next() else {
            return is_first.then(|| Err(self.empty()));
        };
        let value = document.and_then(|mut document| {
            document.folder.clone_from(&self.folder);
            // A RON map opens with a brace too.
            let may_be_ron = Format::from_path(&self.name) == Some(Format::Ron);
            if may_be_ron && document.syntax == Syntax::Json && !document.is_well_formed() {
                document.syntax = Syntax::Ron;
            }
            read(&document).map_err(|flaw| document.locate(flaw))
        });
        Some(value.map_err(|flaw| flaw.in_file(&self.name)))
    }

    fn empty(&self) -> ReadError {
        Flaw::new("it is empty").in_file(&self.name)
    }
}

impl Iterator for Levels<'_> {
    type Item = Result<Level, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_as(level)
    }
}

type Reader<T> = fn(&Document) -> Result<T, Flaw>;

fn level(document: &Document) -> Result<Level, Flaw> {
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
