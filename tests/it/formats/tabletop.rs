//! Universal VTT maps.

use std::collections::BTreeSet;

use base64::{Engine, engine::general_purpose::STANDARD};
use serde_json::Value;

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

#[test]
fn walls_enclose_exactly_the_floor_and_doors_span_their_gaps() {
    for dungeon in dungeons() {
        let map: Value = serde_json::from_str(&Saved::dungeon(&dungeon, "dd2vtt").text()).unwrap();
        let (mut walled, mut segments) = (BTreeSet::new(), 0);
        for pair in list(&map, "line_of_sight")
            .iter()
            .flat_map(|line| line.as_array().unwrap().windows(2))
        {
            let (mut at, end) = (halves(&pair[0]), halves(&pair[1]));
            segments += 1;
            while at != end {
                at = at + Pos::new((end.x - at.x).signum(), (end.y - at.y).signum());
                walled.insert(at);
            }
        }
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
