//! The tool that places keys and levers.

use egui::Key;

use super::{
    input::MapInput,
    key_names::KeyKind,
    toolbox::{AddTool, Tool, ToolOptions, Toolbox, using},
};
use crate::{
    art::Sprite,
    dungeon::{
        Item,
        edit::{DungeonEdit, Piece},
    },
    editor::{prelude::*, sprites},
};

const KEY: Tool = Tool {
    name: "Key",
    key: Key::K,
    hint: "Click the floor to place a key or a lever.",
};

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, KeyKind>()
        .add_tool(KEY, place)
        .add_panel(ToolOptions, choose.run_if(using(KEY)));
}

fn choose(mut ui: ResMut<PaneUi>, mut chosen: Current<&mut KeyKind>) {
    let kinds = [KeyKind::Key, KeyKind::Small, KeyKind::Lever];
    sprites::choose(&mut ui, &mut **chosen, &kinds, |kind| {
        let effect = match kind {
            KeyKind::Key => "Is kept, and opens every door that names it",
            KeyKind::Small => "Opens any one small-key door, and is used up",
            KeyKind::Lever => "Opens the doors that name it. It need not be needed",
        };
        let sprite = [Sprite::Key, Sprite::SmallKey, Sprite::Lever][kind as usize];
        (
            sprite,
            ["Key", Item::SMALL_KEY, "Lever"][kind as usize],
            effect,
        )
    });
}

fn place(mut map: MapInput, kind: Current<&KeyKind>, mut toolbox: Current<&mut Toolbox>) {
    if let Some(pos) = map.aim() {
        let edit = DungeonEdit::PlaceItem(pos, kind.name_for_item(&map.shown.dungeon));
        toolbox.selection = map.place(Piece::Item(pos), pos, edit).or(toolbox.selection);
    }
}
