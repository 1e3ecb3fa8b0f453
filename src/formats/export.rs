//! Choosing the writer for a format, and what a player's view leaves out.

use std::borrow::Cow;

use super::{
    ExportOptions, ExportView, Format, dot, gltf, ldtk,
    native::{self, LevelFile, bounds},
    picture, tiled, vtt,
};
use crate::{Level, art::atlas};

/// The bytes of `level` in a `format` that [supports](Format::supports) its kind, or why not.
pub(super) fn encode(
    level: &Level,
    format: Format,
    options: ExportOptions,
) -> Result<Vec<u8>, String> {
    options.validate().map_err(|error| error.to_string())?;
    if let (Level::Dungeon(dungeon), false) = (level, format.is_native()) {
        bounds::check(dungeon).map_err(|flaw| flaw.to_string())?;
    }
    let level = match options.view {
        ExportView::Player if !format.is_native() => Cow::Owned(without_secrets(level.clone())),
        _ => Cow::Borrowed(level),
    };
    let side = options.tile_size;
    Ok(match (format, &*level) {
        (Format::Ron, level) => native::ron(&LevelFile(level)).into(),
        (Format::Json, level) => native::json(&LevelFile(level)).into(),
        (Format::Png, level) => picture::png(level, options),
        (Format::Svg, level) => picture::svg(level, options).into(),
        (Format::Dot, Level::Dungeon(dungeon)) => dot::dungeon(dungeon).into(),
        (Format::Dot, Level::World(world)) => dot::world(world).into(),
        (Format::Tmx, Level::Dungeon(dungeon)) => tiled::tmx(dungeon, side).into(),
        (Format::Tmj, Level::Dungeon(dungeon)) => tiled::tmj(dungeon, side).into(),
        (Format::Ldtk, Level::Dungeon(dungeon)) => ldtk::project(dungeon, side)?.into(),
        (Format::Dd2vtt, Level::Dungeon(dungeon)) => vtt::map(dungeon, side).into(),
        (Format::Glb, Level::Dungeon(dungeon)) => gltf::scene(dungeon),
        (_, level) => return Err(format!("a {} cannot be a {format}", level.kind())),
    })
}

/// The name and the bytes of the file that `format` needs beside it, if any.
pub(super) fn side_file(format: Format, options: ExportOptions) -> Option<(String, Vec<u8>)> {
    let side = options.tile_size;
    matches!(format, Format::Tmx | Format::Tmj | Format::Ldtk)
        .then(|| (tileset_name(side), picture::encode_png(&atlas(side))))
}

/// Every map in a folder shares one tileset for each tile size.
pub(super) fn tileset_name(side: u32) -> String {
    format!("undercroft-tiles-{side}.png")
}

fn without_secrets(mut level: Level) -> Level {
    match &mut level {
        Level::Dungeon(dungeon) => {
            dungeon.items.clear();
            dungeon.objects.clear();
            for door in &mut dungeon.doors {
                door.requires = None;
            }
            for room in &mut dungeon.rooms {
                room.note.clear();
                room.difficulty = None;
            }
            (dungeon.seed, dungeon.recipe) = (None, None);
        }
        Level::Cube(cube) => (cube.seed, cube.solution) = (None, None),
        Level::World(world) => {
            for region in &mut world.regions {
                region.locations.iter_mut().for_each(|at| at.item = None);
            }
            world.seed = None;
        }
    }
    level
}
