//! The settings of the locks and the shrines.

use crate::{
    Method,
    dungeon::{Dungeon, Plan},
    editor::dungeon::prelude::*,
    game::DungeonSettings,
    locks::{AdventureSettings, LockSettings, PuzzleKind},
};

/// The sliders' ends. Larger numbers can come from a preset or the command line.
const MOST_KEYS: u32 = 26;
const MOST_SMALL_KEYS: u32 = 12;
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
    if recipe.plan.as_ref().is_some_and(Plan::has_gates) {
        ui.weak("The plan sets the locks and keys. To change them, open it as a plan, on the Layout page.");
        return shrines(ui, &mut recipe.shrines);
    }
    choose_puzzle(ui, &mut recipe.locks);
    let automatic = match recipe.places_locks() {
        true => (shown.dungeon.default_keys(recipe.locks.puzzle)).max(recipe.shrines),
        false => 0,
    };
    let LockSettings {
        keys, nonlinearity, ..
    } = &mut recipe.locks;
    let tooltip = "Each key opens the way to the next, and the last to the boss. 0 means no locks.";
    widgets::optional(ui, "Keys", tooltip, keys, automatic, 0..=MOST_KEYS);
    let tooltip = "How many times the route should enter its busiest main room. 1 never doubles \
        back. It cannot be more than the keys and one.";
    let range = 1..=MOST_NONLINEAR;
    widgets::slider(ui, "Nonlinearity", tooltip, nonlinearity, range);
    shrines(ui, &mut recipe.shrines);
    if recipe.locks.puzzle == PuzzleKind::Adventure {
        adventure(ui, &mut recipe.locks.adventure, &shown.dungeon);
    }
    widgets::folded(ui, "Advanced", |ui| advanced(ui, &mut recipe.locks));
}

fn shrines(ui: &mut Ui, count: &mut u32) {
    let tooltip = "How many keys a monk cube guards. The deeper the key, the harder its cube.";
    widgets::slider(ui, "Shrines", tooltip, count, 0..=MOST_SHRINES);
}

fn choose_puzzle(ui: &mut Ui, locks: &mut LockSettings) {
    let kinds = [
        (
            PuzzleKind::Keys,
            "Keys only",
            "Each key opens every door into its part of the level",
        ),
        (
            PuzzleKind::Adventure,
            "Adventure",
            "One door to a key, with small keys, levers, shortcuts and secrets",
        ),
    ];
    if widgets::options(ui, "Puzzle", &mut locks.puzzle, &kinds) {
        locks.adventure = default();
    }
}

fn adventure(ui: &mut Ui, settings: &mut AdventureSettings, dungeon: &Dungeon) {
    let placed = dungeon.count_doors(|door| door.spends.is_some()) as u32;
    let tooltip =
        "Each opens any one small-key door. No order of spending them strands the player.";
    let (count, range) = (&mut settings.small_keys, 0..=MOST_SMALL_KEYS);
    widgets::optional(ui, "Small keys", tooltip, count, placed, range);
    let tooltip = "More doors that are barred from the far side, and open a quick way back";
    widgets::percent(ui, "Shortcuts", tooltip, &mut settings.shortcuts);
    let tooltip = "More secret doors, each with a hint before it and a reward behind";
    widgets::percent(ui, "Secrets", tooltip, &mut settings.secrets);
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
