//! Painting the lines of exits: plain, dashed to an arrow if one-way, and coloured if they spend.

use bevy_egui::egui::{Color32, Painter, Rect, Shape, Stroke, Vec2};

use super::{Edge, Graph, Moment};
use crate::{
    art::key_colour,
    editor::{landmarks, theme},
};

impl Graph<'_> {
    pub(super) fn is_lit(&self, edge: &Edge) -> bool {
        let mut exits = [edge.exit].into_iter().chain(edge.back);
        let is_lit = |end| self.moment.tint(self.analysis, end).is_some();
        match self.moment {
            // A door that he can pay for leads to a region that is not lit yet.
            Moment::Play(_) => exits.any(|exit| is_lit(exit.region) && self.moment.opens(exit)),
            _ => is_lit(edge.exit.region) && is_lit(edge.to),
        }
    }

    pub(super) fn paint_edge(&self, painter: &Painter, edge: &Edge, mark: Option<Color32>) {
        let mut exits = [edge.exit].into_iter().chain(edge.back);
        let (width, colour) = match exits.find_map(|exit| self.toll(exit)) {
            Some(item) => (2.5, theme::colour(key_colour(item))),
            None if edge.back.is_none() => (1.5, theme::TEXT),
            None => (1.5, theme::FAINT),
        };
        let stroke = match mark {
            Some(mark) => Stroke::new(2.5, mark),
            None if self.is_lit(edge) => Stroke::new(width, colour),
            None => Stroke::new(width, theme::LINE),
        };
        let [from, to] = self.span(edge);
        let regions = &self.analysis.world.regions;
        landmarks::place(
            painter.ctx(),
            format_args!(
                "exit {} to {}",
                regions[edge.exit.region].name, regions[edge.to].name
            ),
            Rect::from_center_size(from.lerp(to, 0.5), Vec2::splat(4.0)),
        );
        if edge.back.is_some() {
            painter.line_segment([from, to], stroke);
            return;
        }
        let back = (from - to).normalized() * 11.0 * self.frame.zoom.min(1.2);
        let neck = to + back;
        // The number of dashes is bounded, however far the view is zoomed.
        let dash = (from.distance(to) / 200.0).max(4.0);
        painter.extend(Shape::dashed_line(&[from, neck], stroke, dash, dash * 0.7));
        let head = vec![to, neck + back.rot90() * 0.5, neck - back.rot90() * 0.5];
        painter.add(Shape::convex_polygon(head, stroke.color, Stroke::NONE));
    }
}
