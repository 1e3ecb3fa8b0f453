//! A dungeon's map, from its rows of letters.

use super::bounds;
use crate::{Grid, dungeon::Tile, formats::error::Flaw};

/// Reads `rows`. Where the spaces that ended them were stripped, the map is `least_width` wide or
/// more, and they are filled up with void.
pub(super) fn read(rows: &[String], least_width: usize) -> Result<Grid<Tile>, Flaw> {
    let length = |row: &String| row.chars().count();
    let is_stripped = !rows.iter().any(|row| row.ends_with(' '));
    let width = if is_stripped {
        rows.iter().map(length).fold(least_width, usize::max)
    } else {
        rows.first().map_or(0, length)
    };
    let mut grid = bounds::blank_map(width, rows.len()).map_err(|flaw| flaw.in_field("tiles"))?;
    let lines = grid.cells_mut().chunks_mut(width);
    for (y, (row, cells)) in rows.iter().zip(lines).enumerate() {
        let flaw = |cause| Flaw::new(cause).in_field(format!("tiles[{y}]"));
        let length = length(row);
        if length != width && !is_stripped {
            let cause = format!("this row has {length} tiles, but the first has {width}");
            return Err(flaw(cause));
        }
        for (x, (symbol, cell)) in row.chars().zip(cells).enumerate() {
            let unknown = || format!("{symbol:?} at x = {x} is not a tile: use . , + # or a space");
            *cell = Tile::from_symbol(symbol).ok_or_else(|| flaw(unknown()))?;
        }
    }
    Ok(grid)
}
