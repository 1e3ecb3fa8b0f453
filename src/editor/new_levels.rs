//! The levels that a new tab begins with.

use super::prelude::*;
use crate::{
    Cancel, GenerateError, Grid, Kind, Level, Pos, Rect, Seed,
    cube::Cube,
    dungeon::{Dungeon, Recipe, Room, RoomId, Tile},
    level::planning::Brief,
    logic::{Exit, Importance, Item, Region, World},
};

pub fn plugin(app: &mut App) {
    app.add_to(Phase::Commands, open);
}

fn open(mut asked: MessageReader<Command>, mut commands: Commands) {
    for &command in asked.read() {
        let level = match command {
            Command::New(kind) => generated(kind, Seed::fresh()),
            Command::NewBlank => Ok(blank()),
            Command::NewPlan => Ok(plan()),
            _ => continue,
        };
        match level {
            Ok(level) => _ = commands.spawn(Document::new(level)),
            Err(error) => commands.trigger(Notice::error(error)),
        }
    }
}

/// What the editor shows when it starts: a level chosen for its looks.
pub fn first() -> Result<super::files::open::Opened, GenerateError> {
    let level = Level::Dungeon(Dungeon::generate(&Recipe::opening(), Seed(4))?);
    Ok((
        Document::new(level),
        Title("dungeon 1".into()),
        default(),
        default(),
    ))
}

fn generated(kind: Kind, seed: Seed) -> Result<Level, Box<dyn std::error::Error>> {
    Ok(match kind {
        Kind::Dungeon => Level::Dungeon(Dungeon::generate(&Recipe::opening(), seed)?),
        Kind::Cube => Level::Cube(Cube::generate(&default(), seed)?),
        Kind::World => {
            let world = World::generate(&default(), seed, &Cancel::default())?;
            Level::World(world.fill(&default(), seed, &Cancel::default())?)
        }
    })
}

/// A start and a goal, with space to draw between them.
fn plan() -> Level {
    let (names, goal) = (["Entrance", "Lair"], Item::new("Goal", Importance::Goal));
    let mut world = World::new(names[0], &goal.name);
    for (name, other, row) in [(names[0], names[1], 0), (names[1], names[0], 2)] {
        let mut region = Region::new(name);
        region.exits.push(Exit::new(other, default()));
        region.cell = Some(Pos::new(0, row));
        world.regions.push(region);
    }
    world.regions[1].lay(goal.clone());
    (world.items, world.returns_to_start) = (vec![goal], Some(false));
    world.set_brief(&Brief::default().to_json());
    Level::World(world)
}

/// One room with the start and the goal in it, and space to build round it.
fn blank() -> Level {
    let (mut tiles, room) = (Grid::new(38, 28, Tile::Void), Rect::new(3, 3, 7, 5));
    tiles.fill(room.grown(1), Tile::Wall);
    tiles.fill(room, Tile::Floor);
    let mut dungeon = Dungeon::new(tiles, Pos::new(4, 5), Pos::new(8, 5));
    dungeon.rooms.push(Room::new(RoomId(0), room, true));
    Level::Dungeon(dungeon)
}
