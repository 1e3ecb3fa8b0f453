//! Painting the lines of exits: plain, dashed to an arrow if one-way, and coloured if they spend.

use bevy_egui::egui::{Rect, Shape, Stroke, Vec2};

use super::{geometry::TEXT_ZOOM, painter::GraphPainter};
use crate::{
    art::key_colour,
    editor::{
        theme, widgets,
        world::{edges::Edge, selection::Part},
    },
};

impl GraphPainter<'_> {
    pub fn paint_edge(&self, edge: &Edge) {
        let (width, colour) = match edge.exits().find_map(|exit| self.spends(exit)) {
            Some(item) => (2.5, theme::colour(key_colour(item))),
            None if edge.back.is_none() => (1.5, theme::TEXT),
            None => (1.5, theme::FAINT),
        };
        let touches = |part| match part {
            Part::Region(region) => region == edge.exit.region || region == edge.to,
            Part::Exit(exit) => exit == edge.exit || Some(exit) == edge.back,
            Part::Location(_) => false,
        };
        let stroke = match self.mark(touches) {
            Some(mark) => Stroke::new(2.5, mark),
            None if self.is_lit(edge) => Stroke::new(width, colour),
            None => Stroke::new(width, theme::LINE),
        };
        let ([from, to], exit) = (self.span(edge), self.exit(edge.exit));
        if self.camera.zoom >= TEXT_ZOOM {
            let region = &self.analysis.world.regions[edge.exit.region];
            let name = format_args!("Exit from {} to {}", region.name, exit.to);
            let middle = Rect::from_center_size(from.lerp(to, 0.5), Vec2::splat(4.0));
            widgets::describe(self.ui, name, middle, &exit.rule);
        }
        if edge.back.is_some() {
            self.painter.line_segment([from, to], stroke);
            return;
        }
        let back = (from - to).normalized() * 11.0 * self.camera.zoom.min(1.2);
        let neck = to + back;
        // The number of dashes is bounded, however far the view is zoomed.
        let dash = (from.distance(to) / 200.0).max(4.0);
        (self.painter).extend(Shape::dashed_line(&[from, neck], stroke, dash, dash * 0.7));
        let head = vec![to, neck + back.rot90() * 0.5, neck - back.rot90() * 0.5];
        (self.painter).add(Shape::convex_polygon(head, stroke.color, Stroke::NONE));
    }
}
