//! Undercroft's own JSON and RON, which keep a level whole.

pub(super) mod bounds;
mod cube;
mod defaults;
pub(super) mod door;
mod dungeon;
mod entries;
pub(super) mod header;
mod notation;
pub(super) mod spelling;
mod tiles;
mod unknown_fields;
mod world;

pub(super) use self::notation::{Notation, compact_json, json, ron};
use self::{cube::CubeFile, dungeon::DungeonFile, world::WorldFile};
use super::{error::Flaw, read::Document};
use crate::{Kind, Level, Seed, cube::Cube, dungeon::Dungeon};

pub(super) fn read(document: &Document, kind: Kind, version: u32) -> Result<Level, Flaw> {
    Ok(match kind {
        Kind::Dungeon => Level::Dungeon(dungeon::read(document, version)?),
        Kind::Cube => Level::Cube(cube::read(document)?),
        Kind::World => Level::World(world::read(document, version)?),
    })
}

impl Notation {
    /// The whole file of `level`.
    pub fn file(self, level: &Level) -> String {
        self.laid_out(&self.line(level))
    }

    /// The same on one line, with no white space.
    pub fn line(self, level: &Level) -> String {
        match level {
            Level::Dungeon(level) => self.with(&DungeonFile::from(level), &dungeon::foreign(level)),
            Level::Cube(level) => self.with(&CubeFile::from(level), &level.foreign),
            Level::World(level) => self.with(&WorldFile::from(level), &world::foreign(level)),
        }
    }
}

/// A shrine's cube, for a format that can only carry it as text.
pub(super) fn shrine_json(cube: &Cube) -> String {
    Notation::Json.with(&CubeFile::from(cube), &cube.foreign)
}

pub(super) fn read_shrine(json: &str) -> Result<Cube, Flaw> {
    Document::read_inner(json, cube::read)
}

/// A number that changes with anything in `dungeon` but its unknown fields.
pub(super) fn fingerprint(dungeon: &Dungeon) -> u64 {
    Seed::from_text(&compact_json(&DungeonFile::from(dungeon))).0
}
