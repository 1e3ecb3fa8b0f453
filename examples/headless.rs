//! Gets a dungeon as entities in a Bevy app with no window, prints what it finds, and plays it.
//!
//! Run it with `cargo run --example headless --no-default-features --features bevy -- SEED`.

use bevy::prelude::*;
use undercroft::{Seed, dungeon::Recipe, game::*};

fn main() -> AppExit {
    App::new()
        .add_plugins((MinimalPlugins, UndercroftPlugin))
        .add_systems(Startup, ask_for_a_dungeon)
        .add_systems(
            Update,
            (list, play).chain().run_if(on_message::<DungeonReady>),
        )
        .add_observer(give_up)
        .run()
}

fn ask_for_a_dungeon(mut commands: Commands) {
    let seed = std::env::args().nth(1);
    let seed = seed.map_or(Seed(7), |text| Seed::from_text(&text));
    let mut recipe = Recipe::default();
    recipe.locks.keys = Some(3);
    commands.spawn(DungeonSettings::new(recipe, seed));
}

fn list(
    rooms: Query<&Room>,
    doors: Query<(&TilePos, Option<&Gate>), With<Door>>,
    items: Query<(&TilePos, &Item)>,
    objects: Query<&Object>,
) {
    let (rooms, objects) = (rooms.count(), objects.count());
    println!("{rooms} rooms, {} doors, {objects} objects.", doors.count());
    for (TilePos(pos), item) in &items {
        println!("Key {} lies at {pos}.", item.name);
    }
    for (TilePos(pos), gate) in &doors {
        if let Some(rule) = gate.and_then(|gate| gate.requires.as_ref()) {
            println!("The door at {pos} needs {rule}.");
        }
    }
}

/// Follows the hint from the start to the goal.
fn play(map: Single<&DungeonMap>, mut exit: MessageWriter<AppExit>) {
    let mut player = Playthrough::new(&map);
    for next in player.hint().unwrap_or_default() {
        match player.move_to(next) {
            Outcome::Took(key) => println!("Step {}: took key {key}.", player.steps()),
            Outcome::Won => println!("Step {}: reached the goal.", player.steps()),
            _ => {}
        }
    }
    exit.write(match player.is_won() {
        true => AppExit::Success,
        false => AppExit::error(),
    });
}

fn give_up(failed: On<DungeonFailed>, mut exit: MessageWriter<AppExit>) {
    eprintln!("error: {}", failed.error);
    exit.write(AppExit::error());
}
