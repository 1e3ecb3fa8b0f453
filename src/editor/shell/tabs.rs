//! The row of tabs, and the window's title.

use bevy::window::Window;
use egui::{Margin, RichText};

use crate::editor::prelude::*;

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::MenuBar, show)
        .add_to(Phase::Record, name_window);
}

fn show(
    mut ui: ResMut<PaneUi>,
    tabs: Query<(Entity, &TabNumber, &Title, &Home, &Document, Has<Active>)>,
    mut commands: Commands,
) {
    egui::ScrollArea::horizontal().show(&mut ui, |ui| {
        for (entity, _, title, home, document, is_active) in tabs.iter().sort::<&TabNumber>() {
            let place =
                (home.path()).map_or("Not in a file yet".into(), |path| path.to_string_lossy());
            let [name, close] = tab(ui, caption(title, document), is_active);
            let close = close.named(format_args!("Close {}", title.0));
            if close.on_hover_text("Close").clicked() || name.middle_clicked() {
                commands.write_message(FileRequest::Close(entity));
            }
            if name.on_hover_text(place).clicked() {
                commands.entity(entity).insert(Active);
            }
        }
        let new = ui.menu_button(" + ", |ui| {
            Command::NEW.map(|command| command.menu_item(ui, &mut commands))
        });
        let new = new.response.named("New tab");
        new.on_hover_text("A new dungeon, cube or world");
    });
}

/// With a mark if it has unsaved work.
fn caption(title: &Title, document: &Document) -> String {
    title.0.clone() + if document.is_modified() { " •" } else { "" }
}

/// Gives its name's button, and the one that closes it.
fn tab(ui: &mut Ui, caption: String, is_active: bool) -> [egui::Response; 2] {
    let (fill, colour) = match is_active {
        true => (theme::CARD, theme::ACCENT),
        false => (theme::PANEL, theme::FAINT),
    };
    let frame = egui::Frame::new().fill(fill).corner_radius(4);
    let name = egui::Button::new(RichText::new(caption).color(colour)).frame(false);
    let buttons = |ui: &mut Ui| [ui.add(name), ui.button("×")];
    frame
        .inner_margin(Margin::symmetric(6, 0))
        .show(ui, buttons)
        .inner
}

fn name_window(active: Option<Current<(&Title, &Document)>>, mut window: Single<&mut Window>) {
    let caption = active.map(|active| caption(active.0, active.1) + " - ");
    let title = caption.unwrap_or_default() + "Undercroft";
    if window.title != title {
        window.title = title;
    }
}
