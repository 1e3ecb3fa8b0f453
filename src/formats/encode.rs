//! Choosing the writer for a format.

use std::path::Path;

use super::{
    Export, ExportOptions, Format, booklet,
    bundle::Bundle,
    by_floor, dot, gltf,
    guide::Guide,
    ldtk,
    native::{Notation, bounds},
    painting, picture,
    tiled::{self, paths::as_saved},
    vtt,
};
use crate::Level;

/// The files of `level` at `path`, in a `format` that [supports](Format::supports) its kind.
pub(super) fn encode(
    level: &Level,
    path: &Path,
    format: Format,
    export: &Export,
) -> Result<Bundle, String> {
    let mut options = export.options;
    if let (Level::Dungeon(dungeon), true) = (level, export.keeps_tile_size && format.is_tiled()) {
        options.tile_size = tiled::own_tile_size(dungeon).unwrap_or(options.tile_size);
    }
    options.validate().map_err(|error| error.to_string())?;
    if let (Level::Dungeon(dungeon), false) = (level, format.is_native()) {
        bounds::check(dungeon).map_err(|flaw| flaw.to_string())?;
    }
    let (level, warnings) = painting::prepared(level, format, export);
    let (level, mut bundle) = (
        &*level,
        Bundle {
            warnings,
            ..Bundle::default()
        },
    );
    let all = by_floor::shown(level, path, format, options)?;
    bundle.warnings.extend(by_floor::renaming(path, &all));
    for shown in all {
        options.floor = shown.floor;
        bundle.merge(match level {
            // Its rooms keep their numbers from floor to floor, so it needs the whole level.
            Level::Dungeon(dungeon) if format.is_inked(options.style) => {
                let guide = Guide::new(dungeon, &shown.path, options, export.title.as_deref());
                Bundle::of(&shown.path, inked(&guide, format, options.tile_size)?)
            }
            _ => files(&shown.level, &shown.path, format, options)?,
        });
    }
    Ok(bundle)
}

fn inked(guide: &Guide, format: Format, side: u32) -> Result<Vec<u8>, String> {
    match format {
        Format::Html => booklet::html(guide),
        Format::Svg => Ok(picture::poster(guide, side).svg()),
        _ => Ok(picture::poster(guide, side).png()),
    }
}

/// Those of a `level` that is already cut down to the view and the floor in `options`.
fn files(
    level: &Level,
    path: &Path,
    format: Format,
    options: ExportOptions,
) -> Result<Bundle, String> {
    let side = options.tile_size;
    let bytes = match (format, level) {
        (Format::Png, level) => picture::scene(level, options).png(),
        (Format::Svg, level) => picture::scene(level, options).svg(),
        (Format::Ron, level) => Notation::Ron.file(&as_saved(level, path)).into(),
        (Format::Json, level) => Notation::Json.file(&as_saved(level, path)).into(),
        (Format::Dot, Level::Dungeon(dungeon)) => dot::dungeon(dungeon).into(),
        (Format::Dot, Level::World(world)) => dot::world(world).into(),
        (Format::Tmx | Format::Tmj, Level::Dungeon(dungeon)) => {
            return tiled::map(dungeon, path, format, side);
        }
        (Format::Ldtk, Level::Dungeon(dungeon)) => return ldtk::project(dungeon, path, side),
        (Format::Dd2vtt | Format::Uvtt, Level::Dungeon(dungeon)) => {
            return vtt::map(dungeon, side, path);
        }
        (Format::Glb, Level::Dungeon(dungeon)) => gltf::scene(dungeon)?,
        (_, level) => return Err(format!("a {} cannot be a {format}", level.kind())),
    };
    Ok(Bundle::of(path, bytes))
}
