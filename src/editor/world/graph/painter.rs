//! What the painting of regions, exits and their labels shares.

use bevy_egui::egui::{Color32, FontId, Painter, Rect, Stroke, StrokeKind, Ui};

use super::geometry::Graph;
use crate::{
    editor::world::{edges::Edge, moment::Moment, selection::Part},
    logic::edit::ExitAt,
};

#[derive(bevy::prelude::Deref)]
pub struct GraphPainter<'a> {
    #[deref]
    pub graph: &'a Graph,
    pub ui: &'a Ui,
    pub painter: Painter,
    pub moment: Moment<'a>,
    /// The selected part and the one under the pointer, each with its colour.
    pub marks: [(Option<Part>, Color32); 2],
}

impl GraphPainter<'_> {
    pub fn mark(&self, is_marked: impl Fn(Part) -> bool) -> Option<Color32> {
        let mark = (self.marks.iter()).find(|(part, _)| part.is_some_and(&is_marked));
        mark.map(|&(_, colour)| colour)
    }

    pub fn font(&self, size: f32) -> FontId {
        let zoom = self.camera.zoom;
        // Whole sizes keep zooming from filling the font atlas.
        FontId::proportional((size * zoom.min(1.0 + zoom / 6.0)).round().max(7.0))
    }

    /// The item that `exit` spends, unless it has been paid for.
    pub fn spends(&self, exit: ExitAt) -> Option<&str> {
        let spends = self.exit(exit).spends.as_deref();
        spends.filter(|_| !self.moment.has_paid(&self.analysis, exit))
    }

    pub fn is_lit(&self, edge: &Edge) -> bool {
        let is_lit = |end| self.moment.tint(&self.analysis, end).is_some();
        match self.moment {
            // A door that he can pay for leads to a region that is not lit yet.
            Moment::Play(play) => {
                (edge.exits()).any(|at| is_lit(at.region) && play.is_open(at.region, at.index))
            }
            _ => is_lit(edge.exit.region) && is_lit(edge.to),
        }
    }

    /// A ring round a region's box.
    pub fn ring(&self, rect: Rect, stroke: impl Into<Stroke>) {
        let radius = 8.0 * self.camera.zoom;
        (self.painter).rect_stroke(rect.expand(3.5), radius, stroke, StrokeKind::Middle);
    }
}
