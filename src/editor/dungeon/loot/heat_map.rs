//! How often each tile gets an object of the chosen kind, over many runs.

use egui::Color32;

use super::{kinds::ChosenKind, trial::Trial};
use crate::{
    Grid, Metric, Pos, Rect,
    dungeon::Dungeon,
    editor::{
        dungeon::prelude::*,
        job::{Derived, Worker},
    },
    game::DungeonSettings,
    study::{scatter::Occupancy, stats::mean},
};

type Key = (Version, Option<Trial>);

#[derive(Component, Default)]
struct HeatMap {
    measured: Derived<Key, Option<Heat>>,
    picture: Picture<Key>,
}

struct Heat {
    key: Key,
    runs: u32,
    occupancy: Occupancy,
    colours: Grid<Color32>,
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, HeatMap>()
        .add_panel(Pane::Analysis, show.run_if(on_page(Page::Loot)))
        .add_systems(Pane::Canvas, paint.in_set(Layer::Tints));
}

fn show(
    mut ui: ResMut<PaneUi>,
    active: Current<(&HeatMap, &DungeonSettings, &ChosenKind, &mut Overlays)>,
) {
    let (ui, (map, settings, chosen, mut overlays)) = (&mut **ui, active.into_inner());
    let Some(kind) = settings.recipe.scatter.kinds.get(chosen.0) else {
        return;
    };
    widgets::heading(ui, &format!("Evenness of {}", kind.name));
    overlays.switch(ui, Overlay::Occupancy);
    if map.measured.is_stale() {
        ui.weak("Scattering many times…");
    } else if let Some(Some(heat)) = map.measured.value() {
        let tooltip = "How often the objects were scattered";
        widgets::figure(ui, "Runs", tooltip, heat.runs);
        let tooltip = "Of how often each tile got an object. Lower is more even.";
        let deviation = format_args!("{:.2}", heat.occupancy.deviation);
        widgets::figure(ui, "Deviation", tooltip, deviation);
        let tooltip = "The mean distance from one to the nearest other. Higher is wider.";
        let gap = Metric::from(heat.occupancy.nearest);
        widgets::figure(ui, "Mean gap", tooltip, gap);
    }
}

fn paint(active: Current<(&Canvas, &Shown, &ChosenKind, &Overlays, &mut HeatMap)>) {
    let (canvas, shown, chosen, overlays, map) = active.into_inner();
    let map = map.into_inner();
    if !overlays.shows(Overlay::Occupancy) {
        return *map = default();
    } else if shown.is_building {
        return;
    }
    let scatter = shown.dungeon.recipe.as_ref().map(|it| it.scatter.clone());
    let key = (
        shown.version,
        Trial::of(&scatter.unwrap_or_default(), chosen.0),
    );
    map.measured.update(canvas.painter.ctx(), key.clone(), || {
        let (dungeon, key) = (shown.dungeon.clone(), key.clone());
        move |worker: &Worker<_>| Some(measure(&dungeon, key, worker))
    });
    if let Some(Some(heat)) = map.measured.value()
        && heat.key == key
    {
        map.picture.paint(canvas, key, || heat.colours.clone());
    }
}

fn measure<T>(dungeon: &Dungeon, key: Key, worker: &Worker<T>) -> Option<Heat> {
    let trial = key.1.as_ref()?;
    let ((slots, count), multipliers) = (trial.slots(dungeon), [trial.kind.multiplier]);
    let occupancy = slots.occupancy(trial.method, count, &multipliers, &worker.progress);
    let occupancy = occupancy.ok()?;
    Some(Heat {
        key,
        runs: slots.runs,
        colours: heat_colours(dungeon, &occupancy.counts),
        occupancy,
    })
}

/// The mean count is the middle of the scale. A tile gets only a few objects in all the runs, so
/// each is blended with those round it, or chance would hide the pattern.
fn heat_colours(dungeon: &Dungeon, counts: &[(Pos, u32)]) -> Grid<Color32> {
    let mut by_tile = dungeon.tiles.same_size(None);
    for &(pos, count) in counts {
        by_tile[pos] = Some(f64::from(count));
    }
    let usual = mean(counts.iter().map(|&(_, count)| count.into())).max(f64::MIN_POSITIVE);
    tinted(dungeon, |pos| {
        let near = by_tile[pos].map(|_| Rect::at(pos).grown(1).positions())?;
        let here = mean(near.filter_map(|pos| *by_tile.get(pos)?));
        Some(theme::heat((here / usual / 2.0).min(1.0) as f32).gamma_multiply(0.8))
    })
}
