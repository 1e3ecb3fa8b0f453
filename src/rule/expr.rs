//! The parts of a rule.

/// A rule's tree. A list has two parts or more, and none of them is a list of the same kind.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Expr {
    #[default]
    Always,
    Never,
    Has(String, u32),
    All(Vec<Expr>),
    Any(Vec<Expr>),
    /// What is held of these items is worth so much together.
    AtLeast(u32, Vec<Share>),
    /// What is held opens a location of this name, and a way to it from the start.
    CanReach(String),
}

/// An item in a sum, and what each copy of it is worth.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Share {
    pub name: String,
    /// At least 1.
    pub weight: u32,
}

impl Expr {
    pub(super) fn all(parts: impl IntoIterator<Item = Self>) -> Self {
        let flat = parts.into_iter().flat_map(|part| match part {
            Self::All(inner) => inner,
            other => vec![other],
        });
        Self::list(flat.collect(), Self::Always, Self::All)
    }

    pub(super) fn any(parts: impl IntoIterator<Item = Self>) -> Self {
        let flat = parts.into_iter().flat_map(|part| match part {
            Self::Any(inner) => inner,
            other => vec![other],
        });
        Self::list(flat.collect(), Self::Never, Self::Any)
    }

    fn list(mut parts: Vec<Self>, empty: Self, join: fn(Vec<Self>) -> Self) -> Self {
        match parts.len() {
            0 | 1 => parts.pop().unwrap_or(empty),
            _ => join(parts),
        }
    }

    pub(super) fn is_met(&self, held: &impl Fn(&str) -> u32) -> bool {
        match self {
            Self::Always => true,
            Self::Never | Self::CanReach(_) => false,
            Self::Has(name, count) => held(name) >= *count,
            Self::AtLeast(count, shares) => {
                let worth = |share: &Share| held(&share.name).saturating_mul(share.weight);
                shares.iter().map(worth).fold(0, u32::saturating_add) >= *count
            }
            Self::All(parts) => parts.iter().all(|part| part.is_met(held)),
            Self::Any(parts) => parts.iter().any(|part| part.is_met(held)),
        }
    }

    /// Visits each part that is not a list, in the order in which they are written.
    pub(super) fn each_term<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        match self {
            Self::All(parts) | Self::Any(parts) => {
                parts.iter().for_each(|part| part.each_term(visit));
            }
            term => visit(term),
        }
    }

    pub(super) fn each_term_mut(&mut self, visit: &mut impl FnMut(&mut Self)) {
        match self {
            Self::All(parts) | Self::Any(parts) => {
                parts.iter_mut().for_each(|part| part.each_term_mut(visit));
            }
            term => visit(term),
        }
    }
}
