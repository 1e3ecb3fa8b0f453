//! A dungeon's rooms, doors and things as named objects, which every export carries alike.

use serde_json::{Map, Value, json};

use super::native::{compact_json, shrine_json};
use crate::{
    Pos, Rect,
    art::{
        Furniture, Look, Rgb, Sprite,
        look::{End, Part, Piece},
        palette,
    },
    dungeon::{Door, Dungeon, Floor, Passing, Room},
};

/// LDtk's ids follow this order, so add only at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Room,
    Door,
    Item,
    Object,
    Start,
    Goal,
    Floor,
    Stair,
    Prop,
}

impl Role {
    pub const ALL: [Self; 9] = [
        Self::Room,
        Self::Door,
        Self::Item,
        Self::Object,
        Self::Start,
        Self::Goal,
        Self::Floor,
        Self::Stair,
        Self::Prop,
    ];

    /// That of an object which shows `sprite`. Terrain other than a door has none.
    pub fn of(sprite: Sprite) -> Option<Self> {
        use Sprite::*;
        Some(match sprite {
            Floor(_) | ShadedFloor | Corridor(_) | ShadedCorridor | Wall(_) | Pillar => {
                return None;
            }
            Relief(_) | Glow(_) | Painted(..) => return None,
            Door(_) | LockedDoor(_) | OpenDoor(_) => Self::Door,
            SmallLock | OneWay(_) | Barred(_) | Secret => Self::Door,
            Key | SmallKey | Lever | Shrine => Self::Item,
            Icon(_) | Creature(_) | OpenChest | SprungTrap | Slain => Self::Object,
            Start | Hero => Self::Start,
            Boss => Self::Goal,
            StairsUp | StairsDown | Drop | Landing => Self::Stair,
            Footprint | Block | Bundle | Furniture(_) | Posed(..) | Own(_) => Self::Prop,
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Room => "room",
            Self::Door => "door",
            Self::Item => "item",
            Self::Object => "object",
            Self::Start => "start",
            Self::Goal => "goal",
            Self::Floor => "floor",
            Self::Stair => "stair",
            Self::Prop => "prop",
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
            Self::Floor => palette::TEXT,
            Self::Stair => palette::STAIRS,
            Self::Prop => palette::WALL,
        }
    }

    /// Whether its markers are rectangles, and not pictures on one tile.
    pub fn is_area(self) -> bool {
        matches!(self, Self::Room | Self::Floor)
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
    /// Its name, an object's or a prop's kind, a stair's number, or else the role's name.
    pub name: String,
    pub rect: Rect,
    /// Areas have none.
    pub sprite: Option<Sprite>,
    /// What it marks, unless it is an area.
    pub piece: Option<Piece>,
    pub properties: Properties,
    /// For the end of a stair, the other one, unless that lies off a cutout.
    pub other_end: Option<Pos>,
}

/// Every marker, in the order of [`Role::ALL`] and then of the dungeon's lists. A stair has two:
/// `from`, and then `to`.
pub(super) fn markers(dungeon: &Dungeon) -> Vec<Marker> {
    let pieces = Look::of(dungeon).pieces;
    let mut markers: Vec<_> = (dungeon.rooms.iter().map(room))
        .chain((0..).zip(&dungeon.floors).map(floor))
        .chain(pieces.iter().map(|each| piece(dungeon, each)))
        .collect();
    markers.sort_by_key(|marker| marker.role);
    markers
}

impl Marker {
    fn new(role: Role, name: &str, rect: Rect) -> Self {
        Self {
            role,
            name: name.to_owned(),
            rect,
            sprite: None,
            piece: None,
            properties: Vec::new(),
            other_end: None,
        }
    }

    fn with(mut self, name: &'static str, value: impl Into<Option<Property>>) -> Self {
        (self.properties).extend(value.into().map(|value| (name, value)));
        self
    }

    /// No property is written for a flag that is not set.
    fn flag(self, name: &'static str, is_set: bool) -> Self {
        self.with(name, is_set.then_some(Property::Flag(true)))
    }

    /// No property is written for an empty text.
    fn text(self, name: &'static str, text: &str) -> Self {
        self.with(
            name,
            (!text.is_empty()).then(|| Property::Text(text.into())),
        )
    }

    /// For formats whose only room for it is free-form JSON.
    pub fn to_json(&self) -> Value {
        let Rect { x, y, w, h } = self.rect;
        let mut fields = Map::new();
        fields.insert("type".into(), json!(self.role.name()));
        fields.insert("name".into(), json!(self.name));
        let sides = if self.role.is_area() { 4 } else { 2 };
        let place = [("x", x), ("y", y), ("w", w), ("h", h)]
            .into_iter()
            .take(sides);
        fields.extend(place.map(|(name, number)| (name.into(), json!(number))));
        fields.extend((self.other_end).map(|end| ("other_end".into(), json!([end.x, end.y]))));
        let properties = self.properties.iter();
        fields.extend(properties.map(|(name, value)| ((*name).into(), value.to_json())));
        Value::Object(fields)
    }
}

fn room(room: &Room) -> Marker {
    Marker::new(Role::Room, &room.name, room.rect)
        .with("id", Property::Whole(room.id.0))
        .with("main", Property::Flag(room.main))
        .with("difficulty", room.difficulty.map(Property::Real))
        .text("note", &room.note)
        .flag("pinned", room.pinned)
        .text("role", &room.role)
        .text("description", &room.description)
        .text("region", &room.region)
        .text("template", &room.template)
        .flag("shaped", room.shaped)
}

fn floor((index, floor): (u32, &Floor)) -> Marker {
    Marker::new(Role::Floor, &floor.name, floor.rect).with("index", Property::Whole(index))
}

fn piece(dungeon: &Dungeon, piece: &Piece) -> Marker {
    let sprite = match piece.posed() {
        // Only a theme's tileset has them.
        Sprite::Furniture(Furniture::Cracks) => Sprite::Bundle,
        sprite => sprite,
    };
    let named = |role, name: &str| Marker {
        sprite: Some(sprite),
        piece: Some(piece.clone()),
        ..Marker::new(role, name, Rect::at(piece.pos))
    };
    match piece.part {
        Part::Door(index) => door(named(Role::Door, "door"), &dungeon.doors[index]),
        Part::Item(index) => {
            let item = &dungeon.items[index];
            let shrine = item.shrine.as_deref().map(shrine_json);
            named(Role::Item, &item.name)
                .with("shrine", shrine.map(Property::Text))
                .flag("pinned", item.pinned)
        }
        Part::Object(index) => {
            let object = &dungeon.objects[index];
            named(Role::Object, &object.kind).flag("pinned", object.pinned)
        }
        Part::Prop(index) => {
            let prop = &dungeon.props[index];
            named(Role::Prop, &prop.kind)
                .with("solid", Property::Flag(prop.solid))
                .flag("pinned", prop.pinned)
        }
        Part::Stair(index, end) => {
            let stair = &dungeon.stairs[index];
            let (end, other_end) = match end {
                End::From => ("from", Some(stair.to)),
                End::To => ("to", Some(stair.from)),
            };
            let way_out = dungeon.way_out(index);
            let marker = Marker {
                other_end: other_end.filter(|_| way_out.is_none()),
                ..named(Role::Stair, &dungeon.stair_number(index).to_string())
            };
            (marker.text("end", end).flag("one_way", stair.one_way))
                .text("other_floor", way_out.map_or("", |way| &way.floor))
        }
        Part::Start => named(Role::Start, "start"),
        Part::Goal => named(Role::Goal, "goal"),
    }
}

fn door(marker: Marker, door: &Door) -> Marker {
    let rule = door.requires.as_ref().map(ToString::to_string);
    let marker = (marker.with("requires", rule.map(Property::Text)))
        .with("spends", door.spends.clone().map(Property::Text))
        .flag("secret", door.secret);
    match door.passing {
        Passing::BothWays => marker,
        Passing::OneWay(heading) => marker.text("one_way", heading.name()),
        Passing::Barred(heading) => marker.text("barred", heading.name()),
    }
}
