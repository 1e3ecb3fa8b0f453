//! What each tile holds, and what it must be kept free of.

use super::{kinds::Kind, site::Site};
use crate::{
    Grid, Pos,
    dungeon::{Dungeon, Prop},
};

/// From the least in the way to the most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fill {
    #[default]
    Bare,
    Cover,
    Loose,
    Solid,
}

/// Why a tile may take nothing but a cover.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kept {
    #[default]
    Not,
    /// It lies before a door, or beside something that must be seen.
    Way,
    /// Something stands on it.
    Thing,
    /// A walk ends on the goal, so no way may depend on crossing it.
    Goal,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cell {
    /// The index of the room whose site it is part of.
    pub room: Option<u32>,
    pub fill: Fill,
    pub kept: Kept,
}

/// The floor of a whole level.
pub(crate) struct FloorSpace(Grid<Cell>);

impl Fill {
    pub fn of(kind: &str, solid: bool) -> Self {
        match solid {
            true => Self::Solid,
            false if Kind::lies_flat(kind) => Self::Cover,
            false => Self::Loose,
        }
    }
}

impl FloorSpace {
    /// It knows of the props, the objects and the stairs, but not of what staging may move.
    pub(super) fn of(dungeon: &Dungeon, sites: &[Site]) -> Self {
        let mut floor = Self(dungeon.tiles.same_size(Cell::default()));
        for site in sites {
            for &pos in &site.tiles {
                floor.0[pos].room = Some(site.room as u32);
            }
            let rect = dungeon.rooms[site.room].rect;
            for way in &site.ways {
                floor.keep(way.inside, Kept::Way);
                let depth = [rect.h, rect.w][way.heading as usize % 2];
                if depth >= 7 && !way.is_secret {
                    floor.keep(way.inside.step(way.heading.opposite()), Kept::Way);
                }
            }
        }
        for prop in &dungeon.props {
            floor.fill(prop.pos, Fill::of(&prop.kind, prop.solid));
        }
        let hints = dungeon.props.iter().filter(|prop| prop.kind == Prop::HINT);
        for pos in dungeon.stair_ends().chain(hints.map(|prop| prop.pos)) {
            floor.fill(pos, Fill::Loose);
            for side in pos.neighbours() {
                floor.keep(side, Kept::Way);
            }
        }
        for object in &dungeon.objects {
            floor.keep(object.pos, Kept::Thing);
        }
        floor
    }

    /// As it is once the start, the goal and the items have their places.
    pub fn in_play(dungeon: &Dungeon, sites: &[Site]) -> Self {
        let mut floor = Self::of(dungeon, sites);
        let items = dungeon.items.iter().map(|item| item.pos);
        for pos in items.chain([dungeon.start, dungeon.goal]) {
            floor.keep(pos, Kept::Thing);
        }
        floor
    }

    #[inline]
    pub(super) fn cell(&self, pos: Pos) -> Cell {
        self.0.get(pos).copied().unwrap_or_default()
    }

    pub(super) fn keep(&mut self, pos: Pos, kept: Kept) {
        if let Some(cell) = self.0.get_mut(pos) {
            cell.kept = cell.kept.max(kept);
        }
    }

    pub(super) fn fill(&mut self, pos: Pos, fill: Fill) {
        if let Some(cell) = self.0.get_mut(pos) {
            cell.fill = cell.fill.max(fill);
        }
    }

    pub(super) fn empty(&mut self, pos: Pos) {
        self.0[pos].fill = Fill::Bare;
    }
}
