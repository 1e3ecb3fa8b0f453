//! Laying the outline out on the canvas, and scrolling it.

use std::sync::Arc;

use bevy_egui::egui::{
    Rect, Response, Sense, Vec2,
    style::{ScrollAnimation, ScrollStyle},
    vec2,
};

use super::sheet::Sheet;
use crate::editor::{
    prelude::*,
    world::{
        analysis::Analysis,
        found::Found,
        view::{Folds, View},
    },
};

/// The last sheet, and what it was made from. Measuring every name is too slow for each frame.
#[derive(Component, Default)]
pub struct Cache(Option<(Source, Arc<Sheet>)>);

struct Source {
    analysis: Arc<Analysis>,
    found: Option<Arc<Found>>,
    folds: Folds,
    room: Vec2,
    shows_rules: Option<bool>,
}

impl Cache {
    pub fn sheet(
        &mut self,
        ui: &Ui,
        analysis: &Arc<Analysis>,
        view: &View,
        found: Option<&Arc<Found>>,
    ) -> Arc<Sheet> {
        let room = ui.available_size();
        if let Some((source, sheet)) = &self.0
            && Arc::ptr_eq(&source.analysis, analysis)
            && source.found.as_ref().map(Arc::as_ptr) == found.map(Arc::as_ptr)
            && (&source.folds, source.room, source.shows_rules)
                == (&view.folds, room, view.shows_rules)
        {
            return sheet.clone();
        }
        // Whatever is folded or found, so that cards keep their height under the pointer.
        let all_fit = || {
            Sheet::new(ui, analysis, &default(), None, room, true)
                .size
                .x
                <= room.x
        };
        let shows_rules = view.shows_rules.unwrap_or_else(all_fit);
        let source = Source {
            analysis: analysis.clone(),
            found: found.cloned(),
            folds: view.folds.clone(),
            room,
            shows_rules: view.shows_rules,
        };
        let sheet = Sheet::new(
            ui,
            analysis,
            &view.folds,
            source.found.as_deref(),
            room,
            shows_rules,
        );
        self.0.insert((source, Arc::new(sheet))).1.clone()
    }
}

/// Gives the response of the whole sheet, and the part of the screen that shows it.
pub fn lay_out(
    ui: &mut Ui,
    sheet: &Sheet,
    analysis: &Analysis,
    view: &mut View,
    drag_pans: bool,
) -> (Response, Rect) {
    ui.style_mut().always_scroll_the_only_direction = true;
    ui.spacing_mut().scroll = ScrollStyle::solid();
    let shown = egui::ScrollArea::horizontal()
        .auto_shrink(false)
        .show(ui, |ui| {
            let (rect, response) = ui.allocate_exact_size(sheet.size, Sense::click_and_drag());
            let cards = view
                .wanted
                .drain(..)
                .filter_map(|part| sheet.card(analysis, part, rect.min));
            if let Some(all) = cards.map(|card| card.slot).reduce(Rect::union) {
                // Of more than fits, the beginning shows.
                let most = all.left() + ui.clip_rect().width() - 24.0;
                ui.scroll_to_rect(all.with_max_x(all.right().min(most)), None);
            }
            if drag_pans && response.dragged() {
                let delta = vec2(response.drag_delta().x, 0.0);
                ui.scroll_with_delta_animation(delta, ScrollAnimation::none());
            }
            response
        });
    (shown.inner, shown.inner_rect)
}
