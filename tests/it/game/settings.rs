//! Dungeons from settings, and the entities that they become.

use bevy::reflect::{
    FromReflect,
    serde::{ReflectDeserializer, ReflectSerializer},
};
use serde::de::DeserializeSeed;
use undercroft::{
    Direction, Seed,
    dungeon::{Passing, Recipe},
    game::*,
};

use super::*;

fn small(seed: u64) -> DungeonSettings {
    let mut recipe = Recipe::default();
    (recipe.layout.rooms, recipe.locks.keys) = (Some(60), Some(2));
    (recipe.locks.population, recipe.locks.generations) = (20, 5);
    DungeonSettings::new(recipe, Seed(seed))
}

#[track_caller]
fn assert_holds(app: &App, entity: Entity, settings: &DungeonSettings) {
    let wanted = Dungeon::generate(&settings.recipe, settings.seed).unwrap();
    assert!(**app.world().get::<DungeonMap>(entity).unwrap() == wanted);
    let rooms = parts::<Room>(app, entity).into_iter();
    let rects = wanted.rooms.iter().map(|room| room.rect);
    assert!(rooms.map(|(_, room)| room.rect).eq(rects));
    let doors = Vec::from_iter(wanted.doors.iter().map(|door| door.pos));
    assert_eq!(tiles_of::<Door>(app, entity), doors);
    assert_eq!(tiles_of::<Item>(app, entity).len(), 2);
    assert_eq!(tiles_of::<Object>(app, entity).len(), wanted.objects.len());
    assert_eq!(tiles_of::<Start>(app, entity), [wanted.start]);
    assert_eq!(tiles_of::<Goal>(app, entity), [wanted.goal]);
}

#[test]
fn each_entity_gets_the_dungeon_that_the_library_makes() {
    let mut app = new_app();
    let dungeons = [1, 2].map(|seed| (app.world_mut().spawn(small(seed)).id(), seed));
    for (entity, seed) in dungeons {
        outcome(&mut app, entity).unwrap();
        assert_holds(&app, entity, &small(seed));
    }
}

#[test]
fn a_change_replaces_the_parts_but_not_the_game_s_own_children() {
    let mut app = new_app();
    let entity = app.world_mut().spawn(small(1)).id();
    let own = app.world_mut().spawn(ChildOf(entity)).id();
    outcome(&mut app, entity).unwrap();
    let old = parts::<Transform>(&app, entity);
    let settings = app.world_mut().get_mut::<DungeonSettings>(entity);
    settings.unwrap().seed = Seed(2);
    outcome(&mut app, entity).unwrap();
    assert_holds(&app, entity, &small(2));
    let is_gone = |&(part, _): &(Entity, _)| app.world().get_entity(part).is_err();
    assert!(old.len() > 10 && old.iter().all(is_gone));

    app.world_mut().entity_mut(entity).remove::<DungeonMap>();
    assert_eq!(**app.world().get::<Children>(entity).unwrap(), [own]);
}

#[test]
fn the_newest_request_wins() {
    let mut app = new_app();
    let mut endless = small(1);
    (endless.recipe.layout.rooms, endless.recipe.locks) = (Some(20_000), default());
    let entity = app.world_mut().spawn(endless).id();
    app.update();
    app.world_mut().entity_mut(entity).insert(small(3));
    outcome(&mut app, entity).unwrap();
    assert_holds(&app, entity, &small(3));
}

#[test]
fn settings_that_cannot_be_met_fail_and_leave_the_old_dungeon() {
    let mut app = new_app();
    let entity = app.world_mut().spawn(small(1)).id();
    outcome(&mut app, entity).unwrap();
    let (mut greedy, mut undefined) = (small(1), small(1));
    (greedy.recipe.shrines, undefined.recipe.layout.length) = (3, f64::NAN);
    for (settings, cause) in [(greedy, "number of keys is 2"), (undefined, "length")] {
        app.world_mut().entity_mut(entity).insert(settings);
        let error = outcome(&mut app, entity).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
        let messages = app.world().resource::<Messages<DungeonFailed>>();
        assert!(!messages.is_empty());
        assert_holds(&app, entity, &small(1));
    }
}

#[test]
fn gates_stairs_props_and_floors_are_entities_where_their_tiles_lie() {
    let mut app = new_app();
    let map = DungeonMap::new(dungeon_in(GATES));
    let walkable = [(1, 1), (4, 2), (2, 2), (5, 1), (0, 0), (-1, 99)];
    let walkable = walkable.map(|(x, y)| map.is_walkable(Pos::new(x, y)));
    assert_eq!(walkable, [true, true, true, false, false, false]);
    let entity = app.world_mut().spawn((map, TileSpace::flat(16.0))).id();
    outcome(&mut app, entity).unwrap();

    let (doors, gates) = (parts::<Door>(&app, entity), parts::<Gate>(&app, entity));
    assert_eq!((doors.len(), gates.len()), (7, 6));
    assert!(doors[0].1.east_west && !doors[1].1.east_west);
    assert_eq!(gates[0].1.spends.as_deref(), Some("Small key"));
    assert_eq!(gates[1].1.passing, Passing::OneWay(Direction::South));
    assert!(gates[3].1.requires.is_some() && gates[5].1.secret);
    let stairs = parts::<Stairs>(&app, entity).into_iter();
    let ends = stairs.map(|(_, end)| end.to.map(|pos| pos.x));
    assert_eq!(Vec::from_iter(ends), [Some(12), Some(1), Some(14), None]);
    assert!(parts::<Prop>(&app, entity)[0].1.solid);
    assert_eq!(parts::<Floor>(&app, entity)[1].1.rect.x, 11);
    let place = |part| app.world().get::<Transform>(part).unwrap().translation;
    assert_eq!(place(doors[0].0), Vec3::new(72.0, -40.0, 0.0));
    let (hall, room) = &parts::<Room>(&app, entity)[0];
    assert_eq!((place(*hall).x, &*room.role), (40.0, "hall"));
}

#[test]
fn every_public_component_is_registered_and_survives_a_scene_file() {
    let mut app = new_app();
    let dungeon = (small(4), DungeonMap::new(dungeon_in(GATES)));
    let entity = app.world_mut().spawn(dungeon).id();
    let (world, mut names) = (app.world(), std::collections::BTreeSet::new());
    let registry = world.resource::<AppTypeRegistry>().read();
    let round_trip = |value: &dyn PartialReflect| {
        let text = ron::to_string(&ReflectSerializer::new(value, &registry)).unwrap();
        let mut text = ron::Deserializer::from_str(&text).unwrap();
        (ReflectDeserializer::new(&registry).deserialize(&mut text)).unwrap()
    };
    for (registered, component) in registry.iter_with_data::<ReflectComponent>() {
        let path = registered.type_info().type_path_table();
        let children = world.get::<Children>(entity).unwrap().iter();
        let values = children.filter_map(|child| component.reflect(world.entity(child)));
        for value in values.filter(|_| path.crate_name() == Some("undercroft")) {
            let read = round_trip(value.as_partial_reflect());
            assert_eq!(value.reflect_partial_eq(&*read), Some(true), "{value:?}");
            names.insert(path.short_path());
        }
    }
    let names = Vec::from_iter(names).join(" ");
    let all = "Door Floor Gate Goal Item Object Prop Room Stairs Start TilePos";
    assert_eq!(names, all);
    let settings = DungeonSettings::from_reflect(&*round_trip(&small(4)));
    assert_eq!(settings, Some(small(4)));
}
