//! Arranging a world's regions on a grid, so that it can be drawn as a readable graph.

mod neighbours;
mod outline;
mod polish;
mod stress;

use std::collections::{BTreeSet, VecDeque};

use self::neighbours::{Neighbours, neighbours};
pub(crate) use self::outline::{Outline, Row};
use super::World;
use crate::{Pos, Seed};

/// The grid has this many cells for each region, which leaves room for the exits between them.
const CELLS_PER_REGION: f64 = 1.9;
/// Columns for each row. Cells are drawn wider than they are tall.
const ASPECT: f64 = 0.8;
/// Larger worlds are laid out once, and not untangled.
const MAX_POLISHED: usize = 120;

/// A cell of its own for each region. Joined regions lie near each other, and few exits cross.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Layout {
    /// By the region's index.
    pub cells: Vec<Pos>,
}

impl Layout {
    /// Keeps the cells that the designer chose, if there are any.
    pub fn of(world: &World) -> Self {
        let neighbours = neighbours(world);
        let cells = if world.regions.iter().any(|region| region.cell.is_some()) {
            around_chosen(world, &neighbours)
        } else {
            afresh(&neighbours)
        };
        Self { cells }
    }

    /// The free cell that is nearest to `cell`.
    #[cfg(feature = "editor")]
    pub fn free_cell_near(&self, cell: Pos) -> Pos {
        nearest_free(cell, &self.cells.iter().copied().collect())
    }
}

fn around_chosen(world: &World, neighbours: &Neighbours) -> Vec<Pos> {
    let (mut taken, mut last) = (BTreeSet::new(), Pos::default());
    let claim = |region: &super::Region| region.cell.filter(|&cell| taken.insert(cell));
    let mut cells: Vec<Option<Pos>> = world.regions.iter().map(claim).collect();
    for region in 0..cells.len() {
        if cells[region].is_none() {
            let beside = neighbours[region].iter().find_map(|&other| cells[other]);
            last = nearest_free(beside.unwrap_or(last), &taken);
            taken.insert(last);
            cells[region] = Some(last);
        }
    }
    cells.into_iter().flatten().collect()
}

fn nearest_free(cell: Pos, taken: &BTreeSet<Pos>) -> Pos {
    let (mut queue, mut seen) = (VecDeque::from([cell]), BTreeSet::from([cell]));
    while let Some(next) = queue.pop_front() {
        if !taken.contains(&next) {
            return next;
        }
        queue.extend(
            next.neighbours()
                .into_iter()
                .filter(|&side| seen.insert(side)),
        );
    }
    cell
}

fn afresh(neighbours: &Neighbours) -> Vec<Pos> {
    let count = neighbours.len();
    let area = count as f64 * CELLS_PER_REGION;
    let columns = (area * ASPECT).sqrt().ceil().max(1.0);
    let grid = crate::Rect::new(0, 0, columns as i32, (area / columns).ceil() as i32);
    let attempt = |index| {
        let points = stress::embed(neighbours, &mut Seed(index).stream("layout"));
        stress::snap(&points, grid)
    };
    if count > MAX_POLISHED {
        return attempt(0);
    }
    let attempts = (0..(200 / count.max(12)) as u64)
        .map(|index| polish::polish(attempt(index), neighbours, grid));
    attempts.min_by_key(|&(_, cost)| cost).unwrap_or_default().0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Cancel, logic::WorldSettings};

    fn world(regions: u32) -> World {
        World::generate(
            &WorldSettings::sized(regions, 2),
            Seed(1),
            &Cancel::default(),
        )
        .unwrap()
    }

    fn distinct(layout: &Layout) -> usize {
        BTreeSet::from_iter(&layout.cells).len()
    }

    #[test]
    fn every_region_has_a_cell_of_its_own() {
        assert_eq!(Layout::of(&World::new("", "")), Layout::default());
        for regions in [3, 50, 300] {
            assert_eq!(distinct(&Layout::of(&world(regions))), regions as usize);
        }
    }

    #[test]
    fn chosen_cells_are_kept_but_never_shared() {
        let (mut world, chosen) = (world(12), Pos::new(-7, 40));
        world.regions[3].cell = Some(chosen);
        world.regions[5].cell = Some(chosen);
        let layout = Layout::of(&world);
        assert_eq!((layout.cells[3], distinct(&layout)), (chosen, 12));
    }
}
