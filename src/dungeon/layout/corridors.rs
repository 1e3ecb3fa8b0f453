//! Corridors for the chosen edges, and the small rooms that they take in.

use super::{
    Edge, Parameters, SmallRooms,
    lattice::{Lattice, tile_from_cell},
    route::Router,
};
use crate::{Cancel, Cancelled, Pos, Rect};

/// What was carved.
#[derive(Default)]
pub(super) struct Corridors {
    /// The cells of each corridor, in the order of carving.
    pub paths: Vec<Vec<Pos>>,
    /// The edges that the lattice has no way for, which only rooms drawn by hand can cause.
    pub blocked: Vec<Edge>,
}

pub(super) fn carve(
    lattice: &mut Lattice,
    edges: impl Iterator<Item = Edge>,
    parameters: &Parameters,
    cancel: &Cancel,
) -> Result<Corridors, Cancelled> {
    let mut router = Router::new(lattice);
    let mut corridors = Corridors::default();
    for (space, [from, to]) in (1..=u16::MAX).cycle().zip(edges) {
        cancel.check()?;
        let closed = lattice.plots[from].closed || lattice.plots[to].closed;
        let path = (!closed).then(|| router.route(lattice, from, Some(to)));
        let Some(path) = path.flatten() else {
            corridors.blocked.push([from, to]);
            continue;
        };
        lattice.carve(&path, space);
        for &pos in &path {
            lattice.cells[pos].on_edge = true;
        }
        corridors.paths.push(path);
    }
    for plot in 0..lattice.plots.len() {
        cancel.check()?;
        if !lattice.plots[plot].kept
            && is_wanted(lattice, plot, parameters)
            && let Some(path) = router.route(lattice, plot, None)
        {
            let space = path.last().map_or(0, |&end| lattice.cells[end].space);
            lattice.carve(&path, space);
            corridors.paths.push(path);
        }
    }
    Ok(corridors)
}

/// Whether a small room that no corridor crosses is kept all the same.
fn is_wanted(lattice: &Lattice, plot: usize, parameters: &Parameters) -> bool {
    match parameters.small_rooms {
        SmallRooms::All => true,
        SmallRooms::None => false,
        SmallRooms::Along | SmallRooms::Labyrinth => {
            in_band(lattice, lattice.plots[plot].tiles.centre(), parameters.band)
        }
    }
}

/// Whether the tile `centre` lies in the band, `width` tiles wide, round some edge's corridor.
fn in_band(lattice: &Lattice, centre: Pos, width: f64) -> bool {
    let near = Rect::new(centre.x / 2, centre.y / 2, 1, 1).grown(width as i32 / 4 + 1);
    near.positions().any(|pos| {
        let Pos { x, y } = tile_from_cell(pos) - centre;
        lattice.cell(pos).on_edge && f64::from(4 * (x * x + y * y)) <= width * width
    })
}
