//! The buttons that choose how the dungeon is seen, and why its settings cannot be met.

use egui::Align2;

use super::{canvas::ViewButtons, prelude::*};
use crate::editor::builder::Build;

pub fn plugin(app: &mut App) {
    let is_dungeon = |_: Current<&Shown>| true;
    let floats = (float.run_if(playing), show_error.run_if(editing));
    app.add_systems(Pane::Canvas, floats.in_set(Layer::Floating))
        .add_panel(Pane::Toolbars, bar.run_if(editing).run_if(is_dungeon))
        .add_panel(ViewButtons, fit.run_if(editing));
}

/// They have a bar of their own, so that they cover no corner of the map.
fn bar(world: &mut World) {
    pane::draw(world, |ui, world| {
        let buttons = |ui: &mut Ui| {
            pane::run(world, ui, ViewButtons);
            let play = egui::RichText::new("⏵ Play").color(theme::GOOD);
            widgets::at_right(ui, |ui| {
                Command::Play.button(ui, play, &mut world.commands())
            });
        };
        let bar = egui::Panel::top("view").frame(theme::bar());
        bar.show(ui, |ui| ui.horizontal(buttons));
    });
}

fn float(world: &mut World) {
    pane::draw(world, |ui, world| {
        widgets::float(ui, "view", ui.max_rect(), Align2::LEFT_BOTTOM, |ui| {
            ui.horizontal(|ui| pane::run(world, ui, ViewButtons));
        });
    });
}

fn fit(mut ui: ResMut<PaneUi>, mut commands: Commands) {
    Command::Fit.button(&mut ui, "Fit", &mut commands);
}

fn show_error(ui: Res<PaneUi>, build: Current<&Build>) {
    build.show_error(&ui, ui.max_rect());
}
