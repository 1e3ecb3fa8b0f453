//! The window that lists the shortcuts.

use crate::editor::{keyboard::Shortcuts, prelude::*};

#[derive(Resource, Default)]
struct Help {
    is_open: bool,
}

pub fn plugin(app: &mut App) {
    app.init_resource::<Help>()
        .init_resource::<Shortcuts>()
        .on_command(Command::Help, |mut help: ResMut<Help>| help.is_open ^= true)
        .add_to(Phase::Windows, show);
}

fn show(
    ctx: Res<UiContext>,
    document: Option<Current<&Document>>,
    shortcuts: Res<Shortcuts>,
    mut help: ResMut<Help>,
) {
    help.is_open &= !ctx.input(|input| input.key_pressed(egui::Key::Escape));
    let window = egui::Window::new("Shortcuts").collapsible(false);
    let window = window
        .auto_sized()
        .anchor(egui::Align2::CENTER_CENTER, [0.0, 0.0]);
    window.open(&mut help.is_open).show(&ctx, |ui| {
        ui.horizontal_top(|ui| {
            let entry = |command: Command| (command.keys(&ctx), command.label());
            list(ui, "Everywhere", Command::all().map(entry));
            if let Some(kind) = document.map(|document| document.level().kind()) {
                ui.add_space(24.0);
                let own = shortcuts.0.iter().filter(|(of, _)| *of == kind);
                list(ui, &format!("In a {kind}"), own.map(|&(_, entry)| entry));
            }
        });
    });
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
                ui.colored_label(theme::COOL, keys.into());
                ui.label(effect);
                ui.end_row();
            }
        });
    });
}
