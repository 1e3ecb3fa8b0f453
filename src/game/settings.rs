//! Dungeons that are generated from a recipe and a seed.

use bevy::prelude::*;

use super::{
    builder::{self, Builder, Edited, Settings, StartBuilds},
    events::{DungeonError, UndercroftSystems, fail},
    map::DungeonMap,
};
use crate::{
    Cancel, GenerateError, Level, Seed,
    dungeon::{Dungeon, Recipe},
    level::pipeline::{self, Stage, Step},
    locks::Generation,
};

pub(super) fn plugin(app: &mut App) {
    app.register_type::<DungeonSettings>()
        .add_plugins(builder::plugin::<DungeonSettings>)
        .configure_sets(Update, StartBuilds.in_set(UndercroftSystems))
        .add_systems(Update, finish.after(StartBuilds).in_set(UndercroftSystems))
        .add_observer(cancel);
}

/// Generates a dungeon on its entity, on the task pool.
///
/// Any change builds it again. Of several changes in a row only the newest is built to the end,
/// and the old dungeon stays until then.
///
/// ```
/// # use bevy::prelude::*;
/// # use undercroft::{Seed, dungeon::Recipe, game::DungeonSettings};
/// fn first_level(mut commands: Commands) {
///     let mut recipe = Recipe::default();
///     recipe.locks.keys = Some(3);
///     commands.spawn(DungeonSettings::new(recipe, Seed(7)));
/// }
///
/// fn next_level(mut settings: Single<&mut DungeonSettings>) {
///     settings.seed.0 += 1;
/// }
/// ```
#[derive(Component, Reflect, Clone, Debug, Default, PartialEq)]
#[reflect(Component, Clone, Default)]
#[require(Transform, Builder<DungeonSettings>)]
#[non_exhaustive]
pub struct DungeonSettings {
    /// The settings of every stage. [`read_recipe`](crate::formats::read_recipe) reads a preset's.
    pub recipe: Recipe,
    /// The same recipe and seed give the same dungeon on every machine.
    pub seed: Seed,
}

/// How far the making of a dungeon has come.
#[derive(Debug, PartialEq)]
pub(crate) enum Report {
    /// It begins with this stage.
    Began(Stage),
    /// Its rooms and corridors are there.
    Layout(Box<Dungeon>),
    /// The search for locks has run one more generation.
    Generation(Generation),
}

impl DungeonSettings {
    /// Asks for the dungeon that `recipe` and `seed` give.
    pub fn new(recipe: Recipe, seed: Seed) -> Self {
        Self { recipe, seed }
    }

    /// Those that `dungeon` was made with.
    pub(crate) fn of(dungeon: &Dungeon) -> Self {
        let recipe = dungeon.recipe.clone().unwrap_or_default();
        Self::new(recipe, dungeon.seed.unwrap_or_default())
    }

    /// The first stage of `dungeon` that these settings make otherwise.
    pub(crate) fn first_changed(&self, dungeon: &Dungeon) -> Option<Stage> {
        match Self::of(dungeon) {
            had if had.seed == self.seed => Stage::first_changed(&had.recipe, &self.recipe),
            _ => Some(Stage::Layout),
        }
    }

    /// Runs the stages of `base` again, from `from` on.
    pub(crate) fn rerun(
        &self,
        base: Option<&Dungeon>,
        from: Stage,
        cancel: &Cancel,
        report: &dyn Fn(Report),
    ) -> Result<Dungeon, GenerateError> {
        report(Report::Began(from));
        let observe = &mut |step: Step| match step {
            Step::Finished(Stage::Layout, dungeon) if base.is_some() => {
                report(Report::Layout(dungeon.clone().into()));
            }
            Step::Finished(..) => {}
            Step::Generation(generation) => report(Report::Generation(generation)),
        };
        pipeline::rerun(base, from, &self.recipe, self.seed, cancel, observe)
    }
}

impl Settings for DungeonSettings {
    type Report = Report;
    type Error = GenerateError;

    fn build(
        &self,
        base: Option<&Level>,
        cancel: &Cancel,
        report: &dyn Fn(Report),
    ) -> Result<Level, GenerateError> {
        let Some(Level::Dungeon(base)) = base else {
            return (self.rerun(None, Stage::Layout, cancel, report)).map(Level::Dungeon);
        };
        let mut dungeon = base.clone();
        let from = self.first_changed(base);
        // Only the editor builds over hand work.
        #[cfg(feature = "editor")]
        if from.is_some() || *self != Self::of(base) {
            dungeon.hand_edited = base.has_hand_work();
        }
        match from {
            Some(from) => {
                dungeon = self.rerun(Some(&dungeon), from, cancel, report)?;
                // What another program noted of the level as a whole belongs to no stage.
                dungeon.foreign = base.foreign.clone();
            }
            // Nor do icons and weights.
            None if *self != Self::of(base) => {
                dungeon.recipe = Some(self.recipe.clone());
            }
            None => {}
        }
        Ok(Level::Dungeon(dungeon))
    }
}

fn finish(
    mut builders: Query<(Entity, &mut Builder<DungeonSettings>), Without<Edited>>,
    mut commands: Commands,
) {
    for (entity, mut builder) in &mut builders {
        match builder.poll(drop) {
            Some((Ok(Level::Dungeon(dungeon)), _)) => {
                commands.entity(entity).try_insert(DungeonMap::new(dungeon));
            }
            Some((Err(error), _)) => commands.queue(fail(entity, DungeonError::Generate(error))),
            _ => {}
        }
    }
}

fn cancel(
    removed: On<Remove, DungeonSettings>,
    mut builders: Query<&mut Builder<DungeonSettings>>,
) {
    if let Ok(mut builder) = builders.get_mut(removed.entity) {
        *builder = Builder::default();
    }
}
