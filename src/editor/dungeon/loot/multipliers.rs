//! A plot of how evenly the chosen kind of object falls at each multiplier.

use std::sync::Arc;

use egui_plot::{Line, Points, VLine};

use super::{kinds::ChosenKind, trial::Trial};
use crate::{
    dungeon::Dungeon,
    editor::{dungeon::prelude::*, job::Job, widgets::plots},
    game::DungeonSettings,
    scatter::ScatterError,
    study::scatter::{Occupancy, SWEEP_POINTS, Sweep},
};

#[derive(Component, Default)]
struct Comparison {
    job: Job<Result<Sweep, ScatterError>>,
    /// What is or was being measured.
    asked: Option<(Trial, Arc<Dungeon>)>,
    sweep: Option<Result<Sweep, ScatterError>>,
}

impl Comparison {
    /// The plot outlives new objects, as when its best is taken, but not new slots.
    fn forget_if_outdated(&mut self, trial: &Trial, new: &Arc<Dungeon>) {
        if let Some((measured, old)) = &mut self.asked {
            let is_same = Arc::ptr_eq(old, new) || old.tiles == new.tiles && old.items == new.items;
            old.clone_from(new);
            if !is_same || measured != trial {
                *self = default();
            }
        }
    }

    fn start(&mut self, ctx: &egui::Context, trial: Trial, dungeon: Arc<Dungeon>) {
        self.asked = Some((trial.clone(), dungeon.clone()));
        self.job.start(ctx, move |worker| {
            let (slots, count) = trial.slots(&dungeon);
            worker.progress.expect((SWEEP_POINTS * slots.runs).into());
            Some(slots.sweep(trial.method, count, &worker.progress))
        });
    }
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, Comparison>()
        .add_panel(Pane::Analysis, show.run_if(on_page(Page::Loot)));
}

fn show(
    mut ui: ResMut<PaneUi>,
    active: Current<(&Shown, &ChosenKind, &mut Comparison, &mut DungeonSettings)>,
) {
    let (ui, (shown, chosen, mut comparison, mut settings)) = (&mut **ui, active.into_inner());
    let scatter = &mut settings.recipe.scatter;
    let Some(mut trial) = Trial::of(scatter, chosen.0) else {
        return;
    };
    trial.kind.multiplier = None;
    comparison.forget_if_outdated(&trial, &shown.dungeon);
    comparison.sweep = comparison.job.latest().or(comparison.sweep.take());
    ui.add_space(4.0);
    let tooltip = "Scatter this kind many times at each multiplier, and plot how evenly it falls";
    if comparison.job.is_running() {
        widgets::progress(ui, &mut comparison.job);
    } else if let Some(Ok(sweep)) = &comparison.sweep {
        plot(ui, sweep, &mut scatter.kinds[chosen.0].multiplier);
    } else if let Some(Err(error)) = &comparison.sweep {
        ui.colored_label(theme::BAD, error.to_string());
    } else if widgets::button_if(ui, !shown.is_building, "Compare multipliers", tooltip) {
        comparison.start(ui, trial, shown.dungeon.clone());
    }
}

fn plot(ui: &mut Ui, sweep: &Sweep, multiplier: &mut Option<f64>) {
    let point = |(multiplier, occupancy): &(f64, Occupancy)| [*multiplier, occupancy.deviation];
    let best @ [most_even, _] = point(sweep.most_even());
    let line = Line::new("deviation", Vec::from_iter(sweep.0.iter().map(point)));
    let mark = Points::new("most even", vec![best]);
    plots::plot(ui, "multipliers", "multiplier", "deviation").show(ui, |plot| {
        plot.line(line.color(theme::ACCENT).width(2.0));
        plot.points(mark.radius(4.0).color(theme::GOOD));
        if let Some(chosen) = *multiplier {
            plot.vline(VLine::new("chosen", chosen).color(theme::COOL));
        }
    });
    let text = format!("Take the best: {most_even:.1}");
    let tooltip = "The multiplier at which this kind falls most evenly here";
    if widgets::button_if(ui, *multiplier != Some(most_even), &text, tooltip) {
        *multiplier = Some(most_even);
    }
}
