//! The meshes, checked against the tiles.

use std::collections::BTreeSet;

use glam::{Vec3, Vec3Swizzles};

use super::{Mesh, Movement, Scenery, middle};
use crate::{
    Pos, Rect, Seed,
    art::{
        faces::{WALL_HEIGHT, normal},
        look::Part,
    },
    dungeon::{Dungeon, Recipe, Tile, sketch::sketch},
};

fn whole(dungeon: &Dungeon) -> Scenery {
    Scenery::of(dungeon, dungeon.tiles.bounds(), WALL_HEIGHT, None)
}

/// Every mesh in its place.
fn merged(scenery: &Scenery) -> Mesh {
    let mut all = Mesh::default();
    for chunk in &scenery.chunks {
        all.quads.extend(chunk.quads.clone());
    }
    for movable in &scenery.movables {
        all.join(&movable.mesh, movable.place);
    }
    all
}

/// The middle and the normal of each face that is a whole tile wide, doubled to be whole numbers.
fn tile_faces(mesh: &Mesh) -> BTreeSet<[[i32; 3]; 2]> {
    let on_grid = |corner: &Vec3| (corner.xz() - corner.xz().round()).length() < 1e-4;
    let quads = mesh.quads.iter().map(|quad| quad.corners);
    (quads.filter(|corners| corners.iter().all(on_grid)))
        .map(|corners| face(corners.iter().sum::<Vec3>() / 4.0, normal(corners)))
        .collect()
}

fn face(middle: Vec3, normal: Vec3) -> [[i32; 3]; 2] {
    [middle, normal].map(|vector| (vector * 2.0).round().as_ivec3().into())
}

/// The red light on the floor in the middle of `pos`.
fn light_at(mesh: &Mesh, pos: Pos) -> f32 {
    let is_floor = |corners: [Vec3; 4]| corners.iter().sum::<Vec3>() / 4.0 == middle(pos);
    let floor = mesh.quads.iter().find(|quad| is_floor(quad.corners));
    floor.unwrap().colours.iter().map(|colour| colour.x).sum()
}

#[test]
fn a_player_has_a_floor_and_a_ceiling_and_sees_a_wall_just_where_he_cannot_walk() {
    for seed in 0..3 {
        let dungeon = Dungeon::generate(&Recipe::default(), Seed(seed)).unwrap();
        let faces = tile_faces(&merged(&whole(&dungeon)));
        for pos in dungeon.floor() {
            assert!(faces.contains(&face(middle(pos), Vec3::Y)), "{pos}");
            assert!(faces.contains(&face(middle(pos).with_y(WALL_HEIGHT), Vec3::NEG_Y)));
            for next in pos.neighbours() {
                let is_floor = |pos| dungeon.tile(pos) == Tile::Floor;
                let is_pillar = next.neighbours().into_iter().all(is_floor);
                let between = middle(pos).midpoint(middle(next)).with_y(1.5);
                assert_eq!(
                    faces.contains(&face(between, middle(pos) - middle(next))),
                    dungeon.tile(next) == Tile::Wall && !is_pillar,
                    "{pos} to {next}"
                );
            }
        }
    }
}

#[test]
fn a_secret_door_shows_the_very_face_that_a_wall_would() {
    let mut secret = sketch("...#...\n.@.+.>.\n...#...");
    secret.doors[0].secret = true;
    let walled = sketch("...#...\n.@.#.>.\n...#...");
    let seen_from_west = |dungeon| {
        let mut quads = merged(&whole(dungeon)).quads;
        let is_there = |corner: &Vec3| corner.x == 4.0 && (2.0..=3.0).contains(&corner.z);
        quads.retain(|quad| quad.corners.iter().all(is_there) && normal(quad.corners).x < 0.0);
        quads
    };
    assert_eq!(seen_from_west(&walled).len(), 3);
    assert_eq!(seen_from_west(&secret), seen_from_west(&walled));
}

#[test]
fn a_torch_lights_its_room_and_not_the_next() {
    let dark = sketch("@....#....>");
    let mut lit = dark.clone();
    (lit.objects).push(crate::dungeon::Object::new(Pos::new(4, 1), "torch"));
    let [dark, lit] = [dark, lit].map(|dungeon| merged(&whole(&dungeon)));
    let gain = |x| light_at(&lit, Pos::new(x, 1)) - light_at(&dark, Pos::new(x, 1));
    assert!(gain(5) > gain(1) && gain(1) > 0.0);
    assert_eq!(gain(7), 0.0);
}

#[test]
fn each_door_item_and_object_has_a_model_on_its_tile() {
    let dungeon = sketch("@a$A.+>");
    let found = whole(&dungeon).movables.into_iter().map(|movable| {
        let corners = movable.mesh.quads.iter().flat_map(|quad| quad.corners);
        let off_middle = |corner| movable.place.transform_point3(corner) - middle(movable.pos);
        assert!((corners.map(off_middle)).all(|offset| offset.xz().abs().max_element() < 0.65));
        (movable.pos.x, movable.part, movable.movement)
    });
    assert_eq!(
        Vec::from_iter(found),
        [
            (3, Part::Object(0), Movement::Stay),
            (3, Part::Object(0), Movement::Lift),
            (4, Part::Door(0), Movement::Swing),
            (6, Part::Door(1), Movement::Swing),
            (2, Part::Item(0), Movement::Vanish),
            (7, Part::Goal, Movement::Stay),
        ]
    );
}

#[test]
fn two_halves_make_the_whole() {
    let dungeon = Dungeon::generate(&Recipe::default(), Seed(4)).unwrap();
    let Rect { w, h, .. } = dungeon.tiles.bounds();
    let faces = |area| tile_faces(&merged(&Scenery::of(&dungeon, area, WALL_HEIGHT, None)));
    let [left, right] = [Rect::new(-9, 0, 59, h), Rect::new(50, 0, w, h)].map(faces);
    assert!(left.is_disjoint(&right));
    assert_eq!(&left | &right, faces(dungeon.tiles.bounds()));
}
