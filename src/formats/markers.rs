//! A dungeon's rooms, doors and things as named objects, which every export carries alike.

use serde_json::{Map, Value, json};

use super::native::{compact_json, shrine_json};
use crate::{
    Pos, Rect,
    art::{Facing, Rgb, Sprite, palette},
    dungeon::{Door, Dungeon, Item, Object, Room},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Room,
    Door,
    Item,
    Object,
    Start,
    Goal,
}

impl Role {
    pub const ALL: [Self; 6] = [
        Self::Room,
        Self::Door,
        Self::Item,
        Self::Object,
        Self::Start,
        Self::Goal,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Room => "room",
            Self::Door => "door",
            Self::Item => "item",
            Self::Object => "object",
            Self::Start => "start",
            Self::Goal => "goal",
        }
    }

    pub fn colour(self) -> Rgb {
        match self {
            Self::Room => palette::FAINT_TEXT,
            Self::Door => palette::DOOR,
            Self::Item => palette::GOLD,
            Self::Object => palette::SHRINE,
            Self::Start => palette::START,
            Self::Goal => palette::GOAL,
        }
    }
}

/// The value of a custom property.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Property {
    Text(String),
    Flag(bool),
    Whole(u32),
    Real(f32),
}

impl Property {
    pub fn to_json(&self) -> Value {
        match self {
            Self::Text(text) => json!(text),
            Self::Flag(flag) => json!(flag),
            Self::Whole(number) => json!(number),
            // Through text, or 0.3 would gain sixteen digits.
            Self::Real(number) => compact_json(number).parse().unwrap_or_default(),
        }
    }
}

pub(super) type Properties = Vec<(&'static str, Property)>;

pub(super) struct Marker {
    pub role: Role,
    /// A room's or an item's name, an object's kind, or else the role's name.
    pub name: String,
    pub rect: Rect,
    /// Rooms have none.
    pub sprite: Option<Sprite>,
    pub properties: Properties,
}

/// Every marker, in the order of [`Role::ALL`].
pub(super) fn markers(dungeon: &Dungeon) -> Vec<Marker> {
    let end = |role: Role, pos, sprite| Marker::new(role, role.name(), pos, sprite);
    (dungeon.rooms.iter().map(room))
        .chain(dungeon.doors.iter().map(|each| door(dungeon, each)))
        .chain(dungeon.items.iter().map(item))
        .chain(dungeon.objects.iter().map(|each| object(dungeon, each)))
        .chain([end(Role::Start, dungeon.start, Sprite::Start)])
        .chain([end(Role::Goal, dungeon.goal, Sprite::Boss)])
        .collect()
}

impl Marker {
    fn new(role: Role, name: &str, pos: Pos, sprite: Sprite) -> Self {
        Self {
            role,
            name: name.to_owned(),
            rect: Rect::at(pos),
            sprite: Some(sprite),
            properties: Vec::new(),
        }
    }

    fn with(mut self, name: &'static str, value: Option<Property>) -> Self {
        self.properties.extend(value.map(|value| (name, value)));
        self
    }

    fn pinned(self, is_pinned: bool) -> Self {
        self.with("pinned", is_pinned.then_some(Property::Flag(true)))
    }

    /// For formats whose only room for it is free-form JSON.
    pub fn to_json(&self) -> Value {
        let Rect { x, y, w, h } = self.rect;
        let mut fields = Map::new();
        fields.insert("type".into(), json!(self.role.name()));
        fields.insert("name".into(), json!(self.name));
        let sides = if self.role == Role::Room { 4 } else { 2 };
        let place = [("x", x), ("y", y), ("w", w), ("h", h)]
            .into_iter()
            .take(sides);
        fields.extend(place.map(|(name, number)| (name.into(), json!(number))));
        let properties = self.properties.iter();
        fields.extend(properties.map(|(name, value)| ((*name).into(), value.to_json())));
        Value::Object(fields)
    }
}

fn room(room: &Room) -> Marker {
    let bare = Marker {
        role: Role::Room,
        name: room.name.clone(),
        rect: room.rect,
        sprite: None,
        properties: vec![
            ("id", Property::Whole(room.id.0)),
            ("main", Property::Flag(room.main)),
        ],
    };
    let note = (!room.note.is_empty()).then(|| Property::Text(room.note.clone()));
    bare.with("difficulty", room.difficulty.map(Property::Real))
        .with("note", note)
        .pinned(room.pinned)
}

fn door(dungeon: &Dungeon, door: &Door) -> Marker {
    let facing = Facing::at(&dungeon.tiles, door.pos);
    let rule = door
        .requires
        .as_ref()
        .map(|rule| Property::Text(rule.to_string()));
    let sprite = match rule {
        Some(_) => Sprite::LockedDoor(facing),
        None => Sprite::Door(facing),
    };
    Marker::new(Role::Door, "door", door.pos, sprite).with("requires", rule)
}

fn item(item: &Item) -> Marker {
    let shrine = item
        .shrine
        .as_deref()
        .map(|cube| Property::Text(shrine_json(cube)));
    let sprite = if shrine.is_some() {
        Sprite::Shrine
    } else {
        Sprite::Key
    };
    Marker::new(Role::Item, &item.name, item.pos, sprite)
        .with("shrine", shrine)
        .pinned(item.pinned)
}

fn object(dungeon: &Dungeon, object: &Object) -> Marker {
    let sprite = Sprite::Icon(dungeon.icon(&object.kind));
    Marker::new(Role::Object, &object.kind, object.pos, sprite).pinned(object.pinned)
}
