//! Universal VTT maps.

use std::collections::BTreeSet;

use base64::{Engine, engine::general_purpose::STANDARD};
use proptest::prelude::*;
use serde_json::{Value, json};
use undercroft::{Grid, dungeon::Door};

use super::*;

/// In half tiles, so that a door's middle is whole.
fn halves(point: &Value) -> Pos {
    let [x, y] = ["x", "y"].map(|axis| (point[axis].as_f64().unwrap() * 2.0) as i32);
    Pos::new(x, y)
}

fn middle(tile: Pos) -> Pos {
    tile + tile + Pos::new(1, 1)
}

fn list<'a>(map: &'a Value, name: &str) -> &'a [Value] {
    map[name].as_array().unwrap()
}

fn export(dungeon: &Dungeon) -> Value {
    serde_json::from_str(&Saved::dungeon(dungeon, "dd2vtt").text()).unwrap()
}

/// The two ends of each straight part of the lines in a list.
fn lines<'a>(map: &'a Value, name: &str) -> impl Iterator<Item = &'a [Value]> {
    (list(map, name).iter()).flat_map(|line| line.as_array().unwrap().windows(2))
}

/// Every half tile along a straight line.
fn points(ends: &[Value]) -> impl Iterator<Item = Pos> + use<> {
    let (from, to) = (halves(&ends[0]), halves(&ends[1]));
    let step = Pos::new((to.x - from.x).signum(), (to.y - from.y).signum());
    std::iter::successors(Some(from), move |&at| (at != to).then(|| at + step))
}

/// The half tiles that can be reached from `tile` with every portal shut.
fn reach(map: &Value, tile: Pos) -> BTreeSet<Pos> {
    let portals = list(map, "portals")
        .iter()
        .map(|portal| list(portal, "bounds"));
    let walls = lines(map, "line_of_sight").chain(lines(map, "objects_line_of_sight"));
    let shut: BTreeSet<_> = walls.chain(portals).flat_map(points).collect();
    let (mut reached, mut waiting) = (BTreeSet::new(), vec![middle(tile)]);
    while let Some(at) = waiting.pop() {
        if !shut.contains(&at) && reached.insert(at) {
            waiting.extend(at.neighbours());
        }
    }
    reached
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150,
        rng_seed: proptest::test_runner::RngSeed::Fixed(2),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn pitfall_no_shape_of_door_leaves_a_gap(kinds in prop::collection::vec(0..10, 30)) {
        let mut dungeon = Dungeon::new(Grid::new(6, 5, Tile::Wall), Pos::new(0, 0), Pos::new(0, 0));
        for (pos, kind) in dungeon.tiles.bounds().positions().zip(kinds) {
            dungeon.tiles[pos] = match kind {
                0..3 => Tile::Floor,
                3..6 => Tile::Wall,
                _ => Tile::Door,
            };
            let mut door = Door::new(pos, (kind == 8).then(|| "A".parse().unwrap()));
            door.secret = kind == 9;
            dungeon.doors.extend((kind >= 6).then_some(door));
        }
        let map = export(&dungeon);
        let is_floor = |&pos: &Pos| dungeon.tile(pos) == Tile::Floor;
        let floor = dungeon.tiles.bounds().positions().filter(is_floor);
        for from in floor.clone() {
            let mut room = BTreeSet::new();
            let mut waiting = vec![from];
            while let Some(pos) = waiting.pop() {
                if is_floor(&pos) && room.insert(pos) {
                    waiting.extend(pos.neighbours());
                }
            }
            let reached = reach(&map, from);
            let reached = floor.clone().filter(|&pos| reached.contains(&middle(pos)));
            prop_assert_eq!(BTreeSet::from_iter(reached), room);
        }
    }
}

#[test]
fn a_wide_gate_is_one_portal_a_secret_door_is_flush_and_solid_props_block() {
    let dungeon = as_dungeon(parse(SYMBOLS));
    let map = export(&dungeon);
    let bounds = |is_chosen: &dyn Fn(&Value) -> bool| {
        let chosen = list(&map, "portals")
            .iter()
            .filter(|portal| is_chosen(portal));
        let ends = |portal: &Value| [0, 1].map(|end| halves(&portal["bounds"][end]));
        Vec::from_iter(chosen.map(|portal| ends(portal).map(|end| (end.x, end.y))))
    };
    let in_gate = |portal: &Value| portal["position"] == json!({"x": 19.5, "y": 6.5});
    assert_eq!(bounds(&in_gate), [[(36, 13), (42, 13)]]);
    assert_eq!(
        bounds(&|portal| portal["secret"] == true),
        [[(6, 12), (8, 12)], [(6, 14), (8, 14)]]
    );
    let hall = reach(&map, dungeon.start);
    let [table, floor] = [(5, 1), (4, 1)].map(|(x, y)| middle(Pos::new(x, y)));
    assert!(hall.contains(&floor) && !hall.contains(&table));

    let mut walled = dungeon.clone();
    walled.doors.retain(|door| !door.secret);
    walled.tiles[Pos::new(3, 6)] = Tile::Wall;
    assert!(export(&walled)["image"] == map["image"]);
}

#[test]
fn walls_enclose_exactly_the_floor_and_doors_span_their_gaps() {
    for dungeon in dungeons() {
        let map = export(&dungeon);
        let walled: BTreeSet<_> = lines(&map, "line_of_sight").flat_map(points).collect();
        let segments = lines(&map, "line_of_sight").count();
        for tile in dungeon.tiles.bounds().positions() {
            for next in tile.neighbours() {
                let is_edge = dungeon.tile(tile).is_walkable() != dungeon.tile(next).is_walkable();
                assert_eq!(
                    walled.contains(&(middle(tile) + (next - tile))),
                    is_edge,
                    "{tile}"
                );
            }
        }
        assert!(segments * 4 < walled.len(), "walls are joined");

        assert_eq!(list(&map, "portals").len(), dungeon.doors.len());
        for (portal, door) in list(&map, "portals").iter().zip(&dungeon.doors) {
            assert_eq!(
                (halves(&portal["position"]), &portal["closed"]),
                (middle(door.pos), &true.into())
            );
            assert!(
                list(portal, "bounds")
                    .iter()
                    .all(|end| walled.contains(&halves(end)))
            );
        }
        let place = |marker: &Value| Pos::new(halves(marker).x / 2, halves(marker).y / 2);
        let markers = list(&map, "markers").iter();
        assert_eq!(
            Vec::from_iter(markers.filter_map(|marker| thing_in(marker, place(marker)))),
            things(&dungeon)
        );

        let (width, height, _) =
            decode_png(&STANDARD.decode(map["image"].as_str().unwrap()).unwrap());
        assert_eq!(map["resolution"]["pixels_per_grid"], 16);
        assert_eq!(
            halves(&map["resolution"]["map_size"]),
            Pos::new(width as i32 / 8, height as i32 / 8)
        );
    }
}
