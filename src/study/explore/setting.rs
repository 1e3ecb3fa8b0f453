//! The settings that a sweep or a search may turn.

use std::ops::RangeInclusive;

use super::Generator;
use crate::{Kind, cube::CubeSettings, dungeon::layout::Slider, locks::PuzzleKind};

/// One setting of a [`Generator`], as a whole number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Setting {
    Layout(Slider),
    Keys,
    Revisits,
    Floors,
    SmallKeys,
    Shortcuts,
    Secrets,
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
                &[Self::Keys, Self::Revisits, Self::Floors],
                &[Self::SmallKeys, Self::Shortcuts, Self::Secrets],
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

    /// Those that have a bearing on what `generator` makes.
    pub fn of(generator: &Generator) -> Vec<Self> {
        let mut settings = Self::all(generator.kind());
        settings.retain(|setting| setting.bears_on(generator));
        settings
    }

    /// Whether a level has floors, or is an adventure, is a choice of game and is never changed.
    pub fn bears_on(self, generator: &Generator) -> bool {
        match (self, generator) {
            (Self::Floors, Generator::Dungeon(recipe)) => recipe.layout.floors > 1,
            (Self::SmallKeys | Self::Shortcuts | Self::Secrets, Generator::Dungeon(recipe)) => {
                recipe.locks.puzzle == PuzzleKind::Adventure
            }
            _ => true,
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
            Self::Floors => "set_floors",
            Self::SmallKeys => "set_small_keys",
            Self::Shortcuts => "set_shortcuts",
            Self::Secrets => "set_secrets",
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
            Self::Shortcuts | Self::Secrets => 0..=100,
            Self::Keys => 1..=9,
            Self::Floors => 2..=6,
            Self::SmallKeys => 0..=8,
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
            (Self::Floors, Generator::Dungeon(recipe)) => Some(recipe.layout.floors),
            (Self::SmallKeys, Generator::Dungeon(recipe)) => recipe.locks.adventure.small_keys,
            (Self::Shortcuts, Generator::Dungeon(recipe)) => {
                Some(recipe.locks.adventure.shortcuts.round() as u32)
            }
            (Self::Secrets, Generator::Dungeon(recipe)) => {
                Some(recipe.locks.adventure.secrets.round() as u32)
            }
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
            (Self::Floors, Generator::Dungeon(recipe)) => recipe.layout.floors = value,
            (Self::SmallKeys, Generator::Dungeon(recipe)) => {
                recipe.locks.adventure.small_keys = Some(value)
            }
            (Self::Shortcuts, Generator::Dungeon(recipe)) => {
                recipe.locks.adventure.shortcuts = value.into()
            }
            (Self::Secrets, Generator::Dungeon(recipe)) => {
                recipe.locks.adventure.secrets = value.into()
            }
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
