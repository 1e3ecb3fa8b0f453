//! Dealing a game's items: those that the player starts with, those that locations fix, and the
//! pool that is left. Where a game leaves these to chance, each deal differs.

use std::collections::BinaryHeap;

use super::items::{Class, Copies};
use crate::{
    Seed,
    logic::{Importance, Item, Spot, World},
    seed::{Draw, Rng},
};

/// One block of `starting_items`. Items are given by index.
pub(super) struct Block {
    pub among: Vec<usize>,
    pub random: Option<u32>,
    /// If there are any, it holds only once one of them is taken.
    pub after: Vec<usize>,
}

/// A location that holds one of some items.
pub(super) struct Pin {
    pub spot: Spot,
    pub among: Vec<usize>,
}

/// How many deals are tried for one that can be filled.
pub(super) const DEALS: usize = 12;

pub(super) struct Deal {
    pub world: World,
    /// The locations whose items had run out.
    pub short: Vec<Spot>,
}

pub(super) struct Deck {
    /// With its events and its goal, and no other item.
    pub world: World,
    pub names: Vec<String>,
    pub copies: Vec<Copies>,
    pub filler: usize,
    pub blocks: Vec<Block>,
    /// Those with the least choice come first.
    pub pins: Vec<Pin>,
}

impl Deck {
    pub fn has_chance(&self) -> bool {
        self.blocks.iter().any(|block| block.random.is_some())
            || self.pins.iter().any(|pin| pin.among.len() > 1)
    }

    /// A few deals, or none if nothing is left to chance.
    pub fn deals(&self, seed: Seed) -> impl Iterator<Item = Deal> {
        let (mut rng, count) = (
            seed.stream("deal"),
            if self.has_chance() { DEALS } else { 0 },
        );
        (0..count).map(move |_| self.deal(&mut rng))
    }

    pub fn deal(&self, rng: &mut Rng) -> Deal {
        let (mut world, mut stock) = (self.world.clone(), Stock(self.copies.clone()));
        let mut is_taken = vec![false; self.names.len()];
        for block in &self.blocks {
            if !block.after.is_empty() && !block.after.iter().any(|&item| is_taken[item]) {
                continue;
            }
            for (item, class) in stock.take(&block.among, block.random, rng) {
                is_taken[item] = true;
                // Starting items are known by name alone, so rules would count a spare one.
                let copy = self.copy(item, class);
                world
                    .starting_items
                    .extend((!copy.is_spare).then_some(copy.name));
            }
        }
        let room = world.locations().count() - world.items.len();
        let pooled = stock.0.iter().flatten().sum::<u32>() as usize;
        stock.0[self.filler][Class::Filler as usize] += room.saturating_sub(pooled) as u32;
        let (mut short, mut placed) = (Vec::new(), Vec::new());
        for pin in &self.pins {
            match stock.take(&pin.among, Some(1), rng).pop() {
                Some((item, class)) => {
                    placed.push((item, class));
                    world[pin.spot].item = Some(self.copy(item, class));
                    world[pin.spot].pinned = true;
                }
                None => short.push(pin.spot),
            }
        }
        stock.drop_surplus(pooled.saturating_sub(room));
        for (item, class) in placed {
            stock.0[item][class as usize] += 1;
        }
        let pool = (0..self.names.len()).flat_map(|item| stock.copies_of(item));
        (world.items).splice(0..0, pool.map(|(item, class)| self.copy(item, class)));
        world.forget_idle_bans();
        Deal { world, short }
    }

    fn copy(&self, item: usize, class: Class) -> Item {
        let importance = match class {
            Class::Filler | Class::Trap => Importance::Junk,
            Class::Useful => Importance::Helpful,
            Class::Progression => Importance::Key,
        };
        let mut copy = Item::new(&self.names[item], importance);
        copy.is_spare =
            class != Class::Progression && self.copies[item][Class::Progression as usize] > 0;
        copy
    }
}

/// The copies of each item that are still in the pool.
struct Stock(Vec<Copies>);

impl Stock {
    fn copies_of(&self, item: usize) -> impl Iterator<Item = (usize, Class)> + use<> {
        let classes = Class::ALL.into_iter().zip(self.0[item]).rev();
        classes.flat_map(move |(class, count)| std::iter::repeat_n((item, class), count as usize))
    }

    /// Takes out `count` random copies of the items `among`, or else all of them.
    fn take(&mut self, among: &[usize], count: Option<u32>, rng: &mut Rng) -> Vec<(usize, Class)> {
        let total = |item: usize| self.0[item].iter().sum::<u32>() as usize;
        let taken = match (count, among.iter().map(|&item| total(item)).sum()) {
            (Some(0), _) | (_, 0) => Vec::new(),
            // Most take one, and listing every copy for each of those would be slow.
            (Some(1), copies) => {
                let mut nth = rng.below(copies);
                let mut items = among.iter().copied();
                let item = items.find(|&item| {
                    nth.checked_sub(total(item))
                        .map(|rest| nth = rest)
                        .is_none()
                });
                Vec::from_iter(item.and_then(|item| self.copies_of(item).nth(nth)))
            }
            _ => {
                let mut all = Vec::from_iter(among.iter().flat_map(|&item| self.copies_of(item)));
                if let Some(count) = count {
                    rng.shuffle(&mut all);
                    all.truncate(count as usize);
                }
                all
            }
        };
        (taken.iter()).for_each(|&(item, class)| self.0[item][class as usize] -= 1);
        taken
    }

    /// Filler goes first, then traps, then useful items; of each, the most plentiful.
    fn drop_surplus(&mut self, mut surplus: usize) {
        for class in [Class::Filler, Class::Trap, Class::Useful].map(|class| class as usize) {
            let mut kinds: BinaryHeap<_> = (self.0.iter().map(|it| it[class])).zip(0..).collect();
            while surplus > 0
                && let Some((copies @ 1.., item)) = kinds.pop()
            {
                self.0[item][class] -= 1;
                kinds.push((copies - 1, item));
                surplus -= 1;
            }
        }
    }
}
