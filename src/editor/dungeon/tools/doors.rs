//! The tool that places doors, and the kinds that it offers.

use egui::Key;

use super::{
    input::MapInput,
    key_names::{KeyKind, small_key},
    toolbox::{AddTool, Tool, ToolOptions, Toolbox, using},
};
use crate::{
    Direction, Pos,
    art::{Facing, Sprite},
    dungeon::{
        Door, Dungeon, Passing,
        edit::{DungeonEdit, Piece},
    },
    editor::{prelude::*, sprites},
    rule::Rule,
};

const DOOR: Tool = Tool {
    name: "Door",
    key: Key::D,
    hint: "Click a corridor, or a wall with floor on both sides.",
};

#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DoorKind {
    #[default]
    Open,
    Locked,
    SmallKey,
    Lever,
    OneWay,
    Barred,
    Secret,
}

impl DoorKind {
    /// Its picture, its name, and what it does to the level.
    pub fn look(self) -> (Sprite, &'static str, &'static str) {
        let (east, across) = (Direction::East, Facing::Across);
        let (sprite, name) = match self {
            Self::Open => (Sprite::Door(across), "Plain door"),
            Self::Locked => (Sprite::LockedDoor(across), "Locked door"),
            Self::SmallKey => (Sprite::SmallLock, "Small-key door"),
            Self::Lever => (Sprite::Lever, "Lever door"),
            Self::OneWay => (Sprite::OneWay(east), "One-way door"),
            Self::Barred => (Sprite::Barred(east), "Barred door"),
            Self::Secret => (Sprite::Secret, "Secret door"),
        };
        (sprite, name, self.effect())
    }

    pub fn effect(self) -> &'static str {
        match self {
            Self::Open => "Anyone can pass",
            Self::Locked => "Opens to a key, which the player keeps",
            Self::SmallKey => "Uses up one small key, and then stays open",
            Self::Lever => "Opens once its lever is pulled",
            Self::OneWay => "Is only ever passed with one heading",
            Self::Barred => "A shortcut: opens from one side, and then stays open",
            Self::Secret => "Looks like wall. Finishing must not depend on it",
        }
    }

    /// A door of this kind for `pos`.
    pub fn door(self, dungeon: &Dungeon, pos: Pos) -> Door {
        let mut door = Door::new(pos, None);
        let lock = |kind: KeyKind| Some(Rule::item(kind.name_for_door(dungeon)));
        let likely = |passing: fn(Direction) -> Passing| {
            dungeon.likely_passing(pos, passing(Direction::East))
        };
        match self {
            Self::Open => {}
            Self::Locked => door.requires = lock(KeyKind::Key),
            Self::SmallKey => door.spends = Some(small_key(dungeon)),
            Self::Lever => door.requires = lock(KeyKind::Lever),
            Self::OneWay => door.passing = likely(Passing::OneWay),
            Self::Barred => door.passing = likely(Passing::Barred),
            Self::Secret => door.secret = true,
        }
        door
    }
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, DoorKind>()
        .add_tool_group()
        .add_tool(DOOR, place)
        .add_panel(ToolOptions, choose.run_if(using(DOOR)));
}

fn choose(mut ui: ResMut<PaneUi>, mut chosen: Current<&mut DoorKind>) {
    use DoorKind::*;
    let kinds = [Open, Locked, SmallKey, Lever, OneWay, Barred, Secret];
    sprites::choose(&mut ui, &mut **chosen, &kinds, DoorKind::look);
}

fn place(mut map: MapInput, kind: Current<&DoorKind>, mut toolbox: Current<&mut Toolbox>) {
    if let Some(pos) = map.aim()
        && map.edit(door_edit(&map.shown.dungeon, pos, **kind))
    {
        toolbox.selection = Some(Piece::Door(pos));
    }
}

/// Turns a plain door into one of `kind`, and leaves any other as it is. A new door that widens
/// another takes after it.
fn door_edit(dungeon: &Dungeon, pos: Pos, kind: DoorKind) -> DungeonEdit {
    if let Some(door) = dungeon.door_at(pos) {
        return DungeonEdit::SetDoor(match door.is_gate() {
            true => door.clone(),
            false => kind.door(dungeon, pos),
        });
    }
    let widened = Direction::ALL.into_iter().find_map(|side| {
        let beside = dungeon.door_at(pos.step(side))?;
        let is_abreast = dungeon.ways_through(beside.pos).contains(&side.sides()[0]);
        is_abreast.then(|| Door {
            pos,
            ..beside.clone()
        })
    });
    DungeonEdit::PlaceDoor(widened.unwrap_or_else(|| kind.door(dungeon, pos)))
}
