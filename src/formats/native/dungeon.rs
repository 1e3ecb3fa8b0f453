//! A dungeon as its file spells it.

use serde::{Deserialize, Serialize};

use super::{
    bounds,
    cube::CubeFile,
    header::{FORMAT, VERSION},
};
use crate::{
    Grid, Pos, Rect, Seed,
    cube::Cube,
    dungeon::{Door, Dungeon, Item, Link, Object, Recipe, Room, RoomId, Tile},
    formats::error::Flaw,
};

#[derive(Serialize, Deserialize)]
pub(super) struct DungeonFile {
    #[serde(skip_deserializing)]
    format: &'static str,
    #[serde(skip_deserializing)]
    version: u32,
    #[serde(skip_deserializing)]
    kind: &'static str,
    #[serde(default, skip_serializing_if = "is_default")]
    seed: Option<Seed>,
    /// The release that wrote the file, whose generators the seed and the recipe are for.
    #[serde(skip_deserializing)]
    generator: &'static str,
    tiles: Vec<String>,
    #[serde(default)]
    rooms: Vec<RoomEntry>,
    #[serde(default)]
    doors: Vec<DoorEntry>,
    start: [i32; 2],
    goal: [i32; 2],
    #[serde(default)]
    items: Vec<ItemEntry>,
    #[serde(default)]
    objects: Vec<ObjectEntry>,
    #[serde(default, skip_serializing_if = "is_default")]
    links: Vec<[u32; 2]>,
    #[serde(default, skip_serializing_if = "is_default")]
    hand_edited: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    recipe: Option<Recipe>,
}

#[derive(Serialize, Deserialize)]
struct RoomEntry {
    id: u32,
    x: i32,
    y: i32,
    w: i32,
    h: i32,
    #[serde(default)]
    main: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    difficulty: Option<f32>,
    #[serde(default, skip_serializing_if = "is_default")]
    name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    note: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pinned: bool,
}

#[derive(Serialize, Deserialize)]
struct DoorEntry {
    x: i32,
    y: i32,
    #[serde(default)]
    requires: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct ItemEntry {
    x: i32,
    y: i32,
    name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pinned: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    shrine: Option<CubeFile>,
}

#[derive(Serialize, Deserialize)]
struct ObjectEntry {
    x: i32,
    y: i32,
    kind: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pinned: bool,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl From<&Dungeon> for DungeonFile {
    fn from(dungeon: &Dungeon) -> Self {
        let row = |tiles: &[Tile]| tiles.iter().map(|tile| tile.symbol()).collect();
        Self {
            format: FORMAT,
            version: VERSION,
            kind: "dungeon",
            seed: dungeon.seed,
            generator: env!("CARGO_PKG_VERSION"),
            tiles: dungeon.tiles.rows().map(row).collect(),
            rooms: dungeon.rooms.iter().map(RoomEntry::new).collect(),
            doors: dungeon.doors.iter().map(DoorEntry::new).collect(),
            start: [dungeon.start.x, dungeon.start.y],
            goal: [dungeon.goal.x, dungeon.goal.y],
            items: dungeon.items.iter().map(ItemEntry::new).collect(),
            objects: dungeon.objects.iter().map(ObjectEntry::new).collect(),
            links: dungeon.links.iter().map(|&Link(a, b)| [a.0, b.0]).collect(),
            hand_edited: dungeon.hand_edited,
            recipe: dungeon.recipe.clone(),
        }
    }
}

impl DungeonFile {
    pub fn read(self) -> Result<Dungeon, Flaw> {
        let pos = |[x, y]: [i32; 2]| Pos::new(x, y);
        let link = |[a, b]: [u32; 2]| Link(RoomId(a), RoomId(b));
        let bare = Dungeon::new(tiles(&self.tiles)?, pos(self.start), pos(self.goal));
        let doors = self.doors.into_iter().enumerate();
        let items = self.items.into_iter().enumerate();
        let dungeon = Dungeon {
            rooms: self.rooms.into_iter().map(RoomEntry::read).collect(),
            doors: doors.map(DoorEntry::read).collect::<Result<_, _>>()?,
            items: items.map(ItemEntry::read).collect::<Result<_, _>>()?,
            objects: self.objects.into_iter().map(ObjectEntry::read).collect(),
            links: self.links.into_iter().map(link).collect(),
            seed: self.seed,
            recipe: self.recipe,
            hand_edited: self.hand_edited,
            ..bare
        };
        bounds::check(&dungeon)?;
        Ok(dungeon)
    }
}

fn tiles(rows: &[String]) -> Result<Grid<Tile>, Flaw> {
    let width = rows.first().map_or(0, |row| row.chars().count());
    let mut grid = bounds::blank_map(width, rows.len()).map_err(|flaw| flaw.in_field("tiles"))?;
    for (y, (row, cells)) in rows
        .iter()
        .zip(grid.cells_mut().chunks_mut(width))
        .enumerate()
    {
        let flaw = |cause| Flaw::new(cause).in_field(format!("tiles[{y}]"));
        let length = row.chars().count();
        if length != width {
            let cause = format!("this row has {length} tiles, but the first has {width}");
            return Err(flaw(cause));
        }
        for (x, (symbol, cell)) in row.chars().zip(cells).enumerate() {
            let unknown = || format!("{symbol:?} at x = {x} is not a tile: use . , + # or a space");
            *cell = Tile::from_symbol(symbol).ok_or_else(|| flaw(unknown()))?;
        }
    }
    Ok(grid)
}

impl RoomEntry {
    fn new(room: &Room) -> Self {
        let Rect { x, y, w, h } = room.rect;
        Self {
            id: room.id.0,
            x,
            y,
            w,
            h,
            main: room.main,
            difficulty: room.difficulty,
            name: room.name.clone(),
            note: room.note.clone(),
            pinned: room.pinned,
        }
    }

    fn read(self) -> Room {
        Room {
            difficulty: self.difficulty,
            name: self.name,
            note: self.note,
            pinned: self.pinned,
            ..Room::new(
                RoomId(self.id),
                Rect::new(self.x, self.y, self.w, self.h),
                self.main,
            )
        }
    }
}

impl DoorEntry {
    fn new(door: &Door) -> Self {
        Self {
            x: door.pos.x,
            y: door.pos.y,
            requires: door.requires.as_ref().map(ToString::to_string),
        }
    }

    fn read((index, entry): (usize, Self)) -> Result<Door, Flaw> {
        let text = entry.requires.filter(|text| !text.trim().is_empty());
        let rule = text.map(|text| text.parse()).transpose();
        let flaw = |error| Flaw::new(error).in_field(format!("doors[{index}].requires"));
        Ok(Door::new(Pos::new(entry.x, entry.y), rule.map_err(flaw)?))
    }
}

impl ItemEntry {
    fn new(item: &Item) -> Self {
        Self {
            x: item.pos.x,
            y: item.pos.y,
            name: item.name.clone(),
            pinned: item.pinned,
            shrine: item.shrine.as_deref().map(CubeFile::from),
        }
    }

    fn read((index, entry): (usize, Self)) -> Result<Item, Flaw> {
        let shrine = entry.shrine.map(Cube::try_from).transpose();
        let flaw = |error| Flaw::new(error).in_field(format!("items[{index}].shrine"));
        Ok(Item {
            shrine: shrine.map_err(flaw)?.map(Box::new),
            pinned: entry.pinned,
            ..Item::new(Pos::new(entry.x, entry.y), entry.name)
        })
    }
}

impl ObjectEntry {
    fn new(object: &Object) -> Self {
        Self {
            x: object.pos.x,
            y: object.pos.y,
            kind: object.kind.clone(),
            pinned: object.pinned,
        }
    }

    fn read(self) -> Object {
        Object {
            pinned: self.pinned,
            ..Object::new(Pos::new(self.x, self.y), self.kind)
        }
    }
}
