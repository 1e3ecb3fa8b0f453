//! A Manual world as it is read with one choice of options.

use super::deal::{DEALS, Deal, Deck};
use crate::{
    Cancel, Problem, Seed,
    logic::{FillError, FillSettings, Logic, World},
};

pub(crate) struct Reading {
    pub(super) deck: Deck,
    /// A deal in which as few locations as can be went short.
    pub(super) best: Deal,
    /// What is unlikely to be meant, each with its file and entry.
    pub warnings: Vec<Problem>,
    /// What was not read.
    pub note: String,
    /// The game's name, if it gives one.
    #[cfg(feature = "editor")]
    pub title: Option<String>,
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
        let deals = self.deck.deals(seed);
        let whole =
            deals.filter_map(|it| (it.short.len() <= self.best.short.len()).then_some(it.world));
        whole.chain(std::iter::once_with(|| self.best.world.clone()))
    }

    /// The first deal from `seed` that can be filled, if any can.
    pub fn world(&self, seed: Seed) -> World {
        let mut deals = self
            .deals(seed)
            .filter(|world| !self.has_chance() || fill(world).is_ok());
        deals.next().unwrap_or_else(|| self.best.world.clone())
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
        let failures = self
            .deck
            .deals(Seed(0))
            .filter_map(|Deal { world, short }| {
                let unusual = short.iter().find(|spot| !self.best.short.contains(spot));
                match unusual.filter(|_| short.len() > self.best.short.len()) {
                    Some(&spot) => Some(format!(
                        "no item is left to place at \"{}\"",
                        world[spot].name
                    )),
                    None => fill(&world).err().map(|error| error.to_string()),
                }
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
