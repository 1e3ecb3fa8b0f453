//! The tools that paint tiles.

use egui::Key;

use super::{
    input::MapInput,
    toolbox::{AddTool, Tool, ToolOptions, Toolbox, using},
};
use crate::{
    Pos, Rect,
    dungeon::edit::{Brush, DungeonEdit},
    editor::prelude::*,
};

const FLOOR: Tool = Tool {
    name: "Floor",
    key: Key::B,
    hint: "Paint floor. Walls grow round it.",
};
const WALL: Tool = Tool {
    name: "Wall",
    key: Key::W,
    hint: "Paint walls, or pillars in a room.",
};
const ERASE: Tool = Tool {
    name: "Erase",
    key: Key::E,
    hint: "Rub out corridors and their walls, or carve a room.",
};

#[derive(Component)]
pub struct BrushSize(i32);

impl BrushSize {
    /// The tiles under the brush.
    pub fn dab(&self, pos: Pos) -> Rect {
        Rect::new(pos.x - self.0 / 2, pos.y - self.0 / 2, self.0, self.0)
    }
}

pub fn plugin(app: &mut App) {
    app.register_required_components_with::<IsDungeon, _>(|| BrushSize(1))
        .add_tool_group();
    let brushes = [Brush::Floor, Brush::Wall, Brush::Erase];
    for (tool, brush) in [FLOOR, WALL, ERASE].into_iter().zip(brushes) {
        let system = move |mut map: MapInput, active: Current<(&mut Toolbox, &BrushSize)>| {
            let (mut toolbox, size) = active.into_inner();
            paint(&mut map, &mut toolbox, size, brush);
        };
        app.add_tool(tool, system)
            .add_panel(ToolOptions, choose_size.run_if(using(tool)));
    }
}

pub fn choose_size(mut ui: ResMut<PaneUi>, mut size: Current<&mut BrushSize>) {
    let tooltip = "The side of the brush, in tiles";
    widgets::slider(&mut ui, "Brush size", tooltip, &mut size.0, 1..=9);
}

pub fn paint(map: &mut MapInput, toolbox: &mut Toolbox, size: &BrushSize, brush: Brush) {
    let stroke = map.stroke(toolbox.anchor.take());
    let Some(tile) = map.tile() else { return };
    map.preview(size.dab(tile), theme::COOL, "");
    if !stroke.is_empty() {
        let tiles = stroke.into_iter().flat_map(|pos| size.dab(pos).positions());
        map.edit(DungeonEdit::Paint(brush, tiles.collect()));
    }
    toolbox.anchor = map.is_held().then_some(tile + map.growth.shift);
}
