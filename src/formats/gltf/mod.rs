//! Binary glTF: a few merged meshes, and a named node for each marker. A tile is one metre, Y up.

mod file;
mod stand_in;

use std::collections::BTreeMap;

use glam::Vec3;
use serde_json::{Value, json};

use self::{file::File, stand_in::StandIn};
use super::markers::{Marker, Role, markers};
use crate::{
    Pos, Rect,
    art::{
        Skin,
        faces::{Face, Surface, WALL_HEIGHT, faces, storey},
        models::{Model, Setting, texture_sheet},
    },
    dungeon::Dungeon,
};

/// From one floor down to the next, in metres.
const STOREY_HEIGHT: f32 = 4.0;

pub(super) fn scene(dungeon: &Dungeon) -> Vec<u8> {
    let (mut file, skin) = (File::default(), Skin::of(dungeon));
    let stacked = |pos: Pos| storey(dungeon, dungeon.floor_at(pos), STOREY_HEIGHT);
    let faces = faces(dungeon.tiles.bounds(), |pos| dungeon.tile(pos));
    for name in ["Floor", "Corridors", "Wall tops", "Walls"] {
        let chosen = || faces.iter().filter(|face| mesh_name(face) == name);
        if let Some(first) = chosen().next() {
            let corners = |face: Face| {
                face.corners(0.0, WALL_HEIGHT)
                    .map(|it| it + stacked(face.rect.corner()))
            };
            let quads = Vec::from_iter(
                chosen()
                    .flat_map(|&face| by_floor(dungeon, face))
                    .map(corners),
            );
            let material = file.textured(name, &first.surface.image(&skin));
            let mesh = file.mesh(name, &quads, material);
            file.node(json!({"name": name, "mesh": mesh}));
        }
    }
    let sheet = skin
        .is_themed()
        .then(|| file.sheet("Models", &texture_sheet(&skin)));
    let setting = Setting {
        skin: &skin,
        height: WALL_HEIGHT,
    };
    let (mut stand_ins, mut models) = (BTreeMap::new(), BTreeMap::new());
    for marker in markers(dungeon) {
        let mut node = node(&marker, stacked(marker.rect.corner()));
        if let Some((piece, sheet)) = marker.piece.as_ref().zip(sheet) {
            let front = piece.front(dungeon);
            let badges = Vec::from_iter(piece.badges.iter().map(|badge| badge.text.clone()));
            let alike = (
                piece.posed(),
                piece.sprites.clone(),
                piece.colour,
                badges,
                front,
            );
            let mesh = models.entry(alike).or_insert_with(|| {
                let model = Model::of(piece, front, setting).whole(front);
                file.model(&marker.name, &model, sheet)
            });
            node["mesh"] = json!(mesh);
        } else if let Some(model) = StandIn::of(dungeon, &marker) {
            let mesh = stand_ins.entry(model.name).or_insert_with(|| {
                let material = file.plain(model.name, model.colour);
                file.mesh(model.name, &(model.mesh)(), material)
            });
            (node["mesh"], node["scale"]) = (json!(mesh), json!(model.size));
        }
        file.node(node);
    }
    file.finish()
}

/// `face` in parts, where it runs from one floor into the next.
fn by_floor(dungeon: &Dungeon, face: Face) -> Vec<Face> {
    let ends = [
        face.rect.corner(),
        Pos::new(face.rect.right() - 1, face.rect.bottom() - 1),
    ];
    if dungeon.floor_at(ends[0]) == dungeon.floor_at(ends[1]) {
        return vec![face];
    }
    let tiles = face.rect.positions().map(Rect::at);
    tiles.map(|rect| Face { rect, ..face }).collect()
}

fn mesh_name(face: &Face) -> &'static str {
    match face.surface {
        Surface::Floor => "Floor",
        Surface::Corridor => "Corridors",
        Surface::WallTop => "Wall tops",
        Surface::Wall(..) => "Walls",
    }
}

/// The marker stands on the middle of its tiles, moved by `shift`.
fn node(marker: &Marker, shift: Vec3) -> Value {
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
    let shift = shift.as_dvec3();
    let translation = [
        middle(x, w) + shift.x,
        0.0 + shift.y,
        middle(y, h) + shift.z,
    ];
    json!({"name": name, "translation": translation, "extras": extras})
}
