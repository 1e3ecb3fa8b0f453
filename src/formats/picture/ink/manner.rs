//! Telling from a room's tiles whether it was built round, has fallen in, or is a cave.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::corners::{Corners, Owner};
use crate::{
    Pos,
    dungeon::{Dungeon, Room},
};

/// A room with no symmetry is a cave if so much of its wall is steps.
const CAVE_SHARE: f32 = 0.5;

/// How a room's steps are drawn.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Manner {
    /// As slants, and as arcs of at most this radius.
    Planned(f32),
    Fallen,
    Cave,
    /// As they are, since they are the sides of niches.
    Square,
}

/// That of each listed room that has some of `lines`.
pub(super) fn manners(dungeon: &Dungeon, lines: &[Corners]) -> FxHashMap<usize, Manner> {
    let mut lengths = BTreeMap::<usize, [f32; 2]>::new();
    for corners in lines {
        for index in 0..corners.len() {
            if let Owner::Room(room) = corners.get(index).owner {
                let [stepped, all] = lengths.entry(room).or_default();
                *all += corners.side(index);
                if corners.is_step(index) {
                    *stepped += corners.side(index - 1) + corners.side(index);
                }
            }
        }
    }
    let manner = |(index, [stepped, all]): (usize, [f32; 2])| {
        let room = &dungeon.rooms[index];
        let is_planned = stepped > 0.0 && is_symmetric(dungeon, room);
        let manner = if stepped == 0.0 || is_planned && has_niches(dungeon, room) {
            Manner::Square
        } else if is_planned {
            Manner::Planned(room.rect.w.min(room.rect.h) as f32 / 2.0)
        } else if stepped > all * CAVE_SHARE {
            Manner::Cave
        } else {
            Manner::Fallen
        };
        (index, manner)
    };
    lengths.into_iter().map(manner).collect()
}

fn has_niches(dungeon: &Dungeon, room: &Room) -> bool {
    let is_own = |pos: &Pos| room.rect.contains(*pos) && room.owns(dungeon.tile(*pos));
    let is_niche = |pos: &Pos| pos.neighbours().into_iter().filter(is_own).count() == 1;
    room.rect
        .positions()
        .filter(is_own)
        .filter(is_niche)
        .count()
        > 1
}

fn is_symmetric(dungeon: &Dungeon, room: &Room) -> bool {
    let (rect, is_own) = (room.rect, |pos| room.owns(dungeon.tile(pos)));
    let mirrors = |image: &dyn Fn(Pos) -> Pos| {
        (rect.positions()).all(|pos| is_own(pos) == is_own(image(pos)))
    };
    mirrors(&|pos| Pos::new(rect.x + rect.right() - 1 - pos.x, pos.y))
        || mirrors(&|pos| Pos::new(pos.x, rect.y + rect.bottom() - 1 - pos.y))
}
