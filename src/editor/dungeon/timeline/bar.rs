//! The timeline's bar, under the map.

use egui::{Align2, FontId, Key, Sense, vec2};

use super::{
    moment::{Moment, Step, Timeline},
    trace::LayoutTrace,
};
use crate::{Kind, editor::dungeon::prelude::*};

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, Timeline>()
        .add_shortcuts(Kind::Dungeon, &[("T", "Watch the layout being made")])
        .add_panel(Pane::Toolbars, show.run_if(editing));
}

fn show(
    mut ui: ResMut<PaneUi>,
    active: Single<(&LayoutTrace, &mut Timeline), (With<Active>, Without<In3d>)>,
) {
    let (trace, mut timeline) = active.into_inner();
    let has_steps = trace.get().is_some();
    let controls = |ui: &mut Ui| {
        if widgets::play_button(ui, timeline.is_playing, "Watch the layout being made (T)")
            || pressed(ui, Key::T)
        {
            timeline.is_playing ^= true;
            timeline.moment.get_or_insert(Moment(0.0));
        }
        if !has_steps || pressed(ui, Key::Escape) {
            *timeline = default();
        }
        track(ui, &mut timeline);
    };
    let bar = egui::Panel::bottom("timeline").frame(theme::bar());
    bar.show(&mut ui, |ui| {
        let bar = ui.add_enabled_ui(has_steps, |ui| ui.horizontal(controls));
        (bar.response)
            .on_disabled_hover_text("This level was made by hand or to a plan, so it has no steps");
    });
    if let (true, Some(moment)) = (timeline.is_playing, timeline.moment) {
        let seconds = ui.input(|input| input.unstable_dt).min(0.1);
        timeline.moment = Moment::at(moment.0 + seconds / moment.step().seconds());
        timeline.is_playing = timeline.moment.is_some();
        ui.request_repaint();
    }
}

/// A part for each step, and a last one for the finished level.
fn track(ui: &mut Ui, timeline: &mut Timeline) {
    let size = vec2(ui.available_width(), 22.0);
    let (rect, response) = ui.allocate_exact_size(size, Sense::click_and_drag());
    let response = response.on_hover_cursor(egui::CursorIcon::ResizeHorizontal);
    let width = rect.width() / (Moment::END + 1.0);
    if let Some(pointer) = response.interact_pointer_pos() {
        let mut time = (pointer.x - rect.left()) / width;
        // A click asks for a step, and so shows it complete.
        if response.clicked() {
            time = time.floor() + 0.99;
        }
        (timeline.moment, timeline.is_playing) = (Moment::at(time), false);
    }
    let time = timeline.moment.map_or(Moment::END, |moment| moment.0);
    let now = timeline.moment.map_or("Level", |it| it.step().name());
    response.named("Timeline").valued(now);

    let names = Step::ALL.map(Step::name).into_iter().chain(["Level"]);
    for (start, name) in (0_u8..).map(f32::from).zip(names) {
        let corner = rect.min + vec2(start * width, 0.0);
        let part = egui::Rect::from_min_size(corner, vec2(width - 2.0, size.y));
        let painter = ui.painter().with_clip_rect(part);
        painter.rect_filled(part, 3.0, theme::CARD);
        let done = match timeline.moment {
            Some(_) => (time - start).clamp(0.0, 1.0),
            None => f32::from(start == time),
        };
        let mut colour = theme::FAINT;
        if done > 0.0 {
            let filled = part.with_max_x(part.left() + part.width() * done);
            painter.rect_filled(filled, 3.0, ui.visuals().selection.bg_fill);
            colour = theme::TEXT;
        }
        let font = FontId::proportional(12.0);
        painter.text(part.center(), Align2::CENTER_CENTER, name, font, colour);
    }
}
