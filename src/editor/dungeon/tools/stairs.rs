//! The tool that places stairs, with the list of floors.

use egui::Key;

use super::{
    input::{MapInput, edit_and_tell},
    marks,
    toolbox::{AddTool, Tool, ToolOptions, Toolbox, using},
};
use crate::{
    Rect,
    dungeon::edit::{DungeonEdit, Piece},
    editor::dungeon::{floors::ShownFloor, prelude::*},
};

const STAIRS: Tool = Tool {
    name: "Stairs",
    key: Key::U,
    hint: "Click one end, then the other: on this floor or on another.",
};

pub fn plugin(app: &mut App) {
    app.add_tool(STAIRS, (begin_or_end, show_landings).chain())
        .add_panel(ToolOptions, list_floors.run_if(using(STAIRS)));
}

/// Takes two clicks.
fn begin_or_end(mut map: MapInput, mut toolbox: Current<&mut Toolbox>) {
    let dungeon = map.shown.dungeon.clone();
    let Some(from) = toolbox.anchor else {
        match map.aim().map(|tile| (tile, dungeon.vacant(tile))) {
            Some((tile, _)) if dungeon.stair_at(tile).is_some() => {
                toolbox.selection = Some(Piece::Stair(tile))
            }
            Some((_, Ok(tile))) => toolbox.anchor = Some(tile),
            Some((_, Err(error))) => map.edits.commands.trigger(Notice::error(error)),
            None => {}
        }
        return;
    };
    let Some(tile) = map.tile() else { return };
    let end = dungeon.opposite(from, tile);
    marks::paint_link(&map.canvas, [from, end], theme::COOL);
    map.preview(Rect::at(end), theme::COOL, "The other end");
    if map.pointer.clicked() && from == end {
        toolbox.anchor = None;
    } else if map.pointer.clicked() && map.edit(DungeonEdit::PlaceStair(from, end)) {
        (toolbox.anchor, toolbox.selection) = (None, Some(Piece::Stair(from)));
    }
}

/// After the first click, each other floor shows where the stair would land.
fn show_landings(map: MapInput, toolbox: Current<&Toolbox>) {
    let Some(from) = toolbox.anchor else { return };
    let dungeon = &map.shown.dungeon;
    let others = dungeon.floors.iter().filter(|it| !it.rect.contains(from));
    let landings = others.map(|floor| dungeon.opposite(from, floor.rect.corner()));
    for end in landings
        .chain([from])
        .filter(|&end| !map.canvas.hides(dungeon, end))
    {
        map.preview(Rect::at(end), theme::ACCENT, "");
    }
}

fn list_floors(
    mut ui: ResMut<PaneUi>,
    shown: Current<&Shown>,
    mut floor: Current<&mut ShownFloor>,
    mut edits: Edits,
) {
    let mut change = None;
    for (index, floor) in shown.dungeon.floors.iter().enumerate() {
        let row = |ui: &mut Ui| {
            let remove = ui
                .small_button("Remove")
                .named(format_args!("Remove {}", floor.name));
            let tooltip = "Remove this floor, all that is on it, and the stairs to it";
            if remove.on_hover_text(tooltip).clicked() {
                change = Some(DungeonEdit::RemoveFloor(index));
            }
            let label = format!("Name of floor {}", index + 1);
            if let Some(name) = widgets::entered(ui, egui::Id::new(&label), &label, &floor.name) {
                edits.apply(DungeonEdit::RenameFloor(index, name));
            }
        };
        ui.horizontal(|ui| widgets::at_right(ui, row));
    }
    let tooltip =
        "An empty floor below the others, shown beside them. Stairs to it land in a new room";
    if widgets::button(&mut ui, "Add a floor", tooltip) {
        change = Some(DungeonEdit::AddFloor);
    }
    if change.is_some_and(|change| edit_and_tell(&mut edits, change)) {
        **floor = ShownFloor::ALL;
        edits.commands.write_message(Command::Fit);
    }
}
