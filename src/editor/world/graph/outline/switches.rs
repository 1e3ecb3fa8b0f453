//! The outline's two switches: a region's node folds all beyond it, and its count lists its locations.

use std::collections::BTreeSet;

use bevy_egui::egui::{CursorIcon, Painter, Pos2, Rect, Sense, StrokeKind, Vec2};

use super::card::INDENT;
use crate::{
    editor::{
        prelude::*,
        world::{
            graph::{geometry::Graph, painter::DIM},
            search::Search,
            view::View,
        },
    },
    wording::counted,
};

pub fn switches(ui: Res<PaneUi>, world: Current<(&Graph, &Search, &mut View)>) {
    let (graph, search, mut view) = world.into_inner();
    let Some(sheet) = &graph.sheet else { return };
    let (analysis, painter) = (&graph.analysis, ui.painter_at(graph.screen));
    let cards = sheet.cards_in(graph.screen, graph.origin());
    for card in cards.filter(|card| card.spot.is_none()) {
        let (index, node) = (card.row.region, card.node(card.indent));
        let (region, entry) = (
            &analysis.world.regions[index],
            &analysis.outline.entries[index],
        );
        let switch = |rect: Rect, verb: &str, what: String, names: &mut BTreeSet<String>| {
            let switch = ui.interact(
                rect.intersect(graph.screen),
                ui.id().with((verb, index)),
                Sense::CLICK,
            );
            let switch = switch.named(format_args!("{verb} {}", region.name));
            let switch = switch
                .on_hover_cursor(CursorIcon::PointingHand)
                .on_hover_text(what);
            if switch.clicked() {
                _ = names.remove(&region.name) || names.insert(region.name.clone());
                ui.ctx().request_repaint();
            }
            switch.hovered()
        };
        let tip = format!(
            "List its {}, or stop",
            counted(region.locations.len(), "location")
        );
        if !region.locations.is_empty()
            && switch(card.count_rect(), "List", tip, &mut view.folds.listed)
        {
            painter.rect_stroke(
                card.count_rect(),
                4.0,
                (1.0, theme::TEXT),
                StrokeKind::Inside,
            );
        }
        let (is_folded, reach) = (
            card.row.hidden > 0,
            Rect::from_center_size(node, Vec2::splat(INDENT + 2.0)),
        );
        let verb = if is_folded { "Unfold" } else { "Fold" };
        let tip = format!("{verb} the {} beyond it", counted(entry.beyond, "region"));
        let can_fold = entry.beyond > 0 && search.found.is_none();
        let is_hovered = can_fold && switch(reach, verb, tip, &mut view.folds.folded);
        // Every link of a chain can fold, but a sign on each would be noise.
        match can_fold && (is_folded || is_hovered || entry.is_fork || entry.is_branch) {
            true => paint_sign(&painter, node, is_folded, is_hovered),
            false => _ = painter.circle_filled(node, 2.5, DIM.lerp_to_gamma(theme::FAINT, 0.5)),
        }
    }
}

/// A plus or a minus in a ring.
fn paint_sign(painter: &Painter, at: Pos2, is_plus: bool, is_hovered: bool) {
    let stroke = (
        1.2,
        if is_hovered {
            theme::ACCENT
        } else {
            theme::FAINT
        },
    );
    painter.circle(at, 5.5, theme::CANVAS, stroke);
    for arm in [Vec2::X, Vec2::Y]
        .into_iter()
        .take(1 + usize::from(is_plus))
    {
        painter.line_segment([at - 3.0 * arm, at + 3.0 * arm], stroke);
    }
}
