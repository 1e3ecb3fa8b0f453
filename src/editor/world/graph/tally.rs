//! Locations that are too many for a dot each, as a count and a bar.

use bevy_egui::egui::{Align2, FontId, Pos2, Rect};

use super::painter::{DIM, GraphPainter};
use crate::{
    editor::{theme, world::moment::Dot},
    logic::Spot,
};

/// How many locations are in each state.
#[derive(Default)]
pub struct Tally {
    checked: usize,
    open: usize,
    fresh: usize,
    all: usize,
}

impl Tally {
    pub fn is_all_open(&self) -> bool {
        self.open == self.all
    }
}

impl GraphPainter<'_> {
    pub fn tally(&self, regions: &[usize]) -> Tally {
        let mut tally = Tally::default();
        for &region in regions {
            for index in 0..self.analysis.world.regions[region].locations.len() {
                tally.all += 1;
                match self.moment.dot(&self.analysis, Spot { region, index }) {
                    Dot::Checked => tally.checked += 1,
                    Dot::Open => tally.open += 1,
                    Dot::Fresh => tally.fresh += 1,
                    Dot::Shut => {}
                }
            }
        }
        tally
    }

    /// As in "12/79", which ends at `right`: how many are open, if only some are.
    pub fn paint_count(&self, tally: &Tally, right: Pos2, font: FontId) {
        let (open, all) = (tally.open + tally.fresh, tally.all);
        let text = match open {
            _ if all == 0 => return,
            1.. if open < all => format!("{open}/{all}"),
            _ => all.to_string(),
        };
        let ink = match (tally.fresh, open) {
            (1.., _) => theme::GOOD,
            (_, 1..) => theme::TEXT,
            _ => theme::FAINT,
        };
        self.painter
            .text(right, Align2::RIGHT_CENTER, text, font, ink);
    }

    /// From the left: those that are checked, open, and newly so. The rest is left dark.
    pub fn paint_bar(&self, tally: &Tally, mut rect: Rect) {
        let each = rect.width() / tally.all as f32;
        let parts = [
            (tally.checked, DIM),
            (tally.open, theme::FAINT),
            (tally.fresh, theme::GOOD),
        ];
        for (count, colour) in parts.into_iter().filter(|&(count, _)| count > 0) {
            let end = rect.left() + each * count as f32;
            self.painter.rect_filled(rect.with_max_x(end), 1.0, colour);
            rect.min.x = end;
        }
    }
}
