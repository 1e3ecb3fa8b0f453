//! Fills in the steps between a solution's turns, as few as will do.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::{
    state::{State, turned, turned_back},
    table::Node,
};
use crate::{
    Direction,
    cube::{
        Move,
        top::{self, Mask, bit},
    },
};

/// The moves that win from `start` by the turns of `path`.
pub(super) fn fewest_steps(start: State, path: &[Node]) -> Option<Vec<Move>> {
    let start = start.without_karma(karma_not_needed(start, path));
    // Breadth first, with turns at no cost. A trail entry is a move and the entry before it.
    let mut trail: Vec<(Move, Option<usize>)> = Vec::new();
    let mut queue = VecDeque::from([(start, 0, None)]);
    let mut seen = FxHashSet::default();
    while let Some((state, turns, last)) = queue.pop_front() {
        if state.is_won() {
            let entries = std::iter::successors(last, |&entry: &usize| trail[entry].1);
            let mut moves: Vec<Move> = entries.map(|entry| trail[entry].0).collect();
            moves.reverse();
            return Some(moves);
        }
        if !seen.insert((state, turns)) {
            continue;
        }
        let monk = top::first(state.area());
        let mut record = |played| {
            trail.push((played, last));
            Some(trail.len() - 1)
        };
        if let Some(&Node { turn, .. }) = path.get(turns)
            && let Some(next) = state.turned_from(monk, turn)
        {
            queue.push_front((next, turns + 1, record(Move::Turn(turn))));
        }
        for direction in Direction::ALL {
            let next = monk.step(direction).map_or(0, bit) & state.open();
            if next != 0 {
                queue.push_back((state.entering(next), turns, record(Move::Step(direction))));
            }
        }
    }
    None
}

/// The karma that `path` has not met by the time that it has enough. Without it, the choices
/// of which karma to collect stay few however much the cube holds.
fn karma_not_needed(start: State, path: &[Node]) -> Mask {
    let first_area = start.area_around(top::first(start.area()));
    if start.entering(first_area).needed() == 0 {
        return start.karma() & !first_area;
    }
    let collecting = path
        .iter()
        .take_while(|node| node.state.needed() > 0)
        .count()
        + 1;
    let path = || path.iter().take(collecting);
    let collect = |karma, node: &Node| turned(karma, node.turn) & !node.state.area();
    let left = path().fold(start.karma() & !first_area, collect);
    let turns: Vec<_> = path().map(|node| node.turn).collect();
    turns.into_iter().rev().fold(left, turned_back)
}
