//! A small game. Walk with the arrow keys or WASD, and take stairs with Space. Walk into a monster
//! to slay it before it bites, find the keys, and reach the boss to go a level deeper.
//!
//! `cargo run --example game`

use bevy::{core_pipeline::tonemapping::Tonemapping, prelude::*};
use undercroft::{Direction, Seed, dungeon::Recipe, game::*};

const KEYS: [(Direction, [KeyCode; 2]); 4] = [
    (Direction::North, [KeyCode::ArrowUp, KeyCode::KeyW]),
    (Direction::East, [KeyCode::ArrowRight, KeyCode::KeyD]),
    (Direction::South, [KeyCode::ArrowDown, KeyCode::KeyS]),
    (Direction::West, [KeyCode::ArrowLeft, KeyCode::KeyA]),
];
const HEALTH: u32 = 5;

#[derive(Resource, Default)]
struct Score {
    wounds: u32,
    gold: u32,
    message: String,
}

/// The player has made a move.
#[derive(Event)]
struct Turn;

fn main() {
    App::new()
        .add_plugins((DefaultPlugins, UndercroftPlugin, DungeonMeshesPlugin))
        .insert_resource(ClearColor(Color::srgb_u8(22, 18, 22)))
        .init_resource::<Score>()
        .add_systems(Startup, set_up)
        .add_systems(Update, (walk, show_score.run_if(resource_changed::<Score>)))
        .add_systems(PostUpdate, follow.before(TransformSystems::Propagate))
        .add_observer(begin)
        .add_observer(meet_objects)
        .run();
}

fn set_up(mut commands: Commands) {
    let dungeon = DungeonSettings::new(Recipe::default(), Seed(4));
    commands.spawn((dungeon, DungeonMeshes::FROM_ABOVE));
    commands.spawn((Camera3d::default(), Tonemapping::None, Msaa::Off));
}

fn begin(ready: On<DungeonReady>, map: Single<&DungeonMap>, mut commands: Commands) {
    commands.entity(ready.entity).insert(Playthrough::new(&map));
}

fn walk(
    keys: Res<ButtonInput<KeyCode>>,
    time: Res<Time>,
    dungeon: Single<(&mut Playthrough, &mut DungeonSettings)>,
    mut next_step: Local<f32>,
    mut score: ResMut<Score>,
    mut commands: Commands,
) {
    let (mut player, mut settings) = dungeon.into_inner();
    let repeats = time.elapsed_secs() >= *next_step;
    let is_down = |codes| keys.any_just_pressed(codes) || repeats && keys.any_pressed(codes);
    let outcome = match KEYS.into_iter().find(|&(_, codes)| is_down(codes)) {
        Some((direction, _)) => player.step(direction),
        None if keys.just_pressed(KeyCode::Space) => player.take_stairs(),
        None => return,
    };
    *next_step = time.elapsed_secs() + 0.18;
    match outcome {
        Outcome::Locked(rule) => score.message = format!("This door needs {rule}."),
        Outcome::Took(item) => score.message = format!("You take key {item}."),
        Outcome::Won => {
            // A change to the settings builds the next level.
            settings.seed.0 += 1;
            score.message = "The boss flees. You follow it down.".into();
        }
        _ => commands.trigger(Turn),
    }
}

fn meet_objects(
    _: On<Turn>,
    dungeon: Single<(&Playthrough, &DungeonMap, &TileSpace, Entity)>,
    mut objects: Query<(Entity, &Object, &mut TilePos, &mut Transform)>,
    mut score: ResMut<Score>,
    mut commands: Commands,
) {
    let (player, map, space, dungeon) = *dungeon;
    let monsters_move = player.steps() % 2 == 0;
    for (entity, object, mut pos, mut transform) in &mut objects {
        let distance = pos.0.manhattan(player.pos());
        match (object.kind.as_str(), distance) {
            ("monster", 1) if monsters_move => score.wounds += 1,
            ("monster", 2..8) if monsters_move && player.has_seen(pos.0) => {
                let ways = pos.0.neighbours().into_iter();
                let ways = ways.filter(|&next| map.is_walkable(next) && player.has_seen(next));
                let next = ways.min_by_key(|next| next.manhattan(player.pos()));
                pos.0 = next.unwrap_or(pos.0);
                transform.translation = space.translation(pos.0);
            }
            ("trap", 0) => score.wounds += 2,
            ("potion", 0) => score.wounds = 0,
            (_, 0) => score.gold += 10,
            _ => {}
        }
        if distance == 0 {
            // Its model is its child, and goes with it.
            commands.entity(entity).despawn();
        }
    }
    if score.wounds >= HEALTH {
        // To insert the map again is to put everything back.
        commands.entity(dungeon).insert(map.clone());
        (score.wounds, score.gold) = (0, 0);
        score.message = "You die, and wake at the start.".into();
    }
}

fn follow(
    hero: Single<&Transform, With<Hero>>,
    mut camera: Single<&mut Transform, (With<Camera>, Without<Hero>)>,
) {
    let eye = hero.translation + vec3(0.0, 13.0, 7.0);
    **camera = Transform::from_translation(eye).looking_at(hero.translation, Vec3::Y);
}

fn show_score(score: Res<Score>, mut window: Single<&mut Window>) {
    let Score { gold, message, .. } = &*score;
    let health = HEALTH.saturating_sub(score.wounds);
    window.title = format!("Health {health}   Gold {gold}   {message}");
}
