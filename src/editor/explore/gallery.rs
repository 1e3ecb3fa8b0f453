//! Thumbnails of many seeds, sorted by any metric.

use bevy_egui::egui::Ui;

use super::{batch::Batch, cards, choose};
use crate::{editor::theme, study::explore::Sample};

const UNSORTED: &str = "seed";

pub(super) struct Gallery {
    metric: &'static str,
    lowest_first: bool,
}

impl Default for Gallery {
    fn default() -> Self {
        Self {
            metric: UNSORTED,
            lowest_first: false,
        }
    }
}

impl Gallery {
    pub fn show(&mut self, ui: &mut Ui, batch: &mut Batch) -> Option<Sample> {
        ui.horizontal(|ui| {
            ui.label("Sort by");
            choose(
                ui,
                "Sort by",
                &mut self.metric,
                &[vec![UNSORTED], batch.metrics()].concat(),
            );
            ui.add_enabled_ui(self.metric != UNSORTED, |ui| {
                ui.selectable_value(&mut self.lowest_first, false, "Highest first");
                ui.selectable_value(&mut self.lowest_first, true, "Lowest first");
            });
            batch.status(ui);
        });
        ui.add_space(4.0);
        let sign = if self.lowest_first { 1.0 } else { -1.0 };
        let rank = |sample: &Sample| {
            sample
                .metrics
                .number(self.metric)
                .map_or(f64::INFINITY, |n| n * sign)
        };
        let mut ranked: Vec<_> = batch
            .samples
            .iter()
            .map(|sample| (rank(sample), sample))
            .collect();
        ranked.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        let sorted: Vec<_> = ranked.into_iter().map(|(_, sample)| sample).collect();
        let shown = match self.metric {
            UNSORTED => super::range::usual_axes(batch.generator.kind())[1],
            metric => metric,
        };
        cards::grid(ui, &sorted, &mut batch.thumbnails, |sample| {
            vec![
                (cards::figure(sample, shown), theme::TEXT),
                (format!("seed {}", sample.seed), theme::FAINT),
            ]
        })
    }
}
