//! A dungeon's rooms and things as the objects of a map.

use serde_json::json;

use super::{
    fields::{Holder, fields_in},
    names::{NOT_SOLID, name_in_map},
    objects::marker_field,
    properties::Property,
    tree::{Element, Fields, element, number},
};
use crate::{
    Rect, Seed,
    art::{
        Sprite,
        look::{End, Part},
    },
    dungeon::Dungeon,
    foreign::Foreign,
    formats::{
        markers::{Marker, Role, markers},
        native::compact_json,
    },
};

pub(super) struct Placed {
    pub role: Role,
    pub name: String,
    /// What tells it from others of its role, wherever it lies.
    pub label: String,
    pub rect: Rect,
    pub sprite: Option<Sprite>,
    /// For a prop, whether it blocks the way.
    pub is_solid: Option<bool>,
    pub part: Option<Part>,
    pub properties: Vec<Property>,
}

/// What a tile object shows.
#[derive(Clone, Copy)]
pub(super) struct Picture {
    /// Its tile's id in the map.
    pub cell: u32,
    /// In pixels. It stands on the bottom left of its tile.
    pub size: [f64; 2],
    /// The point that an object's place gives, as fractions of its size from the top left.
    pub anchor: [f64; 2],
}

/// Every object of `dungeon`. The start's and the goal's properties are taken out `of_map`.
pub(super) fn placed(dungeon: &Dungeon, version: u32, of_map: &mut Foreign) -> Vec<Placed> {
    let (mut rooms, mut floors) = (dungeon.rooms.iter(), dungeon.floors.iter());
    let place = |marker: Marker| {
        let (role, part) = (marker.role, marker.piece.map(|piece| piece.part));
        let (mut label, mut is_solid) = (marker.name.clone(), None);
        let unknown = match part {
            Some(Part::Door(index)) => Some(dungeon.doors[index].foreign.clone()),
            Some(Part::Item(index)) => Some(dungeon.items[index].foreign.clone()),
            Some(Part::Object(index)) => Some(dungeon.objects[index].foreign.clone()),
            Some(Part::Prop(index)) => {
                is_solid = Some(dungeon.props[index].solid);
                Some(dungeon.props[index].foreign.clone())
            }
            Some(Part::Stair(index, end)) => {
                label = format!("{end:?}");
                (end == End::From).then(|| dungeon.stairs[index].foreign.clone())
            }
            Some(Part::Start | Part::Goal) => {
                let read = |json: &str| fields_in(json).ok().filter(|it| !it.is_empty());
                of_map.take_field(&marker_field(role), read)
            }
            None if role == Role::Floor => floors.next().map(|floor| floor.foreign.clone()),
            None => rooms.next().map(|room| {
                label = room.id.to_string();
                room.foreign.clone()
            }),
        };
        let ours = marker.properties.iter();
        let ours = ours.map(|(name, value)| Property::new(name_in_map(name), value.to_json()));
        let theirs = Holder::new(Some(role), version).properties(&unknown.unwrap_or_default());
        let mut properties = Vec::from_iter(ours.chain(theirs));
        if role.is_area() && properties.iter().all(|it| it.name != NOT_SOLID.0) {
            properties.push(Property::new(NOT_SOLID.0, NOT_SOLID.1));
        }
        Placed {
            role,
            name: marker.name,
            label,
            rect: marker.rect,
            sprite: marker.sprite,
            is_solid,
            part,
            properties,
        }
    };
    markers(dungeon).into_iter().map(place).collect()
}

impl Placed {
    /// A number that changes with its properties.
    pub fn fingerprint(&self) -> u32 {
        Seed::from_text(&compact_json(&self.properties)).0 as u32
    }

    /// Its place and size among tiles of this `size`, and the `picture` that it shows, if any.
    pub fn shape(&self, picture: Option<Picture>, size: [f64; 2]) -> Element {
        let Rect { x, y, w, h } = self.rect;
        let [x, width] = [x, w].map(|tiles| f64::from(tiles) * size[0]);
        let [y, height] = [y, h].map(|tiles| f64::from(tiles) * size[1]);
        let (mut shape, mut measures) = (Element::new(), [x, y, width, height]);
        if let Some(Picture { cell, size, anchor }) = picture {
            let top = y + height - size[1];
            measures = [
                x + anchor[0] * size[0],
                top + anchor[1] * size[1],
                size[0],
                size[1],
            ];
            shape.set("gid", cell);
        }
        let names = ["x", "y", "width", "height"].map(String::from);
        shape.extend(names.into_iter().zip(measures.map(number)));
        shape
    }

    /// A point in its middle, which hides nothing and is not solid.
    pub fn point(&self, size: [f64; 2]) -> Element {
        let x = number((f64::from(self.rect.x) + 0.5) * size[0]);
        let y = number((f64::from(self.rect.y) + 0.5) * size[1]);
        element(json!({"x": x, "y": y, "point": true}))
    }

    /// The whole object. Whatever its `look` says goes before its own name and properties.
    pub fn object(&self, id: u32, look: Element) -> Element {
        let mut object = element(json!({"id": id, "name": self.name, "type": self.role.name()}));
        object.extend(look);
        if !self.properties.is_empty() && !object.contains_key("properties") {
            object.set("properties", json!(self.properties));
        }
        object
    }
}
