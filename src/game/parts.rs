//! The components of a dungeon's children.

use bevy::prelude::*;

use crate::{
    Pos, Rect,
    art::look::Part,
    dungeon::{Passing, RoomId},
    logic::Rule,
};

/// On each child that goes when its dungeon is rebuilt.
#[derive(Component, Clone, Copy, Default)]
pub(crate) struct Generated;

/// Which entry of the dungeon's lists a child stands for.
#[derive(Component, Clone, Copy)]
pub(crate) struct PartOf(pub Part);

/// The tile of a door, item, object, prop, stair, start or goal.
#[derive(Component, Reflect, Clone, Copy, Debug, Deref, PartialEq, Eq)]
#[reflect(Component, Clone)]
pub struct TilePos(pub Pos);

/// A room. Its entity stands at the middle of `rect`.
#[derive(Component, Reflect, Clone, Debug, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Room {
    /// Its id in the dungeon.
    pub id: RoomId,
    /// The tiles that hold its floor.
    pub rect: Rect,
    /// Whether it is one of the large rooms that the level is built round.
    pub main: bool,
    /// The suggested difficulty, from 0 at the start to 1 at the boss.
    pub difficulty: Option<f32>,
    /// The designer's name for it, or empty.
    pub name: String,
    /// The designer's note on it, or empty.
    pub note: String,
    /// What it is for, such as "library", or empty.
    pub role: String,
    /// A line that says what is in it, or empty.
    pub description: String,
}

/// One storey of a dungeon that lists any. All lie side by side on the one map.
#[derive(Component, Reflect, Clone, Debug, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Floor {
    /// Its number, from 0 at the top.
    pub index: usize,
    /// The designer's name for it.
    pub name: String,
    /// Its part of the map.
    pub rect: Rect,
}

/// One tile of a door. If it can stop a player, it has a [`Gate`] too.
#[derive(Component, Reflect, Clone, Debug, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Door {
    /// Whether one goes through it from east to west and back, and not from north to south.
    pub east_west: bool,
}

/// What it takes to pass a [`Door`].
#[derive(Component, Reflect, Clone, Debug, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Gate {
    /// What the player must hold each time that he enters it.
    pub requires: Option<Rule>,
    /// The item of which opening it uses up one. It then stays open.
    pub spends: Option<String>,
    /// The headings with which it can be passed.
    pub passing: Passing,
    /// Whether it looks like a wall until it is [`Open`].
    pub secret: bool,
}

/// Something that the player picks up, such as a key.
#[derive(Component, Reflect, Clone, Debug, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Item {
    /// The name that gates know it by.
    pub name: String,
    /// Whether it lies in a shrine, whose cube must be won first.
    pub guarded: bool,
}

/// A chest, a monster or the like. Objects never block the way.
#[derive(Component, Reflect, Clone, Debug, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Object {
    /// What it is, in the designer's words.
    pub kind: String,
}

/// One tile of furniture.
#[derive(Component, Reflect, Clone, Debug, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Prop {
    /// What it is, in the designer's words.
    pub kind: String,
    /// Whether it cannot be walked on.
    pub solid: bool,
    /// Whether regenerating keeps it.
    pub pinned: bool,
}

/// One end of a stair.
#[derive(Component, Reflect, Clone, Debug, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Stairs {
    /// Where it leads. The place where a drop lands leads nowhere.
    pub to: Option<Pos>,
}

/// Where the player begins.
#[derive(Component, Reflect, Clone, Debug, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Start;

/// Where the boss waits.
#[derive(Component, Reflect, Clone, Debug, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Goal;

/// On each [`Door`] that the dungeon's [`Playthrough`](super::Playthrough) has opened.
#[derive(Component, Reflect, Clone, Debug, Default, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Open;

/// On each [`Item`] that the dungeon's [`Playthrough`](super::Playthrough) has picked up.
#[derive(Component, Reflect, Clone, Debug, Default, PartialEq)]
#[reflect(Component, Clone)]
#[non_exhaustive]
pub struct Taken;
