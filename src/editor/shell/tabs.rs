//! The row of tabs.

use bevy_egui::egui::{self, Margin, RichText, Ui};

use crate::editor::{
    command::Command,
    files::Errand,
    landmarks::{self, Landmark},
    tab::{Tab, TabId},
    theme,
    view::{Outbox, Request},
    workspace::Workspace,
};

pub(super) fn show(ui: &mut Ui, workspace: &mut Workspace, outbox: &mut Outbox) {
    let active = workspace.active().map(|tab| tab.id);
    landmarks::fact(
        ui.ctx(),
        "tab",
        workspace.active().map(caption).unwrap_or_default(),
    );
    let mut chosen = None;
    egui::ScrollArea::horizontal().show(ui, |ui| {
        for tab in &workspace.tabs {
            chosen = chosen.or(one_tab(ui, tab, Some(tab.id) == active, outbox));
        }
        let new = ui.menu_button(" + ", |ui| {
            for command in Command::NEW {
                if command.menu_item(ui).clicked() {
                    outbox.requests.push(Request::Command(command));
                }
            }
        });
        new.response.on_hover_text("A new dungeon, cube or world");
    });
    if let Some(id) = chosen {
        workspace.activate(id);
    }
}

/// Its title, with a mark if it has unsaved work.
pub(super) fn caption(tab: &Tab) -> String {
    format!(
        "{}{}",
        tab.title,
        if tab.document.is_modified() {
            " •"
        } else {
            ""
        }
    )
}

fn one_tab(ui: &mut Ui, tab: &Tab, is_active: bool, outbox: &mut Outbox) -> Option<TabId> {
    let (fill, text) = if is_active {
        (theme::CARD, theme::ACCENT)
    } else {
        (theme::PANEL, theme::FAINT)
    };
    let frame = egui::Frame::new()
        .fill(fill)
        .corner_radius(4)
        .inner_margin(Margin::symmetric(6, 0));
    let shown = frame.show(ui, |ui| {
        let name = ui.add(egui::Button::new(RichText::new(caption(tab)).color(text)).frame(false));
        let place = tab
            .path()
            .map_or("Not in a file yet".into(), |path| path.to_string_lossy());
        let name = name
            .on_hover_text(place)
            .landmark(format_args!("tab {}", tab.title));
        if ui.button("×").on_hover_text("Close").clicked() || name.middle_clicked() {
            outbox.requests.push(Request::File(Errand::Close(tab.id)));
        }
        name.clicked()
    });
    shown.inner.then_some(tab.id)
}
