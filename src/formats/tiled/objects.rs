//! Reading a Tiled map's objects as rooms, doors, items and the rest.

use std::collections::BTreeSet;

use super::{
    ROOM_LAYER,
    import::Palette,
    model::{self, Map},
    plan,
};
use crate::{
    Grid, Pos, Rect,
    art::Sprite,
    dungeon::{Door, Dungeon, Item, Object, Room, RoomId, Tile},
    formats::{
        error::Flaw,
        markers::Role,
        native::{bounds, read_shrine},
    },
};

/// What the objects so far have added up to.
#[derive(Default)]
pub(super) struct Things {
    map: Rect,
    tile_size: [f64; 2],
    /// Each with the id that it claims, if any.
    rooms: Vec<(Option<u32>, Room)>,
    doors: Vec<Door>,
    items: Vec<Item>,
    objects: Vec<Object>,
    start: Option<Pos>,
    goal: Option<Pos>,
}

impl Things {
    pub fn new(map: &Map) -> Self {
        Self {
            map: Rect::new(0, 0, map.width as i32, map.height as i32),
            tile_size: [map.tilewidth, map.tileheight].map(f64::from),
            ..Self::default()
        }
    }

    /// An object of a class that is not ours is the designer's own business, and is passed over.
    pub fn add(
        &mut self,
        object: &model::Object,
        layer: &str,
        offset: [f64; 2],
        ours: &Palette,
    ) -> Result<(), Flaw> {
        let sprite = object.gid.and_then(|gid| ours.sprite(gid));
        let Some(role) = role(object, sprite, layer) else {
            let templated = |_| Err(Flaw::new("the object comes from a template; detach it"));
            return object.template.as_ref().map_or(Ok(()), templated);
        };
        let (name, properties) = (object.name.clone(), &object.properties);
        let pinned = properties.flag("pinned")?;
        let [x, y] = self.middle(object, offset);
        let pos = Pos::new(x.floor() as i32, y.floor() as i32);
        if !(x + y).is_finite() {
            return Err(Flaw::new("the object's place is not a number"));
        }
        bounds::on_map(pos, self.map)?;
        match role {
            Role::Room => self.rooms.push((
                properties.parse("id")?,
                Room {
                    difficulty: properties.parse("difficulty")?,
                    name,
                    note: properties.text("note").unwrap_or_default().into_owned(),
                    pinned,
                    ..Room::new(
                        RoomId(0),
                        self.rect(object, [x, y])?,
                        properties.flag("main")?,
                    )
                },
            )),
            Role::Door => self
                .doors
                .push(Door::new(pos, properties.parse("requires")?)),
            Role::Item if name.is_empty() => return Err(Flaw::new("an item needs a name")),
            Role::Item => {
                let shrine = properties.read("shrine", read_shrine)?.map(Box::new);
                self.items.push(Item {
                    shrine,
                    pinned,
                    ..Item::new(pos, name)
                });
            }
            Role::Object => {
                let kind = match sprite {
                    Some(Sprite::Icon(icon)) if name.is_empty() => icon.name().to_owned(),
                    _ => name,
                };
                self.objects.push(Object {
                    pinned,
                    ..Object::new(pos, kind)
                });
            }
            Role::Start => only(&mut self.start, pos, role)?,
            Role::Goal => only(&mut self.goal, pos, role)?,
            Role::Floor | Role::Stair | Role::Prop => {}
        }
        Ok(())
    }

    /// The middle of `object` in tiles, so that one dragged off the grid stays where it looks to be.
    fn middle(&self, object: &model::Object, offset: [f64; 2]) -> [f64; 2] {
        let down = if object.gid.is_some() { -0.5 } else { 0.5 };
        let (across, down) = (object.width / 2.0, object.height * down);
        let (sin, cos) = libm::sincos(object.rotation.to_radians());
        let x = offset[0] + object.x + across * cos - down * sin;
        let y = offset[1] + object.y + across * sin + down * cos;
        [x / self.tile_size[0], y / self.tile_size[1]]
    }

    fn rect(&self, object: &model::Object, [x, y]: [f64; 2]) -> Result<Rect, Flaw> {
        if object.rotation != 0.0 {
            return Err(Flaw::new("a room cannot be rotated"));
        }
        let span = |middle: f64, length: f64| {
            let [from, to] = [-0.5, 0.5].map(|half| (middle + half * length).round() as i32);
            (from, to.saturating_sub(from))
        };
        let (x, w) = span(x, object.width / self.tile_size[0]);
        let (y, h) = span(y, object.height / self.tile_size[1]);
        let rect = Rect::new(x, y, w, h);
        bounds::rect_on_map(rect, self.map).map_err(Flaw::new)?;
        Ok(rect)
    }

    pub fn into_dungeon(self, tiles: Grid<Tile>) -> Result<Dungeon, Flaw> {
        let lost =
            |role: Role| Flaw::new(format!("the map has no object of class `{}`", role.name()));
        let start = self.start.ok_or_else(|| lost(Role::Start))?;
        let goal = self.goal.ok_or_else(|| lost(Role::Goal))?;
        let mut dungeon = Dungeon {
            rooms: numbered(self.rooms),
            doors: self.doors,
            items: self.items,
            objects: self.objects,
            ..Dungeon::new(tiles, start, goal)
        };
        match_doors(&mut dungeon);
        Ok(dungeon)
    }
}

fn role(object: &model::Object, sprite: Option<Sprite>, layer: &str) -> Option<Role> {
    let implied = match sprite {
        Some(sprite) => plan::class(sprite),
        None if layer == ROOM_LAYER && object.width > 0.0 => Role::Room.name(),
        None => "",
    };
    let classes = [object.kind.trim(), object.class.trim(), implied];
    let class = classes.into_iter().find(|class| !class.is_empty())?;
    Role::ALL
        .into_iter()
        .find(|role| role.name().eq_ignore_ascii_case(class))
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

/// A door is where Tiled shows one, whether as an object on the floor or as a painted tile.
fn match_doors(dungeon: &mut Dungeon) {
    let listed: BTreeSet<Pos> = dungeon.doors.iter().map(|door| door.pos).collect();
    for &pos in &listed {
        if dungeon.tiles[pos].holds_things() {
            dungeon.tiles[pos] = Tile::Door;
        }
    }
    let painted = dungeon
        .tiles
        .iter()
        .filter(|&(pos, &tile)| tile == Tile::Door && !listed.contains(&pos));
    dungeon
        .doors
        .extend(painted.map(|(pos, _)| Door::new(pos, None)));
}
