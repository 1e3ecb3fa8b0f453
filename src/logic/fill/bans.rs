//! Keeping items out of the locations that forbid them.
//!
//! Which item may lie where is a bipartite matching. An item with no place takes one from another,
//! which takes one from a third, until one of them finds an empty location. If no such chain
//! exists, no arrangement holds them all.

use std::collections::{BTreeSet, VecDeque};

use super::rest;
use crate::{
    logic::{
        Gate,
        search::{ItemId, LocationId, Logic, Placement, Reach},
    },
    seed::{Draw, Rng},
};

/// One copy of an item, which must lie among the first `within` locations to open.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Piece {
    item: ItemId,
    within: u32,
}

impl From<ItemId> for Piece {
    fn from(item: ItemId) -> Self {
        let within = u32::MAX;
        Self { item, within }
    }
}

struct Matching<'a> {
    logic: &'a Logic<'a>,
    /// The locations whose items may be moved, in the order in which they are tried.
    seats: Vec<LocationId>,
    /// How many locations open before each.
    ranks: Vec<u32>,
    pieces: Vec<Option<Piece>>,
}

impl<'a> Matching<'a> {
    /// Begins as `placement`, of which only what lies in `seats` may move.
    fn new(logic: &'a Logic<'a>, placement: &Placement, seats: Vec<LocationId>) -> Self {
        Self {
            logic,
            seats,
            ranks: vec![0; placement.len()],
            pieces: placement.iter().map(|it| it.map(Piece::from)).collect(),
        }
    }

    fn fits(&self, piece: Piece, at: LocationId) -> bool {
        let logic = self.logic;
        let is_excluded = || logic.world[logic.locations[at].spot].excluded;
        self.ranks[at] < piece.within
            && logic.allows(at, piece.item)
            && !(logic.items[piece.item].is_key() && is_excluded())
    }

    /// Seats all of `pieces`, or gives the first item for which there is no room.
    fn seat(&mut self, pieces: impl IntoIterator<Item = Piece>) -> Result<(), ItemId> {
        let mut empty = self.seats.clone();
        empty.retain(|&at| self.pieces[at].is_none());
        (pieces.into_iter()).try_for_each(|it| self.seat_one(it, &mut empty).ok_or(it.item))
    }

    fn seat_one(&mut self, piece: Piece, empty: &mut Vec<LocationId>) -> Option<()> {
        // Each link is a piece, the seat that it would give up, and the link that would take that.
        let mut links: Vec<(Piece, Option<(LocationId, usize)>)> = vec![(piece, None)];
        let (mut seen, mut queue) = (BTreeSet::from([piece]), VecDeque::from([0]));
        let mut vacancy = |piece| {
            let index = empty.iter().rposition(|&at| self.fits(piece, at))?;
            Some(empty.swap_remove(index))
        };
        let mut found = vacancy(piece);
        while found.is_none() {
            let taker = queue.pop_front()?;
            for &at in &self.seats {
                if let Some(other) = self.pieces[at]
                    && self.fits(links[taker].0, at)
                    && seen.insert(other)
                {
                    queue.push_back(links.len());
                    links.push((other, Some((at, taker))));
                    found = vacancy(other);
                    if found.is_some() {
                        break;
                    }
                }
            }
        }
        let mut next = found.map(|at| (at, links.len() - 1));
        while let Some((at, link)) = next {
            self.pieces[at] = Some(links[link].0);
            next = links[link].1;
        }
        Some(())
    }

    /// Finds a seat for each item that lies where it is forbidden.
    fn mend(&mut self) -> Result<(), ItemId> {
        let mut lifted = Vec::new();
        for &at in &self.seats {
            lifted.extend(self.pieces[at].take_if(|piece| !self.logic.allows(at, piece.item)));
        }
        self.seat(lifted)
    }

    fn placement(&self) -> Placement {
        let items = self.pieces.iter().map(|it| it.map(|piece| piece.item));
        items.collect()
    }

    /// The placement of the keys, and of all that is fixed.
    fn keys(&self) -> Placement {
        let mut placement = self.placement();
        for &at in &self.seats {
            placement[at].take_if(|&mut item| !self.logic.items[item].is_key());
        }
        placement
    }
}

fn empty_in(placement: &Placement) -> Vec<LocationId> {
    let all = LocationId::all(placement.len());
    all.filter(|&at| placement[at].is_none()).collect()
}

fn shuffled(mut seats: Vec<LocationId>, rng: &mut Rng) -> Vec<LocationId> {
    rng.shuffle(&mut seats);
    seats
}

fn unplaced(logic: &Logic, placement: &Placement) -> impl Iterator<Item = Piece> + use<> {
    let copies = ItemId::all(logic.items.len()).zip(rest::unplaced(logic, placement));
    copies.flat_map(|(item, count)| std::iter::repeat_n(item.into(), count as usize))
}

/// An item for which the bans leave no room, however the others are placed.
pub(super) fn homeless(logic: &Logic) -> Option<ItemId> {
    let mut matching = Matching::new(logic, &logic.fixed, empty_in(&logic.fixed));
    matching.seat(unplaced(logic, &logic.fixed)).err()
}

/// Whether each of `keys` lies where it may, and they leave such a place for every other item.
pub(super) fn allow(logic: &Logic, keys: &Placement) -> bool {
    !logic.has_bans
        || logic.broken_ban(keys).is_none()
            && (Matching::new(logic, keys, empty_in(keys)).seat(unplaced(logic, keys))).is_ok()
}

/// `keys`, with some moved if the bans do not [`allow`] them. No item may be [`homeless`].
pub(super) fn settled(logic: &Logic, keys: Placement, rng: &mut Rng) -> Placement {
    if allow(logic, &keys) {
        return keys;
    }
    let mut matching = Matching::new(logic, &keys, shuffled(empty_in(&logic.fixed), rng));
    let seated = (matching.mend()).and_then(|()| matching.seat(unplaced(logic, &keys)));
    debug_assert_eq!(seated, Ok(()));
    matching.keys()
}

/// Rearranges what `whole` adds to `keys`, which the bans must [`allow`], so that it obeys them.
pub(super) fn mend_rest(logic: &Logic, keys: &Placement, whole: &mut Placement, rng: &mut Rng) {
    let mut matching = Matching::new(logic, whole, shuffled(empty_in(keys), rng));
    let seated = matching.mend();
    debug_assert_eq!(seated, Ok(()));
    *whole = matching.placement();
}

/// A placement that the bans allow, in which each of `order` is within reach of those before it.
/// The other keys lie anywhere.
pub(super) fn in_order(logic: &Logic, order: &[ItemId], rng: &mut Rng) -> Option<Placement> {
    let mut matching = Matching::new(logic, &logic.fixed, shuffled(empty_in(&logic.fixed), rng));
    let (mut reach, mut due) = (Reach::new(logic), Vec::new());
    for &item in order {
        reach.collect(&logic.fixed);
        let within = reach.open().len() as u32;
        due.push(Piece { item, within });
        reach.give(item);
    }
    matching.ranks.fill(u32::MAX - 1);
    for (rank, &at) in (0..).zip(reach.open()) {
        matching.ranks[at] = rank;
    }
    matching.seat(due).ok()?;
    matching.seat(unplaced(logic, &matching.placement())).ok()?;
    Some(matching.keys())
}

impl<'w> Logic<'w> {
    /// A location that forbids what `placement` has there, and a clause that says so.
    pub(crate) fn broken_ban(&self, placement: &Placement) -> Option<(Gate<'w>, String)> {
        LocationId::all(placement.len()).find_map(|at| {
            let item = placement[at].filter(|&item| !self.allows(at, item))?;
            let (gate, name) = (self.locations[at].gate, self.items[item].name);
            Some((gate, format!("{gate} holds \"{name}\", which it forbids")))
        })
    }
}
