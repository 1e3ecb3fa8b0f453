//! Undercroft's own JSON and RON, which keep a level whole.

pub(super) mod bounds;
mod cube;
pub(super) mod door;
mod dungeon;
mod entries;
mod graft;
pub(super) mod header;
pub(super) mod spelling;
mod tiles;
mod world;

use serde::Serialize;

use self::{cube::CubeFile, dungeon::DungeonFile, graft::graft, world::WorldFile};
use super::{
    error::Flaw,
    pretty::lay_out,
    read::{Document, ron_options},
};
use crate::{Kind, Level, Seed, cube::Cube, dungeon::Dungeon, foreign::Foreign};

pub(super) fn read(document: &Document, kind: Kind, version: u32) -> Result<Level, Flaw> {
    Ok(match kind {
        Kind::Dungeon => Level::Dungeon(dungeon::read(document, version)?),
        Kind::Cube => Level::Cube(cube::read(document)?),
        Kind::World => Level::World(world::read(document, version)?),
    })
}

/// One of the two ways to write a native file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Notation {
    Json,
    Ron,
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

    /// The fields of `known` and then those of `foreign`, with no white space.
    pub fn with(self, known: &impl Serialize, foreign: &Foreign) -> String {
        let known = self.compact(known);
        if foreign.is_empty() {
            return known;
        }
        graft(&known, foreign, self).into_owned()
    }

    fn compact(self, value: &impl Serialize) -> String {
        match self {
            Self::Json => compact_json(value),
            Self::Ron => {
                let text = ron_options().without_recursion_limit().to_string(value);
                text.expect("plain data is valid RON")
            }
        }
    }

    fn laid_out(self, compact: &str) -> String {
        match self {
            Self::Json => lay_out(compact),
            Self::Ron => format!("#![enable(implicit_some)]\n{}", lay_out(compact)),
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

pub(super) fn compact_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("plain data with text keys is valid JSON")
}

pub(super) fn json(value: &impl Serialize) -> String {
    lay_out(&compact_json(value))
}

pub(super) fn ron(value: &impl Serialize) -> String {
    Notation::Ron.laid_out(&Notation::Ron.compact(value))
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Reads null as a field that was left out.
fn or_default<'de, T, D>(field: D) -> Result<T, D::Error>
where
    T: Default + serde::Deserialize<'de>,
    D: serde::Deserializer<'de>,
{
    serde::Deserialize::deserialize(field).map(Option::unwrap_or_default)
}

/// Passes over a field that is written afresh each time, or that the header has read.
fn passed_over<'de, T: Default, D: serde::Deserializer<'de>>(field: D) -> Result<T, D::Error> {
    serde::Deserialize::deserialize(field).map(|serde::de::IgnoredAny| T::default())
}
