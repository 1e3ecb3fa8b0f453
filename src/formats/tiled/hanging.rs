//! Putting a dungeon's objects on the layers of a map.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    gids::Gids,
    kept::{Kept, Match, matches},
    names::{DORMANT, OBJECT_LAYERS, RANK, layer_of},
    painted::Art,
    placed::Placed,
    tree::{Element, Fields, Layer, visit},
};
use crate::{
    Pos,
    art::look::{End, Part},
    formats::markers::Role,
    wording::counted,
};

pub(super) struct Hanger<'a, 'b> {
    pub gids: &'a mut Gids<'b>,
    /// With the first id of its tileset.
    pub art: Option<(&'a Art<'a>, u32)>,
    /// The doors whose tiles are the designer's, and need no picture over them.
    pub own_doors: BTreeSet<Pos>,
    pub warnings: &'a mut Vec<String>,
}

impl Hanger<'_, '_> {
    /// Gives the id that the map's next object is to have. A new map gets even its empty layers.
    pub fn hang(mut self, placed: &[Placed], kept: &mut Kept, version: u32, is_new: bool) -> u32 {
        self.set_dormant_aside(kept, version);
        let (taken, size) = (kept.taken_ids(), kept.size());
        let mut free = (1..).filter(|id| !taken.contains(id));
        let mut id_or_new = |id: u32| Some(id).filter(|&id| id > 0).or_else(|| free.next());
        let mut layers = BTreeSet::new();
        visit(&mut kept.tree.layers, &mut |layer, _| {
            layers.extend((layer.kind() == Layer::OBJECTS).then(|| layer.id()));
        });
        let things = std::mem::take(&mut kept.things);
        let mut hung = BTreeMap::<u32, Vec<Element>>::new();
        let (mut stair_names, mut undressed) = (BTreeMap::new(), 0);
        let used = BTreeSet::from_iter(placed.iter().map(|it| layer_of(it.role)));
        let homes = homes(kept, &layers, |name, since| {
            used.contains(name) || is_new && since <= version
        });
        for (placed, found) in placed.iter().zip(matches(&things, placed)) {
            let (thing, look) = match found {
                Match::Covered => continue,
                Match::New => (None, None),
                Match::PartOf(thing) => (Some(thing), None),
                Match::Is(thing) => (Some(thing), thing.look_of(placed, size)),
            };
            undressed += usize::from(look.is_none() && thing.is_some_and(|it| it.has_own_art()));
            let id = id_or_new(thing.map_or(0, |thing| thing.id)).unwrap_or_default();
            let mut object = placed.object(id, self.look(placed, look, size));
            // The name is all that joins the two ends.
            match placed.part {
                Some(Part::Stair(index, End::From)) => {
                    _ = stair_names.insert(index, object["name"].clone())
                }
                Some(Part::Stair(index, End::To)) => {
                    object["name"] = stair_names
                        .remove(&index)
                        .unwrap_or(placed.name.clone().into());
                }
                _ => {}
            }
            let layer = thing
                .and_then(|it| it.layer)
                .filter(|it| layers.contains(it));
            let layer = layer.unwrap_or(homes[layer_of(placed.role)]);
            hung.entry(layer).or_default().push(object);
        }
        let mut ids = BTreeSet::new();
        visit(&mut kept.tree.layers, &mut |layer, _| {
            for object in layer.objects.iter_mut().filter(|it| it.whole("id") == 0) {
                object.set("id", id_or_new(0));
            }
            mingle(
                hung.remove(&layer.id()).unwrap_or_default(),
                &mut layer.objects,
            );
            ids.extend(layer.objects.iter().map(|it| it.whole("id")));
        });
        if undressed > 0 {
            let objects = counted(undressed, "object");
            (self.warnings).push(format!(
                "the template or picture chosen in Tiled no longer fits {objects} that changed, so it has ours"
            ));
        }
        let is_gone = |id: &&u32| !ids.contains(id);
        if let Some(id) = kept.referred.iter().find(is_gone) {
            (self.warnings).push(format!(
                "a property may refer to object {id}, which is gone"
            ));
        }
        ids.last()
            .max(taken.last())
            .map_or(1, |id| id.saturating_add(1))
    }

    /// The look that was `kept` for an object, with our picture where it has that, or a new one.
    fn look(&mut self, placed: &Placed, kept: Option<Element>, size: [f64; 2]) -> Element {
        let pos = placed.rect.corner();
        let painted =
            (self.art).and_then(|(art, first_gid)| art.picture(placed.role, pos, first_gid));
        let mut ours = || {
            placed
                .sprite
                .map(|it| self.gids.picture(it, placed.is_solid, size))
        };
        match kept {
            Some(mut look) if look.get("gid").is_some_and(|it| it == 0) => {
                match painted {
                    Some(_) => look.extend(placed.shape(painted, size)),
                    None => look.set("gid", ours().map(|picture| picture.cell)),
                }
                look
            }
            Some(look) => look,
            None if placed.role == Role::Door && self.own_doors.contains(&pos) => {
                placed.point(size)
            }
            None => placed.shape(painted.or_else(ours), size),
        }
    }

    /// The objects that slept in a map of version 1 must not wake because the level now needs 2.
    fn set_dormant_aside(&mut self, kept: &mut Kept, version: u32) {
        let mut is_any_hidden = false;
        visit(&mut kept.tree.layers, &mut |layer, _| {
            for object in &mut layer.objects {
                if object.shift_remove(DORMANT).is_some() && version > 1 {
                    object.set("visible", false);
                    is_any_hidden = true;
                }
            }
        });
        let warning = "the level now needs version 2, so the props, stairs and floors";
        (self.warnings).extend(
            is_any_hidden.then(|| format!("{warning} that had no effect in its map are hidden")),
        );
    }
}

/// Puts `ours` among the designer's `objects`, which stay over or under them as they were.
fn mingle(ours: Vec<Element>, objects: &mut Vec<Element>) {
    let ranked = |mut object: Element| {
        let rank = object.shift_remove(RANK).and_then(|rank| rank.as_u64());
        (rank.unwrap_or(u64::MAX), object)
    };
    let mut all = Vec::from_iter(objects.drain(..).map(ranked).chain((0..).zip(ours)));
    all.sort_by_key(|&(rank, _)| rank);
    objects.extend(all.into_iter().map(|(_, object)| object));
}

/// The ids of our layers of objects. One that the map lacks is added if it `is_wanted`.
fn homes(
    kept: &mut Kept,
    layers: &BTreeSet<u32>,
    is_wanted: impl Fn(&str, u32) -> bool,
) -> BTreeMap<&'static str, u32> {
    let mut homes = BTreeMap::new();
    for (index, (name, _, since)) in OBJECT_LAYERS.into_iter().enumerate() {
        if let Some(&id) = kept.homes.get(name).filter(|it| layers.contains(it)) {
            homes.insert(name, id);
        } else if is_wanted(name, since) {
            let (id, tree) = (kept.tree.next_layer_id(), &mut kept.tree);
            let is_later =
                |layer: &Layer| OBJECT_LAYERS[index..].iter().any(|it| it.0 == layer.name());
            let place = tree
                .layers
                .iter()
                .position(is_later)
                .unwrap_or(tree.layers.len());
            tree.layers
                .insert(place, Layer::new(Layer::OBJECTS, id, name));
            homes.insert(name, id);
        }
    }
    homes
}
