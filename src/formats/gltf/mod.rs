//! Binary glTF. A tile is one metre, and Y is up. Each marker is a named node: a thing under its
//! room, and a room under its floor.

mod file;
mod materials;
mod models;
mod primitive;
mod terrain;

use glam::{Affine3A, Vec3, vec3};
use gltf_json::{Index, Node};
use serde_json::value::to_raw_value;

use self::{
    file::node,
    models::{Writer, colliding},
    terrain::Terrain,
};
use super::markers::{Marker, Role, markers};
use crate::{
    Grid, Pos, Rect,
    art::{Skin, Sprite, faces::storey, models::facing},
    dungeon::Dungeon,
};

/// From one floor down to the next, in metres.
const STOREY_HEIGHT: f32 = 4.0;

/// The most pairs of unlike tiles that may touch. Each costs a face or two.
const MAX_EDGES: usize = 2_000_000;

pub(super) fn scene(dungeon: &Dungeon) -> Result<Vec<u8>, String> {
    refuse_what_is_too_large(dungeon)?;
    let (mut out, markers) = (Writer::new(Skin::of(dungeon)), markers(dungeon));
    let of_role = |role| Vec::from_iter(markers.iter().filter(|marker| marker.role == role));
    let (rooms, floors) = (of_role(Role::Room), of_role(Role::Floor));
    // The last list is of what lies on no floor.
    let mut on_floor = vec![Vec::new(); floors.len() + 1];
    let list_of = |pos| dungeon.floor_at(pos).unwrap_or(floors.len());
    let shift_at = |pos| storey(dungeon, dungeon.floor_at(pos), 0.0);

    let areas = floors.iter().map(|floor| floor.rect);
    for area in areas.chain(floors.is_empty().then(|| dungeon.tiles.bounds())) {
        let pieces = markers.iter().filter_map(|marker| marker.piece.as_ref());
        let terrain = Terrain {
            dungeon,
            area,
            shift: shift_at(area.corner()),
            pieces: pieces.filter(|piece| area.contains(piece.pos)).collect(),
        };
        on_floor[list_of(area.corner())] = terrain.nodes(&mut out);
    }

    let (homes, mut in_room) = (Homes::of(dungeon), vec![Vec::new(); rooms.len()]);
    let mut roomless = vec![Vec::new(); on_floor.len()];
    for marker in markers.iter().filter(|marker| !marker.role.is_area()) {
        let pos = marker.rect.corner();
        let (siblings, shift) = match homes.room_of(marker) {
            Some(room) => (&mut in_room[room], -middle(rooms[room].rect)),
            None => (&mut roomless[list_of(pos)], shift_at(pos)),
        };
        siblings.extend(thing(&mut out, dungeon, marker, shift));
    }
    for (room, things) in rooms.iter().zip(in_room) {
        let pos = room.rect.corner();
        let place = Affine3A::from_translation(middle(room.rect) + shift_at(pos));
        on_floor[list_of(pos)].push(out.file.add(marker_node(room, place), things));
    }

    let mut lists = (on_floor.into_iter().zip(roomless)).map(|(a, b)| [a, b].concat());
    let mut top = Vec::new();
    for ((index, floor), children) in floors.iter().enumerate().zip(&mut lists) {
        let place = Affine3A::from_translation(Vec3::NEG_Y * STOREY_HEIGHT * index as f32);
        let mut node = marker_node(floor, place);
        node.name = Some(dungeon.floor_title(index));
        top.push(out.file.add(node, children));
    }
    top.extend(lists.flatten());
    Ok(out.file.finish(top))
}

fn refuse_what_is_too_large(dungeon: &Dungeon) -> Result<(), String> {
    if dungeon.floors_overlap() {
        return Err("the floors overlap, so they cannot be stacked".to_owned());
    }
    let (tiles, width) = (dungeon.tiles.cells(), dungeon.tiles.width() as usize);
    let unlike = |apart: usize| {
        tiles
            .iter()
            .zip(&tiles[apart..])
            .filter(|(a, b)| a != b)
            .count()
    };
    match unlike(1) + unlike(width) {
        edges if edges > MAX_EDGES => Err(format!(
            "unlike tiles meet along {edges} edges, and a glTF scene takes at most {MAX_EDGES}; \
             export one floor at a time"
        )),
        _ => Ok(()),
    }
}

/// The index of the room that each tile is part of.
struct Homes(Grid<Option<u32>>);

impl Homes {
    fn of(dungeon: &Dungeon) -> Self {
        let mut homes = dungeon.tiles.same_size(None);
        for (index, room) in (0..).zip(&dungeon.rooms) {
            for pos in (room.rect.positions()).filter(|&pos| room.owns(dungeon.tile(pos))) {
                homes[pos] = Some(index);
            }
        }
        Self(homes)
    }

    /// A door goes with a room that it opens onto.
    fn room_of(&self, marker: &Marker) -> Option<usize> {
        let pos = marker.rect.corner();
        let beside = pos
            .neighbours()
            .into_iter()
            .filter(|_| marker.role == Role::Door);
        let at = |pos: Pos| *self.0.get(pos)?;
        [pos]
            .into_iter()
            .chain(beside)
            .find_map(at)
            .map(|room| room as usize)
    }
}

fn middle(Rect { x, y, w, h }: Rect) -> Vec3 {
    vec3(x as f32 + w as f32 / 2.0, 0.0, y as f32 + h as f32 / 2.0)
}

/// The node of a marker that is no area, `shift` from its place on the map.
fn thing(out: &mut Writer, dungeon: &Dungeon, marker: &Marker, shift: Vec3) -> Option<Index<Node>> {
    let piece = marker.piece.as_ref()?;
    let front = piece.front(dungeon);
    let place = Affine3A::from_translation(middle(marker.rect) + shift) * facing(front);
    if piece.face != Sprite::Secret {
        return Some(out.piece(marker_node(marker, place), piece, front));
    }
    let wall = terrain::secret_door(piece.pos);
    let wall = out.materials.mesh(&mut out.file, "secret door", &wall);
    let leaf = out.file.add(
        node(&colliding("leaf"), Affine3A::IDENTITY, wall),
        Vec::new(),
    );
    Some(out.file.add(marker_node(marker, place), vec![leaf]))
}

fn marker_node(marker: &Marker, place: Affine3A) -> Node {
    let extras = marker.to_json();
    let name = match (marker.role, extras["end"].as_str()) {
        (Role::Stair, Some(end)) => &format!("stair {} {end}", marker.name),
        (role, _) if marker.name.is_empty() => role.name(),
        _ => &marker.name,
    };
    Node {
        extras: to_raw_value(&extras).ok(),
        ..node(name, place, None)
    }
}
