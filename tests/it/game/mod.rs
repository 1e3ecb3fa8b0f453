//! The plugin for games, in an app with no window.

mod files;
mod play;
mod readme;
mod settings;

use std::time::{Duration, Instant};

use bevy::prelude::*;
use undercroft::{
    Level, Pos,
    dungeon::Dungeon,
    formats,
    game::{DungeonError, DungeonFailed, DungeonReady, TilePos, UndercroftPlugin},
};

/// Two floors, with every kind of door, stair and prop.
const GATES: &str = include_str!("../formats/fixtures/gates.json");

fn dungeon_in(text: &str) -> Dungeon {
    match formats::parse("test", text.as_bytes()).unwrap() {
        Level::Dungeon(dungeon) => dungeon,
        other => panic!("{other:?}"),
    }
}

/// The events that a test has not yet waited for.
#[derive(Resource, Default)]
struct Heard(Vec<(Entity, Result<(), DungeonError>)>);

fn new_app() -> App {
    let mut app = App::new();
    app.add_plugins((MinimalPlugins, UndercroftPlugin))
        .init_resource::<Heard>()
        .add_observer(|ready: On<DungeonReady>, mut heard: ResMut<Heard>| {
            heard.0.push((ready.entity, Ok(())));
        })
        .add_observer(|failed: On<DungeonFailed>, mut heard: ResMut<Heard>| {
            heard.0.push((failed.entity, Err(failed.error.clone())));
        });
    app
}

/// Runs frames until the next event of `dungeon`.
#[track_caller]
fn outcome(app: &mut App, dungeon: Entity) -> Result<(), DungeonError> {
    let began = Instant::now();
    loop {
        app.update();
        let heard = &mut app.world_mut().resource_mut::<Heard>().0;
        if let Some(index) = heard.iter().position(|&(entity, _)| entity == dungeon) {
            return heard.remove(index).1;
        }
        assert!(began.elapsed().as_secs() < 120, "no event came");
        std::thread::sleep(Duration::from_millis(2));
    }
}

/// Each child of `dungeon` that has a `C`.
fn parts<C: Component + Clone>(app: &App, dungeon: Entity) -> Vec<(Entity, C)> {
    let children = app.world().get::<Children>(dungeon).into_iter().flatten();
    let part = |&child: &Entity| Some((child, app.world().get::<C>(child)?.clone()));
    children.filter_map(part).collect()
}

fn tiles_of<C: Component + Clone>(app: &App, dungeon: Entity) -> Vec<Pos> {
    let tile = |(part, _)| app.world().get::<TilePos>(part).unwrap().0;
    parts::<C>(app, dungeon).into_iter().map(tile).collect()
}
