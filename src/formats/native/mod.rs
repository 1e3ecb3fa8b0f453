//! Undercroft's own JSON and RON, which keep a level whole.

pub(super) mod bounds;
mod cube;
mod dungeon;
pub(super) mod header;
mod spelling;
mod world;

use serde::{Serialize, Serializer};

use self::{cube::CubeFile, dungeon::DungeonFile, world::WorldFile};
use super::{
    error::Flaw,
    pretty::lay_out,
    read::{Document, ron_options},
};
use crate::{Kind, Level, Seed, cube::Cube, dungeon::Dungeon};

pub(super) fn read(document: &Document, kind: Kind) -> Result<Level, Flaw> {
    Ok(match kind {
        Kind::Dungeon => Level::Dungeon(spelling::parse::<DungeonFile>(document)?.read()?),
        Kind::Cube => {
            let file: CubeFile = spelling::parse(document)?;
            Level::Cube(file.try_into().map_err(Flaw::new)?)
        }
        Kind::World => {
            let file: WorldFile = spelling::parse(document)?;
            Level::World(file.try_into().map_err(Flaw::new)?)
        }
    })
}

/// Serializes a level as its file spells it.
pub(super) struct LevelFile<'a>(pub &'a Level);

impl Serialize for LevelFile<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Level::Dungeon(dungeon) => DungeonFile::from(dungeon).serialize(serializer),
            Level::Cube(cube) => CubeFile::from(cube).serialize(serializer),
            Level::World(world) => WorldFile::from(world).serialize(serializer),
        }
    }
}

/// A shrine's cube, for a format that can only carry it as text.
pub(super) fn shrine_json(cube: &Cube) -> String {
    compact_json(&CubeFile::from(cube))
}

pub(super) fn read_shrine(json: &str) -> Result<Cube, Flaw> {
    let file: CubeFile = serde_json::from_str(json).map_err(Flaw::new)?;
    file.try_into().map_err(Flaw::new)
}

/// A number that changes with anything in `dungeon`.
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
    let compact = ron_options().to_string(value);
    let body = lay_out(&compact.expect("plain, shallow data is valid RON"));
    format!("#![enable(implicit_some)]\n{body}")
}
