//! The choice of what is drawn over the map, and the two overlays that need only the tiles.

use std::{cell::LazyCell, collections::BTreeSet};

use egui::{
    Align2, Color32, PopupCloseBehavior,
    containers::menu::{MenuButton, MenuConfig},
    vec2,
};

use super::{
    canvas::{Canvas, Layer, ViewButtons},
    picture::{Picture, tinted},
    shown::{In3d, Shown, Version},
};
use crate::{Pos, art::palette, dungeon::walk::Walker, editor::prelude::*};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Overlay {
    Triangulation,
    Tree,
    ExtraEdges,
    Route,
    Solution,
    Tour,
    Distance,
    KeyLevels,
    Difficulty,
    Occupancy,
}

impl Overlay {
    const LINES: [Self; 6] = [
        Self::Triangulation,
        Self::Tree,
        Self::ExtraEdges,
        Self::Route,
        Self::Solution,
        Self::Tour,
    ];
    /// These colour the floor, so only one shows at a time.
    const TINTS: [Self; 4] = [
        Self::Distance,
        Self::KeyLevels,
        Self::Difficulty,
        Self::Occupancy,
    ];

    fn name(self) -> &'static str {
        match self {
            Self::Triangulation => "Triangulation",
            Self::Tree => "Spanning tree",
            Self::ExtraEdges => "Extra edges",
            Self::Route => "Route",
            Self::Solution => "Animated solution",
            Self::Tour => "Tour of the objects",
            Self::Distance => "Distance from the start",
            Self::KeyLevels => "Key levels",
            Self::Difficulty => "Difficulty",
            Self::Occupancy => "Occupancy",
        }
    }

    fn tooltip(self) -> &'static str {
        match self {
            Self::Triangulation => "Every edge that a corridor could have followed",
            Self::Tree => "The shortest edges that join all main rooms",
            Self::ExtraEdges => "The edges added to the tree to make loops",
            Self::Route => "From start to boss, fetching the keys in order",
            Self::Solution => "The route as it is walked, with its backtracking",
            Self::Tour => "A short walk that visits them all",
            Self::Distance => "In steps, with every door open",
            Self::KeyLevels => "Each room in the colour of the key that opens it",
            Self::Difficulty => "As suggested, from 0 at the start to 1 at the boss",
            Self::Occupancy => "How often each tile gets an object, over many runs",
        }
    }

    /// The words at the cold and the hot end of a heat map.
    fn scale(self) -> Option<[&'static str; 2]> {
        match self {
            Self::Distance => Some(["near", "far"]),
            Self::Difficulty => Some(["easy", "hard"]),
            Self::Occupancy => Some(["seldom", "often"]),
            _ => None,
        }
    }
}

/// Those that are on.
#[derive(Component, Default)]
#[require(Tints)]
pub struct Overlays(BTreeSet<Overlay>);

/// The picture of the one overlay that colours the floor.
#[derive(Component, Default)]
pub struct Tints(Picture<(Overlay, Version)>);

impl Tints {
    /// Asks `tint` for each tile's colour, when the overlay or the dungeon is another.
    pub fn paint(
        &mut self,
        canvas: &Canvas,
        shown: &Shown,
        overlay: Overlay,
        tint: impl Fn(Pos) -> Option<Color32>,
    ) {
        (self.0).paint(canvas, (overlay, shown.version), || {
            tinted(&shown.dungeon, tint)
        });
    }
}

impl Overlays {
    pub fn shows(&self, overlay: Overlay) -> bool {
        self.0.contains(&overlay)
    }

    /// A tick box for `overlay`, for the menu or for the panel that it belongs to.
    pub fn switch(&mut self, ui: &mut Ui, overlay: Overlay) {
        let was_on = self.shows(overlay);
        if let Some(is_on) = widgets::tick(ui, overlay.name(), overlay.tooltip(), was_on) {
            let is_tint = |overlay| Overlay::TINTS.contains(&overlay);
            (self.0).retain(|&other| other != overlay && !(is_tint(other) && is_tint(overlay)));
            self.0.extend(is_on.then_some(overlay));
        }
    }
}

pub fn showing(overlay: Overlay) -> impl Fn(Current<&Overlays>) -> bool {
    move |overlays| overlays.shows(overlay)
}

pub fn plugin(app: &mut App) {
    let distance = paint_distance.run_if(showing(Overlay::Distance));
    let route = paint_route.run_if(showing(Overlay::Route));
    app.register_required_components::<IsDungeon, Overlays>()
        .add_panel(ViewButtons, menu.run_if(editing))
        .add_systems(Pane::Canvas, distance.in_set(Layer::Tints))
        .add_systems(Pane::Canvas, route.in_set(Layer::Lines))
        .add_systems(Pane::Canvas, legend.in_set(Layer::Floating));
}

fn menu(
    mut ui: ResMut<PaneUi>,
    mut overlays: Single<&mut Overlays, (With<Active>, Without<In3d>)>,
) {
    let stays_open = MenuConfig::new().close_behavior(PopupCloseBehavior::CloseOnClickOutside);
    let menu = MenuButton::new("Overlays ⏷").config(stays_open);
    menu.ui(&mut ui, |ui| {
        Overlay::LINES
            .iter()
            .for_each(|&it| overlays.switch(ui, it));
        ui.separator();
        Overlay::TINTS
            .iter()
            .for_each(|&it| overlays.switch(ui, it));
    });
}

/// The scale of the heat map that is showing, if one is.
fn legend(ui: Res<PaneUi>, canvas: Current<&Canvas>, overlays: Current<&Overlays>) {
    let scaled = (overlays.0.iter()).find_map(|overlay| Some((overlay.name(), overlay.scale()?)));
    let Some((title, [cold, hot])) = scaled else {
        return;
    };
    widgets::float(&ui, "legend", canvas.rect, Align2::LEFT_BOTTOM, |ui| {
        ui.horizontal(|ui| {
            ui.label(title);
            ui.weak(cold);
            let (_, bar) = ui.allocate_space(vec2(96.0, 10.0));
            for step in 0..32 {
                let swatch = bar.with_min_x(bar.left() + 3.0 * step as f32);
                (ui.painter()).rect_filled(swatch, 0.0, theme::heat(step as f32 / 31.0));
            }
            ui.weak(hot);
        });
    });
}

fn paint_distance(
    canvas: Current<&Canvas>,
    shown: Current<&Shown>,
    mut tints: Current<&mut Tints>,
) {
    let flood = LazyCell::new(|| {
        let walker = Walker::flood(&shown.dungeon, shown.dungeon.start);
        let farthest = walker.seen().last().and_then(|&pos| walker.steps(pos));
        (walker, farthest.unwrap_or(0).max(1) as f32)
    });
    tints.paint(&canvas, &shown, Overlay::Distance, |pos| {
        let (walker, farthest) = &*flood;
        Some(theme::heat(walker.steps(pos)? as f32 / farthest).gamma_multiply(0.75))
    });
}

fn paint_route(canvas: Current<&Canvas>, shown: Current<&Shown>) {
    if let Some(route) = shown
        .fresh_analysis()
        .and_then(|it| it.survey.route.as_ref())
    {
        let width = (canvas.zoom / 4.0).max(2.0);
        canvas.path(&route.tiles, (width, theme::colour(palette::ROUTE)));
    }
}
