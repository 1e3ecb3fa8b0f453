//! A plot that fills a page, on which each dot is a level.

use egui_plot::{Plot, PlotPoint, PlotResponse};

use super::{
    batch::OpenSample,
    page::{figure, words},
    thumbnails::Thumbnails,
};
use crate::{editor::prelude::*, study::explore::Sample};

/// How near to a dot the pointer must come, in points.
const REACH: f32 = 14.0;

/// Where a level lies on the plot.
pub type Dot<'a> = ([f64; 2], &'a Sample);

pub fn chart<'a>(ui: &Ui, name: &str, [x, y]: [&str; 2]) -> Plot<'a> {
    let plot = widgets::plots::plot(ui, name, &words(x), &words(y));
    (plot.height(ui.available_height()).show_x(false)).show_y(false)
}

/// Rings and previews the dot under the pointer. A click opens its level.
pub fn pick(
    plot: PlotResponse<()>,
    dots: &[Dot],
    metrics: &[&str],
    thumbnails: &mut Thumbnails,
) -> Option<OpenSample> {
    let response = plot.response.named("Plot").valued(dots.len());
    let (ctx, pointer) = (response.ctx.clone(), response.hover_pos()?);
    let on_screen = |[x, y]: [f64; 2]| plot.transform.position_from_point(&PlotPoint::new(x, y));
    let (at, sample) = (dots.iter().map(|&(at, sample)| (on_screen(at), sample)))
        .min_by(|(a, _), (b, _)| a.distance(pointer).total_cmp(&b.distance(pointer)))
        .filter(|(at, _)| at.distance(pointer) <= REACH)?;
    (ctx.layer_painter(response.layer_id)).circle_stroke(at, 6.0, (2.0, theme::COOL));
    ctx.set_cursor_icon(egui::CursorIcon::PointingHand);
    let response = response.on_hover_ui_at_pointer(|ui| {
        let (_, frame) = ui.allocate_space(egui::vec2(200.0, 170.0));
        ui.painter().rect_filled(frame, 4, theme::CANVAS);
        thumbnails.paint(ui, sample, frame.shrink(4.0));
        ui.strong(format!("seed {}", sample.seed));
        for metric in metrics {
            ui.label(figure(sample, metric));
        }
    });
    thumbnails.update(&ctx);
    response.clicked().then(|| OpenSample(sample.clone()))
}
