//! The range of a generator: any two metrics of a thousand levels, plotted against each other.

use std::collections::BTreeMap;

use bevy_egui::egui::{self, CursorIcon, Stroke, Ui};
use egui_plot::{Plot, PlotPoint, PlotResponse, Points};

use super::{batch::Batch, cards, choose, thumbnails::Thumbnails, words};
use crate::{
    Kind,
    editor::{landmarks::Landmark, theme, widgets::plots},
    study::explore::Sample,
};

/// Density is counted on a grid of this many bins each way.
const BINS: f64 = 24.0;
const SHADES: usize = 6;

/// How near to a dot the pointer must come, in points.
const REACH: f32 = 14.0;

pub(super) fn usual_axes(kind: Kind) -> [&'static str; 2] {
    match kind {
        Kind::Dungeon => ["tree_weight", "path_length"],
        Kind::Cube => ["par", "rating"],
        Kind::World => ["complexity", "interestingness"],
    }
}

pub(super) struct Range {
    axes: [&'static str; 2],
}

impl Range {
    pub fn new(kind: Kind) -> Self {
        Self {
            axes: usual_axes(kind),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, batch: &mut Batch) -> Option<Sample> {
        ui.horizontal(|ui| {
            for (label, axis) in ["Across", "Up"].into_iter().zip(&mut self.axes) {
                ui.label(label);
                choose(ui, label, axis, &batch.metrics());
            }
            batch.status(ui);
        });
        ui.weak("Each dot is a level, brighter where levels crowd. Point at one to see it; click to open it.");
        let [x, y] = self.axes;
        let dot = |sample| Some(([number(sample, x)?, number(sample, y)?], sample));
        let dots: Vec<_> = batch.samples.iter().filter_map(dot).collect();
        let plot = chart(ui, "range", self.axes).show(ui, |plot| {
            for (shade, points) in by_density(&dots).into_iter().enumerate() {
                let heat = theme::heat(0.35 + 0.65 * shade as f32 / (SHADES - 1) as f32);
                plot.points(
                    Points::new("", points)
                        .color(heat)
                        .radius(3.0)
                        .allow_hover(false),
                );
            }
        });
        pick(ui, plot, &dots, &self.axes, &mut batch.thumbnails)
    }
}

fn number(sample: &Sample, metric: &str) -> Option<f64> {
    sample.metrics.number(metric)
}

/// A level, and where it lies on a plot.
pub(super) type Dot<'a> = ([f64; 2], &'a Sample);

/// A plot that fills the rest of the page.
pub(super) fn chart<'a>(ui: &Ui, name: &str, [x, y]: [&str; 2]) -> Plot<'a> {
    let plot = plots::plot(ui, name, &words(x), &words(y));
    plot.height(ui.available_height())
        .show_x(false)
        .show_y(false)
}

/// The dots in each shade, from the loneliest to the most crowded.
fn by_density(dots: &[Dot]) -> [Vec<[f64; 2]>; SHADES] {
    let along = |axis: usize| dots.iter().map(move |(point, _)| point[axis]);
    let least = [0, 1].map(|axis| along(axis).fold(f64::INFINITY, f64::min));
    let span = [0, 1].map(|axis| along(axis).fold(f64::NEG_INFINITY, f64::max) - least[axis]);
    let bin = |point: &[f64; 2]| {
        [0, 1].map(|axis| ((point[axis] - least[axis]) / span[axis] * BINS) as i32)
    };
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

/// Rings and previews the dot under the pointer, and gives its level if it is clicked.
pub(super) fn pick(
    ui: &Ui,
    plot: PlotResponse<()>,
    dots: &[Dot],
    metrics: &[&str],
    thumbnails: &mut Thumbnails,
) -> Option<Sample> {
    let response = plot.response.landmark("plot");
    let pointer = response.hover_pos()?;
    let on_screen = |[x, y]: [f64; 2]| plot.transform.position_from_point(&PlotPoint::new(x, y));
    let (at, sample) = (dots
        .iter()
        .map(|&(point, sample)| (on_screen(point), sample)))
    .min_by(|(a, _), (b, _)| a.distance(pointer).total_cmp(&b.distance(pointer)))
    .filter(|(at, _)| at.distance(pointer) <= REACH)?;
    ui.painter()
        .circle_stroke(at, 6.0, Stroke::new(2.0, theme::COOL));
    ui.ctx().set_cursor_icon(CursorIcon::PointingHand);
    let response = response.on_hover_ui_at_pointer(|ui| {
        let (_, frame) = ui.allocate_space(egui::vec2(200.0, 170.0));
        ui.painter().rect_filled(frame, 4, theme::CANVAS);
        thumbnails.paint(ui, sample, frame.shrink(4.0));
        ui.strong(format!("seed {}", sample.seed));
        for metric in metrics {
            ui.label(cards::figure(sample, metric));
        }
    });
    thumbnails.update(ui.ctx());
    response.clicked().then(|| sample.clone())
}
