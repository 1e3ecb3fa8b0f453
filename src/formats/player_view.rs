//! What a player's view leaves out.

use crate::{
    Grid, Level, Rect,
    dungeon::{Door, Dungeon, Prop, Recipe, Theme, Tile, places::Places},
    progress::Means,
};

pub(super) fn of(mut level: Level) -> Level {
    match &mut level {
        Level::Dungeon(dungeon) => strip(dungeon),
        Level::Cube(cube) => (cube.seed, cube.solution) = (None, None),
        Level::World(world) => {
            for region in &mut world.regions {
                region.locations.iter_mut().for_each(|at| at.item = None);
            }
            world.seed = None;
        }
    }
    level
}

pub(super) fn strip(dungeon: &mut Dungeon) {
    if dungeon.doors.iter().any(|door| door.secret) {
        remove_secret_places(dungeon);
    }
    dungeon.items.clear();
    dungeon.objects.clear();
    for door in &mut dungeon.doors {
        *door = Door::new(door.pos, None);
    }
    for room in &mut dungeon.rooms {
        room.note.clear();
        // It tells of keys, chests and monsters.
        room.description.clear();
        room.difficulty = None;
    }
    dungeon.props.retain(|prop| prop.kind != Prop::HINT);
    // The settings would build the level again, secrets and all. The theme only says how it looks.
    let look = |theme: &Theme| Recipe {
        theme: Some(theme.clone()),
        ..Recipe::default()
    };
    (dungeon.seed, dungeon.recipe) = (None, dungeon.theme().map(look));
    // Nobody knows what another program's fields would give away.
    let foreign = (dungeon.rooms.iter_mut().map(|room| &mut room.foreign))
        .chain(dungeon.props.iter_mut().map(|prop| &mut prop.foreign))
        .chain(dungeon.stairs.iter_mut().map(|stair| &mut stair.foreign))
        .chain(dungeon.floors.iter_mut().map(|floor| &mut floor.foreign))
        .chain([&mut dungeon.foreign]);
    foreign.for_each(|fields| *fields = Default::default());
}

/// Turns each secret door into wall.
pub(super) fn wall_up_secret_doors(dungeon: &mut Dungeon) {
    for door in dungeon.doors.extract_if(.., |door| door.secret) {
        dungeon.tiles.fill(Rect::at(door.pos), Tile::Wall);
    }
}

/// Leaves no trace of the secret doors, or of what only they lead to.
fn remove_secret_places(dungeon: &mut Dungeon) {
    let known = known_tiles(dungeon);
    wall_up_secret_doors(dungeon);
    let is_kept = |pos| known.get(pos) == Some(&true);
    // All wall that no floor borders goes too, or the gaps in it would outline the secrets.
    for pos in known.bounds().positions().filter(|&pos| !is_kept(pos)) {
        let is_border = Rect::at(pos).grown(1).positions().any(is_kept);
        dungeon.tiles[pos] = if is_border { Tile::Wall } else { Tile::Void };
    }
    let kept_part = |rect: Rect| {
        let kept = rect.positions().filter(|&pos| is_kept(pos));
        kept.map(Rect::at).reduce(Rect::union)
    };
    dungeon.doors.retain(|door| is_kept(door.pos));
    dungeon.props.retain(|prop| is_kept(prop.pos));
    (dungeon.stairs).retain(|stair| is_kept(stair.from) && is_kept(stair.to));
    (dungeon.floors).retain(|floor| kept_part(floor.rect).is_some());
    dungeon.rooms.retain_mut(|room| {
        let part = kept_part(room.rect);
        room.rect = part.unwrap_or(room.rect);
        room.shaped |= (room.rect.positions()).any(|pos| dungeon.tiles[pos] == Tile::Void);
        part.is_some()
    });
    // A planned corridor may be the one that a secret door hides.
    dungeon.links.clear();
}

/// The walkable tiles, but for the secret doors and what cannot be reached without one.
fn known_tiles(dungeon: &Dungeon) -> Grid<bool> {
    let mut unlocked = dungeon.clone();
    unlocked.props.clear();
    for door in &mut unlocked.doors {
        (door.requires, door.spends) = (None, None);
    }
    let places = Places::of(&unlocked);
    let [openly, somehow] =
        [Means::FREE, Means::ANY].map(|means| places.model.reach(&places.model.new_game(), means));
    let mut known = dungeon.tiles.same_size(false);
    for pos in dungeon.floor() {
        let is_hidden = |place| somehow.reaches(place) && !openly.reaches(place);
        known[pos] = pos == dungeon.goal || !places.place_at(pos).is_some_and(is_hidden);
    }
    for door in dungeon.doors.iter().filter(|door| door.secret) {
        known.fill(Rect::at(door.pos), false);
    }
    known
}
