//! glTF scenes, read back by the `gltf` crate.

mod placed;

use glam::{Vec3, vec3};
use undercroft::dungeon::{Prop, Theme};

use self::placed::{Placed, scene};
use super::*;

/// What Godot would collide with, but for the nodes that are `left_out`.
fn bodies(scene: &[Placed], left_out: &[&str]) -> Vec<[Vec3; 3]> {
    let collides = |it: &&Placed| it.name().ends_with("-col") || it.name().ends_with("-colonly");
    let kept = scene
        .iter()
        .filter(collides)
        .filter(|it| !left_out.contains(&it.name()));
    kept.flat_map(|it| it.triangles.clone()).collect()
}

/// Whether the way between two points passes through the front of a triangle.
fn is_hit(triangles: &[[Vec3; 3]], from: Vec3, to: Vec3) -> bool {
    let volume = |p: Vec3, q: Vec3, r: Vec3, s: Vec3| (q - p).cross(r - p).dot(s - p);
    triangles.iter().any(|&[a, b, c]| {
        volume(a, b, c, from) > 0.0
            && volume(a, b, c, to) < 0.0
            && [(a, b), (b, c), (c, a)]
                .iter()
                .all(|&(p, q)| volume(from, to, p, q) <= 1e-5)
    })
}

fn over(pos: Pos, height: f32) -> Vec3 {
    vec3(pos.x as f32 + 0.5, height, pos.y as f32 + 0.5)
}

fn themed(name: &str, floors: u32) -> Dungeon {
    let mut recipe = Recipe::opening();
    (recipe.theme, recipe.layout.floors) = (Theme::named(name), floors);
    Dungeon::generate(&recipe, Seed(2)).unwrap()
}

#[test]
fn a_player_has_ground_under_him_and_is_stopped_just_where_the_walls_are() {
    let mut symbols = as_dungeon(parse(SYMBOLS));
    symbols.floors.clear();
    for dungeon in [symbols, themed("temple", 1), themed("caverns", 1)] {
        let scene = scene(&dungeon);
        let ground = bodies(
            &scene,
            &["leaf-col", "body-col", "Walls-col", "Wall tops-col"],
        );
        let walls = scene.iter().filter(|it| {
            it.name() == "Walls-col" || it.names == ["Fixtures", "pillar", "body-col"]
        });
        let walls = Vec::from_iter(walls.flat_map(|it| it.triangles.clone()));
        for pos in dungeon
            .floor()
            .step_by(3)
            .chain(dungeon.doors.iter().map(|it| it.pos))
            .chain(dungeon.stairs.iter().map(|it| it.from))
        {
            assert!(is_hit(&ground, over(pos, 0.1), over(pos, -0.1)), "{pos}");
            for next in pos.neighbours() {
                // A cut wall's face passes through the middle of its tile.
                let to = over(pos, 1.0).lerp(over(next, 1.0), 1.1);
                let is_wall = dungeon.tile(next) == Tile::Wall;
                assert_eq!(
                    is_hit(&walls, over(pos, 1.0), to),
                    is_wall,
                    "{pos} to {next}"
                );
            }
        }
    }
}

#[test]
fn a_door_s_leaf_and_a_solid_prop_stop_a_player_and_nothing_else_does() {
    let mut dungeon = as_dungeon(parse(SYMBOLS));
    dungeon.floors.clear();
    dungeon.props = ["crate", "water"]
        .into_iter()
        .zip([3, 4])
        .flat_map(|(kind, y)| {
            [
                Prop::new(Pos::new(2, y), kind, true),
                Prop::new(Pos::new(5, y), kind, false),
            ]
        })
        .collect();
    let scene = scene(&dungeon);
    let [shut, open] = [&[][..], &["leaf-col"]].map(|left_out| bodies(&scene, left_out));
    let stops =
        |bodies: &[_], pos: Pos, by: Pos| is_hit(bodies, over(pos - by, 0.4), over(pos + by, 0.4));
    let [east, south] = [Pos::new(1, 0), Pos::new(0, 1)];
    for prop in &dungeon.props {
        assert_eq!(stops(&open, prop.pos, east), prop.solid, "{}", prop.pos);
    }
    for door in &dungeon.doors {
        let is_across = matches!(dungeon.tile(door.pos + east), Tile::Wall | Tile::Door);
        let by = if is_across { south } else { east };
        assert!(
            stops(&shut, door.pos, by) && !stops(&open, door.pos, by),
            "{}",
            door.pos
        );
    }
}

#[test]
fn markers_are_named_nodes_with_extras_and_models_under_their_rooms() {
    for dungeon in dungeons() {
        let scene = scene(&dungeon);
        let mut found = Vec::from_iter(
            scene
                .iter()
                .filter_map(|it| thing_in(&it.extras, it.tile())),
        );
        let mut expected = things(&dungeon);
        found.sort();
        expected.sort();
        assert_eq!(found, expected);
        assert_shrines(
            &dungeon,
            scene.iter().filter_map(|it| it.extras["shrine"].as_str()),
        );
        for node in scene
            .iter()
            .filter(|it| thing_in(&it.extras, it.tile()).is_some())
        {
            assert!(node.extras["name"] == node.name() && node.triangles.len() > 12);
            let room = dungeon
                .rooms
                .iter()
                .find(|it| node.parent_extras["id"] == it.id.0);
            let mut near = node
                .tile()
                .neighbours()
                .into_iter()
                .filter(|_| node.name() == "door");
            let is_in = |pos| dungeon.rooms.iter().any(|room| room.rect.contains(pos));
            match room {
                Some(room) => assert!(
                    room.rect.contains(node.tile()) || near.any(|it| room.rect.contains(it))
                ),
                None => assert!(!is_in(node.tile()) && !near.any(is_in)),
            }
        }
        for name in ["Floor", "Corridors", "Wall tops", "Walls"] {
            assert!(scene.iter().any(|it| it.names == [name]), "{name}");
        }
    }
}

#[test]
fn floors_are_stacked_with_their_stairs_in_line_and_each_flame_has_a_light() {
    let dungeon = themed("temple", 3);
    let scene = scene(&dungeon);
    let named = |name: &str| scene.iter().find(|it| it.name() == name).unwrap();
    assert!(dungeon.stairs.len() >= 2);
    for number in 1..=dungeon.stairs.len() {
        let [from, to] = ["from", "to"].map(|end| named(&format!("stair {number} {end}")).at);
        assert_eq!((from - to).abs(), vec3(0.0, 4.0, 0.0));
    }
    for (floor, depth) in dungeon.floors.iter().zip([0.0, -4.0, -8.0]) {
        let is_ground = |it: &&Placed| it.names == [&floor.name, "Floor", "Floor-col"];
        let ground = scene
            .iter()
            .find(is_ground)
            .unwrap()
            .triangles
            .as_flattened();
        let width = floor.rect.w as f32;
        assert!(
            ground
                .iter()
                .all(|it| it.y == depth && (0.0..=width).contains(&it.x))
        );
    }
    let has_model = |it: &&Placed| !it.triangles.is_empty();
    let is_prop = |it: &&Placed| it.extras["type"] == "prop" || it.parent_extras["type"] == "prop";
    assert_eq!(
        scene.iter().filter(has_model).filter(is_prop).count(),
        dungeon.props.len()
    );
    let flames = [
        "torch", "brazier", "hearth", "forge", "candles", "campfire", "crystal",
    ];
    let flames = dungeon
        .props
        .iter()
        .filter(|it| flames.contains(&&*it.kind))
        .count();
    assert!(flames > 0 && scene.iter().filter(|it| it.has_light).count() == flames);
}
