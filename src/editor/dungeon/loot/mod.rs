//! The controls, report and overlays of the loot.

mod evenness;
mod kinds;

use std::collections::BTreeMap;

use bevy_egui::egui::{self, Ui};

use super::{Canvas, Overlays, Shown, Version, locks, overlays::Overlay};
use crate::{
    Pos,
    dungeon::{Dungeon, Recipe, walk::Walker},
    editor::{job::Derived, theme, widgets},
    scatter::Distance,
};
use evenness::{HeatMap, MultiplierPlot, Subject};
use kinds::Kinds;

#[derive(Default)]
pub(super) struct LootPanel {
    kinds: Kinds,
    tour: Derived<Version, WalkedTour>,
    heat_map: HeatMap,
    multipliers: MultiplierPlot,
}

/// A tour of all the objects, tile by tile.
struct WalkedTour {
    version: Version,
    objects: usize,
    tiles: Vec<Pos>,
}

impl WalkedTour {
    fn of(dungeon: &Dungeon, version: Version) -> Self {
        let objects: Vec<Pos> = dungeon.objects.iter().map(|object| object.pos).collect();
        let stops = dungeon
            .field(Distance::Walking)
            .tour(dungeon.start, &objects)
            .stops;
        let (mut walker, mut tiles) = (Walker::new(dungeon), vec![dungeon.start]);
        for hop in stops.windows(2) {
            walker.search(
                hop[0],
                |pos| dungeon.tile(pos).is_walkable(),
                |pos| pos == hop[1],
            );
            tiles.extend(walker.way_to(hop[1]));
        }
        let objects = stops.len().saturating_sub(1);
        Self {
            version,
            objects,
            tiles,
        }
    }
}

impl LootPanel {
    pub fn controls(&mut self, ui: &mut Ui, recipe: &mut Recipe, shown: &Shown) {
        self.kinds.show(ui, recipe, &shown.dungeon);
        widgets::folded(ui, "Advanced", |ui| {
            let tooltip = "Dart throwing is wider and more even than the paper's algorithm";
            locks::method(ui, tooltip, "Dart throwing", &mut recipe.scatter.method);
            let distances = [
                (Distance::Walking, "Walking"),
                (Distance::Straight, "Straight"),
            ];
            let tooltip =
                "Whether the gaps between objects are measured round the walls or through them";
            widgets::choice(
                ui,
                "Distance",
                tooltip,
                &mut recipe.scatter.distance,
                &distances,
            );
        });
    }

    pub fn analysis(
        &mut self,
        ui: &mut Ui,
        recipe: &mut Recipe,
        shown: &Shown,
        overlays: &mut Overlays,
    ) {
        self.follow_tour(ui.ctx(), shown);
        ui.spacing_mut().item_spacing.y = 3.0;
        tally(ui, &shown.dungeon);
        widgets::heading(ui, "Spread");
        if let Some(tour) = self.tour.value() {
            widgets::figure(
                ui,
                "Objects",
                "Those that can be reached from the start",
                tour.objects,
            );
            let tooltip =
                "The steps from the start to every object, always going on to the nearest";
            widgets::figure(ui, "Tour length", tooltip, tour.tiles.len() - 1);
        }
        overlays.switch(ui, Overlay::Tour);
        let Some(subject) = Subject::of(&recipe.scatter, self.kinds.chosen) else {
            return;
        };
        widgets::heading(ui, &format!("Evenness of {}", subject.name()));
        overlays.switch(ui, Overlay::Occupancy);
        if overlays.shows(Overlay::Occupancy) {
            self.heat_map.figures(ui);
        }
        let multiplier = &mut recipe.scatter.kinds[self.kinds.chosen].multiplier;
        self.multipliers.show(ui, shown, subject, multiplier);
    }

    pub fn paint(&mut self, canvas: &Canvas, shown: &Shown, overlays: &Overlays) {
        if overlays.shows(Overlay::Occupancy) {
            let recipe = shown.dungeon.recipe.as_ref();
            let settings = recipe
                .map(|recipe| recipe.scatter.clone())
                .unwrap_or_default();
            self.heat_map
                .paint(canvas, shown, Subject::of(&settings, self.kinds.chosen));
        } else {
            self.heat_map = HeatMap::default();
        }
        if overlays.shows(Overlay::Tour) {
            self.follow_tour(canvas.painter.ctx(), shown);
            if let Some(tour) = self
                .tour
                .value()
                .filter(|tour| tour.version == shown.version)
            {
                canvas.path(&tour.tiles, ((canvas.zoom / 5.0).max(1.5), theme::COOL));
            }
        }
    }

    fn follow_tour(&mut self, ctx: &egui::Context, shown: &Shown) {
        if shown.is_building {
            return;
        }
        self.tour.update(ctx, shown.version, || {
            let (dungeon, version) = (shown.dungeon.clone(), shown.version);
            move |_: &_| Some(WalkedTour::of(&dungeon, version))
        });
    }
}

fn count_by_kind(dungeon: &Dungeon) -> BTreeMap<&str, usize> {
    let mut counts = BTreeMap::new();
    for object in &dungeon.objects {
        *counts.entry(&*object.kind).or_default() += 1;
    }
    counts
}

fn tally(ui: &mut Ui, dungeon: &Dungeon) {
    let counts = count_by_kind(dungeon);
    widgets::heading(ui, "On the map");
    if counts.is_empty() {
        ui.weak("No objects");
    }
    for (kind, count) in counts {
        widgets::figure(ui, kind, "", count);
    }
}
