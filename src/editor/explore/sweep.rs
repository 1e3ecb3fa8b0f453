//! How one setting moves one metric.

use egui_plot::{Corner, FilledArea, Line, Points};

use super::{
    batch::Batch,
    chart::{Dot, chart, pick},
    page::{Page, choose, usual_axes},
    thumbnails::Thumbnails,
};
use crate::{
    editor::{job::Job, prelude::*},
    study::explore::{Sample, Setting, Spread, spreads, sweep},
};

/// The levels made at each value of the setting.
const SEEDS: u32 = 20;

#[derive(Component, Default)]
pub struct Sweep {
    /// There is none until the page is first shown.
    setting: Option<Setting>,
    metric: &'static str,
    thumbnails: Thumbnails,
    pub samples: Vec<Sample>,
    pub job: Job<Vec<Sample>>,
}

pub fn plugin(app: &mut App) {
    let new = |kind| Sweep {
        metric: usual_axes(kind)[0],
        ..default()
    };
    Page::Sweep.add(app, new, (controls, plot).chain());
}

fn controls(mut ui: ResMut<PaneUi>, mut page: Single<&mut Sweep>, batch: Single<&Batch>) {
    let settings = Setting::of(&batch.generator);
    page.setting.take_if(|setting| !settings.contains(setting));
    let names = Vec::from_iter(settings.iter().map(|setting| setting.name()));
    let mut name = page.setting.map_or(names[0], Setting::name);
    let row = ui.horizontal(|ui| {
        ui.label("How");
        let is_new = choose(ui, "Setting", &mut name, &names) || page.setting.is_none();
        ui.label("moves");
        choose(ui, "Metric", &mut page.metric, &batch.metrics());
        widgets::progress(ui, &mut page.job);
        is_new || !page.job.is_running() && ui.button("Run again").clicked()
    });
    ui.weak(format!(
        "{SEEDS} levels at each value, with the other settings as they are. Click a dot to open it."
    ));
    if let Some(setting) =
        (settings.into_iter()).find(|setting| row.inner && setting.name() == name)
    {
        (page.setting, page.samples, page.thumbnails) = (Some(setting), default(), default());
        let (base, seeds) = (batch.generator.clone(), (batch.first, SEEDS));
        page.job.start(ui.ctx(), move |worker| {
            let _ = sweep(&base, setting, seeds, &worker.progress, |it| {
                worker.send(it)
            });
            None
        });
    }
}

fn plot(mut ui: ResMut<PaneUi>, mut page: Single<&mut Sweep>, mut commands: Commands) {
    let page = &mut **page;
    (page.samples).extend(std::iter::from_fn(|| page.job.poll()).flatten());
    let (Some(setting), metric) = (page.setting, page.metric) else {
        return;
    };
    let place = |it: &Sample| {
        Some([
            setting.get(&it.generator)?.into(),
            it.metrics.number(metric)?,
        ])
    };
    let dots = page.samples.iter().filter_map(|it| Some((place(it)?, it)));
    let (dots, spreads): (Vec<Dot>, _) = (dots.collect(), spreads(&page.samples, setting, metric));
    let column = |part: fn(&Spread) -> f64| Vec::from_iter(spreads.iter().map(part));
    let (least, most) = setting.range().into_inner();
    let chart = chart(&ui, "sweep", [setting.name(), metric]).include_x(least);
    let chart = (chart.include_x(most)).legend(widgets::plots::legend(Corner::LeftTop));
    let plot = chart.show(&mut ui, |plot| {
        if spreads.len() > 1 {
            let (low, high) = (column(|at| at.least), column(|at| at.most));
            let band = FilledArea::new("", &column(|at| at.value.into()), &low, &high);
            let band = band.fill_color(theme::COOL.gamma_multiply(0.08));
            plot.add(band.allow_hover(false));
        }
        let points = Points::new("one level", Vec::from_iter(dots.iter().map(|dot| dot.0)));
        plot.points(points.color(theme::COOL).radius(2.0).allow_hover(false));
        let means = Vec::from_iter(spreads.iter().map(|at| [at.value.into(), at.mean]));
        let means = Line::new("mean", means).color(theme::ACCENT);
        plot.line(means.width(2.5).allow_hover(false));
    });
    if let Some(open) = pick(plot, &dots, &[metric], &mut page.thumbnails) {
        commands.trigger(open);
    }
}
