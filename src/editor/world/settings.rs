//! What a world is generated and filled from.

use std::error::Error;

use crate::{
    Cancel, Level, Problem, Seed,
    editor::{
        builder::{self, Build, Editable},
        prelude::*,
    },
    game::builder::{self as game, Builder, Settings},
    logic::{FillSettings, Logic, Origin, World, WorldSettings},
};

pub fn plugin(app: &mut App) {
    app.add_plugins((
        game::plugin::<WorldRecipe>,
        builder::follow::<IsWorld, WorldRecipe>,
    ));
}

/// As the controls have it. The world follows.
#[derive(Component, Clone, Default, PartialEq)]
#[require(Builder<WorldRecipe>)]
pub struct WorldRecipe {
    pub settings: WorldSettings,
    pub seed: Seed,
    pub fill: FillSettings,
    pub fill_seed: Seed,
    /// Where the generator's controls rest while the world is hand-made.
    at_rest: (WorldSettings, Seed),
}

impl WorldRecipe {
    /// Whether `world` is only to be filled again.
    fn keeps(&self, world: &World) -> bool {
        let (settings, seed) = match &world.origin {
            Some(Origin { settings, seed }) => (settings, seed),
            None => (&self.at_rest.0, &self.at_rest.1),
        };
        (settings, seed) == (&self.settings, &self.seed)
    }
}

impl Settings for WorldRecipe {
    type Report = Vec<Problem>;
    type Error = Box<dyn Error + Send + Sync>;

    fn build(
        &self,
        base: Option<&Level>,
        cancel: &Cancel,
        warn: &dyn Fn(Vec<Problem>),
    ) -> Result<Level, Self::Error> {
        let mut world = match base {
            Some(Level::World(world)) if self.keeps(world) => world.clone(),
            _ => World::generate(&self.settings, self.seed, cancel)?,
        };
        world.clear();
        let logic = Logic::new(&world)?;
        let filling = logic.fill(&self.fill, self.fill_seed, cancel)?;
        warn(logic.fill_warnings());
        Ok(Level::World(filling.to_world()))
    }
}

impl Editable for WorldRecipe {
    fn reset_to(&mut self, level: &Level) {
        let Level::World(world) = level else { return };
        if let Some(Origin { settings, seed }) = world.origin.clone() {
            (self.settings, self.seed) = (settings, seed);
        }
        self.at_rest = (self.settings.clone(), self.seed);
        self.fill = world.filled_with.unwrap_or_default();
        self.fill_seed = world.seed.unwrap_or_default();
    }

    fn question(&self, level: &Level) -> Option<String> {
        let question = "This world was made or changed by hand. Generating replaces all of it. \
            Undo brings it back.";
        matches!(level, Level::World(world) if world.origin.is_none() && !self.keeps(world))
            .then(|| question.to_owned())
    }

    fn take(warnings: Vec<Problem>, build: &mut Build) {
        build.warnings = warnings;
    }
}
