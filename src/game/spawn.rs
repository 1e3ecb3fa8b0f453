//! Turning a dungeon into child entities.

use bevy::prelude::*;

use super::{
    events::announce,
    map::{DungeonMap, TileSpace},
    parts::{
        Door, Floor, Gate, Generated, Goal, Item, Object, PartOf, Prop, Room, Stairs, Start,
        TilePos,
    },
    playthrough::Playthrough,
};
use crate::{
    Pos,
    art::{
        Facing,
        look::{End, Part},
    },
    dungeon::Dungeon,
};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(despawn_parts).add_observer(spawn_parts);
}

fn despawn_parts(
    old: On<Discard, DungeonMap>,
    parts: Query<(), With<Generated>>,
    children: Query<&Children>,
    mut commands: Commands,
) {
    let mut dungeon = commands.entity(old.entity);
    dungeon.try_remove::<Playthrough>();
    let children = children.get(old.entity).map_or(&[][..], |all| all);
    // A parent looks for a lost child from the end of its list.
    for &part in children.iter().rev().filter(|&&it| parts.contains(it)) {
        commands.entity(part).try_despawn();
    }
}

fn spawn_parts(
    new: On<Insert, DungeonMap>,
    dungeons: Query<(&DungeonMap, &TileSpace)>,
    mut commands: Commands,
) {
    let Ok((map, &space)) = dungeons.get(new.entity) else {
        return;
    };
    let map = map.clone();
    // The game's own observers may have despawned it by then.
    let spawn = move |mut dungeon: EntityWorldMut| {
        dungeon.with_children(|parent| {
            spawn_areas(parent, &map, space);
            spawn_things(parent, &map, space);
        });
        let announce = announce(dungeon.id());
        dungeon.world_scope(|world| announce.apply(world));
    };
    commands.entity(new.entity).queue_silenced(spawn);
}

fn spawn_areas(parent: &mut ChildSpawner, dungeon: &Dungeon, space: TileSpace) {
    let over = |rect, name: String| {
        let transform = Transform::from_translation(space.middle(rect));
        (Generated, Name::new(name), transform)
    };
    for (index, floor) in dungeon.floors.iter().enumerate() {
        let (name, rect) = (floor.name.clone(), floor.rect);
        parent.spawn((over(rect, name.clone()), Floor { index, name, rect }));
    }
    for room in &dungeon.rooms {
        let component = Room {
            id: room.id,
            rect: room.rect,
            main: room.main,
            difficulty: room.difficulty,
            name: room.name.clone(),
            note: room.note.clone(),
            role: room.role.clone(),
            description: room.description.clone(),
        };
        parent.spawn((over(room.rect, room.title()), component));
    }
}

fn spawn_things(parent: &mut ChildSpawner, dungeon: &Dungeon, space: TileSpace) {
    let at = |pos: Pos, part, name: &str| {
        let transform = Transform::from_translation(space.translation(pos));
        let name = Name::new(name.to_owned());
        (Generated, PartOf(part), TilePos(pos), name, transform)
    };
    for (index, door) in dungeon.doors.iter().enumerate() {
        let place = at(door.pos, Part::Door(index), "Door");
        let east_west = Facing::at(&dungeon.tiles, door.pos) == Facing::Along;
        let gate = Gate {
            requires: door.requires.clone(),
            spends: door.spends.clone(),
            passing: door.passing,
            secret: door.secret,
        };
        match door.is_gate() {
            true => parent.spawn((place, Door { east_west }, gate)),
            false => parent.spawn((place, Door { east_west })),
        };
    }
    for (index, item) in dungeon.items.iter().enumerate() {
        let place = at(item.pos, Part::Item(index), &item.name);
        let (name, guarded) = (item.name.clone(), item.shrine.is_some());
        parent.spawn((place, Item { name, guarded }));
    }
    for (index, object) in dungeon.objects.iter().enumerate() {
        let kind = object.kind.clone();
        parent.spawn((at(object.pos, Part::Object(index), &kind), Object { kind }));
    }
    for (index, prop) in dungeon.props.iter().enumerate() {
        let component = Prop {
            kind: prop.kind.clone(),
            solid: prop.solid,
            pinned: prop.pinned,
        };
        parent.spawn((at(prop.pos, Part::Prop(index), &prop.kind), component));
    }
    for (index, stair) in dungeon.stairs.iter().enumerate() {
        let back = (!stair.one_way).then_some(stair.from);
        let ends = [
            (stair.from, End::From, Some(stair.to)),
            (stair.to, End::To, back),
        ];
        for (pos, end, to) in ends {
            parent.spawn((at(pos, Part::Stair(index, end), "Stairs"), Stairs { to }));
        }
    }
    parent.spawn((at(dungeon.start, Part::Start, "Start"), Start));
    parent.spawn((at(dungeon.goal, Part::Goal, "Goal"), Goal));
}
