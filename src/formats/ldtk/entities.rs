//! The markers as LDtk's entities. A gate refers to its keys, and a stair to its other end.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::{
    defs::{self, Layer},
    fields::{Field, Type},
    frames::Frame,
    ids::{Iids, Uid},
};
use crate::{
    Pos, Rect,
    art::{
        look::{End, Part},
        palette::hex,
    },
    dungeon::{Door, Dungeon},
    formats::markers::{Marker, Role},
};

/// Every door that spends a small key could refer to every copy, which would be their product.
const MAX_KEYS: usize = 32;

pub(super) struct Entities<'a> {
    dungeon: &'a Dungeon,
    iids: Iids,
    side: u32,
    /// Each with the index of its level.
    markers: Vec<(usize, Marker)>,
    /// The entities of the items of each name.
    items: BTreeMap<String, Vec<usize>>,
    /// The entity at an end of a stair, by the stair's index and whether it leads from there.
    stair_ends: BTreeMap<(usize, bool), usize>,
}

impl<'a> Entities<'a> {
    pub fn new(
        dungeon: &'a Dungeon,
        mut markers: Vec<Marker>,
        frames: &[Frame],
        iids: Iids,
        side: u32,
    ) -> Self {
        join_gates(dungeon, &mut markers);
        // Later ones are drawn on top, and a carpet must not hide a key.
        markers.sort_by_key(|marker| (!marker.role.is_area(), marker.role != Role::Prop));
        let (mut items, mut stair_ends) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::new());
        for (index, marker) in markers.iter().enumerate() {
            match part(marker) {
                Some(Part::Item(_)) => items.entry(marker.name.clone()).or_default().push(index),
                Some(Part::Stair(stair, end)) => {
                    stair_ends.insert((stair, end == End::From), index);
                }
                _ => {}
            }
        }
        let placed = |marker: Marker| {
            let holds = |frame: &Frame| frame.rect.contains(marker.rect.corner());
            (frames.iter().position(holds).unwrap_or_default(), marker)
        };
        Self {
            dungeon,
            iids,
            side,
            markers: markers.into_iter().map(placed).collect(),
            items,
            stair_ends,
        }
    }

    /// Those in the `level` of that index, whose top left tile is `corner`.
    pub fn in_level(&self, level: usize, corner: Pos) -> impl Iterator<Item = Value> + Clone {
        let all = self.markers.iter().enumerate();
        all.filter(move |(_, placed)| placed.0 == level)
            .map(move |(index, (_, marker))| self.entity(index, marker, corner))
    }

    fn entity(&self, index: usize, marker: &Marker, corner: Pos) -> Value {
        let (Marker { role, rect, .. }, known) = (marker, marker.to_json());
        let at = rect.corner() - corner;
        let [x, y, width, height] = [at.x, at.y, rect.w, rect.h].map(|n| n * self.side as i32);
        let picture = json!(marker.sprite.map(|it| defs::tile_rect(it, self.side)));
        let fields = Field::of_entity(*role).map(|field| {
            field.instance(match (field.kind, field.name) {
                (Type::Picture, _) => picture.clone(),
                (Type::Twin, _) => json!(self.other_end(marker)),
                (Type::Items, _) => self.keys(marker),
                (Type::Bool, name) => json!(known[name] == true),
                (_, "kind") => known["name"].clone(),
                (_, name) => known[name].clone(),
            })
        });
        json!({
            "__identifier": defs::entity_name(*role), "defUid": Uid::entity(*role),
            "iid": self.iids.entity(index), "__grid": [at.x, at.y], "px": [x, y],
            "width": width, "height": height, "__worldX": x, "__worldY": y, "__pivot": [0, 0],
            "__tile": picture, "__smartColor": hex(role.colour()), "__tags": [],
            "fieldInstances": Value::from_iter(fields),
        })
    }

    fn other_end(&self, marker: &Marker) -> Option<Value> {
        let Part::Stair(stair, end) = part(marker)? else {
            return None;
        };
        Some(self.reference(*self.stair_ends.get(&(stair, end != End::From))?))
    }

    fn keys(&self, marker: &Marker) -> Value {
        let mut names = match part(marker) {
            Some(Part::Door(door)) => Vec::from_iter(self.dungeon.doors[door].names()),
            _ => Vec::new(),
        };
        names.sort_unstable();
        names.dedup();
        let copies = names.into_iter().filter_map(|name| self.items.get(name));
        let copies = copies.flatten().take(MAX_KEYS);
        copies.map(|&item| self.reference(item)).collect()
    }

    fn reference(&self, entity: usize) -> Value {
        let level = self.markers[entity].0;
        json!({
            "entityIid": self.iids.entity(entity),
            "layerIid": self.iids.layer(level, Layer::Entities.uid()),
            "levelIid": self.iids.level(level), "worldIid": self.iids.world(),
        })
    }
}

fn part(marker: &Marker) -> Option<Part> {
    Some(marker.piece.as_ref()?.part)
}

/// Makes one marker of each wide door that fills a rectangle, so that a game opens it at once.
fn join_gates(dungeon: &Dungeon, markers: &mut Vec<Marker>) {
    let mut gates = BTreeMap::new();
    for (_, tiles) in Door::wholes(dungeon.doors.iter()) {
        let rect = Rect::holding(&tiles);
        if rect.area() as usize == tiles.len() {
            gates.extend(tiles.into_iter().map(|pos| (pos, rect)));
        }
    }
    markers.retain_mut(|marker| {
        let pos = marker.rect.corner();
        if let (Role::Door, Some(&gate)) = (marker.role, gates.get(&pos)) {
            marker.rect = gate;
        }
        marker.rect.corner() == pos
    });
}
