//! What a cube is generated from.

use std::convert::Infallible;

use crate::{
    Cancel, Level, Seed,
    cube::{Cube, CubeError, CubeSettings},
    editor::{
        builder::{self, Build, Editable},
        prelude::*,
    },
    game::builder::{self as game, Builder, Settings},
};

pub fn plugin(app: &mut App) {
    app.add_plugins((
        game::plugin::<CubeRecipe>,
        builder::follow::<IsCube, CubeRecipe>,
    ));
}

/// As the controls have it. The cube follows.
#[derive(Component, Clone, Default, PartialEq)]
#[require(Builder<CubeRecipe>)]
pub struct CubeRecipe {
    pub settings: CubeSettings,
    pub seed: Seed,
}

impl Settings for CubeRecipe {
    type Report = Infallible;
    type Error = CubeError;

    fn build(
        &self,
        _: Option<&Level>,
        cancel: &Cancel,
        _: &dyn Fn(Infallible),
    ) -> Result<Level, CubeError> {
        Cube::generate_with(&self.settings, self.seed, cancel, |_| {}).map(Level::Cube)
    }
}

impl Editable for CubeRecipe {
    fn reset_to(&mut self, level: &Level) {
        if let Level::Cube(cube) = level {
            self.settings = cube.settings.unwrap_or_default();
            self.seed = cube.seed.unwrap_or_default();
        }
    }

    fn question(&self, level: &Level) -> Option<String> {
        let question = "This cube has hand work, which a new one replaces. Undo brings it back.";
        matches!(level, Level::Cube(cube) if cube.hand_edited || cube.settings.is_none())
            .then(|| question.to_owned())
    }

    fn take(_: Infallible, _: &mut Build) {}
}
