//! Difficulty, danger and reward along the route, and difficulty as a heat map.

use egui::{Color32, RichText};
use egui_plot::{AxisHints, Bar, BarChart, Line, Points, VLine};

use super::{progression::Progression, solution::Solution};
use crate::{
    dungeon::pacing::Beat,
    editor::{
        dungeon::{hover::item_title, prelude::*},
        sprites::key_colour,
        widgets::plots,
    },
    wording::counted,
};

const DIFFICULTY: Color32 = theme::COOL;
const REWARD: Color32 = theme::ACCENT;
const DANGER: Color32 = theme::BAD;
/// The longest bar, on the scale of difficulty.
const LONGEST_BAR: f64 = 0.55;

pub fn plugin(app: &mut App) {
    let tint = tint.run_if(showing(Overlay::Difficulty));
    let is_wanted = on_page(Page::Layout).or_else(on_page(Page::Locks));
    app.add_panel(Pane::Analysis, show.run_if(is_wanted))
        .add_systems(Pane::Canvas, tint.in_set(Layer::Tints));
}

/// With a mark at each key, and a line at the step that the solution has reached.
fn show(mut ui: ResMut<PaneUi>, active: Current<(&Measured<Progression>, &Solution, &Overlays)>) {
    let (ui, (progression, solution, overlays)) = (&mut **ui, *active);
    let Some(
        progression @ Progression {
            route,
            pickups,
            beats,
            ..
        },
    ) = progression.latest()
    else {
        return;
    };
    widgets::heading(ui, "Along the route");
    let point = |step: usize| [step as f64, route[step].difficulty.into()];
    let is_corner = |&step: &usize| {
        let beside = [step.wrapping_sub(1), step + 1].map(|step| Some(route.get(step)?.difficulty));
        beside != [Some(route[step].difficulty); 2]
    };
    let curve: Vec<[f64; 2]> = (0..route.len()).filter(is_corner).map(point).collect();
    let plot = plots::plot(ui, "pace", "steps from the start", "")
        .height(132.0)
        .include_y(1.0);
    let plot = plot
        .custom_y_axes(Vec::<AxisHints>::new())
        .show_x(false)
        .show_y(false);
    let plot = plot.show(ui, |plot| {
        plot.bar_chart(bars(
            progression,
            "reward",
            REWARD,
            |beat| beat.rewards,
            1.0,
        ));
        plot.bar_chart(bars(
            progression,
            "danger",
            DANGER,
            |beat| beat.dangers,
            -1.0,
        ));
        plot.line(Line::new("difficulty", curve).color(DIFFICULTY).width(1.5));
        for (step, key) in pickups {
            let mark = Points::new(item_title(key), vec![point(*step)]);
            plot.points(mark.radius(3.5).color(key_colour(key)));
        }
        if overlays.shows(Overlay::Solution) {
            plot.vline(VLine::new("now", solution.step() as f64).color(theme::TEXT));
        }
        let step = plot.pointer_coordinate()?.x;
        let away = |(beat, _): &&(Beat, _)| (beat.step as f64 - step).abs() as u32;
        beats
            .iter()
            .filter(|(beat, _)| beat.is_new)
            .min_by_key(away)
    });
    let total = |count: fn(&Beat) -> u32| beats.iter().map(|(beat, _)| count(beat)).sum();
    let whole = in_words(total(|beat| beat.rewards), total(|beat| beat.dangers));
    let chart = plot.response.named("Along the route").valued(whole);
    if let Some((beat, room)) = plot.inner {
        let text = format!("{room}: {}", in_words(beat.rewards, beat.dangers));
        chart.on_hover_text_at_pointer(text);
    }
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 12.0;
        let series = [
            ("difficulty, with keys", DIFFICULTY),
            ("rewards", REWARD),
            ("dangers", DANGER),
        ];
        for (name, colour) in series {
            ui.label(RichText::new(name).small().color(colour));
        }
    });
}

/// A bar for each room that has any of what `count` counts. With `way` at -1, they hang down.
fn bars(
    Progression { beats, route, .. }: &Progression,
    name: &str,
    colour: Color32,
    count: fn(&Beat) -> u32,
    way: f64,
) -> BarChart {
    let beats = beats.iter().map(|(beat, _)| beat);
    let most = (beats.clone().map(|beat| beat.rewards.max(beat.dangers))).fold(3, u32::max);
    let bar = |beat: &Beat| {
        let length = way * LONGEST_BAR * f64::from(count(beat)) / f64::from(most);
        let bar = Bar::new(beat.step as f64, length).width(route.len() as f64 / 70.0);
        bar.fill(colour.gamma_multiply(0.8))
            .stroke(egui::Stroke::NONE)
    };
    BarChart::new(
        name,
        beats.filter(|beat| count(beat) > 0).map(bar).collect(),
    )
}

fn in_words(rewards: u32, dangers: u32) -> String {
    format!(
        "{}, {}",
        counted(rewards, "reward"),
        counted(dangers, "danger")
    )
}

fn tint(active: Current<(&Canvas, &Shown, &Measured<Progression>, &mut Tints)>) {
    let (canvas, shown, progression, mut tints) = active.into_inner();
    if let Some(Progression { difficulties, .. }) = progression.fresh(shown) {
        let tint = |pos| Some(theme::heat(difficulties[pos]?).gamma_multiply(0.75));
        tints.paint(canvas, shown, Overlay::Difficulty, tint);
    }
}
