//! Binary glTF: a few merged meshes, and a named node for each marker. A tile is one metre, Y up.

mod file;
mod stand_in;

use std::collections::BTreeMap;

use serde_json::{Value, json};

use self::{file::File, stand_in::StandIn};
use super::markers::{Marker, Role, markers};
use crate::{
    Rect,
    art::faces::{Face, Surface, WALL_HEIGHT, faces},
    dungeon::Dungeon,
};

pub(super) fn scene(dungeon: &Dungeon) -> Vec<u8> {
    let mut file = File::default();
    let faces = faces(dungeon.tiles.bounds(), |pos| dungeon.tile(pos));
    for name in ["Floor", "Corridors", "Wall tops", "Walls"] {
        let chosen = || faces.iter().filter(|face| mesh_name(face) == name);
        if let Some(first) = chosen().next() {
            let quads = Vec::from_iter(chosen().map(|face| face.corners(0.0, WALL_HEIGHT)));
            let material = file.textured(name, &first.surface.image());
            let mesh = file.mesh(name, &quads, material);
            file.node(json!({"name": name, "mesh": mesh}));
        }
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

fn mesh_name(face: &Face) -> &'static str {
    match face.surface {
        Surface::Floor => "Floor",
        Surface::Corridor => "Corridors",
        Surface::WallTop => "Wall tops",
        Surface::Wall(..) => "Walls",
    }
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
