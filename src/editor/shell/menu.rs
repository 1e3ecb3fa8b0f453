//! The menus.

use bevy_egui::egui::Ui;

use crate::editor::{
    command::Command,
    files::{Errand, Preferences, samples},
    landmarks::Landmark,
    tab::file_name,
    view::{Outbox, Request},
    workspace::Workspace,
};

pub(super) fn show(
    ui: &mut Ui,
    workspace: &Workspace,
    preferences: &Preferences,
    outbox: &mut Outbox,
) {
    use Command::*;
    let items = |ui: &mut Ui, outbox: &mut Outbox, commands: &[Command]| {
        for &command in commands {
            let item = ui.add_enabled_ui(applies(command, workspace), |ui| command.menu_item(ui));
            if item.inner.clicked() {
                outbox.requests.push(Request::Command(command));
            }
        }
    };
    let file = ui.menu_button("File", |ui| {
        items(ui, outbox, &Command::NEW);
        ui.separator();
        items(ui, outbox, &[Open]);
        ui.menu_button("Open recent", |ui| recent(ui, preferences, outbox));
        ui.menu_button("Open a sample", |ui| samples::menu(ui, outbox));
        ui.separator();
        items(ui, outbox, &[Save, SaveAs, Export]);
        ui.separator();
        items(ui, outbox, &[CloseTab, Quit]);
    });
    file.response.landmark("File");
    ui.menu_button("Edit", |ui| items(ui, outbox, &[Undo, Redo]));
    ui.menu_button("Level", |ui| items(ui, outbox, &[NewSeed, Play, Explore]));
    ui.menu_button("View", |ui| {
        items(ui, outbox, &[Fit, TogglePanels, NextTab]);
        ui.separator();
        bevy_egui::egui::gui_zoom::zoom_menu_buttons(ui);
    });
    ui.menu_button("Help", |ui| items(ui, outbox, &[Help]));
}

fn applies(command: Command, workspace: &Workspace) -> bool {
    match (command, workspace.active()) {
        (
            Command::New(_) | Command::NewBlank | Command::Open | Command::Quit | Command::Help,
            _,
        ) => true,
        (Command::Undo, Some(tab)) => tab.document.can_undo(),
        (Command::Redo, Some(tab)) => tab.document.can_redo(),
        (_, tab) => tab.is_some(),
    }
}

fn recent(ui: &mut Ui, preferences: &Preferences, outbox: &mut Outbox) {
    if preferences.recent.is_empty() {
        ui.weak("No files yet");
    }
    for path in &preferences.recent {
        if ui
            .button(file_name(path))
            .on_hover_text(path.display().to_string())
            .clicked()
        {
            outbox
                .requests
                .push(Request::File(Errand::Open(path.clone())));
        }
    }
}
