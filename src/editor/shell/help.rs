//! The window that lists the shortcuts.

use bevy::prelude::*;
use bevy_egui::{
    EguiContexts, EguiPrimaryContextPass,
    egui::{self, RichText, Ui},
};

use crate::editor::{Phase, command::Command, theme, widgets, workspace::Workspace};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, show.in_set(Phase::Windows));
}

fn show(
    mut contexts: EguiContexts,
    mut commands: MessageReader<Command>,
    workspace: Res<Workspace>,
    mut is_open: Local<bool>,
) -> Result {
    let ctx = &*contexts.ctx_mut()?;
    *is_open ^= commands
        .read()
        .filter(|&&command| command == Command::Help)
        .count()
        > 0;
    *is_open &= !ctx.input(|input| input.key_pressed(egui::Key::Escape));
    let window = egui::Window::new("Shortcuts")
        .collapsible(false)
        .auto_sized();
    window
        .anchor(egui::Align2::CENTER_CENTER, [0.0, 0.0])
        .open(&mut is_open)
        .show(ctx, |ui| {
            ui.horizontal_top(|ui| {
                let entry =
                    |command: Command| (ctx.format_shortcut(&command.shortcut()), command.label());
                list(ui, "Everywhere", Command::ALL.map(entry));
                if let Some(tab) = workspace.active() {
                    ui.add_space(24.0);
                    list(
                        ui,
                        &format!("In a {}", tab.level().kind()),
                        tab.view.shortcuts(),
                    );
                }
            });
        });
    Ok(())
}

fn list<Keys: Into<String>>(
    ui: &mut Ui,
    title: &str,
    entries: impl IntoIterator<Item = (Keys, &'static str)>,
) {
    ui.vertical(|ui| {
        widgets::heading(ui, title);
        egui::Grid::new(title).spacing([14.0, 1.0]).show(ui, |ui| {
            for (keys, effect) in entries {
                ui.label(RichText::new(keys).color(theme::COOL));
                ui.label(effect);
                ui.end_row();
            }
        });
    });
}
