//! Smoothed walls are checked against the tiles that they stand for.

use std::path::Path;

use glam::Vec2;

use super::{sheet::middle, walls::Walls};
use crate::{
    Pos, Rect, Seed,
    dungeon::{Dungeon, Recipe, Theme, sketch::sketch},
    formats::{ExportOptions, guide::Guide},
};

fn walls(dungeon: &Dungeon) -> Walls {
    let guide = Guide::new(dungeon, Path::new(""), ExportOptions::default(), None);
    Walls::of(&guide, dungeon.tiles.bounds())
}

/// The walls of one room with `rows` of floor.
fn room(rows: &str) -> Vec<Vec2> {
    let mut dungeon = sketch(rows);
    dungeon.rooms.truncate(1);
    (dungeon.rooms[0].rect, dungeon.rooms[0].shaped) = (dungeon.tiles.bounds().grown(-1), true);
    walls(&dungeon).lines.remove(0)
}

/// Whether an odd number of walls cross the ray that runs east from `point`.
fn is_floor(walls: &Walls, point: Vec2) -> bool {
    let sides = (walls.lines.iter()).flat_map(|line| line.iter().zip(line.iter().cycle().skip(1)));
    let crossed = sides.filter(|(a, b)| {
        (a.y > point.y) != (b.y > point.y)
            && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)
    });
    crossed.count() % 2 == 1
}

#[test]
fn smoothing_shuts_no_way_and_opens_none() {
    for (seed, theme) in (0..).zip(Theme::built_in()) {
        let recipe = Recipe {
            theme: Some(theme.clone()),
            ..Recipe::default()
        };
        let dungeon = Dungeon::generate(&recipe, Seed(seed)).unwrap();
        let (walls, is_open) = (walls(&dungeon), |pos| dungeon.tile(pos).is_walkable());
        for pos in dungeon.floor() {
            assert!(is_floor(&walls, middle(pos)), "{theme:?} at {pos}");
            for by in [Pos::new(1, 0), Pos::new(0, 1)] {
                let (next, beyond) = (pos + by, pos + by + by);
                let on_the_way = |share| is_floor(&walls, middle(pos).lerp(middle(beyond), share));
                // Rock that stands in a room may be worn thin, but none between two places.
                let parts = is_open(beyond) && dungeon.room_at(next).is_none();
                if is_open(next) {
                    assert!(on_the_way(0.25), "{theme:?} at {pos}");
                } else if parts && !walls.pillars.contains(&next) {
                    let mut shares = (5..=15).map(|twentieths| twentieths as f32 / 20.0);
                    assert!(!shares.all(on_the_way), "{theme:?} at {next}");
                }
            }
        }
    }
}

#[test]
fn a_round_room_is_a_circle() {
    let wall = room("##...##\n#.....#\n.......\n.......\n.......\n#.....#\n##...##");
    let radii = wall.iter().map(|point| point.distance(Vec2::splat(4.5)));
    assert!(wall.len() > 30 && radii.into_iter().all(|it| (it - 3.5).abs() < 0.01));
}

#[test]
fn boxes_and_niches_keep_their_corners_and_an_octagon_has_eight() {
    assert_eq!(room("....\n....").len(), 4);
    assert_eq!(room("##.#.##\n.......\n.......").len(), 12);
    assert_eq!(room("..###\n..###\n.....\n.....").len(), 6);
    assert_eq!(room("#...#\n.....\n.....\n.....\n#...#").len(), 8);
}

#[test]
fn a_door_in_a_niche_does_not_round_the_room() {
    let wall = room("##+####\n##.#.##\n#.....#\n.......\n#.....#\n#.....#");
    assert!(
        wall.windows(2)
            .all(|it| (it[0] - it[1]).element_product() == 0.0)
    );
}

#[test]
fn a_lone_tile_of_wall_is_a_pillar() {
    let mut dungeon = sketch("...\n.#.\n...");
    dungeon.rooms.truncate(1);
    dungeon.rooms[0].rect = Rect::new(1, 1, 3, 3);
    let walls = walls(&dungeon);
    assert_eq!(
        (walls.lines.len(), walls.pillars),
        (1, vec![Pos::new(2, 2)])
    );
}
