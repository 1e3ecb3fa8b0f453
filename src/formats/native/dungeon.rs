//! A dungeon as its file spells it.

use serde::{Deserialize, Serialize};

use super::{
    bounds,
    defaults::{is_default, or_default, passed_over},
    door::DoorEntry,
    entries::{Entry, FloorEntry, ItemEntry, ObjectEntry, PropEntry, RoomEntry, StairEntry},
    header::FORMAT,
    spelling::{kept_unread, refuse_slips},
    tiles,
};
use crate::{
    Pos, Seed,
    dungeon::{Dungeon, Link, Recipe, RoomId, version::version_2_field},
    foreign::Foreign,
    formats::{
        error::Flaw,
        read::{Document, Spelt},
    },
};

#[derive(Serialize, Deserialize)]
pub(super) struct DungeonFile {
    #[serde(default, deserialize_with = "passed_over")]
    format: String,
    #[serde(default, deserialize_with = "passed_over")]
    version: u32,
    #[serde(default, deserialize_with = "passed_over")]
    kind: String,
    #[serde(default, skip_serializing_if = "is_default")]
    seed: Option<Seed>,
    /// The release that wrote the file, whose generators the seed and the recipe are for.
    #[serde(default, deserialize_with = "passed_over")]
    generator: String,
    tiles: Vec<String>,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "Vec::is_empty"
    )]
    floors: Vec<FloorEntry>,
    #[serde(default)]
    rooms: Vec<RoomEntry>,
    #[serde(default)]
    doors: Vec<DoorEntry>,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "Vec::is_empty"
    )]
    stairs: Vec<StairEntry>,
    start: [i32; 2],
    goal: [i32; 2],
    #[serde(default)]
    items: Vec<ItemEntry>,
    #[serde(default)]
    objects: Vec<ObjectEntry>,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "Vec::is_empty"
    )]
    props: Vec<PropEntry>,
    #[serde(default, skip_serializing_if = "is_default")]
    links: Vec<[u32; 2]>,
    #[serde(default, skip_serializing_if = "is_default")]
    hand_edited: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    recipe: Option<Recipe>,
}

impl From<&Dungeon> for DungeonFile {
    fn from(dungeon: &Dungeon) -> Self {
        fn entries<E: Entry>(parts: &[E::Part]) -> Vec<E> {
            parts.iter().map(E::new).collect()
        }
        let rows = dungeon.tiles.rows();
        let rows = rows.map(|tiles| tiles.iter().map(|tile| tile.symbol()).collect());
        Self {
            format: FORMAT.into(),
            version: dungeon.format_version(),
            kind: "dungeon".into(),
            seed: dungeon.seed,
            generator: env!("CARGO_PKG_VERSION").into(),
            tiles: rows.collect(),
            floors: entries(&dungeon.floors),
            rooms: entries(&dungeon.rooms),
            doors: entries(&dungeon.doors),
            stairs: entries(&dungeon.stairs),
            start: [dungeon.start.x, dungeon.start.y],
            goal: [dungeon.goal.x, dungeon.goal.y],
            items: entries(&dungeon.items),
            objects: entries(&dungeon.objects),
            props: entries(&dungeon.props),
            links: dungeon.links.iter().map(|&Link(a, b)| [a.0, b.0]).collect(),
            hand_edited: dungeon.hand_edited,
            recipe: dungeon.recipe.clone(),
        }
    }
}

/// The unknown fields of every part of `dungeon`, each where its file has that part.
pub(super) fn foreign(dungeon: &Dungeon) -> Foreign {
    fn put<E: Entry>(all: &mut Foreign, parts: &[E::Part], version: u32) {
        let of = |part| kept_unread(E::LIST, &E::foreign(part), version);
        all.put_list(E::LIST, parts.iter().map(of));
    }
    let version = dungeon.format_version();
    let mut all = kept_unread("", &dungeon.foreign, version);
    put::<FloorEntry>(&mut all, &dungeon.floors, version);
    put::<RoomEntry>(&mut all, &dungeon.rooms, version);
    put::<DoorEntry>(&mut all, &dungeon.doors, version);
    put::<StairEntry>(&mut all, &dungeon.stairs, version);
    put::<ItemEntry>(&mut all, &dungeon.items, version);
    put::<ObjectEntry>(&mut all, &dungeon.objects, version);
    put::<PropEntry>(&mut all, &dungeon.props, version);
    all
}

pub(super) fn read(document: &Document, version: u32) -> Result<Dungeon, Flaw> {
    let reads: fn(Spelt) -> bool = if version > 1 {
        |_| true
    } else {
        is_in_version_1
    };
    let (file, foreign) = document.parse_keeping::<DungeonFile>(reads)?;
    let mut dungeon = file.read(foreign, version)?;
    bounds::check(&dungeon)?;
    if version > 1 {
        dungeon.find_shaped_rooms();
    }
    Ok(dungeon)
}

fn is_in_version_1(spelt: Spelt) -> bool {
    let list = match spelt.owner {
        "DungeonFile" => "",
        "RoomEntry" => RoomEntry::LIST,
        "DoorEntry" => DoorEntry::LIST,
        _ => return true,
    };
    version_2_field(list, spelt.field).is_none()
}

impl DungeonFile {
    fn read(self, mut foreign: Foreign, version: u32) -> Result<Dungeon, Flaw> {
        refuse_slips("", &foreign, version, str::to_owned)?;
        let pos = |[x, y]: [i32; 2]| Pos::new(x, y);
        let link = |[a, b]: [u32; 2]| Link(RoomId(a), RoomId(b));
        let floors = parts(self.floors, &mut foreign, version)?;
        let edges = (floors.iter()).map(|floor| floor.rect.x.saturating_add(floor.rect.w) as usize);
        let least_width = edges.filter(|&edge| edge <= bounds::MAX_SIDE).max();
        let tiles = tiles::read(&self.tiles, least_width.unwrap_or(0))?;
        Ok(Dungeon {
            floors,
            rooms: parts(self.rooms, &mut foreign, version)?,
            doors: parts(self.doors, &mut foreign, version)?,
            stairs: parts(self.stairs, &mut foreign, version)?,
            items: parts(self.items, &mut foreign, version)?,
            objects: parts(self.objects, &mut foreign, version)?,
            props: parts(self.props, &mut foreign, version)?,
            links: self.links.into_iter().map(link).collect(),
            seed: self.seed,
            recipe: self.recipe,
            hand_edited: self.hand_edited,
            foreign,
            ..Dungeon::new(tiles, pos(self.start), pos(self.goal))
        })
    }
}

/// Reads one list, and gives each part its own share of the dungeon's unknown fields.
fn parts<E: Entry>(entries: Vec<E>, all: &mut Foreign, version: u32) -> Result<Vec<E::Part>, Flaw> {
    let read = |(index, (entry, foreign)): (usize, (E, Foreign))| {
        let path = |field: &str| format!("{}[{index}].{field}", E::LIST);
        refuse_slips(E::LIST, &foreign, version, path)?;
        entry.read(foreign).map_err(|flaw| {
            let field = path(&flaw.field);
            flaw.in_field(field)
        })
    };
    let entries = entries.into_iter().zip(all.take_list(E::LIST));
    entries.enumerate().map(read).collect()
}
