//! The order in which a player comes upon a level.

use std::collections::BTreeMap;

use crate::{
    Pos,
    dungeon::{Door, Dungeon, Passing, Tile, walk::Walker},
};

pub(super) type Doors<'a> = BTreeMap<Pos, &'a Door>;

/// Walks from the start with every key in hand. One that would add nothing is left out.
pub(super) struct Walks {
    /// By no shortcut or drop, which a player meets from the far side.
    onward: Option<Walker>,
    /// By no secret door.
    openly: Walker,
    anyhow: Option<Walker>,
}

impl Walks {
    pub fn of(dungeon: &Dungeon, start: Pos, doors: &Doors) -> Self {
        let walk = |is_shut: &dyn Fn(&Door) -> bool| {
            let may_enter = |pos| match dungeon.tiles[pos] {
                Tile::Door => !doors.get(&pos).is_some_and(|door| is_shut(door)),
                tile => tile.is_walkable(),
            };
            let mut walker = Walker::through_props(dungeon);
            walker.search(start, may_enter, |_| false);
            walker
        };
        let is_directed = |door: &Door| door.passing != Passing::BothWays;
        let onward = (dungeon.doors.iter().any(is_directed))
            .then(|| walk(&|door| door.secret || is_directed(door)));
        // The back door of a secret room is no way into it.
        let leads_back = |door: &Door| match (door.passing, &onward) {
            (Passing::OneWay(way) | Passing::Barred(way), Some(onward)) => {
                onward.steps(door.pos.step(way)).is_some()
            }
            _ => false,
        };
        Self {
            openly: walk(&|door| door.secret || leads_back(door)),
            onward,
            anyhow: (dungeon.doors.iter().any(|door| door.secret)).then(|| walk(&|_| false)),
        }
    }

    /// The likeliest walk that reaches any of `tiles`, and the first of them that it reaches.
    pub fn first_to(&self, tiles: &[Pos]) -> Option<(&Walker, Pos)> {
        let mut walks = (self.onward.iter().chain([&self.openly])).chain(&self.anyhow);
        walks.find_map(|walk| {
            let reached = tiles
                .iter()
                .filter_map(|&pos| Some((walk.steps(pos)?, pos)));
            Some((walk, reached.min()?.1))
        })
    }

    /// The floor that only secret doors lead to, nearest first.
    pub fn hidden(&self) -> impl Iterator<Item = Pos> {
        let all = self.anyhow.iter().flat_map(|walk| walk.seen());
        all.copied().filter(|&pos| self.is_hidden(pos))
    }

    pub fn is_hidden(&self, pos: Pos) -> bool {
        self.openly.steps(pos).is_none()
    }
}
