//! The menus.

use crate::editor::{
    files::{preferences::Preferences, samples, tab::file_name},
    prelude::*,
};

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::MenuBar, show);
}

fn show(
    mut ui: ResMut<PaneUi>,
    document: Option<Current<&Document>>,
    preferences: Res<Preferences>,
    mut commands: Commands,
) {
    use Command::*;
    let applies = |command| match (command, &document) {
        (New(_) | NewBlank | NewPlan | Open | Quit | Help, _) => true,
        (Undo, Some(document)) => document.can_undo(),
        (Redo, Some(document)) => document.can_redo(),
        (Tileset, Some(document)) => document.level().kind() == crate::Kind::Dungeon,
        (_, document) => document.is_some(),
    };
    let items = |ui: &mut Ui, commands: &mut Commands, items: &[Command]| {
        for &item in items.iter().filter(|item| item.is_offered()) {
            ui.add_enabled_ui(applies(item), |ui| item.menu_item(ui, commands));
        }
    };
    let commands = &mut commands;
    ui.menu_button("File", |ui| {
        items(ui, commands, &Command::NEW);
        ui.separator();
        items(ui, commands, &[Open]);
        ui.menu_button("Open recent", |ui| recent(ui, &preferences, commands));
        ui.menu_button("Open a sample", |ui| samples::menu(ui, commands));
        ui.separator();
        items(ui, commands, &[Save, SaveAs, Export]);
        ui.separator();
        items(ui, commands, &[CloseTab, Quit]);
    });
    ui.menu_button("Edit", |ui| items(ui, commands, &[Undo, Redo]));
    ui.menu_button("Level", |ui| {
        items(ui, commands, &[NewSeed, Play, Explore, Tileset])
    });
    ui.menu_button("View", |ui| {
        items(ui, commands, &[Fit, TogglePanels, NextTab]);
        ui.separator();
        egui::gui_zoom::zoom_menu_buttons(ui);
    });
    ui.menu_button("Help", |ui| items(ui, commands, &[Help]));
    ui.separator();
}

fn recent(ui: &mut Ui, preferences: &Preferences, commands: &mut Commands) {
    if preferences.recent.is_empty() {
        ui.weak("No files yet");
    }
    for path in &preferences.recent {
        let button = ui.button(file_name(path));
        if button.on_hover_text(path.to_string_lossy()).clicked() {
            commands.write_message(FileRequest::Open(path.clone()));
        }
    }
}
