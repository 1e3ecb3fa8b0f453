//! The seed and the settings that a cube is built from.

use super::{
    activity::{ShownCube, in_series},
    settings::CubeRecipe,
};
use crate::{
    Method, Seed,
    cube::CubeSettings,
    editor::{builder::Build, prelude::*, widgets::SeedField},
    wording::sentence,
};

#[derive(Component, Default)]
struct Seeds(SeedField);

pub fn plugin(app: &mut App) {
    let new_seed = |mut recipe: Current<&mut CubeRecipe>| recipe.seed = Seed::fresh();
    app.register_required_components::<IsCube, Seeds>()
        .on_command(Command::NewSeed, new_seed.run_if(not(in_series)))
        .add_panel(Pane::Controls, show.run_if(not(in_series)));
}

fn show(
    mut ui: ResMut<PaneUi>,
    cube: Current<(&mut CubeRecipe, &mut Seeds, &ShownCube, &Build)>,
    mut commands: Commands,
) {
    let ((mut recipe, mut seeds, cube, build), ui) = (cube.into_inner(), &mut **ui);
    seeds.0.show(ui, &mut recipe.seed);
    let settings = &mut recipe.settings;
    let (value, range) = (&mut settings.difficulty, CubeSettings::DIFFICULTY);
    let tooltip = "More soldiers, less karma and more turns to win";
    widgets::slider(ui, "Difficulty", tooltip, value, range);
    let (value, usual) = (&mut settings.par, cube.par.unwrap_or(1));
    let tooltip = "The exact number of turns that the shortest solution takes";
    widgets::optional(ui, "Exact par", tooltip, value, usual, CubeSettings::PAR);
    let methods = [
        (Method::Best, "Best: aims at a par"),
        (Method::Paper, "Paper: built backward"),
    ];
    let tooltip = "Our generator, or the thesis's";
    widgets::choice(ui, "Method", tooltip, &mut settings.method, &methods);
    Command::Explore.button(ui, "Explore…", &mut commands);
    if let Some(error) = &build.error {
        ui.colored_label(theme::BAD, sentence(error) + ".");
    }
}
