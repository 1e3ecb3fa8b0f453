//! Turning a Tiled map into a dungeon.

use std::collections::BTreeSet;

use super::{
    ends::Ends,
    fields::Holder,
    kept::{Keeper, Kept, Source},
    layers::{Findings, Found, Walk},
    linked::{self, Linked},
    model::Map,
    names::{KEPT_FIELD, TERRAIN_LAYER},
    objects::Things,
    our_tileset::is_generated,
    painted::{Art, Recovery, recall_anchor},
    paths::{resolved, set_home, visit_paths},
    properties::Properties,
    terrain::Terrain,
    tilesets::Tilesets,
    tree::{Tree, from_json, from_xml},
    xml_model,
};
use crate::{
    Pos,
    art::Skin,
    dungeon::{Dungeon, Link, Recipe, RoomId},
    formats::{
        error::Flaw,
        native::{
            bounds, fingerprint,
            header::{FORMAT, NEWEST, check_version},
        },
        read::{Document, Syntax},
    },
    limits::within,
    wording::counted,
};

pub(in crate::formats) fn read(document: &Document) -> Result<Dungeon, Flaw> {
    read_as(document, true)
}

/// Reads a map of one room, which needs no start or goal.
pub(in crate::formats) fn read_room(document: &Document) -> Result<Dungeon, Flaw> {
    read_as(document, false)
}

fn read_as(document: &Document, needs_ends: bool) -> Result<Dungeon, Flaw> {
    let mut map: Map = linked::parse(document, xml_model::map)?;
    let began_here = map.properties.text("format").as_deref() == Some(FORMAT);
    let mut given = std::mem::take(&mut map.properties);
    given.rename("version", |_| began_here);
    let version = check_kind(&map, &given, began_here)?;
    let mut linked = Linked::new(document.folder.clone());
    let (properties, foreign) = Holder::of_map(version, began_here).split(given)?;
    let recipe = |json: &str| Document::read_inner(json, |it| it.parse_keeping(|_| true));
    let recipe: Option<(Recipe, _)> = properties.read("recipe", recipe)?;
    let skin = Skin::new(recipe.as_ref().and_then(|(it, _)| it.theme.as_ref()));
    let mut tilesets = linked.tilesets(std::mem::take(&mut map.tilesets), began_here);
    tilesets.sprites = skin.sprites();
    tilesets.check_terrain()?;
    let mut tree = match document.syntax {
        Syntax::Xml => from_xml(&document.text)?,
        _ => from_json(&document.text)?,
    };
    tree.number_layers();
    recall_anchor(&mut tree, &mut tilesets);
    let (paths, referred) = (count_paths(&mut tree, &tilesets), referred(&mut tree));
    let tile_size = [map.tilewidth, map.tileheight];
    let mut walk = Walk {
        version,
        tile_size: tile_size.map(f64::from),
        terrain: Terrain::new(&map)?,
        tilesets: &tilesets,
        linked,
        findings: Findings::default(),
    };
    walk.layers((&map.layers, &mut tree.layers), "", [0.0; 2], true)?;
    let ((tiles, origin), mut found) = (walk.terrain.finish()?, walk.findings);

    let mut things = Things::new(tiles, version, skin);
    let sources = add_all(&mut things, &mut found, walk.tile_size, origin)?;
    let mut dungeon = things.into_dungeon(match needs_ends {
        true if began_here && found.ways_out == 0 => Ends::BothOrNeither,
        true => Ends::Any,
        false => Ends::Unneeded,
    })?;
    dungeon.foreign.merge(&foreign);
    if let Some((recipe, foreign)) = recipe {
        dungeon.recipe = Some(recipe);
        dungeon.foreign.put("recipe", foreign);
    }
    restore(&mut dungeon, &properties)?;
    bounds::check(&dungeon)?;
    if version > 1 {
        dungeon.find_shaped_rooms();
    }
    let recovery = Recovery {
        document,
        tilesets: &tilesets,
        tile_size: walk.tile_size,
        origin,
    };
    let art = recovery.run(&mut tree, &mut dungeon);
    if art.is_some() {
        found.hidden.remove(TERRAIN_LAYER);
    }
    let unchanged = fingerprint(&dungeon).to_string();
    dungeon.hand_edited = properties.text("fingerprint").as_deref() != Some(&unchanged);
    dungeon.doubts.extend(doubts(&found, &tilesets));

    let keeper = Keeper {
        tilesets: &tilesets,
        origin,
        art,
        pictures: Art::stamps(&dungeon),
    };
    let kept = Kept {
        tree,
        referred,
        terrain_layers: found.terrain_layers,
        homes: found.homes,
        ..Kept::blank(tile_size)
    };
    keeper.keep(kept, sources, &mut dungeon)?;
    let folder = document.folder.as_ref().and_then(|folder| folder.path());
    let folder = folder.map(resolved);
    // A painter knows where its tileset is.
    let is_kept = dungeon.foreign.keys().any(|name| name == KEPT_FIELD);
    let has_paths = paths > usize::from(art.is_some() && !is_kept);
    (folder.iter().filter(|_| has_paths)).for_each(|folder| set_home(&mut dungeon, folder));
    dungeon.source_map.folder = folder;
    Ok(dungeon)
}

/// Gives the version of our format that the map has.
fn check_kind(map: &Map, properties: &Properties, began_here: bool) -> Result<u32, Flaw> {
    if map.orientation != "orthogonal" {
        return Err(Flaw::new(format!(
            "the map is {}, not orthogonal: a dungeon's tiles are squares in rows. If they join by \
             their four sides, set Orientation to Orthogonal in the map's properties",
            map.orientation
        )));
    }
    let side = map.tilewidth.min(map.tileheight);
    within("the tile size", side, 1..=u32::MAX).map_err(Flaw::new)?;
    match properties.parse("format_version")? {
        Some(version) => check_version(&version),
        None => Ok(if began_here { 1 } else { NEWEST }),
    }
}

fn add_all(
    things: &mut Things,
    found: &mut Findings,
    size: [f64; 2],
    origin: Pos,
) -> Result<Vec<Source>, Flaw> {
    let add = |things: &mut Things, mut found: Found| {
        found.shown.onto_tiles(size, origin);
        let shown = &found.shown;
        let (role, is_on_grid, inherits) = (shown.role, shown.is_on_grid(), shown.inherits);
        let tiles = things.add(found.shown);
        Ok(Source {
            tiles: tiles.map_err(|flaw| flaw.at(found.line, found.field))?,
            object: found.object,
            layer: found.layer,
            role,
            is_on_grid,
            inherits,
        })
    };
    let objects = std::mem::take(&mut found.objects).into_iter();
    let sources = objects
        .map(|it| add(things, it))
        .collect::<Result<_, Flaw>>()?;
    // An object says more of a door than the tile under it.
    let hung = things.doors();
    for (pos, gate) in std::mem::take(&mut found.gates) {
        if !hung.contains(&(pos - origin)) {
            add(things, gate)?;
        }
    }
    Ok(sources)
}

/// Where the level may differ from what Tiled shows.
fn doubts(found: &Findings, tilesets: &Tilesets) -> Vec<String> {
    let mut doubts = tilesets.doubts.clone();
    doubts.extend(BTreeSet::from_iter(&found.dormant).into_iter().map(|role| {
        format!(
            "a {} has no effect: it needs version 2, so set the map's `format_version` to 2",
            role.name()
        )
    }));
    let hidden = found.hidden.iter();
    doubts.extend(hidden.map(|name| format!("the layer `{name}` is hidden, but it counts")));
    if found.loose_terrain > 0 {
        let objects = counted(found.loose_terrain, "object");
        doubts.push(format!(
            "terrain counts only on a tile layer, and the map has {objects} of it"
        ));
    }
    if found.ways_out > 0 {
        let stairs = counted(found.ways_out, "stair");
        doubts.push(format!(
            "the map is one floor of several, without its {stairs} to the others"
        ));
    }
    doubts
}

/// How often the map names a file other than our picture.
fn count_paths(tree: &mut Tree, tilesets: &Tilesets) -> usize {
    let ours = tree
        .tilesets
        .iter()
        .filter(|it| is_generated(it, tilesets.sprites));
    let (ours, mut count) = (ours.count(), 0);
    visit_paths(tree, &mut |_| count += 1);
    usize::saturating_sub(count, ours)
}

/// The ids of the objects that properties refer to.
fn referred(tree: &mut Tree) -> BTreeSet<u32> {
    let mut ids = BTreeSet::new();
    tree.visit_properties("object", &mut |id| {
        ids.extend(id.as_u64().map(|id| id as u32))
    });
    ids.remove(&0);
    ids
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
