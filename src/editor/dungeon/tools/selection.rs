//! The selection: its outline, and the keys that act on it.

use egui::Key;

use super::{
    input::MapInput,
    marks,
    toolbox::{Toolbox, is_built},
};
use crate::{
    Direction, Kind, Pos,
    dungeon::edit::{DungeonEdit, Piece},
    editor::dungeon::prelude::*,
};

const SHORTCUTS: &[(&str, &str)] = &[
    ("Arrows", "Nudge the selection"),
    ("L", "Pin or unpin the selection"),
    ("Delete", "Delete the selection"),
];

pub fn plugin(app: &mut App) {
    let systems = (follow, obey_keys.run_if(is_built)).chain();
    app.add_shortcuts(Kind::Dungeon, SHORTCUTS)
        .add_systems(Pane::Canvas, systems.in_set(Layer::Marks));
}

fn follow(active: Current<(&Canvas, &Shown, &mut Toolbox)>) {
    let (canvas, shown, mut toolbox) = active.into_inner();
    let dungeon = &shown.dungeon;
    marks::paint_pins(canvas, dungeon);
    toolbox
        .selection
        .take_if(|&mut piece| match shown.is_building {
            // An id or a tile means something else in the next level, unless it is pinned.
            true => !dungeon.is_pinned(piece),
            false => dungeon.extent(piece).is_none(),
        });
    if let Some(piece) = toolbox.selection.filter(|_| !shown.is_building) {
        marks::paint_selection(canvas, dungeon, piece);
    }
}

fn obey_keys(ctx: Res<UiContext>, mut map: MapInput, mut toolbox: Current<&mut Toolbox>) {
    let extent = |piece| Some((piece, map.shown.dungeon.extent(piece)?));
    let Some((piece, rect)) = toolbox
        .selection
        .and_then(extent)
        .filter(|_| !map.is_held())
    else {
        return;
    };
    if pressed(&ctx, Key::Delete) || pressed(&ctx, Key::Backspace) {
        map.edit(DungeonEdit::Remove(piece));
    }
    if pressed(&ctx, Key::L) {
        map.edit(DungeonEdit::Pin(piece, !map.shown.dungeon.is_pinned(piece)));
    }
    use Key::{ArrowDown, ArrowLeft, ArrowRight, ArrowUp};
    let arrows = [ArrowUp, ArrowRight, ArrowDown, ArrowLeft];
    for (key, way) in arrows.into_iter().zip(Direction::ALL) {
        let to = rect.corner().step(way);
        if pressed(&ctx, key) && map.edit(DungeonEdit::Move(piece, to)) {
            toolbox.selection = Some(moved_to(piece, to));
        }
    }
}

/// What `piece` is called once it lies at `pos`.
pub fn moved_to(piece: Piece, pos: Pos) -> Piece {
    match piece {
        Piece::Door(_) => Piece::Door(pos),
        Piece::Item(_) => Piece::Item(pos),
        Piece::Object(_) => Piece::Object(pos),
        Piece::Prop(_) => Piece::Prop(pos),
        Piece::Stair(_) => Piece::Stair(pos),
        Piece::Room(_) | Piece::Start | Piece::Goal => piece,
    }
}
