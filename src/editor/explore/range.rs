//! The range of a generator: any two metrics of a thousand levels, plotted against each other.

use std::collections::BTreeMap;

use egui_plot::Points;

use super::{
    batch::Batch,
    chart::{Dot, chart, pick},
    page::{Page, choose, usual_axes},
};
use crate::editor::prelude::*;

/// Density is counted on a grid of this many bins each way.
const BINS: f64 = 24.0;
const SHADES: usize = 6;

#[derive(Component)]
struct Axes([&'static str; 2]);

pub fn plugin(app: &mut App) {
    Page::Range.add(app, |kind| Axes(usual_axes(kind)), show);
}

fn show(mut ui: ResMut<PaneUi>, page: Single<(&mut Axes, &mut Batch)>, mut commands: Commands) {
    let (mut axes, mut batch) = page.into_inner();
    ui.horizontal(|ui| {
        for (label, axis) in ["Across", "Up"].into_iter().zip(&mut axes.0) {
            ui.label(label);
            choose(ui, label, axis, &batch.metrics());
        }
        batch.status(ui);
    });
    ui.weak("Each dot is a level, brighter where levels crowd. Point at one to see it; click to open it.");
    let (batch, [x, y]) = (&mut *batch, axes.0);
    let dots: Vec<Dot> = (batch.samples.iter())
        .filter_map(|it| Some(([it.metrics.number(x)?, it.metrics.number(y)?], it)))
        .collect();
    let plot = chart(&ui, "range", [x, y]).show(&mut ui, |plot| {
        for (shade, points) in by_density(&dots).into_iter().enumerate() {
            let heat = theme::heat(0.35 + 0.65 * shade as f32 / (SHADES - 1) as f32);
            let points = Points::new("", points).color(heat).radius(3.0);
            plot.points(points.allow_hover(false));
        }
    });
    if let Some(open) = pick(plot, &dots, &[x, y], &mut batch.thumbnails) {
        commands.trigger(open);
    }
}

/// The dots in each shade, from the loneliest to the most crowded.
fn by_density(dots: &[Dot]) -> [Vec<[f64; 2]>; SHADES] {
    let along = |axis: usize| dots.iter().map(move |(point, _)| point[axis]);
    let least = [0, 1].map(|axis| along(axis).fold(f64::INFINITY, f64::min));
    let span = [0, 1].map(|axis| along(axis).fold(f64::NEG_INFINITY, f64::max) - least[axis]);
    let bin =
        |at: &[f64; 2]| [0, 1].map(|axis| ((at[axis] - least[axis]) / span[axis] * BINS) as i32);
    let mut counts = BTreeMap::new();
    for (point, _) in dots {
        *counts.entry(bin(point)).or_insert(0) += 1;
    }
    let most = counts.values().copied().max().unwrap_or(1);
    let mut shades = <[Vec<_>; SHADES]>::default();
    for (point, _) in dots {
        shades[(counts[&bin(point)] - 1) * SHADES / most].push(*point);
    }
    shades
}
