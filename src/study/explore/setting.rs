//! The settings that a sweep or a search may turn.

use std::ops::RangeInclusive;

use super::Generator;
use crate::{Kind, cube::CubeSettings, dungeon::layout::Slider};

/// One setting of a [`Generator`], as a whole number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Setting {
    Layout(Slider),
    Keys,
    Revisits,
    Difficulty,
    Regions,
    Items,
    Locations,
    LockedExits,
    LockedLocations,
}

impl Setting {
    pub fn all(kind: Kind) -> Vec<Self> {
        match kind {
            Kind::Dungeon => [
                &Slider::ALL.map(Self::Layout)[..],
                &[Self::Keys, Self::Revisits],
            ]
            .concat(),
            Kind::Cube => vec![Self::Difficulty],
            Kind::World => vec![
                Self::Regions,
                Self::Items,
                Self::Locations,
                Self::LockedExits,
                Self::LockedLocations,
            ],
        }
    }

    /// Its heading in a table, where a metric may have the same name.
    pub fn column(self) -> &'static str {
        match self {
            Self::Layout(Slider::Length) => "set_length",
            Self::Layout(Slider::Verticality) => "set_verticality",
            Self::Layout(Slider::Spread) => "set_spread",
            Self::Layout(Slider::Complexity) => "set_complexity",
            Self::Layout(Slider::RelativeSize) => "set_relative_size",
            Self::Keys => "set_keys",
            Self::Revisits => "set_nonlinearity",
            Self::Difficulty => "set_difficulty",
            Self::Regions => "set_regions",
            Self::Items => "set_items",
            Self::Locations => "set_locations",
            Self::LockedExits => "set_locked_exits",
            Self::LockedLocations => "set_locked_locations",
        }
    }

    pub fn name(self) -> &'static str {
        self.column().trim_start_matches("set_")
    }

    /// The values worth trying, which may be fewer than those allowed.
    pub fn range(self) -> RangeInclusive<u32> {
        match self {
            Self::Layout(_) | Self::LockedExits | Self::LockedLocations => 0..=100,
            Self::Keys => 1..=9,
            Self::Revisits | Self::Locations => 1..=6,
            Self::Difficulty => CubeSettings::DIFFICULTY,
            Self::Regions => 5..=55,
            Self::Items => 2..=22,
        }
    }

    /// `None` where the generator chooses for itself, or has no such setting.
    pub fn get(self, generator: &Generator) -> Option<u32> {
        match (self, generator) {
            (Self::Layout(slider), Generator::Dungeon(recipe)) => {
                Some(slider.get(&recipe.layout).round() as u32)
            }
            (Self::Keys, Generator::Dungeon(recipe)) => recipe.locks.keys,
            (Self::Revisits, Generator::Dungeon(recipe)) => Some(recipe.locks.nonlinearity),
            (Self::Difficulty, Generator::Cube(cube)) => Some(cube.difficulty),
            (Self::Regions, Generator::World(world, _)) => Some(world.regions),
            (Self::Items, Generator::World(world, _)) => Some(world.items),
            (Self::Locations, Generator::World(world, _)) => Some(world.locations),
            (Self::LockedExits, Generator::World(world, _)) => Some(world.locked_exits),
            (Self::LockedLocations, Generator::World(world, _)) => Some(world.locked_locations),
            _ => None,
        }
    }

    /// Also drops any override that would hide the change.
    pub fn set(self, generator: &mut Generator, value: u32) {
        match (self, generator) {
            (Self::Layout(slider), Generator::Dungeon(recipe)) => {
                slider.set(&mut recipe.layout, value.into())
            }
            (Self::Keys, Generator::Dungeon(recipe)) => recipe.locks.keys = Some(value),
            (Self::Revisits, Generator::Dungeon(recipe)) => recipe.locks.nonlinearity = value,
            (Self::Difficulty, Generator::Cube(cube)) => {
                (cube.difficulty, cube.par) = (value, None)
            }
            (Self::Regions, Generator::World(world, _)) => world.regions = value,
            (Self::Items, Generator::World(world, _)) => world.items = value,
            (Self::Locations, Generator::World(world, _)) => world.locations = value,
            (Self::LockedExits, Generator::World(world, _)) => world.locked_exits = value,
            (Self::LockedLocations, Generator::World(world, _)) => world.locked_locations = value,
            _ => {}
        }
    }
}
