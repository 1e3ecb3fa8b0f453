//! Universal VTT: a map image with its walls, doors and lights, for virtual tabletops.

mod outlines;
mod portals;

use std::f64::consts::FRAC_PI_2;

use base64::{Engine, engine::general_purpose::STANDARD};
use serde_json::{Value, json};

use self::portals::{Portal, portals};
use super::{
    markers::{Marker, markers},
    native, picture,
    player_view::wall_up_secret_doors,
};
use crate::{
    Pos, Rect,
    art::{Look, Rgb, Sprite, look::Piece, palette::hex},
    dungeon::{Dungeon, Icon},
};

pub(super) fn map(dungeon: &Dungeon, side: u32) -> String {
    // The players see the image, whichever view it is.
    let mut shown = dungeon.clone();
    wall_up_secret_doors(&mut shown);
    let (image, side) = picture::bare_map(&shown, side);
    let solid = dungeon.props.iter().filter(|prop| prop.solid);
    let Look { pieces, skin, .. } = Look::of(dungeon);
    let flames = pieces.iter().filter(|piece| match piece.face {
        Sprite::Furniture(kind) => kind.is_alight(),
        face => face == Sprite::Icon(Icon::Torch),
    });
    let colour = skin
        .paints()
        .map_or([0xff, 0xb4, 0x5a], |paints| paints.flame);
    native::json(&json!({
        "format": 0.3,
        "resolution": {
            "map_origin": {"x": 0, "y": 0},
            "map_size": {"x": dungeon.tiles.width(), "y": dungeon.tiles.height()},
            "pixels_per_grid": side,
        },
        "line_of_sight": lines_round(dungeon, dungeon.floor()),
        "objects_line_of_sight": lines_round(dungeon, solid.map(|prop| prop.pos)),
        "portals": portals(dungeon).iter().map(portal).collect::<Value>(),
        "environment": {"baked_lighting": false, "ambient_light": "ffffffff"},
        "lights": flames.map(|flame| light(flame, colour)).collect::<Value>(),
        // The format has no place for locks, keys and stairs. Importers pass over this field.
        "markers": markers(dungeon).iter().map(Marker::to_json).collect::<Value>(),
        "image": STANDARD.encode(image),
    }))
}

fn lines_round(dungeon: &Dungeon, tiles: impl Iterator<Item = Pos>) -> Value {
    let mut inside = dungeon.tiles.same_size(false);
    tiles.for_each(|pos| inside.fill(Rect::at(pos), true));
    let line = |corners: Vec<Pos>| -> Value {
        let corners = corners.into_iter();
        corners.map(|at| json!({"x": at.x, "y": at.y})).collect()
    };
    outlines::outlines(&inside).into_iter().map(line).collect()
}

fn point([x, y]: [f64; 2]) -> Value {
    json!({"x": x, "y": y})
}

fn portal(portal: &Portal) -> Value {
    let [from, to] = portal.ends;
    let mut entry = json!({
        "position": point([0, 1].map(|axis| from[axis].midpoint(to[axis]))),
        "bounds": portal.ends.map(point),
        "rotation": if from[0] < to[0] { 0.0 } else { FRAC_PI_2 },
        "closed": true,
        "freestanding": false,
    });
    if portal.is_secret {
        entry["secret"] = json!(true);
    }
    entry
}

fn light(flame: &Piece, colour: Rgb) -> Value {
    json!({
        "position": point([flame.pos.x, flame.pos.y].map(|tiles| f64::from(tiles) + 0.5)),
        "range": 6,
        "intensity": 1,
        "color": hex(colour).replace('#', "ff"),
        // The lines round a solid brazier would shut its own light in.
        "shadows": !flame.is_solid,
    })
}
