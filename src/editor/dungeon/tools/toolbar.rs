//! The bar of tools over the map, and the chosen tool's card.

use super::toolbox::{SELECT, ToolOptions, Toolbar, Toolbox};
use crate::{Kind, editor::dungeon::prelude::*};

const SHORTCUTS: &[(&str, &str)] = &[
    ("V, R, H, J", "Select and move; add, shape or join rooms"),
    ("B, W, E", "Paint floor, paint wall, erase"),
    ("D, K, U, I", "Place a door, a key, stairs, a prop"),
    ("O, S, G", "Place an object, the start, the goal"),
];

pub fn plugin(app: &mut App) {
    app.register_required_components_with::<IsDungeon, _>(|| Toolbox::holding(SELECT))
        .init_resource::<Toolbar>()
        .add_shortcuts(Kind::Dungeon, SHORTCUTS)
        .add_panel(Pane::Toolbars, bar.run_if(editing))
        .add_panel(Pane::Controls, card);
}

fn bar(
    mut ui: ResMut<PaneUi>,
    tools: Res<Toolbar>,
    active: Single<(&mut Toolbox, &mut Status), (With<Active>, Without<In3d>)>,
) {
    let (mut toolbox, mut status) = active.into_inner();
    let buttons = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing.x = 1.0;
        ui.spacing_mut().button_padding.x = 6.0;
        for &tool in &tools.0 {
            let Some(tool) = tool else {
                ui.separator();
                continue;
            };
            let button = ui.add(egui::Button::selectable(toolbox.tool == tool, tool.name));
            let button = button.named(format_args!("{} tool", tool.name));
            let tooltip = format!("{} ({})", tool.hint, tool.key.name());
            if button.on_hover_text(tooltip).clicked() || pressed(ui, tool.key) {
                let selection = toolbox.selection.filter(|_| tool == SELECT);
                *toolbox = Toolbox::holding(tool);
                toolbox.selection = selection;
            }
        }
    };
    let bar = egui::Panel::top("tools").frame(theme::bar());
    bar.show(&mut ui, |ui| ui.horizontal_wrapped(buttons));
    if pressed(&ui, egui::Key::Escape) {
        *toolbox = Toolbox::holding(SELECT);
    }
    if toolbox.tool != SELECT || toolbox.selection.is_some() {
        status.hint = toolbox.tool.hint;
    }
}

fn card(
    world: &mut World,
    active: &mut QueryState<(&Toolbox, &Shown), (With<Active>, Without<In3d>)>,
) {
    let Ok((&Toolbox { tool, .. }, &Shown { is_building, .. })) = active.single(world) else {
        return;
    };
    pane::draw(world, |ui, world| {
        // Always one scope, so that the widgets below keep their ids as the card comes and goes.
        ui.add_enabled_ui(!is_building, |ui| {
            if tool != SELECT {
                widgets::card(ui, |ui| {
                    ui.add(egui::Label::new(egui::RichText::new(tool.hint).weak()).wrap());
                    pane::run(world, ui, ToolOptions);
                });
            }
        });
    });
}
