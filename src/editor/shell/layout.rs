//! Dividing the window into panes, and running each.

use egui::{CentralPanel, Frame, Margin, Panel, UiBuilder};

use crate::editor::{files::preferences::Preferences, prelude::*};

#[derive(Resource, Default)]
struct PanelsHidden(bool);

pub fn plugin(app: &mut App) {
    let toggle = |mut hidden: ResMut<PanelsHidden>| hidden.0 ^= true;
    app.init_resource::<PanelsHidden>()
        .on_command(Command::TogglePanels, toggle)
        .add_to(Phase::Panels, lay_out);
}

fn lay_out(
    world: &mut World,
    active: &mut QueryState<(Entity, &Document, Has<FillsWindow>, Has<IsPlan>), With<Active>>,
) {
    let ctx = world.resource::<UiContext>().0.clone();
    let whole = UiBuilder::new().max_rect(ctx.viewport_rect());
    let ui = &mut Ui::new(ctx, "window".into(), whole);
    let bar = theme::bar().fill(theme::CANVAS);
    Panel::top("menu").frame(bar).show(ui, |ui| {
        egui::MenuBar::new().ui(ui, |ui| pane::run(world, ui, Pane::MenuBar));
    });
    let Ok((entity, document, fills_window, is_plan)) = active.single(world) else {
        CentralPanel::default().show(ui, |ui| offer_a_start(ui, &mut world.commands()));
        return;
    };
    let kind = document.level().kind().to_string();
    pane::run(world, ui, Pane::Banner);
    let status = Panel::bottom("status").frame(bar).show(ui, |ui| {
        let (_, line) =
            ui.allocate_space([ui.available_width(), ui.spacing().interact_size.y].into());
        ui.new_child(UiBuilder::new().max_rect(line))
    });
    if !fills_window && !world.resource::<PanelsHidden>().0 {
        let [left, right] = world.resource::<Preferences>().panel_widths;
        let mut side = |panel: Panel, pane| side_panel(world, ui, panel, pane, &kind);
        let right = side(Panel::right("controls").default_size(right), Pane::Controls);
        // A plan and its dungeon need the width.
        let left = match is_plan {
            true => left,
            false => side(Panel::left("analysis").default_size(left), Pane::Analysis),
        };
        world.resource_mut::<Preferences>().panel_widths = [left, right];
    }
    // The window is cleared to the canvas's colour, which is cheaper than painting it.
    CentralPanel::no_frame().show(ui, |ui| {
        ui.push_id(entity, |ui| {
            pane::run(world, ui, Pane::Beside);
            pane::run(world, ui, Pane::Toolbars);
            ui.push_id("canvas", |ui| pane::run(world, ui, Pane::Canvas));
        });
    });
    pane::run(world, &mut { status.inner }, Pane::StatusLine);
}

/// Gives its width. Each `kind` of level is scrolled by itself.
fn side_panel(world: &mut World, ui: &mut Ui, panel: Panel, pane: Pane, kind: &str) -> f32 {
    let panel = panel.frame(Frame::new().fill(theme::PANEL));
    let shown = panel.size_range(240.0..=520.0).show(ui, |ui| {
        // Scrolling both ways keeps one long line from pushing the panel wider.
        let scroll = egui::ScrollArea::both().id_salt(kind).auto_shrink(false);
        let margin = Frame::new().inner_margin(Margin::symmetric(12, 10));
        scroll.show(ui, |ui| margin.show(ui, |ui| pane::run(world, ui, pane)));
    });
    shown.response.rect.width().round()
}

fn offer_a_start(ui: &mut Ui, commands: &mut Commands) {
    ui.vertical_centered(|ui| {
        ui.add_space(ui.available_height() / 3.0);
        ui.heading("No level is open");
        ui.weak("Begin a new one, or drop a file on this window.");
        ui.add_space(8.0);
        for command in Command::NEW.into_iter().chain([Command::Open]) {
            command.button(ui, command.label(), commands);
        }
    });
}
