//! Turning a Tiled map back into a dungeon. What Tiled shows is the level.

use std::collections::BTreeSet;

use super::{
    fields::Holder,
    kept::{Keeper, OwnLayer},
    linked::{self, Linked},
    model::{Layer, Map},
    names::{TILESET, our_layers},
    objects::Things,
    placing::Shown,
    properties::Properties,
    terrain::Terrain,
    tilesets::{Tilesets, is_empty},
    xml_model,
};
use crate::{
    Pos,
    art::Skin,
    dungeon::{Dungeon, Link, Recipe, RoomId},
    formats::{
        error::Flaw,
        markers::Role,
        native::{
            bounds, fingerprint,
            header::{FORMAT, check_version},
        },
        read::Document,
    },
    limits::within,
};

/// The most bytes of properties in all objects together, with those that they inherit.
const MAX_PROPERTY_BYTES: usize = 128 << 20;

pub(in crate::formats) fn read(document: &Document) -> Result<Dungeon, Flaw> {
    read_as(document, true)
}

/// Reads a map of one room, which needs no start or goal.
pub(in crate::formats) fn read_room(document: &Document) -> Result<Dungeon, Flaw> {
    read_as(document, false)
}

fn read_as(document: &Document, needs_ends: bool) -> Result<Dungeon, Flaw> {
    let mut map: Map = linked::parse(document, xml_model::map)?;
    let version = check_kind(&map)?;
    let mut linked = Linked::new(document.folder.clone());
    let began_here = map.properties.text("format").as_deref() == Some(FORMAT);
    let tilesets = linked.tilesets(std::mem::take(&mut map.tilesets), began_here);
    if !tilesets.have_terrain() {
        return Err(Flaw::new(format!(
            "this map did not begin in Undercroft: it has no tileset `{TILESET}`, \
             and no tile of the class `floor` or `wall`"
        )));
    }
    let tile_size = [map.tilewidth, map.tileheight].map(f64::from);
    let mut import = Import {
        version,
        tile_size,
        terrain: Terrain::new(&map)?,
        tilesets: &tilesets,
        linked,
        found: Vec::new(),
        property_bytes: 0,
        dormant: BTreeSet::new(),
    };
    let own = import.layers(&map.layers, "", [0.0; 2], true)?;
    let (tiles, origin) = import.terrain.finish()?;
    let recipe = |json: &str| Document::read_inner(json, |it| it.parse_keeping(|_| true));
    let recipe: Option<(Recipe, _)> = map.properties.read("recipe", recipe)?;
    let skin = Skin::new(recipe.as_ref().and_then(|(it, _)| it.theme.as_ref()));
    let mut things = Things::new(tiles, version, skin);
    for Found {
        mut shown,
        offset,
        line,
        field,
    } in import.found
    {
        shown.onto_tiles(offset, tile_size, origin);
        things.add(shown).map_err(|flaw| flaw.at(line, field))?;
    }
    if !needs_ends {
        things.excuse_ends();
    }
    let mut dungeon = things.into_dungeon()?;
    let (properties, foreign) = Holder::new(None, version).split(map.properties.clone())?;
    dungeon.foreign.merge(&foreign);
    let keeper = Keeper {
        map: &map,
        tilesets: &tilesets,
        origin,
        version,
        has_dormant: !import.dormant.is_empty(),
    };
    keeper.keep(document, &own, &mut dungeon.foreign)?;
    for role in import.dormant {
        // So that `check` warns of them. The objects themselves are kept as the designer's own.
        let list = format!("{}s", role.name());
        if !dungeon.foreign.keys().any(|name| *name == list) {
            dungeon.foreign.push(list, "\"objects in Tiled\"");
        }
    }
    if let Some((recipe, foreign)) = recipe {
        dungeon.recipe = Some(recipe);
        dungeon.foreign.put("recipe", foreign);
    }
    restore(&mut dungeon, &properties)?;
    bounds::check(&dungeon)?;
    if version > 1 {
        dungeon.find_shaped_rooms();
    }
    let unchanged = fingerprint(&dungeon).to_string();
    dungeon.hand_edited = properties.text("fingerprint").as_deref() != Some(&unchanged);
    Ok(dungeon)
}

/// Gives the version of our format that the map has.
fn check_kind(map: &Map) -> Result<u32, Flaw> {
    if map.orientation != "orthogonal" {
        let cause = format!("the map is {}, not orthogonal", map.orientation);
        return Err(Flaw::new(cause));
    }
    let side = map.tilewidth.min(map.tileheight);
    within("the tile size", side, 1..=u32::MAX).map_err(Flaw::new)?;
    let version = map.properties.parse("version")?;
    version.as_ref().map_or(Ok(1), check_version)
}

struct Import<'a> {
    version: u32,
    tile_size: [f64; 2],
    terrain: Terrain,
    tilesets: &'a Tilesets,
    linked: Linked,
    /// The objects wait until it is known where the terrain begins.
    found: Vec<Found>,
    property_bytes: usize,
    /// The classes of version 2 that a map of version 1 has objects of.
    dormant: BTreeSet<Role>,
}

struct Found {
    shown: Shown,
    offset: [f64; 2],
    line: Option<usize>,
    field: String,
}

impl Import<'_> {
    /// Takes what is ours from `layers`, and gives for each what is left of the designer's own.
    fn layers(
        &mut self,
        layers: &[Layer],
        parent: &str,
        offset: [f64; 2],
        are_shown: bool,
    ) -> Result<Vec<OwnLayer>, Flaw> {
        let visible = layers.iter().filter(|layer| layer.visible != Some(false));
        let visible: BTreeSet<_> = visible.map(|layer| &layer.name).collect();
        let read = |(index, layer): (usize, &Layer)| {
            // Hiding `Doors` to see beneath it must not unlock them all.
            let is_only_one = our_layers(self.version).any(|name| name == layer.name)
                && !visible.contains(&layer.name);
            let is_shown = are_shown && (layer.visible != Some(false) || is_only_one);
            let offset = [offset[0] + layer.offsetx, offset[1] + layer.offsety];
            self.layer(layer, &format!("{parent}layers[{index}]"), offset, is_shown)
        };
        layers.iter().enumerate().map(read).collect()
    }

    fn layer(
        &mut self,
        layer: &Layer,
        field: &str,
        offset: [f64; 2],
        is_shown: bool,
    ) -> Result<OwnLayer, Flaw> {
        let placed = |flaw: Flaw| flaw.at(layer.line, field);
        let mut own = OwnLayer {
            sheet: self.terrain.sheet(layer).map_err(placed)?,
            layers: self.layers(&layer.layers, &format!("{field}."), offset, is_shown)?,
            ..OwnLayer::default()
        };
        if let Some(sheet) = own.sheet.as_mut().filter(|_| is_shown) {
            let before = sheet.gids.iter().filter(|&&gid| !is_empty(gid)).count();
            let [x, y] = [0, 1].map(|axis| (offset[axis] / self.tile_size[axis]).round() as i16);
            let shift = Pos::new(x.into(), y.into());
            (self.terrain.paint(sheet, &layer.name, shift, self.tilesets)).map_err(placed)?;
            own.held_ours = before > sheet.gids.iter().filter(|&&gid| !is_empty(gid)).count();
        }
        for (index, object) in layer.objects.iter().enumerate() {
            let (line, field) = (object.line, format!("{field}.objects[{index}]"));
            let shown =
                is_shown.then(|| Shown::of(object, &layer.name, self.tilesets, &mut self.linked));
            let shown = shown.transpose().map_err(|flaw| flaw.at(line, &field))?;
            match shown.flatten().filter(|shown| self.is_awake(shown.role)) {
                Some(shown) => {
                    self.count(&shown).map_err(|flaw| flaw.at(line, &field))?;
                    self.found.push(Found {
                        shown,
                        offset,
                        line,
                        field,
                    });
                    own.held_ours = true;
                }
                None => own.objects.push(index),
            }
        }
        own.held_ours |= own.layers.iter().any(|inner| inner.held_ours)
            || is_shown && our_layers(self.version).any(|name| name == layer.name);
        Ok(own)
    }

    fn is_awake(&mut self, role: Role) -> bool {
        let is_unread = self.version == 1 && matches!(role, Role::Floor | Role::Stair | Role::Prop);
        self.dormant.extend(is_unread.then_some(role));
        !is_unread
    }

    /// A template lets a short map ask for very many copies of a long text.
    fn count(&mut self, shown: &Shown) -> Result<(), Flaw> {
        let properties = shown.properties.0.iter();
        let sizes = properties.map(|it| it.name.len() + it.value.to_string().len() + 32);
        self.property_bytes += shown.name.len() + sizes.sum::<usize>();
        within(
            "the bytes in the objects' properties",
            self.property_bytes,
            0..=MAX_PROPERTY_BYTES,
        )
        .map_err(Flaw::new)
    }
}

/// Takes back what the map's own properties carried.
fn restore(dungeon: &mut Dungeon, properties: &Properties) -> Result<(), Flaw> {
    dungeon.seed = properties.parse("seed")?;
    let links: Option<Vec<[u32; 2]>> =
        properties.read("links", |json| Document::read_inner(json, Document::parse))?;
    let ids: BTreeSet<_> = dungeon.rooms.iter().map(|room| room.id).collect();
    let links = links
        .into_iter()
        .flatten()
        .map(|[a, b]| Link(RoomId(a), RoomId(b)));
    dungeon.links = links
        .filter(|Link(a, b)| ids.contains(a) && ids.contains(b))
        .collect();
    Ok(())
}
