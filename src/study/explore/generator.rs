//! The settings of any kind of level, which with a seed give that level.

use crate::{
    Cancel, Kind, Level, Seed,
    cube::{Cube, CubeSettings},
    dungeon::Recipe,
    level::pipeline::{Stage, rerun},
    logic::{FillSettings, World, WorldSettings},
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Generator {
    Dungeon(Box<Recipe>),
    Cube(CubeSettings),
    /// Its worlds are filled, so that they have every metric.
    World(WorldSettings, FillSettings),
}

impl Generator {
    pub fn usual(kind: Kind) -> Self {
        match kind {
            Kind::Dungeon => Self::Dungeon(Box::default()),
            Kind::Cube => Self::Cube(CubeSettings::default()),
            Kind::World => Self::World(WorldSettings::default(), FillSettings::default()),
        }
    }

    /// The settings that `level` was made with, or the defaults where it records none.
    pub fn of(level: &Level) -> Self {
        match level {
            Level::Dungeon(dungeon) => {
                let mut recipe = dungeon.recipe.clone().unwrap_or_default();
                // With its rooms held in place, every seed would look alike.
                recipe.plan = recipe.plan.map(|plan| plan.without_places());
                Self::Dungeon(recipe.into())
            }
            Level::Cube(cube) => Self::Cube(cube.settings.unwrap_or_default()),
            Level::World(world) => {
                let settings = world.origin.as_ref().map(|origin| origin.settings.clone());
                Self::World(
                    settings.unwrap_or_default(),
                    world.filled_with.unwrap_or_default(),
                )
            }
        }
    }

    pub fn kind(&self) -> Kind {
        match self {
            Self::Dungeon(_) => Kind::Dungeon,
            Self::Cube(_) => Kind::Cube,
            Self::World(..) => Kind::World,
        }
    }

    /// The level of `seed`, or why the settings cannot be met.
    pub fn make(&self, seed: Seed, cancel: &Cancel) -> Result<Level, String> {
        match self {
            Self::Dungeon(recipe) => rerun(None, Stage::Layout, recipe, seed, cancel, &mut |_| {})
                .map(Level::Dungeon)
                .map_err(|error| error.to_string()),
            Self::Cube(settings) => Cube::generate_with(settings, seed, cancel, |_| {})
                .map(Level::Cube)
                .map_err(|error| error.to_string()),
            Self::World(settings, fill) => {
                let empty =
                    World::generate(settings, seed, cancel).map_err(|error| error.to_string())?;
                let filled = empty.fill(fill, seed, cancel);
                filled.map(Level::World).map_err(|error| error.to_string())
            }
        }
    }
}
