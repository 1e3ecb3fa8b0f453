//! The order in which rooms are numbered: that of a walk which sees the side rooms before it goes
//! on, and opens gates when the route does.

use std::collections::BTreeMap;

use super::places::{Kind, Place, Places, Step, Way};
use crate::{Pos, dungeon::Dungeon};

/// The places of the rooms. A floor's are together, and floors are in the order of first visits.
pub(super) fn walking_order(dungeon: &Dungeon, places: &Places, route: &[Pos]) -> Vec<usize> {
    let is_free = |way: &Way| match (way.by, places.all[way.to].kind) {
        (Step::Stair(index), _) => !dungeon.stairs[index].one_way,
        (_, Kind::Door(index)) => !dungeon.doors[index].is_gate(),
        _ => true,
    };
    let mut forest = Forest::new(places);
    // Each gate that the route opens begins a tree of all that lies free behind it.
    for place in [dungeon.start]
        .iter()
        .chain(route)
        .filter_map(|&pos| places.at(pos))
    {
        forest.plant(place.id, is_free);
    }
    // What the route never opens hangs from the nearest of those, and the rest is cut off.
    forest.grow(0, |_| true);
    (places.all.iter()).for_each(|place| forest.plant(place.id, |_| true));

    let rooms = forest.walk(places.at(dungeon.goal)).into_iter();
    let mut rooms =
        Vec::from_iter(rooms.filter(|&id| matches!(places.all[id].kind, Kind::Room(_))));
    let mut turns = BTreeMap::new();
    rooms.sort_by_cached_key(|&id| {
        let next = turns.len();
        *turns
            .entry(dungeon.floor_at(places.all[id].first))
            .or_insert(next)
    });
    rooms
}

/// Each place under the one from which it was first found.
struct Forest<'a> {
    places: &'a [Place],
    roots: Vec<usize>,
    children: Vec<Vec<usize>>,
    /// Parents come before their children.
    found: Vec<usize>,
    is_found: Vec<bool>,
}

impl<'a> Forest<'a> {
    fn new(Places { all, .. }: &'a Places) -> Self {
        Self {
            places: all,
            roots: Vec::new(),
            children: vec![Vec::new(); all.len()],
            found: Vec::new(),
            is_found: vec![false; all.len()],
        }
    }

    /// Notes the place `id`, and tells whether it is new.
    fn find(&mut self, id: usize) -> bool {
        let is_new = !std::mem::replace(&mut self.is_found[id], true);
        self.found.extend(is_new.then_some(id));
        is_new
    }

    fn plant(&mut self, root: usize, may_take: impl Fn(&Way) -> bool) {
        if self.find(root) {
            self.roots.push(root);
            self.grow(self.found.len() - 1, may_take);
        }
    }

    /// Spreads from all that was found but the first `done`.
    fn grow(&mut self, mut done: usize, may_take: impl Fn(&Way) -> bool) {
        while let Some(&id) = self.found.get(done) {
            done += 1;
            for way in self.places[id].ways.iter().filter(|way| may_take(way)) {
                if self.find(way.to) {
                    self.children[id].push(way.to);
                }
            }
        }
    }

    /// Tree by tree and depth first, with small branches before large ones and the `goal`'s last.
    fn walk(mut self, goal: Option<&Place>) -> Vec<usize> {
        let mut sizes = vec![1; self.places.len()];
        goal.inspect(|goal| sizes[goal.id] += self.places.len());
        for &id in self.found.iter().rev() {
            sizes[id] += self.children[id].iter().map(|&it| sizes[it]).sum::<usize>();
            self.children[id].sort_by_key(|&it| sizes[it]);
        }
        let (mut order, mut stack) = (Vec::new(), self.roots);
        stack.reverse();
        while let Some(id) = stack.pop() {
            order.push(id);
            stack.extend(self.children[id].iter().rev());
        }
        order
    }
}
