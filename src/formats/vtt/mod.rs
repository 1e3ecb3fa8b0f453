//! Universal VTT: a map image with its walls, doors and lights, for virtual tabletops.

mod lines;
mod picture;
mod portals;
mod size;

use std::{f64::consts::FRAC_PI_2, path::Path};

use base64::{Engine, engine::general_purpose::STANDARD};
use serde_json::{Value, json};

#[cfg(feature = "editor")]
pub(super) use self::picture::picture;
use self::{
    lines::{Line, TILE},
    portals::{Portal, portals},
};
use super::{
    bundle::Bundle,
    markers::{Marker, markers},
    native,
};
use crate::{
    Pos,
    art::{Lamp, Look, Rgb, Skin, Sprite, look::Piece, palette::hex},
    dungeon::Dungeon,
    wording::listed,
};

/// The file at `path`, with squares as near to `side` pixels as a tabletop takes.
pub(super) fn map(dungeon: &Dungeon, side: u32, path: &Path) -> Result<Bundle, String> {
    let whole = dungeon.tiles.bounds();
    // A dungeon of one floor keeps its coordinates, unless its margins cost it pixels.
    if !size::fits(whole, side) && dungeon.used_part(whole) != whole {
        return map(&dungeon.cut_out(dungeon.used_part(whole)), side, path);
    }
    let (side, resized) = size::side(whole, side)?;
    let portals = portals(dungeon);
    let mut bundle = Bundle::of(path, text(dungeon, &portals, side).into());
    let name = path.file_name().unwrap_or_default().display();
    let warnings = resized.into_iter().chain(secrets_warning(dungeon));
    (bundle.warnings).extend(warnings.map(|warning| format!("{name}: {warning}")));
    Ok(bundle)
}

fn secrets_warning(dungeon: &Dungeon) -> Option<String> {
    let secrets = dungeon.doors.iter().filter(|door| door.secret);
    let places = Vec::from_iter(secrets.map(|door| door.pos.to_string()));
    (!places.is_empty()).then(|| {
        let places = listed(places, ", ");
        format!("the format has no secret doors, so once it is imported, mark as secret: {places}")
    })
}

fn text(dungeon: &Dungeon, portals: &[Portal], side: u32) -> String {
    let Look { pieces, skin, .. } = Look::of(dungeon);
    let portal_ends = portals.iter().flat_map(|portal| portal.ends).collect();
    let tall = pieces.iter().filter(|piece| blocks_sight(piece));
    let lights = Vec::from_iter(pieces.iter().filter_map(|piece| light(piece, &skin)));
    // Only a theme puts lamps in every room.
    let ambient = skin.paints().filter(|_| !lights.is_empty());
    native::json(&json!({
        "format": 0.3,
        "resolution": {
            "map_origin": {"x": 0, "y": 0},
            "map_size": {"x": dungeon.tiles.width(), "y": dungeon.tiles.height()},
            "pixels_per_grid": side,
        },
        "line_of_sight": polylines(lines::walls(dungeon, &skin, portal_ends)),
        "objects_line_of_sight": polylines(lines::things(&tall.map(|it| it.pos).collect())),
        "portals": portals.iter().map(portal).collect::<Value>(),
        "environment": {
            "baked_lighting": false,
            "ambient_light": argb(ambient.map_or([255; 3], |paints| paints.ambient)),
        },
        "lights": lights,
        // The format has no place for locks, keys and stairs. Importers pass over this field.
        "markers": markers(dungeon).iter().map(Marker::to_json).collect::<Value>(),
        "image": STANDARD.encode(picture::png(dungeon, side)),
    }))
}

/// A solid prop of a kind that we do not know is taken to be tall.
fn blocks_sight(piece: &Piece) -> bool {
    piece.is_solid && !matches!(piece.face, Sprite::Furniture(kind) if !kind.is_tall())
}

/// In squares.
fn point(pixels: Pos) -> Value {
    let [x, y] = [pixels.x, pixels.y].map(|length| f64::from(length) / f64::from(TILE));
    json!({"x": x, "y": y})
}

fn polylines(lines: Vec<Line>) -> Value {
    let polyline = |line: Line| Value::from_iter(line.into_iter().map(point));
    lines.into_iter().map(polyline).collect()
}

fn portal(portal: &Portal) -> Value {
    let [from, to] = portal.ends;
    let mut entry = json!({
        "position": point(Pos::new(from.x.midpoint(to.x), from.y.midpoint(to.y))),
        "bounds": portal.ends.map(point),
        "rotation": if from.x < to.x { 0.0 } else { FRAC_PI_2 },
        "closed": true,
        "freestanding": false,
    });
    if portal.is_secret {
        entry["secret"] = json!(true);
    }
    entry
}

fn light(piece: &Piece, skin: &Skin) -> Option<Value> {
    let lamp = Lamp::of_sprite(piece.face)?;
    Some(json!({
        "position": point(lines::corner(piece.pos) + Pos::new(TILE / 2, TILE / 2)),
        "range": lamp.range(),
        "intensity": 1,
        "color": argb(lamp.colour(skin)),
        "shadows": true,
    }))
}

fn argb(colour: Rgb) -> String {
    hex(colour).replace('#', "ff")
}
