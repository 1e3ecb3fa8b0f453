//! A Manual world as it is read with one choice of options.

use super::deal::Deck;
use crate::{
    Cancel, Problem, Seed,
    logic::{FillError, FillSettings, Logic, World},
};

/// How many deals are tried for one that can be filled.
pub(super) const DEALS: usize = 12;

pub(crate) struct Reading {
    pub(super) deck: Deck,
    /// A deal in which no location's items ran out.
    pub(super) whole_deal: World,
    /// What is unlikely to be meant, each with its file and entry.
    pub warnings: Vec<Problem>,
    /// What was not read.
    pub note: String,
    #[cfg(feature = "editor")]
    pub options: Vec<super::options::GameOption>,
}

impl Reading {
    /// Whether its starting or its placed items differ from deal to deal.
    pub fn has_chance(&self) -> bool {
        self.deck.has_chance()
    }

    /// The deals that `seed` gives, of which there is at least one.
    pub fn deals(&self, seed: Seed) -> impl Iterator<Item = World> {
        let (mut rng, count) = (
            seed.stream("deal"),
            if self.has_chance() { DEALS } else { 0 },
        );
        let deals = (0..count).map(move |_| self.deck.deal(&mut rng));
        let whole = deals.filter_map(|(world, short)| short.is_empty().then_some(world));
        whole.chain(std::iter::once_with(|| self.whole_deal.clone()))
    }

    /// The first deal from `seed` that can be filled, if any can.
    pub fn world(&self, seed: Seed) -> World {
        let mut deals = self
            .deals(seed)
            .filter(|world| !self.has_chance() || fill(world).is_ok());
        deals.next().unwrap_or_else(|| self.whole_deal.clone())
    }

    /// As [`World::check`], in the terms of the game's own files.
    pub fn check(&self) -> Vec<Problem> {
        let verdict = match Logic::new(&self.world(Seed(0))) {
            Ok(logic) => logic.verdict().or_else(|| self.bad_deals()),
            Err(unsound) => Some(Problem::fault(unsound.to_string())),
        };
        verdict.into_iter().chain(self.warnings.clone()).collect()
    }

    /// Archipelago deals only once, so there such a world fails now and then.
    fn bad_deals(&self) -> Option<Problem> {
        let (mut rng, count) = (
            Seed(0).stream("deal"),
            if self.has_chance() { DEALS } else { 0 },
        );
        let failures = (0..count).filter_map(|_| match self.deck.deal(&mut rng) {
            (world, short) if short.is_empty() => fill(&world).err().map(|it| it.to_string()),
            (world, short) => Some(format!(
                "no item is left to place at \"{}\"",
                world[short[0]].name
            )),
        });
        let failures: Vec<_> = failures.collect();
        Some(Problem::warning(format!(
            "{} of {DEALS} random choices of its starting and placed items fail; in one, {}",
            failures.len(),
            failures.first()?
        )))
    }
}

fn fill(world: &World) -> Result<(), FillError> {
    let settings = FillSettings::default();
    (Logic::new(world)?.fill(&settings, Seed(0), &Cancel::default())).map(drop)
}
