//! Thumbnails of many seeds, sorted by any metric.

use super::{
    batch::Batch,
    cards,
    page::{Page, choose, figure, usual_axes},
};
use crate::{editor::prelude::*, study::explore::Sample};

const UNSORTED: &str = "seed";

#[derive(Component)]
struct Gallery {
    metric: &'static str,
    lowest_first: bool,
}

pub fn plugin(app: &mut App) {
    let new = |_| Gallery {
        metric: UNSORTED,
        lowest_first: false,
    };
    Page::Gallery.add(app, new, show);
}

fn show(mut ui: ResMut<PaneUi>, page: Single<(&mut Gallery, &mut Batch)>, mut commands: Commands) {
    let (mut gallery, mut batch) = page.into_inner();
    ui.horizontal(|ui| {
        ui.label("Sort by");
        let metrics = [vec![UNSORTED], batch.metrics()].concat();
        choose(ui, "Sort by", &mut gallery.metric, &metrics);
        ui.add_enabled_ui(gallery.metric != UNSORTED, |ui| {
            ui.selectable_value(&mut gallery.lowest_first, false, "Highest first");
            ui.selectable_value(&mut gallery.lowest_first, true, "Lowest first");
        });
        batch.status(ui);
    });
    ui.add_space(4.0);
    let (batch, sign) = (&mut *batch, if gallery.lowest_first { 1.0 } else { -1.0 });
    let rank = |it: &Sample| (it.metrics.number(gallery.metric)).map_or(f64::MAX, |n| n * sign);
    let mut ranked = Vec::from_iter(batch.samples.iter().map(|sample| (rank(sample), sample)));
    ranked.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    let sorted = Vec::from_iter(ranked.into_iter().map(|(_, sample)| sample));
    let shown = match gallery.metric {
        UNSORTED => usual_axes(batch.generator.kind())[1],
        metric => metric,
    };
    let captions = |sample: &Sample| {
        let seed = (format!("seed {}", sample.seed), theme::FAINT);
        vec![(figure(sample, shown), theme::TEXT), seed]
    };
    let thumbnails = &mut batch.thumbnails;
    cards::grid(&mut ui, &sorted, thumbnails, &mut commands, captions);
}
