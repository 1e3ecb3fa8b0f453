//! The exits that the outline's tree has no line for. They show for one region at a time.

use bevy_egui::egui::{Color32, Rect, Shape, Stroke, StrokeKind, epaint::CubicBezierShape, vec2};

use crate::editor::world::{graph::painter::GraphPainter, selection::Part};

/// More curves than this would hide the cards. The regions at their ends are still marked.
const MOST_CURVES: usize = 16;

impl GraphPainter<'_> {
    /// The other exits from and to a region, or one exit by itself.
    pub(super) fn paint_links(&self, part: Part, colour: Color32) {
        let entries = self.analysis.outline.entries.iter().enumerate();
        let all = entries.flat_map(|(from, entry)| {
            (entry.other_exits.iter()).map(move |&(index, to)| (from, index, to))
        });
        let links = Vec::from_iter(all.filter(|&(from, index, to)| match part {
            Part::Region(region) => region == from || region == to,
            Part::Exit(at) => (at.region, at.index) == (from, index),
            Part::Location(_) => false,
        }));
        let stroke = Stroke::new(1.2, colour.gamma_multiply(0.8));
        for &(from, _, to) in &links {
            let ends = [from, to].map(|end| self.card(Part::Region(end)).map(|card| card.rect()));
            let [Some(from), Some(to)] = ends else {
                continue;
            };
            for end in [from, to] {
                self.painter
                    .rect_stroke(end, 4.0, stroke, StrokeKind::Middle);
            }
            if from == to || links.len() > MOST_CURVES {
                continue;
            }
            // A curve leaves and enters by the sides that face each other, or else by the right.
            let side = |own: Rect, other: Rect| match other.right() < own.left() {
                true => (own.left_center(), vec2(-1.0, 0.0)),
                false => (own.right_center(), vec2(1.0, 0.0)),
            };
            let ((start, out), (end, back)) = (side(from, to), side(to, from));
            let bulge = (start.distance(end) / 4.0).clamp(18.0, 50.0);
            let points = [start, start + out * bulge, end + back * bulge, end];
            (self.painter).add(CubicBezierShape::from_points_stroke(
                points,
                false,
                Color32::TRANSPARENT,
                stroke,
            ));
            let (neck, barb) = (end + back * 7.0, vec2(0.0, 3.5));
            let head = vec![end, neck + barb, neck - barb];
            (self.painter).add(Shape::convex_polygon(head, colour, Stroke::NONE));
        }
    }
}
