//! The meshes, checked against the tiles.

use std::collections::BTreeSet;

use glam::{Vec2, Vec3, Vec3Swizzles};

use super::{Mesh, Movement, Scenery, middle};
use crate::{
    Direction, Pos, Rect, Seed,
    art::{
        Creature, Furniture, Look,
        faces::{WALL_HEIGHT, normal},
        look::Part,
        models::{Model, Setting},
    },
    dungeon::{Dungeon, Object, Prop, Recipe, Theme, Tile, sketch::sketch},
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
    floor
        .expect("the tile has a floor")
        .colours
        .iter()
        .map(|colour| colour.x)
        .sum()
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
    (lit.objects).push(Object::new(Pos::new(4, 1), "torch"));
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

#[test]
fn the_walls_of_every_theme_leave_no_gap_and_stand_clear_of_the_player() {
    for theme in Theme::built_in() {
        let recipe = Recipe {
            theme: Some(theme.clone()),
            ..Recipe::opening()
        };
        let mut dungeon = Dungeon::generate(&recipe, Seed(1)).unwrap();
        (dungeon.props, dungeon.objects) = (Vec::new(), Vec::new());
        let chunks = Scenery::of(&dungeon, dungeon.tiles.bounds(), WALL_HEIGHT, None).chunks;
        // Each band of wall at eye level, as seen from above.
        let quads = chunks
            .iter()
            .flat_map(|chunk| &chunk.quads)
            .map(|quad| quad.corners);
        let walls = quads.filter(|[a, b, ..]| (a.y, b.y) == (2.0, 1.0));
        let walls = Vec::from_iter(walls.map(|[a, _, _, d]| (a.xz(), d.xz())));
        let open = dungeon
            .floor()
            .filter(|&pos| dungeon.tile(pos) != Tile::Door);
        for (pos, angle) in open.step_by(5).zip((0..).map(|nth| nth as f32)) {
            let (eye, way) = (middle(pos).xz(), Vec2::from_angle(angle + 0.1));
            let hit = |&(a, d): &(Vec2, Vec2)| {
                let cross = way.perp_dot(d - a);
                let (far, along) = (
                    (a - eye).perp_dot(d - a) / cross,
                    (a - eye).perp_dot(way) / cross,
                );
                (cross > 0.0 && far > 0.0 && (0.0..=1.0).contains(&along)).then_some(far)
            };
            let far = walls.iter().filter_map(hit).reduce(f32::min);
            let far = far
                .filter(|&far| far > 0.3)
                .unwrap_or_else(|| panic!("{theme:?} {pos}"));
            let mut passed = (0..(far * 8.0) as u16).map(|step| eye + way * f32::from(step) / 8.0);
            let is_void = |at: Vec2| dungeon.tile(Pos::new(at.x as i32, at.y as i32)) == Tile::Void;
            assert!(!passed.any(is_void), "{theme:?} {pos}");
        }
    }
}

#[test]
fn each_piece_of_furniture_and_each_monster_has_a_model_of_its_own_on_its_tile() {
    let mut dungeon = sketch("@...>");
    let recipe = Recipe {
        theme: Theme::named("keep"),
        ..Recipe::default()
    };
    dungeon.recipe = Some(recipe);
    let pos = Pos::new(3, 1);
    dungeon.props.extend(
        Furniture::ALL
            .iter()
            .map(|kind| Prop::new(pos, kind.name(), false)),
    );
    dungeon
        .objects
        .extend(Creature::ALL.map(|kind| Object::new(pos, kind.name())));
    let (look, mut seen) = (Look::of(&dungeon), Vec::new());
    let setting = Setting {
        skin: &look.skin,
        height: WALL_HEIGHT,
    };
    for piece in look.pieces.iter().filter(|piece| piece.pos == pos) {
        let Model {
            fixed: mut mesh,
            moving,
        } = Model::of(piece, Direction::South, setting);
        for (_, pivot, part) in &moving {
            mesh.join(part, glam::Affine3A::from_translation(*pivot));
        }
        let corners = mesh.quads.iter().flat_map(|quad| quad.corners);
        let reach = corners
            .map(|corner| corner.xz().abs().max_element())
            .reduce(f32::max);
        assert!(
            reach.is_some_and(|reach| reach < 0.7) && !seen.contains(&mesh),
            "{:?}",
            piece.face
        );
        seen.push(mesh);
    }
    assert_eq!(seen.len(), Furniture::ALL.len() + Creature::ALL.len());
}
