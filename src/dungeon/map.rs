//! A dungeon as plain data.

use std::{collections::BTreeSet, fmt};

use super::{Door, Floor, Icon, Recipe, Stair, Theme, cutout::Cutout};
use crate::{Grid, Pos, Rect, Seed, cube::Cube, foreign::Foreign, rule::Rule, wang::Painter};

/// A whole dungeon: generated, edited by hand, or written by another program.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Dungeon {
    /// The map.
    pub tiles: Grid<Tile>,
    /// The rooms, which do not overlap.
    pub rooms: Vec<Room>,
    /// One entry for each [`Tile::Door`].
    pub doors: Vec<Door>,
    /// Where the player begins.
    pub start: Pos,
    /// Where the boss waits.
    pub goal: Pos,
    /// The keys, and anything else that a door's rule may name.
    pub items: Vec<Item>,
    /// Loot and monsters.
    pub objects: Vec<Object>,
    /// Furniture, one entry a tile.
    pub props: Vec<Prop>,
    /// Its storeys, from the top one down. With none listed, the whole map is one.
    pub floors: Vec<Floor>,
    /// Steps between tiles that need not touch.
    pub stairs: Vec<Stair>,
    /// The pairs of rooms that corridors were planned between. The proof never reads them.
    pub links: Vec<Link>,
    /// The seed that it was made from.
    pub seed: Option<Seed>,
    /// The settings that it was made with.
    pub recipe: Option<Recipe>,
    /// Whether it holds hand work that is not pinned, which regenerating would drop.
    pub hand_edited: bool,
    /// Set only on a part that was cut out for an export.
    pub(crate) cutout: Option<Box<Cutout>>,
    pub(crate) source_map: SourceMap,
    /// Where it may differ from what its file meant. `check` warns of each, and none is saved.
    pub(crate) doubts: Vec<String>,
    pub(crate) foreign: Foreign,
    /// The designer's own tileset, if it is shown in one. Only a Tiled map records that.
    pub(crate) painter: Option<Painter>,
}

/// The Tiled map that a dungeon was read from, if any. It is no part of the level.
#[derive(Clone, Debug, Default)]
pub(crate) struct SourceMap {
    /// The side of its tiles, in pixels.
    pub tile_size: Option<u32>,
    pub folder: Option<std::path::PathBuf>,
}

impl PartialEq for SourceMap {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Dungeon {
    /// A dungeon of bare tiles, with no rooms, doors or things in it.
    pub fn new(tiles: Grid<Tile>, start: Pos, goal: Pos) -> Self {
        Self {
            tiles,
            rooms: Vec::new(),
            doors: Vec::new(),
            start,
            goal,
            items: Vec::new(),
            objects: Vec::new(),
            props: Vec::new(),
            floors: Vec::new(),
            stairs: Vec::new(),
            links: Vec::new(),
            seed: None,
            recipe: None,
            hand_edited: false,
            cutout: None,
            source_map: SourceMap::default(),
            doubts: Vec::new(),
            foreign: Foreign::new(),
            painter: None,
        }
    }

    /// The tile at `pos`. All that lies off the map is void.
    #[inline]
    pub fn tile(&self, pos: Pos) -> Tile {
        self.tiles.get(pos).copied().unwrap_or(Tile::Void)
    }

    #[cfg(feature = "editor")]
    pub(crate) fn room(&self, id: RoomId) -> Option<&Room> {
        self.rooms.iter().find(|room| room.id == id)
    }

    pub(crate) fn room_at(&self, pos: Pos) -> Option<&Room> {
        self.rooms.iter().find(|room| room.rect.contains(pos))
    }

    pub(crate) fn door_at(&self, pos: Pos) -> Option<&Door> {
        self.doors.iter().find(|door| door.pos == pos)
    }

    pub(crate) fn item_at(&self, pos: Pos) -> Option<&Item> {
        self.items.iter().find(|item| item.pos == pos)
    }

    pub(crate) fn object_at(&self, pos: Pos) -> Option<&Object> {
        self.objects.iter().find(|object| object.pos == pos)
    }

    pub(crate) fn theme(&self) -> Option<&Theme> {
        self.recipe.as_ref()?.theme.as_ref()
    }

    /// The icon that objects of `kind` wear.
    pub(crate) fn icon(&self, kind: &str) -> Icon {
        let chosen = self
            .recipe
            .as_ref()
            .and_then(|recipe| recipe.icons.get(kind));
        let suggested = || Icon::suggested(self.scattered_as(kind));
        chosen.copied().unwrap_or_else(suggested)
    }

    /// The kind that the scatter's settings know objects of `kind` by: a theme's rat is a monster.
    pub(crate) fn scattered_as<'a>(&self, kind: &'a str) -> &'a str {
        let mut monsters = (self.theme().into_iter()).flat_map(|it| &it.furnishing().monsters);
        match monsters.any(|monster| monster == kind) {
            true => Icon::Monster.name(),
            false => kind,
        }
    }

    pub(crate) fn prop_at(&self, pos: Pos) -> Option<&Prop> {
        self.props.iter().find(|prop| prop.pos == pos)
    }

    /// The stair with an end at `pos`.
    pub(crate) fn stair_at(&self, pos: Pos) -> Option<&Stair> {
        (self.stairs.iter()).find(|stair| stair.from == pos || stair.to == pos)
    }

    /// Both ends of every stair.
    pub(crate) fn stair_ends(&self) -> impl Iterator<Item = Pos> {
        self.stairs.iter().flat_map(|stair| [stair.from, stair.to])
    }

    /// Whether every key is kept, every step can be taken back, and no door is secret.
    pub(crate) fn only_needs_keys(&self) -> bool {
        self.doors.iter().all(Door::only_needs_keys)
            && !self.stairs.iter().any(|stair| stair.one_way)
    }

    /// The rectangles of the floors, or else the whole map's.
    pub(super) fn frames(&self) -> Vec<Rect> {
        match self.floors.is_empty() {
            true => vec![self.tiles.bounds()],
            false => self.floors.iter().map(|floor| floor.rect).collect(),
        }
    }

    /// The index of the floor that `pos` lies on.
    pub(crate) fn floor_at(&self, pos: Pos) -> Option<usize> {
        (self.floors.iter()).position(|floor| floor.rect.contains(pos))
    }

    /// For each tile, whether a player can stand on it: it is walkable, and has no solid prop.
    pub(crate) fn footing(&self) -> Grid<bool> {
        let mut footing = self.tiles.same_size(false);
        for (cell, tile) in footing.cells_mut().iter_mut().zip(self.tiles.cells()) {
            *cell = tile.is_walkable();
        }
        for prop in self.props.iter().filter(|prop| prop.solid) {
            footing.fill(Rect::at(prop.pos), false);
        }
        footing
    }

    /// The walkable tiles, row by row.
    pub fn floor(&self) -> impl Iterator<Item = Pos> {
        self.tiles
            .iter()
            .filter(|(_, tile)| tile.is_walkable())
            .map(|(pos, _)| pos)
    }

    /// The items that some door asks for or uses up.
    pub(crate) fn keys(&self) -> impl Iterator<Item = &Item> {
        let named: BTreeSet<&str> = self.doors.iter().flat_map(Door::names).collect();
        self.items
            .iter()
            .filter(move |item| named.contains(&*item.name))
    }

    /// Those of the keys that are neither used up nor levers.
    pub(crate) fn lasting_keys(&self) -> impl Iterator<Item = &Item> {
        let spent = self.doors.iter().filter_map(|door| door.spends.as_deref());
        let spent: BTreeSet<&str> = spent.collect();
        (self.keys()).filter(move |key| !key.is_lever() && !spent.contains(&*key.name))
    }

    /// The doors that carry a rule, each with it.
    pub(crate) fn locks(&self) -> impl Iterator<Item = (Pos, &Rule)> {
        self.doors
            .iter()
            .filter_map(|door| Some((door.pos, door.requires.as_ref()?)))
    }
}

/// What fills one square of the map.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Tile {
    /// Nothing; no floor borders it.
    #[default]
    Void,
    /// A wall or a pillar.
    Wall,
    /// A room's floor.
    Floor,
    /// A corridor's floor.
    Corridor,
    /// A door, locked or not.
    Door,
}

impl Tile {
    /// Whether a player can stand on it, given any key that it needs.
    #[inline]
    pub fn is_walkable(self) -> bool {
        matches!(self, Self::Floor | Self::Corridor | Self::Door)
    }

    /// Whether an item or an object may lie on it.
    #[inline]
    pub(crate) fn holds_things(self) -> bool {
        matches!(self, Self::Floor | Self::Corridor)
    }

    /// The character that stands for it in a file.
    pub fn symbol(self) -> char {
        match self {
            Self::Void => ' ',
            Self::Wall => '#',
            Self::Floor => '.',
            Self::Corridor => ',',
            Self::Door => '+',
        }
    }

    pub(crate) fn from_symbol(symbol: char) -> Option<Self> {
        [
            Self::Void,
            Self::Wall,
            Self::Floor,
            Self::Corridor,
            Self::Door,
        ]
        .into_iter()
        .find(|tile| tile.symbol() == symbol)
    }
}

/// Names a room. Ids are unique in a dungeon, but are not indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RoomId(pub u32);

impl fmt::Display for RoomId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A room: the floor within a rectangle.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Room {
    /// Its id.
    pub id: RoomId,
    /// Its inside: floor, but for any pillars, unless it is `shaped`.
    pub rect: Rect,
    /// Whether `rect` holds void or corridor too. Only the [`Tile::Floor`] there is then the room.
    pub shaped: bool,
    /// Whether it is one of the large rooms that the level is built round.
    pub main: bool,
    /// The suggested difficulty, from 0 at the start to 1 at the boss.
    pub difficulty: Option<f32>,
    /// The designer's name for it, or empty.
    pub name: String,
    /// The designer's note on it, or empty.
    pub note: String,
    /// What it is for, such as "library", or empty.
    pub role: String,
    /// A line that says what is in it, or empty.
    pub description: String,
    /// The region of a plan that it stands for, or empty.
    pub region: String,
    /// The name of the template that it was built from, or empty.
    pub template: String,
    /// Whether regenerating keeps it.
    pub pinned: bool,
    pub(crate) foreign: Foreign,
}

impl Room {
    /// An unnamed room.
    pub fn new(id: RoomId, rect: Rect, main: bool) -> Self {
        Self {
            id,
            rect,
            shaped: false,
            main,
            difficulty: None,
            name: String::new(),
            note: String::new(),
            role: String::new(),
            description: String::new(),
            region: String::new(),
            template: String::new(),
            pinned: false,
            foreign: Foreign::new(),
        }
    }

    /// Whether `tile`, within its rectangle, is part of it.
    pub(crate) fn owns(&self, tile: Tile) -> bool {
        tile == Tile::Floor || tile.holds_things() && !self.shaped
    }

    /// Its name, or "Room 7".
    pub(crate) fn title(&self) -> String {
        if self.name.is_empty() {
            format!("Room {}", self.id)
        } else {
            self.name.clone()
        }
    }
}

/// A planned connection between two rooms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Link(pub RoomId, pub RoomId);

/// Something that the player picks up, such as a key.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Item {
    /// Its tile.
    pub pos: Pos,
    /// The name that rules know it by.
    pub name: String,
    /// The cube that must be won to take it.
    pub shrine: Option<Box<Cube>>,
    /// Whether regenerating keeps it.
    pub pinned: bool,
    pub(crate) foreign: Foreign,
}

impl Item {
    /// The name of the keys that an adventure's doors use up.
    pub(crate) const SMALL_KEY: &str = "Small key";

    /// An unguarded item.
    pub fn new(pos: Pos, name: impl Into<String>) -> Self {
        Self {
            pos,
            name: name.into(),
            shrine: None,
            pinned: false,
            foreign: Foreign::new(),
        }
    }

    /// Whether it is called `Lever` and a number. Unlike a key, a lever need not be needed.
    pub(crate) fn is_lever(&self) -> bool {
        Self::lever_number(&self.name).is_some()
    }

    /// The number in `name`, if that is a lever's.
    pub(crate) fn lever_number(name: &str) -> Option<u32> {
        name.strip_prefix("Lever")?.trim_start().parse().ok()
    }
}

/// A chest, a monster or the like. Objects never block the way.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Object {
    /// Its tile.
    pub pos: Pos,
    /// What it is, in the designer's words.
    pub kind: String,
    /// Whether regenerating keeps it.
    pub pinned: bool,
    pub(crate) foreign: Foreign,
}

impl Object {
    /// The kind that rewards a walk.
    pub(crate) const CHEST: &str = "chest";

    /// An object of `kind` at `pos`.
    pub fn new(pos: Pos, kind: impl Into<String>) -> Self {
        Self {
            pos,
            kind: kind.into(),
            pinned: false,
            foreign: Foreign::new(),
        }
    }
}

/// One tile of furniture.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Prop {
    /// Its tile.
    pub pos: Pos,
    /// What it is, in the designer's words.
    pub kind: String,
    /// Whether it cannot be walked on. A solid prop shares its tile with nothing.
    pub solid: bool,
    /// Whether regenerating keeps it.
    pub pinned: bool,
    pub(crate) foreign: Foreign,
}

impl Prop {
    /// The kind that gives away a secret door beside it.
    pub(crate) const HINT: &str = "cracks";

    /// A prop of `kind` at `pos`.
    pub fn new(pos: Pos, kind: impl Into<String>, solid: bool) -> Self {
        Self {
            pos,
            kind: kind.into(),
            solid,
            pinned: false,
            foreign: Foreign::new(),
        }
    }
}
