//! How many objects there are, and a walk that visits them all.

use super::kinds::count_by_kind;
use crate::{
    Pos,
    dungeon::{Dungeon, walk::Walker},
    editor::dungeon::prelude::*,
    scatter::Distance,
};

struct Tour {
    objects: usize,
    tiles: Vec<Pos>,
}

impl Tour {
    fn of(dungeon: &Dungeon) -> Self {
        let objects: Vec<Pos> = dungeon.objects.iter().map(|object| object.pos).collect();
        let field = dungeon.field(Distance::Walking);
        let stops = field.tour(dungeon.start, &objects).stops;
        let (mut walker, mut tiles) = (Walker::new(dungeon), vec![dungeon.start]);
        for &[from, to] in stops.array_windows() {
            walker.search(from, |pos| dungeon.tile(pos).is_walkable(), |pos| pos == to);
            tiles.extend(walker.way_to(to));
        }
        let objects = stops.len().saturating_sub(1);
        Self { objects, tiles }
    }
}

pub fn plugin(app: &mut App) {
    let paint = paint.run_if(showing(Overlay::Tour));
    app.register_required_components::<IsDungeon, Measured<Tour>>()
        .add_panel(Pane::Analysis, show.run_if(on_page(Page::Loot)))
        .add_systems(Pane::Canvas, paint.in_set(Layer::Lines));
}

fn show(mut ui: ResMut<PaneUi>, active: Current<(&Shown, &mut Measured<Tour>, &mut Overlays)>) {
    let (ui, (shown, mut tour, mut overlays)) = (&mut **ui, active.into_inner());
    tour.follow(ui, shown, |shown| Tour::of(&shown.dungeon));
    ui.spacing_mut().item_spacing.y = 3.0;
    widgets::heading(ui, "On the map");
    if shown.dungeon.objects.is_empty() {
        ui.weak("No objects");
    }
    for (kind, count) in count_by_kind(&shown.dungeon) {
        widgets::figure(ui, kind, "", count);
    }
    widgets::heading(ui, "Spread");
    if let Some(tour) = tour.latest() {
        let tooltip = "Those that can be reached from the start";
        widgets::figure(ui, "Objects", tooltip, tour.objects);
        let tooltip = "The steps from the start to every object, always going on to the nearest";
        widgets::figure(ui, "Tour length", tooltip, tour.tiles.len() - 1);
    }
    overlays.switch(ui, Overlay::Tour);
}

fn paint(active: Current<(&Canvas, &Shown, &mut Measured<Tour>)>) {
    let (canvas, shown, mut tour) = active.into_inner();
    tour.follow(canvas.painter.ctx(), shown, |shown| {
        Tour::of(&shown.dungeon)
    });
    if let Some(tour) = tour.fresh(shown) {
        canvas.path(&tour.tiles, ((canvas.zoom / 5.0).max(1.5), theme::COOL));
    }
}
