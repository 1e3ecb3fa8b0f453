//! What floats over the map: its buttons, and why its settings cannot be met.

use egui::Align2;

use super::{canvas::ViewButtons, prelude::*};
use crate::editor::builder::Build;

pub fn plugin(app: &mut App) {
    let floats = (float_buttons, show_error.run_if(editing));
    app.add_systems(Pane::Canvas, floats.in_set(Layer::Floating))
        .add_panel(ViewButtons, fit_and_play.run_if(editing));
}

fn float_buttons(world: &mut World) {
    let corner = match **world.resource::<State<Mode>>() {
        // The minimap has the other.
        Mode::Play => Align2::LEFT_BOTTOM,
        _ => Align2::RIGHT_TOP,
    };
    pane::draw(world, |ui, world| {
        widgets::float(ui, "view", ui.max_rect(), corner, |ui| {
            ui.horizontal(|ui| pane::run(world, ui, ViewButtons));
        });
    });
}

fn fit_and_play(mut ui: ResMut<PaneUi>, mut commands: Commands) {
    Command::Fit.button(&mut ui, "Fit", &mut commands);
    let play = egui::RichText::new("⏵ Play").color(theme::GOOD);
    Command::Play.button(&mut ui, play, &mut commands);
}

fn show_error(ui: Res<PaneUi>, build: Current<&Build>) {
    build.show_error(&ui, ui.max_rect());
}
