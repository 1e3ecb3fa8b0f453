//! The pages of the generator and of the fill.

use super::{
    compare::Comparison,
    edits::WorldEdits,
    selection::{Page, Selection, on_page},
    settings::WorldRecipe,
    shown::Shown,
};
use crate::{
    Seed,
    editor::{builder::Build, prelude::*, widgets::SeedField},
    logic::{Access, Algorithm, FillSettings, Returning, Weights, World, WorldEdit, WorldSettings},
};

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsWorld, SeedFields>()
        .add_panel(Pane::Controls, generator.run_if(on_page(Page::Generate)))
        .add_panel(Pane::Controls, fill.run_if(on_page(Page::Fill)))
        .on_command(Command::NewSeed, roll.run_if(editing));
}

#[derive(Component, Default)]
struct SeedFields {
    generator: SeedField,
    fill: SeedField,
}

/// Rolls a new world on the generator's page, unless hand work would go, and else a new filling.
fn roll(world: Current<(&mut WorldRecipe, &Selection, &Shown)>) {
    let (mut recipe, selection, shown) = world.into_inner();
    // That page rolls the dungeon.
    if selection.page == Page::Plan {
        return;
    }
    recipe.fill_seed = Seed::fresh();
    if selection.page == Page::Generate && shown.world.origin.is_some() {
        recipe.seed = recipe.fill_seed;
    }
}

fn generator(
    mut ui: ResMut<PaneUi>,
    world: Current<(&mut WorldRecipe, &mut SeedFields, &Shown)>,
    mut commands: Commands,
) {
    let (ui, (mut recipe, mut seeds, shown)) = (&mut ui, world.into_inner());
    if seeds.generator.show(ui, &mut recipe.seed) {
        recipe.fill_seed = recipe.seed;
    }
    let WorldSettings {
        regions,
        items,
        locations,
        locked_exits,
        locked_locations,
        complexity,
        ..
    } = &mut recipe.settings;
    widgets::heading(ui, "Size");
    let tip = "How many regions the world has";
    widgets::slider(ui, "Regions", tip, regions, WorldSettings::REGIONS);
    let tip = "How many items open the way. The goal needs them all.";
    widgets::slider(ui, "Key items", tip, items, WorldSettings::ITEMS);
    let tip = "How many places for items a region has, on average";
    widgets::slider(ui, "Locations", tip, locations, WorldSettings::LOCATIONS);
    widgets::heading(ui, "Rules");
    let percent = WorldSettings::PERCENT;
    let tip = "The percentage of exits that need items";
    widgets::slider(ui, "Locked exits", tip, locked_exits, percent.clone());
    let tip = "The percentage of locations that need items";
    widgets::slider(ui, "Locked spots", tip, locked_locations, percent);
    let present = (shown.analysis.figures.as_ref()).map_or(1.0, |figures| figures.complexity());
    let tip = "Choose, among many worlds of this size, one of about this complexity";
    let range = WorldSettings::COMPLEXITY;
    widgets::optional(ui, "Complexity", tip, complexity, present, range);
    ui.add_space(6.0);
    Command::Explore.button(ui, "Explore…", &mut commands);
    if shown.world.origin.is_none() {
        ui.weak("This world was made or changed by hand. These sliders would replace it, and ask first.");
    }
}

fn fill(
    mut ui: ResMut<PaneUi>,
    world: Current<(&mut WorldRecipe, &mut SeedFields, &mut Comparison, &Build)>,
    mut edits: WorldEdits,
) {
    let (ui, (mut recipe, mut seeds, mut comparison, build)) = (&mut ui, world.into_inner());
    seeds.fill.show(ui, &mut recipe.fill_seed);
    fill_settings(ui, &mut recipe.fill);
    reach_and_return(ui, &edits.shown().world, &mut edits);
    ui.add_space(6.0);
    ui.horizontal_wrapped(|ui| {
        let tip = "Place all but the goal and the pinned items again";
        if widgets::button(ui, "Shuffle", tip) {
            recipe.fill_seed = Seed::fresh();
        }
        let tip = "Return all but the goal and the pinned items to the pool";
        if widgets::button(ui, "Empty", tip) {
            edits.apply(WorldEdit::Clear);
        }
        let tip = "Fill this world thousands of times with each algorithm";
        if widgets::button(ui, "Compare…", tip) {
            comparison.open();
        }
    });
    for warning in &build.warnings {
        ui.colored_label(theme::WARNING, format!("Warning: {}.", warning.message));
    }
}

/// What the player must be able to reach, and whether he can go back to the start from anywhere.
fn reach_and_return(ui: &mut Ui, world: &World, edits: &mut WorldEdits) {
    let (mut access, mut returns) = (world.access, world.returns_to_start);
    let choices = [
        (Access::Goal, "the goal"),
        (Access::Everything, "everything"),
    ];
    let tip = "What a filling must leave within the player's reach";
    if widgets::choice(ui, "Must reach", tip, &mut access, &choices) {
        edits.apply(WorldEdit::SetAccess(access));
    }
    let choices = [
        (Some(true), "yes"),
        (Some(false), "no"),
        (None, "not stated"),
    ];
    let tip = "Whether one move leads from anywhere to the start, as saving and loading may";
    if widgets::choice(ui, "Can return", tip, &mut returns, &choices) {
        edits.apply(WorldEdit::SetReturnsToStart(returns));
    }
    if returns.is_none() {
        ui.weak(match world.returning() {
            Returning::Assumed => "Returning is assumed, so a trap is only a warning.",
            _ => "A world that spends keys has no return unless it says so.",
        });
    }
}

/// The choice of algorithm, and of what to improve.
pub fn fill_settings(ui: &mut Ui, fill: &mut FillSettings) {
    widgets::heading(ui, "Algorithm");
    let names = ["Random", "Forward", "Assumed", "Safe"];
    let choices = Vec::from_iter(Algorithm::ALL.into_iter().zip(names));
    widgets::segments(ui, &mut fill.algorithm, &choices);
    let about = clap::ValueEnum::to_possible_value(&fill.algorithm)
        .and_then(|value| Some(value.get_help()?.to_string()));
    ui.weak(about.unwrap_or_default());
    ui.horizontal(|ui| {
        let improve = ui.checkbox(&mut fill.improve, "Improve");
        improve.on_hover_text("Rearrange the keys toward a higher score, keeping it finishable");
        let may_fail = fill.algorithm != Algorithm::Safe && !fill.improve;
        let retry = ui.add_enabled(may_fail, egui::Checkbox::new(&mut fill.retry, "Retry"));
        retry.on_hover_text("Try again until the result can be finished");
    });
    if fill.improve {
        let names = ["Low bias", "Fun", "Challenge", "Satisfying", "Low boredom"];
        let tip = "How much this counts. Below zero, its opposite is sought.";
        for (name, weight) in names.into_iter().zip(fill.weights.each_mut()) {
            widgets::slider(ui, name, tip, weight, Weights::RANGE);
        }
    }
}
