//! What a Tiled map of a dungeon holds, whichever notation it is written in.

use super::{
    fields::{Holder, fields_in},
    kept::Kept,
    names::OBJECT_LAYERS,
    objects::marker_field,
    properties::Property,
};
use crate::{
    art::{Skin, Sprite},
    dungeon::{Dungeon, Link},
    foreign::Foreign,
    formats::{
        markers::{Marker, Role, markers},
        native::{Notation, compact_json, fingerprint, header::FORMAT},
        read::Syntax,
    },
};

/// The version of Tiled's formats that is written.
pub(super) const TILED_VERSION: &str = "1.10";

pub(super) struct Plan {
    pub properties: Vec<Property>,
    pub terrain_id: u32,
    pub layers: Vec<ObjectLayer>,
    pub next_layer_id: u32,
    pub next_object_id: u32,
    /// What the designer added in Tiled. It keeps its ids, and ours follow them.
    pub kept: Kept,
}

pub(super) struct ObjectLayer {
    pub id: u32,
    pub name: &'static str,
    pub objects: Vec<Placed>,
}

/// A marker as a Tiled object, in pixels.
pub(super) struct Placed {
    pub id: u32,
    pub role: Role,
    pub name: String,
    pub gid: Option<u32>,
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
    pub properties: Vec<Property>,
}

impl Plan {
    pub fn new(dungeon: &Dungeon, side: u32, syntax: Syntax) -> Self {
        let (version, mut foreign) = (dungeon.format_version(), dungeon.foreign.clone());
        let kept = Kept::take(&mut foreign, syntax, version);
        let terrain_id = kept.last_layer_id + 1;
        let markers = markers(dungeon);
        let next_object_id = kept.last_object_id + 1 + markers.len() as u32;
        let (mut placed, mut last) = (Vec::new(), None);
        for (marker, id) in markers.into_iter().zip(kept.last_object_id + 1..) {
            // Markers come role by role, each in the order of its list.
            let nth = last
                .filter(|&(role, _)| role == marker.role)
                .map_or(0, |(_, nth)| nth + 1);
            last = Some((marker.role, nth));
            let unknown = unknown_fields(dungeon, &mut foreign, marker.role, nth);
            let more = Holder::new(Some(marker.role), version).properties(&unknown);
            placed.push(Placed::new(id, marker, more, side as i32));
        }
        let is_written =
            |&(name, _, since): &(&str, _, u32)| since <= version || !kept.within(name).is_empty();
        let layers = OBJECT_LAYERS
            .into_iter()
            .filter(is_written)
            .zip(terrain_id + 1..);
        let layers: Vec<_> = layers
            .map(|((name, roles, _), id)| ObjectLayer {
                id,
                name,
                objects: placed
                    .extract_if(.., |it| roles.contains(&it.role))
                    .collect(),
            })
            .collect();
        let mut properties = map_properties(dungeon, version);
        properties.extend(Holder::new(None, version).properties(&foreign));
        Self {
            properties,
            terrain_id,
            next_layer_id: terrain_id + 1 + layers.len() as u32,
            layers,
            next_object_id,
            kept,
        }
    }
}

/// Those of the `nth` marker of `role`. The start's and the goal's are taken out of the map's.
fn unknown_fields(dungeon: &Dungeon, of_map: &mut Foreign, role: Role, nth: usize) -> Foreign {
    match role {
        Role::Room => dungeon.rooms[nth].foreign.clone(),
        Role::Door => dungeon.doors[nth].foreign.clone(),
        Role::Item => dungeon.items[nth].foreign.clone(),
        Role::Object => dungeon.objects[nth].foreign.clone(),
        Role::Floor => dungeon.floors[nth].foreign.clone(),
        Role::Prop => dungeon.props[nth].foreign.clone(),
        Role::Stair if nth.is_multiple_of(2) => dungeon.stairs[nth / 2].foreign.clone(),
        Role::Stair => Foreign::new(),
        Role::Start | Role::Goal => {
            let read = |json: &str| fields_in(json).ok().filter(|it| !it.is_empty());
            of_map
                .take_field(&marker_field(role), read)
                .unwrap_or_default()
        }
    }
}

impl Placed {
    fn new(id: u32, marker: Marker, more: Vec<Property>, side: i32) -> Self {
        let (rect, gid) = (marker.rect, marker.sprite.map(gid));
        // A tile object hangs from its bottom left.
        let y = if gid.is_some() { rect.bottom() } else { rect.y };
        let [x, y, width, height] = [rect.x, y, rect.w, rect.h].map(|tiles| tiles * side);
        let ours = marker.properties.iter();
        let ours = ours.map(|(name, value)| Property::new(*name, value.to_json()));
        Self {
            id,
            role: marker.role,
            properties: ours.chain(more).collect(),
            name: marker.name,
            gid,
            x,
            y,
            width,
            height,
        }
    }
}

fn gid(sprite: Sprite) -> u32 {
    sprite.index() + 1
}

/// The terrain, row by row.
pub(super) fn gids(dungeon: &Dungeon) -> Vec<u32> {
    let (skin, positions) = (Skin::of(dungeon), dungeon.tiles.bounds().positions());
    positions
        .map(|pos| skin.terrain(&dungeon.tiles, pos).map_or(0, gid))
        .collect()
}

/// The class of a tile in the tileset, which an object that shows it inherits.
pub(super) fn class(sprite: Sprite) -> &'static str {
    let tile = sprite.tile().unwrap_or_default();
    Role::of(sprite).map_or(tile.name(), Role::name)
}

/// All that neither a tile nor an object holds.
fn map_properties(dungeon: &Dungeon, version: u32) -> Vec<Property> {
    let links: Vec<_> = dungeon.links.iter().map(|&Link(a, b)| [a.0, b.0]).collect();
    let in_recipe = dungeon.foreign.part("recipe").cloned().unwrap_or_default();
    let recipe = dungeon.recipe.as_ref();
    let texts = [
        ("format", Some(FORMAT.to_owned())),
        ("seed", dungeon.seed.map(|seed| seed.to_string())),
        (
            "recipe",
            recipe.map(|it| Notation::Json.with(it, &in_recipe)),
        ),
        ("links", Some(compact_json(&links))),
        // While it still fits, the map holds no hand work.
        (
            "fingerprint",
            (!dungeon.hand_edited).then(|| fingerprint(dungeon).to_string()),
        ),
    ];
    let texts = (texts.into_iter()).filter_map(|(name, text)| Some(Property::new(name, text?)));
    texts.chain([Property::new("version", version)]).collect()
}
