//! Universal VTT: a map image with its walls, doors and lights, for virtual tabletops.

use std::f64::consts::FRAC_PI_2;

use base64::{Engine, engine::general_purpose::STANDARD};
use serde_json::{Value, json};

use super::{
    markers::{Marker, markers},
    native, picture,
};
use crate::{
    Direction, Pos,
    art::Facing,
    dungeon::{Dungeon, Icon},
};

pub(super) fn map(dungeon: &Dungeon, side: u32) -> String {
    let (image, side) = picture::bare_map(dungeon, side);
    let line = |corners: Vec<Pos>| {
        corners
            .into_iter()
            .map(|at| json!({"x": at.x, "y": at.y}))
            .collect()
    };
    let torches = dungeon
        .objects
        .iter()
        .filter(|object| dungeon.icon(&object.kind) == Icon::Torch);
    native::json(&json!({
        "format": 0.3,
        "resolution": {
            "map_origin": {"x": 0, "y": 0},
            "map_size": {"x": dungeon.tiles.width(), "y": dungeon.tiles.height()},
            "pixels_per_grid": side,
        },
        "line_of_sight": outlines(dungeon).into_iter().map(line).collect::<Vec<Value>>(),
        "objects_line_of_sight": [],
        "portals": dungeon.doors.iter().map(|door| portal(dungeon, door.pos)).collect::<Vec<_>>(),
        "environment": {"baked_lighting": false, "ambient_light": "ffffffff"},
        "lights": torches.map(|torch| light(torch.pos)).collect::<Vec<_>>(),
        // The format has no place for locks and keys. Importers pass over this field.
        "markers": markers(dungeon).iter().map(Marker::to_json).collect::<Vec<_>>(),
        "image": STANDARD.encode(image),
    }))
}

fn within(tile: Pos, x: f64, y: f64) -> Value {
    json!({"x": f64::from(tile.x) + x, "y": f64::from(tile.y) + y})
}

fn portal(dungeon: &Dungeon, door: Pos) -> Value {
    let (bounds, rotation) = match Facing::at(&dungeon.tiles, door) {
        Facing::Across => ([within(door, 0.0, 0.5), within(door, 1.0, 0.5)], 0.0),
        Facing::Along => ([within(door, 0.5, 0.0), within(door, 0.5, 1.0)], FRAC_PI_2),
    };
    json!({
        "position": within(door, 0.5, 0.5),
        "bounds": bounds,
        "rotation": rotation,
        "closed": true,
        "freestanding": false,
    })
}

fn light(torch: Pos) -> Value {
    json!({
        "position": within(torch, 0.5, 0.5),
        "range": 6,
        "intensity": 1,
        "color": "ffffb45a",
        "shadows": true,
    })
}

/// The corners of each closed line that parts the floor from what is solid.
fn outlines(dungeon: &Dungeon) -> Vec<Vec<Pos>> {
    let mut traced = dungeon.tiles.same_size([false; 4]);
    let mut outlines = Vec::new();
    for (tile, side) in dungeon
        .floor()
        .flat_map(|tile| Direction::ALL.map(|side| (tile, side)))
    {
        let mut edge = Edge { tile, side };
        if dungeon.tile(tile.step(side)).is_walkable() {
            continue;
        }
        let mut corners = Vec::new();
        while !std::mem::replace(&mut traced[edge.tile][edge.side as usize], true) {
            let next = edge.next(dungeon);
            corners.extend((next.side != edge.side).then(|| next.start()));
            edge = next;
        }
        if let Some(&first) = corners.first() {
            corners.push(first);
            outlines.push(corners);
        }
    }
    outlines
}

/// A solid side of a floor tile, walked clockwise round that tile.
#[derive(Clone, Copy)]
struct Edge {
    tile: Pos,
    side: Direction,
}

impl Edge {
    fn start(self) -> Pos {
        let (x, y) = [(0, 0), (1, 0), (1, 1), (0, 1)][self.side as usize];
        self.tile + Pos::new(x, y)
    }

    fn next(self, dungeon: &Dungeon) -> Self {
        let turned = |quarters| Direction::ALL[(self.side as usize + quarters) % 4];
        let ahead = self.tile.step(turned(1));
        let (tile, side) = if !dungeon.tile(ahead).is_walkable() {
            (self.tile, turned(1))
        } else if dungeon.tile(ahead.step(self.side)).is_walkable() {
            (ahead.step(self.side), turned(3))
        } else {
            (ahead, self.side)
        };
        Self { tile, side }
    }
}
