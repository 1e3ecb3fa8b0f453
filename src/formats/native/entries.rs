//! The entries of a dungeon's lists, as its file spells them.

use serde::{Deserialize, Serialize};

use super::{
    cube::CubeFile,
    defaults::{is_default, or_default},
};
use crate::{
    Pos, Rect,
    dungeon::{Floor, Item, Object, Prop, Room, RoomId, Stair},
    foreign::Foreign,
    formats::error::Flaw,
};

/// How a file spells one part of a dungeon.
pub(super) trait Entry {
    type Part;

    /// The name of the list that holds it.
    const LIST: &str;

    fn new(part: &Self::Part) -> Self;

    /// The unknown fields of `part`.
    fn foreign(part: &Self::Part) -> Foreign;

    /// A flaw names the field at fault within the entry.
    fn read(self, foreign: Foreign) -> Result<Self::Part, Flaw>;
}

#[derive(Serialize, Deserialize)]
pub(super) struct RoomEntry {
    id: u32,
    x: i32,
    y: i32,
    w: i32,
    h: i32,
    #[serde(default)]
    main: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    difficulty: Option<f32>,
    #[serde(default, skip_serializing_if = "is_default")]
    name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    note: String,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    role: String,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    description: String,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    region: String,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    template: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pinned: bool,
}

impl Entry for RoomEntry {
    type Part = Room;
    const LIST: &str = "rooms";

    fn new(room: &Room) -> Self {
        let Rect { x, y, w, h } = room.rect;
        Self {
            id: room.id.0,
            x,
            y,
            w,
            h,
            main: room.main,
            difficulty: room.difficulty,
            name: room.name.clone(),
            note: room.note.clone(),
            role: room.role.clone(),
            description: room.description.clone(),
            region: room.region.clone(),
            template: room.template.clone(),
            pinned: room.pinned,
        }
    }

    fn foreign(room: &Room) -> Foreign {
        room.foreign.clone()
    }

    fn read(self, foreign: Foreign) -> Result<Room, Flaw> {
        let rect = Rect::new(self.x, self.y, self.w, self.h);
        Ok(Room {
            difficulty: self.difficulty,
            name: self.name,
            note: self.note,
            role: self.role,
            description: self.description,
            region: self.region,
            template: self.template,
            pinned: self.pinned,
            foreign,
            ..Room::new(RoomId(self.id), rect, self.main)
        })
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct ItemEntry {
    x: i32,
    y: i32,
    name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pinned: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    shrine: Option<Box<CubeFile>>,
}

impl Entry for ItemEntry {
    type Part = Item;
    const LIST: &str = "items";

    fn new(item: &Item) -> Self {
        Self {
            x: item.pos.x,
            y: item.pos.y,
            name: item.name.clone(),
            pinned: item.pinned,
            shrine: item.shrine.as_deref().map(|cube| Box::new(cube.into())),
        }
    }

    fn foreign(item: &Item) -> Foreign {
        let mut foreign = item.foreign.clone();
        if let Some(cube) = &item.shrine {
            foreign.put("shrine", cube.foreign.clone());
        }
        foreign
    }

    fn read(self, mut foreign: Foreign) -> Result<Item, Flaw> {
        let shrine = self.shrine.map(|file| file.read(foreign.take("shrine")));
        let flaw = |error| Flaw::new(error).in_field("shrine");
        Ok(Item {
            shrine: shrine.transpose().map_err(flaw)?.map(Box::new),
            pinned: self.pinned,
            foreign,
            ..Item::new(Pos::new(self.x, self.y), self.name)
        })
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct ObjectEntry {
    x: i32,
    y: i32,
    kind: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pinned: bool,
}

impl Entry for ObjectEntry {
    type Part = Object;
    const LIST: &str = "objects";

    fn new(object: &Object) -> Self {
        Self {
            x: object.pos.x,
            y: object.pos.y,
            kind: object.kind.clone(),
            pinned: object.pinned,
        }
    }

    fn foreign(object: &Object) -> Foreign {
        object.foreign.clone()
    }

    fn read(self, foreign: Foreign) -> Result<Object, Flaw> {
        Ok(Object {
            pinned: self.pinned,
            foreign,
            ..Object::new(Pos::new(self.x, self.y), self.kind)
        })
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct PropEntry {
    x: i32,
    y: i32,
    kind: String,
    #[serde(default, deserialize_with = "or_default")]
    solid: bool,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    pinned: bool,
}

impl Entry for PropEntry {
    type Part = Prop;
    const LIST: &str = "props";

    fn new(prop: &Prop) -> Self {
        Self {
            x: prop.pos.x,
            y: prop.pos.y,
            kind: prop.kind.clone(),
            solid: prop.solid,
            pinned: prop.pinned,
        }
    }

    fn foreign(prop: &Prop) -> Foreign {
        prop.foreign.clone()
    }

    fn read(self, foreign: Foreign) -> Result<Prop, Flaw> {
        Ok(Prop {
            pinned: self.pinned,
            foreign,
            ..Prop::new(Pos::new(self.x, self.y), self.kind, self.solid)
        })
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct StairEntry {
    from: [i32; 2],
    to: [i32; 2],
    #[serde(default, deserialize_with = "or_default")]
    one_way: bool,
}

impl Entry for StairEntry {
    type Part = Stair;
    const LIST: &str = "stairs";

    fn new(stair: &Stair) -> Self {
        let [from, to] = [stair.from, stair.to].map(|pos| [pos.x, pos.y]);
        Self {
            from,
            to,
            one_way: stair.one_way,
        }
    }

    fn foreign(stair: &Stair) -> Foreign {
        stair.foreign.clone()
    }

    fn read(self, foreign: Foreign) -> Result<Stair, Flaw> {
        let [from, to] = [self.from, self.to].map(|[x, y]| Pos::new(x, y));
        Ok(Stair {
            one_way: self.one_way,
            foreign,
            ..Stair::new(from, to)
        })
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct FloorEntry {
    #[serde(default, deserialize_with = "or_default")]
    name: String,
    x: i32,
    y: i32,
    w: i32,
    h: i32,
}

impl Entry for FloorEntry {
    type Part = Floor;
    const LIST: &str = "floors";

    fn new(floor: &Floor) -> Self {
        let (name, Rect { x, y, w, h }) = (floor.name.clone(), floor.rect);
        Self { name, x, y, w, h }
    }

    fn foreign(floor: &Floor) -> Foreign {
        floor.foreign.clone()
    }

    fn read(self, foreign: Foreign) -> Result<Floor, Flaw> {
        Ok(Floor {
            foreign,
            ..Floor::new(self.name, Rect::new(self.x, self.y, self.w, self.h))
        })
    }
}
