//! Everything but the seed that decides what a dungeon looks like.

use std::{collections::BTreeMap, ops::RangeInclusive};

use serde::{Deserialize, Serialize};

use super::{Icon, LayoutSettings, Plan, SmallRooms, Templates, Theme};
use crate::{
    OutOfRange,
    defaults::is_default,
    limits::within,
    locks::{LockSettings, PuzzleKind},
    scatter::ScatterSettings,
};

/// The settings of every stage. A preset is a recipe in a file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Recipe {
    /// Shapes, roles, furniture and art. With none, rooms are bare boxes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub theme: Option<Theme>,
    /// The hand-drawn rooms that main rooms are chosen from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub templates: Option<Templates>,
    /// The rooms, ways and gates to build. With none, they are scattered.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plan: Option<Plan>,
    /// Rooms and corridors.
    pub layout: LayoutSettings,
    /// Keys and locked doors.
    pub locks: LockSettings,
    /// Loot and monsters.
    pub scatter: ScatterSettings,
    /// How many keys a monk cube guards.
    pub shrines: u32,
    /// The icons that the designer chose for kinds of object.
    pub icons: BTreeMap<String, Icon>,
    /// What the designer values in a layout.
    pub fitness: FitnessWeights,
    /// How often each stage has been rolled again by itself.
    pub rerolls: Rerolls,
}

impl Recipe {
    pub(crate) const SHRINES: RangeInclusive<u32> = 0..=26;

    /// Refuses any setting that lies outside its range.
    pub fn validate(&self) -> Result<(), OutOfRange> {
        self.layout.validate()?;
        self.locks.validate()?;
        self.scatter.validate()?;
        self.fitness.validate()?;
        within("shrines", self.shrines, Self::SHRINES)
    }

    /// What the editor opens on: a themed adventure, small enough for its furniture to be seen.
    pub fn opening() -> Self {
        Self {
            theme: Theme::named("keep"),
            layout: LayoutSettings {
                length: 9.0,
                verticality: 33.0,
                spread: 35.0,
                relative_size: 35.0,
                mean_area: Some(28.0),
                ..LayoutSettings::default()
            },
            locks: LockSettings {
                puzzle: PuzzleKind::Adventure,
                ..LockSettings::default()
            },
            ..Self::default()
        }
    }

    /// One that asks only for this `layout`, in the shapes of `theme`.
    pub(crate) fn bare(layout: &LayoutSettings, theme: Option<&Theme>) -> Self {
        Self {
            theme: theme.cloned(),
            layout: layout.clone(),
            ..Self::default()
        }
    }

    /// Whether its rooms have shapes, and its halls narrow to one tile where they meet them.
    pub(crate) fn is_shaped(&self) -> bool {
        self.theme.is_some()
            || self.plan.is_some()
            || self.templates.is_some()
            || self.layout.corridor_width > Some(1)
    }

    /// Whether its layout puts a door at each way into a room. If not, only the puzzle adds any.
    pub(crate) fn has_doors(&self) -> bool {
        self.layout.small_rooms != SmallRooms::Labyrinth
            && (self.theme.as_ref()).is_none_or(|theme| theme.architecture().doors)
    }

    /// Whether the locks stage runs. A plan is given a puzzle only if it has no gates, and the
    /// recipe asks for an adventure or for a number of keys.
    pub(crate) fn places_locks(&self) -> bool {
        let usual = self.locks.keys.is_none() && is_default(&self.locks.puzzle);
        let is_asked = !usual && self.locks.keys != Some(0);
        self.plan
            .as_ref()
            .is_none_or(|plan| is_asked && !plan.has_gates())
    }

    /// The lowest version of the file format that holds it.
    pub(crate) fn format_version(&self) -> u32 {
        let is_plain = self.theme.is_none()
            && self.templates.is_none()
            && self.plan.is_none()
            && self.layout.floors == 1
            && self.layout.corridor_width.is_none()
            && is_default(&self.locks.puzzle)
            && is_default(&self.locks.adventure)
            && self.rerolls.furniture == 0;
        if is_plain { 1 } else { 2 }
    }
}

/// Counts that give one stage another random stream while the others keep theirs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Rerolls {
    /// Of the rooms and corridors.
    pub layout: u32,
    /// Of the keys and locked doors.
    pub locks: u32,
    /// Of the rooms' roles, names and furniture.
    #[serde(skip_serializing_if = "is_default")]
    pub furniture: u32,
    /// Of the objects.
    pub scatter: u32,
    /// Of the shrines' cubes.
    pub shrines: u32,
}

/// The weight of each term in a layout's fitness.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct FitnessWeights {
    /// A long way from start to goal, for the level's size.
    pub route: f64,
    /// Loops to choose between.
    pub loops: f64,
    /// Main rooms with about three ways out.
    pub valency: f64,
    /// Little walking between one room and the next.
    pub compactness: f64,
    /// Few dead ends that hold nothing.
    pub purpose: f64,
}

impl FitnessWeights {
    pub(crate) const RANGE: RangeInclusive<f64> = 0.0..=5.0;

    pub(crate) fn as_array(self) -> [f64; 5] {
        [
            self.route,
            self.loops,
            self.valency,
            self.compactness,
            self.purpose,
        ]
    }

    fn validate(self) -> Result<(), OutOfRange> {
        let check = |weight| within("a fitness weight", weight, Self::RANGE);
        self.as_array().into_iter().try_for_each(check)
    }
}

impl Default for FitnessWeights {
    fn default() -> Self {
        Self {
            route: 1.0,
            loops: 1.0,
            valency: 1.0,
            compactness: 1.0,
            purpose: 1.0,
        }
    }
}
