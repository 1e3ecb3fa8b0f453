//! How many pixels a square of a tabletop map gets.

use crate::{
    Rect,
    art::CELL,
    formats::{ExportStyle, Format, picture::greatest_zoom},
};

/// Foundry refuses a map with fewer.
const LEAST: u32 = 20;

pub(super) fn fits(map: Rect, side: u32) -> bool {
    side.max(LEAST) <= most(map)
}

fn most(map: Rect) -> u32 {
    greatest_zoom(map.w as f32, map.h as f32) as u32
}

/// The side for a `map` of which `asked` was wanted, with a warning if the two differ.
pub(super) fn side(map: Rect, asked: u32) -> Result<(u32, Option<String>), String> {
    let (most, tiles) = (most(map), format!("{} by {} tiles", map.w, map.h));
    // Whole multiples keep the art crisp.
    let crisp = if most < 2 * CELL {
        most
    } else {
        most / CELL * CELL
    };
    let (side, reason) = if most < LEAST {
        return Err(format!(
            "a map of {tiles} is too large for a tabletop, which needs {LEAST} pixels a square; \
             share its rooms among more floors (--floors), which are exported one at a time"
        ));
    } else if asked < LEAST {
        let usual = Format::Dd2vtt.usual_tile_size(ExportStyle::Tiles);
        (usual.min(crisp), format!("tabletops need at least {LEAST}"))
    } else if asked > most {
        (crisp, format!("the image of {tiles} would be too large"))
    } else {
        return Ok((asked, None));
    };
    let warning = format!("a square is {side} pixels and not {asked}, since {reason}");
    Ok((side, Some(warning)))
}
