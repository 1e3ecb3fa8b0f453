//! Reflection for the components, and for the library's types that they hold.

use bevy::{
    prelude::*,
    reflect::{impl_reflect, impl_reflect_opaque},
};

use super::{
    map::{DungeonMap, TileSpace},
    parts::{
        Door, Floor, Gate, Goal, Item, Object, Open, Prop, Room, Stairs, Start, Taken, TilePos,
    },
    playthrough::Playthrough,
};
use crate::{
    Direction, Pos, Rect, Seed,
    dungeon::{Passing, Recipe, RoomId},
    logic::Rule,
};

pub(super) fn plugin(app: &mut App) {
    app.register_type::<DungeonMap>()
        .register_type::<TileSpace>()
        .register_type::<Playthrough>()
        .register_type::<TilePos>()
        .register_type::<Room>()
        .register_type::<Floor>()
        .register_type::<Door>()
        .register_type::<Gate>()
        .register_type::<Item>()
        .register_type::<Object>()
        .register_type::<Prop>()
        .register_type::<Stairs>()
        .register_type::<Start>()
        .register_type::<Goal>()
        .register_type::<Open>()
        .register_type::<Taken>();
}

// These two are written as they are in a level's file.
impl_reflect_opaque!((in undercroft::dungeon) Recipe(Clone, Debug, Default, PartialEq, Serialize, Deserialize));
impl_reflect_opaque!((in undercroft::logic) Rule(Clone, Debug, Default, PartialEq, Serialize, Deserialize));

impl_reflect!(
    #[type_path = "undercroft"]
    struct Seed(u64);
);

impl_reflect!(
    #[type_path = "undercroft"]
    struct Pos {
        x: i32,
        y: i32,
    }
);

impl_reflect!(
    #[type_path = "undercroft"]
    struct Rect {
        x: i32,
        y: i32,
        w: i32,
        h: i32,
    }
);

impl_reflect!(
    #[type_path = "undercroft"]
    enum Direction {
        North,
        East,
        South,
        West,
    }
);

impl_reflect!(
    #[type_path = "undercroft::dungeon"]
    struct RoomId(u32);
);

impl_reflect!(
    #[type_path = "undercroft::dungeon"]
    enum Passing {
        BothWays,
        OneWay(Direction),
        Barred(Direction),
    }
);
