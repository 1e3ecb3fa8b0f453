//! Reading a Tiled map's objects as rooms, doors, items and the rest.

use std::collections::BTreeSet;

use super::{
    ends::Ends,
    fields::{Holder, object_of},
    gates::{SMALL_KEY, door, implied, match_doors},
    placing::Shown,
    stairs::Stairs,
};
use crate::{
    Grid, Pos, Rect,
    art::{Skin, Sprite},
    dungeon::{Door, Dungeon, Floor, Item, Object, Prop, Room, RoomId, Tile},
    formats::{
        error::Flaw,
        markers::Role,
        native::{bounds, read_shrine},
    },
    limits::within,
};

/// What the objects so far have added up to.
pub(super) struct Things {
    dungeon: Dungeon,
    version: u32,
    /// It names what is drawn from the tileset with no name.
    skin: Skin,
    /// Each with the id that it claims, if any.
    rooms: Vec<(Option<u32>, Room)>,
    /// Each with its `index`, if it has one.
    floors: Vec<(Option<u32>, Floor)>,
    stairs: Stairs,
    start: Option<Pos>,
    goal: Option<Pos>,
    /// How many tiles the doors and props cover.
    covered: usize,
}

/// The dungeon's field that holds the custom properties of its start or its goal.
pub(super) fn marker_field(role: Role) -> String {
    format!("{}_properties", role.name())
}

impl Things {
    pub fn new(tiles: Grid<Tile>, version: u32, skin: Skin) -> Self {
        Self {
            dungeon: Dungeon::new(tiles, Pos::default(), Pos::default()),
            version,
            skin,
            rooms: Vec::new(),
            floors: Vec::new(),
            stairs: Stairs::default(),
            start: None,
            goal: None,
            covered: 0,
        }
    }

    /// Gives the top left of a room or a floor, or else each tile that the object is on.
    pub fn add(&mut self, mut shown: Shown) -> Result<Vec<Pos>, Flaw> {
        let (role, pos, name) = (shown.role, shown.pos(), shown.name.clone());
        bounds::on_map(pos, self.dungeon.tiles.bounds())?;
        let mut given = std::mem::take(&mut shown.properties);
        given
            .0
            .extend(shown.sprite.filter(|_| shown.is_inserted).and_then(implied));
        let (properties, foreign) = Holder::new(Some(role), self.version).split(given)?;
        let pinned = properties.flag("pinned")?;
        let name_or = |usual: &str| {
            if name.is_empty() {
                usual.to_owned()
            } else {
                name.clone()
            }
        };
        let pictured = shown
            .sprite
            .filter(|&sprite| Role::of(sprite) == Some(role));
        let kind = name_or(
            &pictured
                .and_then(|it| self.skin.kind(it))
                .unwrap_or_default(),
        );
        let tiles = match role {
            Role::Room | Role::Floor => vec![shown.rect()?.corner()],
            Role::Door | Role::Prop => self.covered_by(&shown)?,
            _ => vec![pos],
        };
        match (role, shown.sprite) {
            (Role::Room, _) => {
                let room = Room::new(
                    RoomId(0),
                    self.on_map(shown.rect()?)?,
                    properties.flag("main")?,
                );
                let room = Room {
                    difficulty: properties.parse("difficulty")?,
                    name,
                    note: properties.string("note"),
                    role: properties.string("role"),
                    description: properties.string("description"),
                    region: properties.string("region"),
                    template: properties.string("room_template"),
                    pinned,
                    foreign,
                    ..room
                };
                self.rooms.push((properties.parse("room_id")?, room));
            }
            (Role::Floor, _) => {
                let floor = Floor {
                    foreign,
                    ..Floor::new(name, self.on_map(shown.rect()?)?)
                };
                self.floors.push((properties.parse("index")?, floor));
            }
            (Role::Door, _) => {
                let door = door(&properties, foreign)?;
                (self.dungeon.doors).extend(tiles.iter().map(|&pos| Door {
                    pos,
                    ..door.clone()
                }));
            }
            (Role::Prop, _) => {
                let prop = Prop {
                    pinned,
                    foreign,
                    ..Prop::new(pos, kind, properties.flag("solid")?)
                };
                (self.dungeon.props).extend(tiles.iter().map(|&pos| Prop {
                    pos,
                    ..prop.clone()
                }));
            }
            (Role::Item, sprite) => {
                let name = name_or(if sprite == Some(Sprite::SmallKey) {
                    SMALL_KEY
                } else {
                    ""
                });
                if name.is_empty() {
                    return Err(Flaw::new(
                        "an item needs a name, which a tile can give in its property `name`",
                    ));
                }
                let shrine = properties.read("shrine", read_shrine)?.map(Box::new);
                (self.dungeon.items).push(Item {
                    shrine,
                    pinned,
                    foreign,
                    ..Item::new(pos, name)
                });
            }
            (Role::Object, _) => {
                (self.dungeon.objects).push(Object {
                    pinned,
                    foreign,
                    ..Object::new(pos, kind)
                });
            }
            (Role::Stair, _) => self.stairs.add(&shown, &properties, foreign)?,
            (Role::Start | Role::Goal, _) => {
                only(
                    if role == Role::Start {
                        &mut self.start
                    } else {
                        &mut self.goal
                    },
                    pos,
                    role,
                )?;
                if !foreign.is_empty() {
                    (self.dungeon.foreign).push(marker_field(role), object_of(&foreign));
                }
            }
        }
        Ok(tiles)
    }

    fn on_map(&self, rect: Rect) -> Result<Rect, Flaw> {
        bounds::rect_on_map(rect, self.dungeon.tiles.bounds()).map_err(Flaw::new)?;
        Ok(rect)
    }

    /// The tile of a door or a prop, or the open ones that it was stretched over.
    fn covered_by(&mut self, shown: &Shown) -> Result<Vec<Pos>, Flaw> {
        let rect = self.on_map(shown.stretch())?;
        self.covered += rect.area() as usize;
        within(
            "the number of tiles under doors and props",
            self.covered,
            0..=2 * bounds::MAX_ENTRIES,
        )
        .map_err(Flaw::new)?;
        let open = (rect.positions()).filter(|&pos| self.dungeon.tiles[pos].is_walkable());
        let open: Vec<_> = open.collect();
        Ok(if open.is_empty() {
            vec![shown.pos()]
        } else {
            open
        })
    }

    /// The tiles that door objects lie on.
    pub fn doors(&self) -> BTreeSet<Pos> {
        self.dungeon.doors.iter().map(|door| door.pos).collect()
    }

    pub fn into_dungeon(mut self, ends: Ends) -> Result<Dungeon, Flaw> {
        self.floors
            .sort_by_key(|&(index, _)| index.unwrap_or(u32::MAX));
        let mut dungeon = Dungeon {
            rooms: numbered(self.rooms),
            floors: self.floors.into_iter().map(|(_, floor)| floor).collect(),
            stairs: self.stairs.finish()?,
            ..self.dungeon
        };
        match_doors(&mut dungeon);
        ends.place(&mut dungeon, [self.start, self.goal])?;
        Ok(dungeon)
    }
}

fn only(slot: &mut Option<Pos>, pos: Pos, role: Role) -> Result<(), Flaw> {
    let twice = |first| {
        Err(Flaw::new(format!(
            "there is already a {} at {first}",
            role.name()
        )))
    };
    slot.replace(pos).map_or(Ok(()), twice)
}

/// Gives a new id to each room that was drawn, or copied from another.
fn numbered(rooms: Vec<(Option<u32>, Room)>) -> Vec<Room> {
    let mut highest = rooms.iter().filter_map(|&(id, _)| id).max().unwrap_or(0);
    let mut taken = BTreeSet::new();
    let number = |(claimed, room): (Option<u32>, Room)| {
        let id = claimed.filter(|&id| taken.insert(id)).unwrap_or_else(|| {
            highest = highest.saturating_add(1);
            highest
        });
        Room {
            id: RoomId(id),
            ..room
        }
    };
    rooms.into_iter().map(number).collect()
}
