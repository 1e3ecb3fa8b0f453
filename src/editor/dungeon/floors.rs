//! The choice of the floor that the map shows.

use egui::Key;

use super::{canvas::ViewButtons, prelude::*};
use crate::{Kind, Pos, Rect, dungeon::Dungeon, editor::camera::Camera};

/// The one floor that the map shows, by its place in the dungeon's list, or else all of them.
#[derive(Component, Clone, Copy, Default, PartialEq, Eq)]
pub struct ShownFloor(Option<usize>);

impl ShownFloor {
    pub const ALL: Self = Self(None);

    pub fn rect(self, dungeon: &Dungeon) -> Option<Rect> {
        Some(dungeon.floors.get(self.0?)?.rect)
    }

    /// Makes sure that `pos` is on a floor that is shown.
    pub fn turn_to(&mut self, dungeon: &Dungeon, pos: Pos) {
        self.0 = self.0.and(dungeon.floor_at(pos));
    }
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, ShownFloor>()
        .add_shortcuts(
            Kind::Dungeon,
            &[("Page Up, Page Down", "Show the floor above or below")],
        )
        .add_panel(ViewButtons, choose.run_if(editing));
}

fn choose(
    mut ui: ResMut<PaneUi>,
    active: Single<(&Shown, &mut ShownFloor, &mut Camera), With<Active>>,
    mut commands: Commands,
) {
    let (Shown { dungeon, .. }, mut floor, mut camera) = active.into_inner();
    let (before, count) = (*floor, dungeon.floors.len());
    floor.0.take_if(|&mut index| index >= count || count < 2);
    if count > 1 {
        ui.separator();
        ui.weak("Floor");
        ui.scope(|ui| buttons(ui, &mut floor, dungeon));
        if pressed(&ui, Key::PageUp) {
            floor.0 = floor.0.and_then(|index| index.checked_sub(1));
        } else if pressed(&ui, Key::PageDown) {
            floor.0 = Some(floor.0.map_or(0, |index| index + 1).min(count - 1));
        }
    }
    match (before.rect(dungeon), floor.rect(dungeon)) {
        _ if *floor == before => {}
        (Some(old), Some(new)) => camera.change_floor(new.corner() - old.corner()),
        _ => _ = commands.write_message(Command::Fit),
    }
}

fn buttons(ui: &mut Ui, shown: &mut ShownFloor, dungeon: &Dungeon) {
    ui.spacing_mut().item_spacing.x = 1.0;
    let all = ui.selectable_value(shown, ShownFloor::ALL, "All");
    all.named("All floors")
        .on_hover_text("Side by side, or in 3D stacked");
    for (index, floor) in dungeon.floors.iter().enumerate() {
        let number = (index + 1).to_string();
        let button = ui.selectable_value(shown, ShownFloor(Some(index)), &number);
        let button = button.named(format_args!("Only floor {number}"));
        button.on_hover_text(format!("{} (Page Up, Page Down)", floor.name));
    }
}
