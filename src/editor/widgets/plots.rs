//! Small charts for the side panels.

use std::ops::RangeInclusive;

use bevy_egui::egui::{Color32, RichText, TextStyle, Ui};
use egui_plot::{AxisHints, Bar, BarChart, Corner, GridMark, Legend, Plot};

/// A fixed chart as wide as the panel, with both axes labelled.
pub fn plot<'a>(ui: &Ui, name: &str, x: &str, y: &str) -> Plot<'a> {
    let small = |label: &str| RichText::new(label).small();
    let font = TextStyle::Small.resolve(ui.style());
    Plot::new(name)
        .width(ui.available_width())
        .height(132.0)
        .custom_x_axes(vec![
            AxisHints::new_x()
                .label(small(x))
                .formatter(tick)
                .label_spacing(18.0..=24.0)
                .tick_label_font(font.clone()),
        ])
        .custom_y_axes(vec![
            AxisHints::new_y()
                .label(small(y))
                .formatter(tick)
                .label_spacing(8.0..=12.0)
                .tick_label_font(font)
                .min_thickness(22.0),
        ])
        .allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .grid_color(crate::editor::theme::LINE)
}

/// The usual format takes its decimals from the grid's step, and so rounds 2.5 to 2.
fn tick(mark: GridMark, _: &RangeInclusive<f64>) -> String {
    ((mark.value * 1e6).round() / 1e6 + 0.0).to_string()
}

/// For a chart of more than one series.
pub fn legend(corner: Corner) -> Legend {
    Legend::default()
        .position(corner)
        .text_style(TextStyle::Small)
        .background_alpha(0.6)
}

/// How many `values` fall in each bin of `width`. The first bin is centred on `first`.
pub fn histogram(
    name: &str,
    values: impl IntoIterator<Item = f64>,
    first: f64,
    width: f64,
    colour: Color32,
) -> BarChart {
    const MAX_BINS: usize = 200;
    let mut counts = Vec::new();
    for value in values {
        let bin = (((value - first) / width).round() as usize).min(MAX_BINS);
        counts.resize(counts.len().max(bin + 1), 0.0);
        counts[bin] += 1.0;
    }
    let bar = |(bin, count)| {
        Bar::new(first + bin as f64 * width, count)
            .width(width * 0.86)
            .fill(colour.gamma_multiply(0.7))
    };
    let bars = counts
        .into_iter()
        .enumerate()
        .filter(|&(_, count)| count > 0.0)
        .map(bar);
    BarChart::new(name, bars.collect()).color(colour)
}
