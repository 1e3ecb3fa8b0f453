//! The choice of what is drawn over the map, and the two overlays that need only the tiles.

use std::collections::BTreeSet;

use bevy_egui::egui::{self, Align2, Color32, Ui, vec2};

use super::{
    Shown, Version,
    canvas::{Canvas, Layer},
};
use crate::{
    art::palette,
    dungeon::walk::Walker,
    editor::{landmarks::Landmark, theme, widgets},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Overlay {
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

    fn text(self) -> (&'static str, &'static str) {
        match self {
            Self::Triangulation => (
                "Triangulation",
                "Every edge that a corridor could have followed",
            ),
            Self::Tree => (
                "Spanning tree",
                "The shortest edges that join all main rooms",
            ),
            Self::ExtraEdges => ("Extra edges", "The edges added to the tree to make loops"),
            Self::Route => ("Route", "From start to boss, fetching the keys in order"),
            Self::Solution => (
                "Animated solution",
                "The route as it is walked, with its backtracking",
            ),
            Self::Tour => ("Tour of the objects", "A short walk that visits them all"),
            Self::Distance => ("Distance from the start", "In steps, with every door open"),
            Self::KeyLevels => (
                "Key levels",
                "Each room in the colour of the key that opens it",
            ),
            Self::Difficulty => (
                "Difficulty",
                "As suggested, from 0 at the start to 1 at the boss",
            ),
            Self::Occupancy => (
                "Occupancy",
                "How often each tile gets an object, over many runs",
            ),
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

#[derive(Default)]
pub(super) struct Overlays {
    on: BTreeSet<Overlay>,
    distance: Layer<Version>,
}

impl Overlays {
    pub fn shows(&self, overlay: Overlay) -> bool {
        self.on.contains(&overlay)
    }

    /// A tick box for `overlay`, for the menu or for the panel that it belongs to.
    pub fn switch(&mut self, ui: &mut Ui, overlay: Overlay) {
        let ((label, tooltip), mut is_on) = (overlay.text(), self.shows(overlay));
        if ui
            .checkbox(&mut is_on, label)
            .on_hover_text(tooltip)
            .landmark(label)
            .changed()
        {
            let is_tint = |overlay: &Overlay| Overlay::TINTS.contains(overlay);
            self.on
                .retain(|other| *other != overlay && !(is_tint(other) && is_tint(&overlay)));
            self.on.extend(is_on.then_some(overlay));
        }
    }

    pub fn menu(&mut self, ui: &mut Ui) {
        let stays_open = egui::containers::menu::MenuConfig::new()
            .close_behavior(egui::PopupCloseBehavior::CloseOnClickOutside);
        let menu = egui::containers::menu::MenuButton::new("Overlays ⏷").config(stays_open);
        let (button, _) = menu.ui(ui, |ui| {
            Overlay::LINES
                .into_iter()
                .for_each(|overlay| self.switch(ui, overlay));
            ui.separator();
            Overlay::TINTS
                .into_iter()
                .for_each(|overlay| self.switch(ui, overlay));
        });
        button.landmark("Overlays");
    }

    /// The scale of the heat map that is showing, if one is.
    pub fn legend(&self, ui: &Ui, canvas: egui::Rect) {
        let scaled = self
            .on
            .iter()
            .find_map(|overlay| Some((overlay.text().0, overlay.scale()?)));
        let Some((title, [cold, hot])) = scaled else {
            return;
        };
        widgets::float(ui, "legend", canvas, Align2::LEFT_BOTTOM, |ui| {
            ui.horizontal(|ui| {
                ui.label(title);
                ui.weak(cold);
                let (bar, _) = ui.allocate_exact_size(vec2(96.0, 10.0), egui::Sense::hover());
                for step in 0..32 {
                    let swatch = bar.with_min_x(bar.left() + 3.0 * step as f32);
                    ui.painter()
                        .rect_filled(swatch, 0.0, theme::heat(step as f32 / 31.0));
                }
                ui.weak(hot);
            });
        });
    }

    pub fn paint_distance(&mut self, canvas: &Canvas, shown: &Shown) {
        if !self.shows(Overlay::Distance) {
            return;
        }
        self.distance.paint(canvas, shown.version, || {
            let walker = Walker::flood(&shown.dungeon, shown.dungeon.start);
            let steps = |&pos| walker.steps(pos).unwrap_or(0) as f32;
            let farthest = walker.seen().last().map_or(0.0, steps).max(1.0);
            let mut colours = shown.dungeon.tiles.same_size(Color32::TRANSPARENT);
            for pos in walker.seen() {
                colours[*pos] = theme::heat(steps(pos) / farthest).gamma_multiply(0.75);
            }
            colours
        });
    }

    pub fn paint_route(&self, canvas: &Canvas, shown: &Shown) {
        let analysis = shown
            .fresh_analysis()
            .filter(|_| self.shows(Overlay::Route));
        if let Some(route) = analysis.and_then(|analysis| analysis.survey.route.as_ref()) {
            canvas.path(
                &route.tiles,
                ((canvas.zoom / 4.0).max(2.0), theme::colour(palette::ROUTE)),
            );
        }
    }
}
