//! The settings of the locks and the shrines.

use bevy_egui::egui::Ui;

use crate::{
    Method,
    dungeon::{Dungeon, Recipe},
    editor::widgets,
    locks::LockSettings,
};

/// The sliders' ends. Larger numbers can come from a preset or the command line.
const MOST_KEYS: u32 = 26;
const MOST_SHRINES: u32 = 9;
const MOST_NONLINEAR: u32 = 8;

pub(super) fn show(ui: &mut Ui, recipe: &mut Recipe, dungeon: &Dungeon) {
    let locks = &mut recipe.locks;
    let main_rooms = dungeon.rooms.iter().filter(|room| room.main).count();
    let automatic = LockSettings::default_keys(main_rooms).max(recipe.shrines);
    let tooltip = "Each key opens the way to the next, and the last to the boss. 0 means no locks.";
    widgets::optional(
        ui,
        "Keys",
        tooltip,
        &mut locks.keys,
        automatic,
        0..=MOST_KEYS,
    );
    let tooltip = "How many times the route should enter its busiest main room. 1 never doubles \
        back. It cannot be more than the keys and one.";
    widgets::slider(
        ui,
        "Nonlinearity",
        tooltip,
        &mut locks.nonlinearity,
        1..=MOST_NONLINEAR,
    );
    let tooltip = "How many keys a monk cube guards. The deeper the key, the harder its cube.";
    widgets::slider(
        ui,
        "Shrines",
        tooltip,
        &mut recipe.shrines,
        0..=MOST_SHRINES,
    );
    widgets::folded(ui, "Advanced", |ui| advanced(ui, locks));
}

fn advanced(ui: &mut Ui, locks: &mut LockSettings) {
    let tooltip = "Annealing visits more rooms, and needs fewer doors, than the paper's algorithm";
    method(ui, tooltip, "Annealing", &mut locks.method);
    let tooltip = "How many puzzles each generation tries";
    widgets::slider(
        ui,
        "Population",
        tooltip,
        &mut locks.population,
        LockSettings::POPULATION,
    );
    let tooltip = "How long the search lasts";
    widgets::slider(
        ui,
        "Generations",
        tooltip,
        &mut locks.generations,
        LockSettings::GENERATIONS,
    );
    ui.add_enabled_ui(locks.method == Method::Paper, |ui| {
        let tooltip = "The chance that two parents swap the ends of their genes";
        widgets::slider(
            ui,
            "Crossover",
            tooltip,
            &mut locks.crossover,
            LockSettings::CHANCE,
        );
        let tooltip = "The chance that a child has two rooms swapped, or one replaced";
        widgets::slider(
            ui,
            "Mutation",
            tooltip,
            &mut locks.mutation,
            LockSettings::CHANCE,
        );
    });
}

/// The choice between `ours` and a paper's genetic algorithm.
pub(in crate::editor::dungeon) fn method(
    ui: &mut Ui,
    tooltip: &str,
    ours: &str,
    method: &mut Method,
) {
    let choices = [
        (Method::Best, ours),
        (Method::Paper, "Genetic (the paper's)"),
    ];
    widgets::choice(ui, "Method", tooltip, method, &choices);
}
