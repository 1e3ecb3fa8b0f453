//! What a search varies: where the start, the boss and the keys are.

/// An area that may hold the start, the boss or a key, by its place in the search's list of them.
pub(super) type Site = usize;

/// How many keys a player holds, or must hold to enter a place.
pub(super) type KeyLevel = u8;

/// The genes that come before the keys.
pub(super) const START: usize = 0;
pub(super) const BOSS: usize = 1;
pub(super) const FIRST_KEY: usize = 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Genome {
    /// The paper's genotype: the start, the boss, then each key.
    pub genes: Vec<Site>,
    /// Zones that stay shut until a key level, so that the route must go round. The paper has none.
    pub seals: Vec<(usize, KeyLevel)>,
}

impl Genome {
    pub fn new(genes: Vec<Site>) -> Self {
        let seals = Vec::new();
        Self { genes, seals }
    }

    pub fn keys(&self) -> &[Site] {
        &self.genes[FIRST_KEY..]
    }

    /// Where the route goes after the start, each place with the keys held on the way to it.
    pub fn targets(&self) -> impl Iterator<Item = (KeyLevel, Site)> {
        (0..).zip(self.keys().iter().copied().chain([self.genes[BOSS]]))
    }
}
