//! Reading levels from files and streams, in whichever format they are.

use std::{
    io::{Cursor, Read},
    path::Path,
    sync::Arc,
};

use super::{
    ReadError,
    error::Flaw,
    graphs,
    manual::{Manual, is_archive},
    native::{self, header::Content},
    read::{Document, Folder, Input, Syntax},
    tiled,
};
use crate::{Level, Seed};

/// The levels of a file or stream: one in RON, JSON, TMX, TMJ or DOT, many in JSON Lines, or an
/// Archipelago Manual world.
///
/// The format is told from the content. One level is in memory at a time, and a bad line of JSON
/// Lines gives an error without ending the rest.
pub struct Levels<'a>(Source<'a>);

enum Source<'a> {
    Documents(Input<'a>),
    /// With whether its world is still to be given.
    Manual(Arc<Manual>, bool),
}

impl<'a> Levels<'a> {
    /// Reads from `input`, which errors call `name`.
    pub fn new(name: &str, mut input: impl Read + Send + 'a) -> Result<Self, ReadError> {
        let mut head = Vec::new();
        let peeked = input.by_ref().take(4).read_to_end(&mut head);
        peeked.map_err(|error| Flaw::from(error).in_file(name))?;
        match (is_archive(name, &head), Cursor::new(head).chain(input)) {
            (true, input) => Manual::in_archive(name, input).map(Self::of_manual),
            (false, input) => Ok(Self(Source::Documents(Input::new(name, input)?))),
        }
    }

    /// Reads the file at `path`, or the folder of a Manual world.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        if let Some(manual) = Manual::in_folder(path.as_ref()) {
            return manual.map(Self::of_manual);
        }
        let (name, file, folder) = Input::file(path.as_ref())?;
        Ok(Self::new(&name, file)?.in_folder(folder))
    }

    fn of_manual(manual: Manual) -> Self {
        Self(Source::Manual(Arc::new(manual), true))
    }

    /// Its files, if it is a Manual world, which can be read with other options too.
    pub(crate) fn manual(&self) -> Option<&Arc<Manual>> {
        match &self.0 {
            Source::Manual(manual, _) => Some(manual),
            Source::Documents(_) => None,
        }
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
    pub(crate) fn in_folder(self, folder: Arc<dyn Folder>) -> Self {
        match self.0 {
            Source::Documents(input) => Self(Source::Documents(input.in_folder(folder))),
            Source::Manual(..) => self,
        }
    }

    /// The one level that there must be.
    pub(crate) fn single(self) -> Result<Level, ReadError> {
        match self.0 {
            Source::Documents(input) => input.single_as(level),
            Source::Manual(manual, _) => world(&manual),
        }
    }
}

impl Iterator for Levels<'_> {
    type Item = Result<Level, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        match &mut self.0 {
            Source::Documents(input) => input.next_as(level),
            Source::Manual(manual, is_left) => std::mem::take(is_left).then(|| world(manual)),
        }
    }
}

fn world(manual: &Manual) -> Result<Level, ReadError> {
    Ok(Level::World(manual.read(&[])?.world(Seed(0))))
}

pub(super) fn level(document: &Document) -> Result<Level, Flaw> {
    let content = match document.syntax {
        Syntax::Json | Syntax::Ron => Content::of(document)?,
        Syntax::Xml => Content::TiledMap,
        Syntax::Dot => return graphs::read(&document.text).map(Level::World),
        Syntax::Unknown => {
            let cause = "this is not a level: only RON, JSON, TMX, TMJ, DOT and Manual worlds can be opened";
            return Err(Flaw::new(cause));
        }
    };
    match content {
        Content::Level(kind, version) => {
            let mut level = native::read(document, kind, version)?;
            let folder = document.folder.as_ref().and_then(|folder| folder.path());
            if let (Level::Dungeon(dungeon), Some(folder)) = (&mut level, folder) {
                tiled::paths::settle(dungeon, folder);
            }
            Ok(level)
        }
        Content::Preset => Err(Flaw::new("this is a preset, not a level").in_field("kind")),
        Content::TiledMap => tiled::read(document).map(Level::Dungeon),
        Content::Unknown => Err(Flaw::new(
            "this is not a level: it has neither a `kind` nor `Regions`",
        )),
    }
}
