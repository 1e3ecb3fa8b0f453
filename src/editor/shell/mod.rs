//! The window's frame: menus and tabs above, the status line below, and a view's panels between.

mod help;
mod menu;
mod status;
mod tabs;

use bevy::prelude::*;
use bevy_egui::{
    EguiContexts, EguiPrimaryContextPass,
    egui::{self, CentralPanel, Frame, Margin, Panel, Ui},
};

use super::{
    Phase,
    command::Command,
    cube::Stage,
    files::{self, Preferences},
    landmarks,
    tab::Tab,
    theme,
    view::{Cx, Outbox, Request, View},
    workspace::Workspace,
};

const PANEL_WIDTHS: egui::Rangef = egui::Rangef {
    min: 240.0,
    max: 520.0,
};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(help::plugin).add_systems(
        EguiPrimaryContextPass,
        (
            draw.in_set(Phase::Panels),
            show_toasts.after(Phase::Windows).before(Phase::Record),
            name_window.in_set(Phase::Record),
        ),
    );
}

fn draw(
    mut contexts: EguiContexts,
    mut commands: MessageReader<Command>,
    mut workspace: ResMut<Workspace>,
    mut preferences: ResMut<Preferences>,
    mut outbox: ResMut<Outbox>,
    mut stage: ResMut<Stage>,
    mut panels_hidden: Local<bool>,
) -> Result {
    let ctx = contexts.ctx_mut()?.clone();
    let whole = egui::UiBuilder::new().layer_id(egui::LayerId::background());
    let ui = &mut Ui::new(
        ctx.clone(),
        "window".into(),
        whole.max_rect(ctx.viewport_rect()),
    );
    let bar = theme::bar().fill(theme::CANVAS);
    Panel::top("menu").frame(bar).show(ui, |ui| {
        egui::MenuBar::new().ui(ui, |ui| {
            menu::show(ui, &workspace, &preferences, &mut outbox);
            ui.separator();
            tabs::show(ui, &mut workspace, &mut outbox);
        });
    });

    let gesture = workspace.gesture;
    let Some(tab) = workspace.active_mut() else {
        CentralPanel::default().show(ui, |ui| offer_a_start(ui, &mut outbox));
        commands.clear();
        return Ok(());
    };
    files::disk_banner(ui, tab, gesture, &mut outbox);
    let Tab {
        document, view, id, ..
    } = tab;
    let cx = &mut Cx {
        ctx,
        gesture,
        outbox: &mut outbox,
        stage: &mut stage,
        document,
    };
    view.update(cx);
    for &command in commands.read() {
        match command {
            Command::TogglePanels => *panels_hidden ^= true,
            Command::Play | Command::Fit | Command::NewSeed => view.command(command, cx),
            _ => {}
        }
    }
    Panel::bottom("status").frame(bar).show(ui, |ui| {
        status::show(ui, view.status(), view.hides_panels(), cx.document)
    });
    if !*panels_hidden && !view.hides_panels() {
        side_panels(ui, view.as_mut(), cx, &mut preferences);
    }
    CentralPanel::no_frame()
        .frame(Frame::new().fill(theme::CANVAS))
        .show(ui, |ui| {
            landmarks::place(ui.ctx(), "canvas", ui.max_rect());
            ui.push_id(*id, |ui| view.canvas(ui, cx));
        });
    Ok(())
}

fn side_panels(ui: &mut Ui, view: &mut dyn View, cx: &mut Cx, preferences: &mut Preferences) {
    let kind = cx.document.level().kind().to_string();
    let mut show = |panel: Panel, width: &mut f32, contents: &mut dyn FnMut(&mut Ui)| {
        let panel = panel
            .frame(Frame::new().fill(theme::PANEL))
            .size_range(PANEL_WIDTHS);
        let shown = panel.default_size(*width).show(ui, |ui| {
            // Scrolling both ways keeps one long line from pushing the panel wider.
            egui::ScrollArea::both()
                .id_salt(&kind)
                .auto_shrink(false)
                .show(ui, |ui| {
                    Frame::new()
                        .inner_margin(Margin::symmetric(12, 10))
                        .show(ui, |ui| contents(ui));
                });
        });
        *width = shown.response.rect.width().round();
    };
    let [left, right] = &mut preferences.panel_widths;
    show(Panel::right("controls"), right, &mut |ui| {
        view.controls(ui, cx)
    });
    show(Panel::left("analysis"), left, &mut |ui| {
        view.analysis(ui, cx)
    });
}

fn offer_a_start(ui: &mut Ui, outbox: &mut Outbox) {
    ui.vertical_centered(|ui| {
        ui.add_space(ui.available_height() / 3.0);
        ui.heading("No level is open");
        ui.weak("Begin a new one, or drop a file on this window.");
        ui.add_space(8.0);
        let starts = Command::NEW;
        for command in starts.into_iter().chain([Command::Open]) {
            if command.button(ui, command.label()).clicked() {
                outbox.requests.push(Request::Command(command));
            }
        }
    });
}

fn show_toasts(mut contexts: EguiContexts, mut outbox: ResMut<Outbox>) -> Result {
    let ctx = contexts.ctx_mut()?;
    outbox.toasts.show(ctx);
    if !outbox.requests.is_empty() {
        ctx.request_repaint();
    }
    Ok(())
}

fn name_window(workspace: Res<Workspace>, mut window: Single<&mut Window>) {
    let title = workspace
        .active()
        .map(|tab| format!("{} - Undercroft", tabs::caption(tab)));
    let title = title.unwrap_or_else(|| "Undercroft".to_owned());
    if window.title != title {
        window.title = title;
    }
}
