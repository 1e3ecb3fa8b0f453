//! Telling which of our objects in a map are not as we would write them.

use std::collections::{BTreeMap, VecDeque};

use super::{
    moving::pixels_in,
    record::Kept,
    things::{KeptThing, Source, stored},
};
use crate::{
    Pos,
    art::Sprite,
    dungeon::Dungeon,
    formats::{
        markers::Role,
        tiled::{
            names::layer_of,
            placed::{Placed, placed},
            tilesets::Tilesets,
            tree::{Element, Fields},
        },
    },
    wang::Stamp,
};

/// The fields of an object that say no more than the dungeon does, if they have the usual values.
const OF_OBJECT: [&str; 7] = ["gid", "x", "y", "width", "height", "rotation", "visible"];

/// What is known of a map that has been read.
pub struct Keeper<'a> {
    pub tilesets: &'a Tilesets,
    /// Where in the map the dungeon's top left lay.
    pub origin: Pos,
    /// The place in the file of the tileset that art was painted from.
    pub art: Option<usize>,
    /// The tiles of it that things will show, if it can be painted again.
    pub pictures: BTreeMap<(Role, Pos), Stamp>,
}

impl Keeper<'_> {
    pub(super) fn things(&self, kept: &mut Kept, sources: Vec<Source>, dungeon: &Dungeon) {
        let placed = placed(
            dungeon,
            dungeon.format_version(),
            &mut dungeon.foreign.clone(),
        );
        // Those on one tile were read in the order in which they are written.
        let mut lying = BTreeMap::<_, VecDeque<_>>::new();
        for it in &placed {
            lying
                .entry((it.role, it.rect.corner()))
                .or_default()
                .push_back(it);
        }
        for source in sources {
            let claim = |&pos| lying.get_mut(&(source.role, pos))?.pop_front();
            let claimed = Vec::from_iter(source.tiles.iter().filter_map(claim));
            let Some(placed) = claimed.first() else {
                continue;
            };
            let home = kept.homes.get(layer_of(source.role)).copied();
            let thing = KeptThing {
                id: source.object.whole("id"),
                layer: source.layer.filter(|&layer| Some(layer) != home),
                class: source.role.name().to_owned(),
                label: placed.label.clone(),
                tiles: source.tiles.iter().copied().map(stored).collect(),
                size: [placed.rect.w, placed.rect.h],
                fingerprint: placed.fingerprint(),
                look: self.look(source, placed, kept.size()),
            };
            if thing.layer.is_some() || !thing.look.is_empty() || kept.referred.contains(&thing.id)
            {
                kept.things.push(thing);
            }
        }
    }

    /// The fields of an object that was read as `placed`, or none if they are the usual ones.
    fn look(&self, source: Source, placed: &Placed, size: [f64; 2]) -> Element {
        let (mut look, role) = (source.object, source.role);
        let (gid, name) = (look.whole("gid"), look.text("name"));
        let is_art = self.is_art(gid, placed);
        let has_our_picture = match self.tilesets.our_id(gid) {
            // A door's follows from its lock.
            Some(id) => role == Role::Door || Some(id) == placed.sprite.map(Sprite::index),
            None => is_art,
        };
        let has_own_name = match role {
            Role::Door | Role::Start | Role::Goal => !name.is_empty() && name != placed.name,
            Role::Stair => !name.bytes().all(|it| it.is_ascii_digit()),
            _ => false,
        };
        // A stair has the properties of both of its ends, and writes them on the first.
        let is_richer =
            role == Role::Stair && look.list("properties").len() > placed.properties.len();
        let keeps_properties = is_richer || source.inherits && !is_art;
        look.retain(|name, _| match &**name {
            "name" => has_own_name,
            "properties" => keeps_properties,
            name => !matches!(name, "id" | "type" | "class"),
        });
        let is_usual = (is_art || source.is_on_grid)
            && (has_our_picture || gid == 0 && role.is_area())
            && !keeps_properties
            && look.number("rotation") == 0.0
            && look.keys().all(|name| OF_OBJECT.contains(&&**name));
        if is_usual {
            return Element::new();
        }
        if keeps_properties {
            look.entry("properties").or_insert(serde_json::json!([]));
        }
        if has_our_picture {
            look.set("gid", 0);
        }
        look.entry("x").or_insert(0.into());
        look.shift(["x", "y"], pixels_in(Pos::default() - self.origin, size));
        look
    }

    /// Whether `gid` is a tile that a painter gave to `placed`, and not one chosen by hand.
    fn is_art(&self, gid: u32, placed: &Placed) -> bool {
        let Some(place) = self
            .art
            .filter(|&it| self.tilesets.place_of(gid) == Some(it))
        else {
            return false;
        };
        let class = |gid| self.tilesets.tile(gid)?.class;
        match self.pictures.get(&(placed.role, placed.rect.corner())) {
            // A door's follows from its lock.
            Some(_) if placed.role == Role::Door => class(gid).is_some(),
            Some(stamp) => class(gid) == class(stamp.gid(self.tilesets.extent(place).0.start)),
            None => self.pictures.is_empty(),
        }
    }
}
