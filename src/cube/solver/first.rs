//! The thesis's solver, which stops at the first solution that it finds.
//!
//! It always goes on from the position with the most karma and, among those, the fewest moves,
//! and puts off any in which the monk has stood still for four turns.

use std::{cmp::Reverse, collections::BinaryHeap};

use rustc_hash::FxHashMap;

use super::{state::State, verdict::Verdict};
use crate::{
    Cancel, Cancelled,
    cube::{
        Cell, Move, Turn,
        top::{self, Mask, bit},
    },
};

const POSITIONS: usize = 3_000_000;
const STALLED: u8 = 4;

#[derive(Clone, Copy)]
struct Node {
    state: State,
    /// The node before, where the monk then went, and what he turned.
    origin: Option<(usize, Cell, Turn)>,
    moves: u32,
    stalled: u8,
    expanded: bool,
}

#[derive(Default)]
struct Search {
    nodes: Vec<Node>,
    history: FxHashMap<State, usize>,
    unprocessed: BinaryHeap<Reverse<(bool, u32, u32, usize)>>,
    /// Nodes that a shorter way has reached, and whose children have yet to learn of it.
    shortened: Vec<usize>,
}

pub(super) fn solve(state: State, cancel: &Cancel) -> Result<Verdict, Cancelled> {
    let mut search = Search::default();
    search.offer(Node {
        state,
        origin: None,
        moves: 0,
        stalled: 0,
        expanded: false,
    });
    while let Some(Reverse((.., id))) = search.unprocessed.pop() {
        cancel.check()?;
        if search.nodes.len() > POSITIONS {
            return Ok(Verdict::Undecided);
        }
        if std::mem::replace(&mut search.nodes[id].expanded, true) {
            continue;
        }
        let state = gather(search.nodes[id].state, &mut Vec::new());
        if walk(state, bit(Cell::EXIT), &mut Vec::new()).is_some_and(State::is_won) {
            return Ok(Verdict::Solved(search.moves_through(id)));
        }
        search.expand(id);
        while let Some(id) = search.shortened.pop() {
            search.expand(id);
        }
    }
    Ok(Verdict::Unwinnable)
}

impl Search {
    /// Tries every turn from every cell in reach.
    fn expand(&mut self, id: usize) {
        let from = self.nodes[id];
        let mut steps = Vec::new();
        let gathered = gather(from.state, &mut steps);
        let gathering = steps.len();
        for stand in top::cells(reach(gathered)) {
            steps.truncate(gathering);
            let Some(standing) = walk(gathered, bit(stand), &mut steps) else {
                continue;
            };
            for turn in Turn::ALL {
                if let Some(state) = standing.turned_from(stand, turn) {
                    self.offer(Node {
                        state,
                        origin: Some((id, stand, turn)),
                        moves: from.moves + steps.len() as u32 + 1,
                        stalled: if steps.is_empty() {
                            from.stalled.saturating_add(1)
                        } else {
                            0
                        },
                        expanded: false,
                    });
                }
            }
        }
    }

    fn offer(&mut self, node: Node) {
        let id = *self.history.entry(node.state).or_insert(self.nodes.len());
        match self.nodes.get_mut(id) {
            None => self.nodes.push(node),
            Some(old) if old.moves <= node.moves => return,
            Some(old) if old.expanded => {
                (old.origin, old.moves) = (node.origin, node.moves);
                return self.shortened.push(id);
            }
            Some(old) => *old = node,
        }
        let rank = (node.stalled >= STALLED, node.state.needed(), node.moves, id);
        self.unprocessed.push(Reverse(rank));
    }

    /// The moves to node `last`, and from there to the exit.
    fn moves_through(&self, last: usize) -> Vec<Move> {
        let before = |&(id, ..): &(usize, Cell, Option<Turn>)| {
            let (parent, stand, turn) = self.nodes[id].origin?;
            Some((parent, stand, Some(turn)))
        };
        let legs: Vec<_> = std::iter::successors(Some((last, Cell::EXIT, None)), before).collect();
        let mut moves = Vec::new();
        for (id, stand, turn) in legs.into_iter().rev() {
            walk(
                gather(self.nodes[id].state, &mut moves),
                bit(stand),
                &mut moves,
            );
            moves.extend(turn.map(Move::Turn));
        }
        moves
    }
}

fn reach(state: State) -> Mask {
    state.area_around(top::first(state.area()))
}

/// Collects the karma in reach, the nearest first.
fn gather(mut state: State, steps: &mut Vec<Move>) -> State {
    while let Some(richer) = walk(state, state.karma(), steps) {
        state = richer;
    }
    state
}

/// Walks to the nearest of `goals`, if one is in reach.
fn walk(state: State, goals: Mask, steps: &mut Vec<Move>) -> Option<State> {
    let monk = top::first(state.area());
    let goals = Some(goals & reach(state)).filter(|&goals| goals != 0)?;
    let route = top::route(state.open(), monk, goals)?;
    steps.extend(top::steps(monk, &route));
    Some(route.into_iter().map(bit).fold(state, State::entering))
}
