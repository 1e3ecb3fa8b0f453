//! The settings of the locks and the shrines.

use crate::{Method, editor::dungeon::prelude::*, game::DungeonSettings, locks::LockSettings};

/// The sliders' ends. Larger numbers can come from a preset or the command line.
const MOST_KEYS: u32 = 26;
const MOST_SHRINES: u32 = 9;
const MOST_NONLINEAR: u32 = 8;

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Controls, show.run_if(on_page(Page::Locks)));
}

fn show(
    mut ui: ResMut<PaneUi>,
    shown: Current<&Shown>,
    mut settings: Current<&mut DungeonSettings>,
) {
    let (ui, recipe) = (&mut **ui, &mut settings.recipe);
    let automatic = (shown.dungeon.default_keys(recipe.locks.puzzle)).max(recipe.shrines);
    let LockSettings {
        keys, nonlinearity, ..
    } = &mut recipe.locks;
    let tooltip = "Each key opens the way to the next, and the last to the boss. 0 means no locks.";
    widgets::optional(ui, "Keys", tooltip, keys, automatic, 0..=MOST_KEYS);
    let tooltip = "How many times the route should enter its busiest main room. 1 never doubles \
        back. It cannot be more than the keys and one.";
    let range = 1..=MOST_NONLINEAR;
    widgets::slider(ui, "Nonlinearity", tooltip, nonlinearity, range);
    let tooltip = "How many keys a monk cube guards. The deeper the key, the harder its cube.";
    let range = 0..=MOST_SHRINES;
    widgets::slider(ui, "Shrines", tooltip, &mut recipe.shrines, range);
    widgets::folded(ui, "Advanced", |ui| advanced(ui, &mut recipe.locks));
}

fn advanced(ui: &mut Ui, locks: &mut LockSettings) {
    let tooltip = "Annealing visits more rooms, and needs fewer doors, than the paper's algorithm";
    let methods = [
        (Method::Best, "Annealing"),
        (Method::Paper, "Genetic (the paper's)"),
    ];
    widgets::choice(ui, "Method", tooltip, &mut locks.method, &methods);
    let (tooltip, range) = (
        "How many puzzles each generation tries",
        LockSettings::POPULATION,
    );
    widgets::slider(ui, "Population", tooltip, &mut locks.population, range);
    let (tooltip, range) = ("How long the search lasts", LockSettings::GENERATIONS);
    widgets::slider(ui, "Generations", tooltip, &mut locks.generations, range);
    ui.add_enabled_ui(locks.method == Method::Paper, |ui| {
        let chance = LockSettings::CHANCE;
        let tooltip = "The chance that two parents swap the ends of their genes";
        widgets::slider(
            ui,
            "Crossover",
            tooltip,
            &mut locks.crossover,
            chance.clone(),
        );
        let tooltip = "The chance that a child has two rooms swapped, or one replaced";
        widgets::slider(ui, "Mutation", tooltip, &mut locks.mutation, chance);
    });
}
