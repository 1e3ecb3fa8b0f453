//! Binary glTF: a few merged meshes, and a named node for each marker. A tile is one metre, Y up.

mod file;
mod mesh;
mod stand_in;

use std::collections::BTreeMap;

use serde_json::{Value, json};

use self::{file::File, mesh::Mesh, stand_in::StandIn};
use super::markers::{Marker, Role, markers};
use crate::{
    Direction, Rect,
    art::{Sprite, palette},
    dungeon::{Dungeon, Tile},
    grid::runs,
};

const WALL_HEIGHT: f32 = 2.5;

pub(super) fn scene(dungeon: &Dungeon) -> Vec<u8> {
    let mut file = File::default();
    let surfaces = [
        ("Floor", &[Tile::Floor][..], 0.0, Sprite::Floor(0)),
        (
            "Corridors",
            &[Tile::Corridor, Tile::Door],
            0.0,
            Sprite::Corridor(0),
        ),
        ("Wall tops", &[Tile::Wall], WALL_HEIGHT, Sprite::Wall(0)),
    ];
    for (name, tiles, height, sprite) in surfaces {
        let mut mesh = Mesh::default();
        for run in runs(dungeon.tiles.bounds(), |pos| {
            tiles.contains(&dungeon.tiles[pos]).then_some(())
        }) {
            mesh.add_top(run.1, height);
        }
        if !mesh.is_empty() {
            let material = file.textured(name, &sprite.image());
            let mesh = file.mesh(name, &mesh, material);
            file.node(json!({"name": name, "mesh": mesh}));
        }
    }
    let sides = wall_sides(dungeon);
    if !sides.is_empty() {
        let material = file.plain("Walls", palette::BRICK);
        let mesh = file.mesh("Walls", &sides, material);
        file.node(json!({"name": "Walls", "mesh": mesh}));
    }
    let mut meshes = BTreeMap::new();
    for marker in markers(dungeon) {
        let mut node = node(&marker);
        if let Some(model) = StandIn::of(dungeon, &marker) {
            let mesh = meshes.entry(model.name).or_insert_with(|| {
                let material = file.plain(model.name, model.colour);
                file.mesh(model.name, &(model.mesh)(), material)
            });
            (node["mesh"], node["scale"]) = (json!(mesh), json!(model.size));
        }
        file.node(node);
    }
    file.finish()
}

fn wall_sides(dungeon: &Dungeon) -> Mesh {
    let mut mesh = Mesh::default();
    for (pos, _) in dungeon
        .tiles
        .iter()
        .filter(|&(_, &tile)| tile == Tile::Wall)
    {
        for side in Direction::ALL {
            if dungeon.tile(pos.step(side)) != Tile::Wall {
                mesh.add_side(pos, side, WALL_HEIGHT);
            }
        }
    }
    mesh
}

/// The marker stands on the middle of its tiles.
fn node(marker: &Marker) -> Value {
    let Rect { x, y, w, h } = marker.rect;
    let middle = |from: i32, length: i32| f64::from(from) + f64::from(length) / 2.0;
    let extras = marker.to_json();
    let name = match marker.role {
        Role::Stair => format!(
            "stair {} {}",
            marker.name,
            extras["end"].as_str().unwrap_or_default()
        ),
        role if marker.name.is_empty() => role.name().to_owned(),
        _ => marker.name.clone(),
    };
    json!({"name": name, "translation": [middle(x, w), 0.0, middle(y, h)], "extras": extras})
}
