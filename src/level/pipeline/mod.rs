//! The stages that turn a recipe and a seed into a whole dungeon.

mod adventure;
mod error;
mod fittings;
mod floor_plan;
mod gates;
mod heirs;
mod keys;
mod locks;
mod monsters;
mod rewards;
mod scatter;
mod shrines;
mod slots;
mod stage;

pub use error::GenerateError;
pub(crate) use slots::Slots;
#[cfg(feature = "editor")]
pub(crate) use slots::difficulty_map;
#[cfg(feature = "bevy")]
pub(crate) use stage::Step;
pub(crate) use stage::{Stage, rerun};

use self::stage::prove;
use crate::{
    Cancel, Seed,
    dungeon::{Dungeon, Recipe},
    locks::LockSettings,
    scatter::ScatterSettings,
};

impl Dungeon {
    /// A whole dungeon, with its locks, objects and shrines, proved on its tiles: it can be
    /// finished, each key is needed, and no locked door can be walked round.
    ///
    /// But a recipe with a plan gives the dungeon that the plan says, sound or not:
    /// [`Dungeon::check`] tells which.
    pub fn generate(recipe: &Recipe, seed: Seed) -> Result<Self, GenerateError> {
        rerun(
            None,
            Stage::Layout,
            recipe,
            seed,
            &Cancel::default(),
            &mut |_| {},
        )
    }

    /// This dungeon with a new puzzle, proved as by [`Dungeon::generate`].
    ///
    /// It moves the start, the goal and the keys that are not pinned, adds doors, and clears the
    /// objects in their way, but moves aside one that has another program's fields. It changes no other tile. As many keys are guarded as before, if
    /// there are that many. Stairs, props, small keys and what doors do besides needing keys are
    /// all kept, and the puzzle is proved with them.
    ///
    /// But an adventure replaces every gate, small key and lever, and leaves a chest in each of its
    /// wings. Any puzzle replaces those of a level whose recipe is an adventure's.
    pub fn with_locks(&self, settings: &LockSettings, seed: Seed) -> Result<Self, GenerateError> {
        let guarded = self
            .items
            .iter()
            .filter(|item| item.shrine.is_some())
            .count() as u32;
        let mut dungeon = self.redone(Stage::Locks, seed, |recipe| recipe.locks = settings.clone());
        let cancel = Cancel::default();
        let stream = |stage: Stage| stage.seed(seed, self.recipe.as_ref());
        adventure::clear_under(&mut dungeon, self.recipe.as_ref());
        locks::place(
            &mut dungeon,
            settings,
            guarded,
            stream(Stage::Locks),
            &cancel,
            &mut |_| {},
        )?;
        let guarded = guarded.min(dungeon.lasting_keys().count() as u32);
        shrines::guard(&mut dungeon, guarded, stream(Stage::Shrines), &cancel)?;
        if let Some(recipe) = &mut dungeon.recipe {
            recipe.shrines = guarded;
        }
        dungeon.inherit_fields(self);
        dungeon.move_aside(self);
        dungeon.redescribe(self);
        prove(dungeon)
    }

    /// This dungeon with new objects in place of those that are not pinned.
    pub fn with_objects(
        &self,
        settings: &ScatterSettings,
        seed: Seed,
    ) -> Result<Self, GenerateError> {
        let mut dungeon = self.redone(Stage::Scatter, seed, |recipe| {
            recipe.scatter = settings.clone()
        });
        let seed = Stage::Scatter.seed(seed, self.recipe.as_ref());
        scatter::place(&mut dungeon, settings, seed, &Cancel::default())?;
        dungeon.redescribe(self);
        dungeon.inherit_fields(self);
        Ok(dungeon)
    }

    /// A copy that records the seed and settings with which one stage is about to be redone.
    fn redone(&self, stage: Stage, seed: Seed, change: impl FnOnce(&mut Recipe)) -> Self {
        let mut dungeon = self.clone();
        dungeon.record_seed(stage.name(), seed);
        // With a stage from another seed, the recipe no longer gives this level.
        dungeon.hand_edited |= self.seed != Some(seed);
        dungeon.recipe.as_mut().map(change);
        dungeon
    }

    /// Keeps the layout's seed, and notes any other from which `stage` was redone.
    ///
    /// The note is a field such as `locks_seed`, for people and scripts. Nothing here reads it.
    pub(crate) fn record_seed(&mut self, stage: &str, seed: Seed) {
        let field = format!("{stage}_seed");
        self.foreign.remove(&field);
        if *self.seed.get_or_insert(seed) != seed {
            self.foreign.push(field, format!("\"{seed}\""));
        }
    }
}
