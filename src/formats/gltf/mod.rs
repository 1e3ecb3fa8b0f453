//! Binary glTF: a few merged meshes, and a named node for each marker. A tile is one metre, Y up.

mod file;
mod mesh;

use serde_json::{Value, json};

use self::{file::File, mesh::Mesh};
use super::markers::{Marker, Role, markers};
use crate::{
    Direction, Rect,
    art::{Facing, Sprite, palette},
    dungeon::{Dungeon, Tile},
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
        for run in super::picture::runs(dungeon.tiles.bounds(), |pos| {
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
    for group in markers(dungeon).chunk_by(|a, b| a.role == b.role) {
        let role = group[0].role;
        let mesh = (role != Role::Room).then(|| {
            let material = file.plain(role.name(), role.colour());
            file.mesh(role.name(), &Mesh::block(), material)
        });
        for marker in group {
            file.node(node(marker, mesh));
        }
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

/// The marker stands on the middle of its tiles, with a block to stand in for its model.
fn node(marker: &Marker, mesh: Option<usize>) -> Value {
    let Rect { x, y, w, h } = marker.rect;
    let middle = |from: i32, length: i32| f64::from(from) + f64::from(length) / 2.0;
    let mut node = json!({
        "name": if marker.name.is_empty() { marker.role.name() } else { &marker.name },
        "translation": [middle(x, w), 0.0, middle(y, h)],
        "extras": marker.to_json(),
    });
    if let (Some(mesh), Some(sprite)) = (mesh, marker.sprite) {
        node["mesh"] = json!(mesh);
        node["scale"] = json!(match sprite {
            Sprite::Door(Facing::Across) | Sprite::LockedDoor(Facing::Across) => [1.0, 2.2, 0.2],
            Sprite::Door(_) | Sprite::LockedDoor(_) => [0.2, 2.2, 1.0],
            Sprite::Start => [0.9, 0.1, 0.9],
            Sprite::Boss => [0.8, 1.8, 0.8],
            _ => [0.5, 0.5, 0.5],
        });
    }
    node
}
