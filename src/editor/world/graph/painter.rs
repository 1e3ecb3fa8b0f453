//! What the painting of regions, exits and their labels shares.

use bevy_egui::egui::{Color32, FontId, Painter, Rect, Stroke, StrokeKind, Ui};

use super::geometry::Graph;
use crate::{
    editor::{
        theme,
        world::{edges::Edge, found::Found, moment::Moment, selection::Part},
    },
    logic::edit::ExitAt,
};

pub const DIM: Color32 = Color32::from_rgb(92, 82, 86);

#[derive(bevy::prelude::Deref)]
pub struct GraphPainter<'a> {
    #[deref]
    pub graph: &'a Graph,
    pub ui: &'a Ui,
    pub painter: Painter,
    pub moment: Moment<'a>,
    pub found: Option<&'a Found>,
    /// The selected part and the one under the pointer, each with its colour.
    pub marks: [(Option<Part>, Color32); 2],
}

impl GraphPainter<'_> {
    pub fn mark(&self, is_marked: impl Fn(Part) -> bool) -> Option<Color32> {
        let mark = (self.marks.iter()).find(|(part, _)| part.is_some_and(&is_marked));
        mark.map(|&(_, colour)| colour)
    }

    pub fn is_found(&self, part: Part) -> bool {
        self.found.is_some_and(|found| found.has(part))
    }

    /// The colour of a region that is lit. A search lights only what it finds.
    pub fn tint(&self, region: usize) -> Option<Color32> {
        let tint = self.moment.tint(&self.analysis, region);
        match self.found {
            Some(found) => (found.regions.contains(&region)).then(|| tint.unwrap_or(theme::FAINT)),
            None => tint,
        }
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
        let is_lit = |end| self.tint(end).is_some();
        match self.moment {
            // A door that he can pay for leads to a region that is not lit yet.
            Moment::Play(play) => {
                (edge.exits()).any(|at| is_lit(at.region) && play.is_open(at.region, at.index))
            }
            _ if edge.exits().any(|at| self.is_found(Part::Exit(at))) => true,
            _ => is_lit(edge.exit.region) && is_lit(edge.to),
        }
    }

    /// A ring round a region's box.
    pub fn ring(&self, rect: Rect, stroke: impl Into<Stroke>) {
        let (radius, gap) = match self.sheet {
            Some(_) => (5.0, 1.0),
            None => (8.0 * self.camera.zoom, 3.5),
        };
        (self.painter).rect_stroke(rect.expand(gap), radius, stroke, StrokeKind::Middle);
    }
}
