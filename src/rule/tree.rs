//! A rule as a tree, and what can be asked of it.

use rustc_hash::FxHashSet;

use super::expr::{Expr, Share};

/// What a player must hold to pass, such as `Bombs or Has(Key,2)`.
///
/// A rule is made of item names, `Has(name, n)`, `AtLeast(n, name, …)`, `CanReach(location)`,
/// `and`, `or`, parentheses, and `None`, `true` or `false`. `AtLeast` sums the copies held of its
/// names, and in it `3 * Ruby` makes each ruby count as three.
/// `and` binds tighter than `or`, and keywords ignore letter case. A name with spaces or
/// punctuation goes in double quotes. Its `Display` text parses back to an equal rule, and the
/// default rule needs nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rule(pub(super) Expr);

impl Rule {
    /// How deep parentheses may nest.
    pub const MAX_DEPTH: usize = 32;
    /// How many names and constants one rule may hold.
    pub const MAX_LENGTH: usize = 1000;

    /// The rule that needs one `name`.
    pub fn item(name: impl Into<String>) -> Self {
        Self::has(name, 1)
    }

    pub(crate) fn has(name: impl Into<String>, count: u32) -> Self {
        Self(Expr::Has(name.into(), count))
    }

    /// The rule that needs `shares` to be worth `count` together.
    pub(crate) fn at_least(count: u32, shares: Vec<Share>) -> Self {
        Self(match &shares[..] {
            _ if count == 0 => Expr::Always,
            [] => Expr::Never,
            [only] => Expr::Has(only.name.clone(), count.div_ceil(only.weight)),
            _ => Expr::AtLeast(count, shares),
        })
    }

    pub(crate) fn can_reach(location: impl Into<String>) -> Self {
        Self(Expr::CanReach(location.into()))
    }

    /// The rule that needs every one of `parts`.
    pub(crate) fn all(parts: impl IntoIterator<Item = Self>) -> Self {
        let needed = parts.into_iter().filter(|part| !part.is_free());
        Self(Expr::all(needed.map(|part| part.0)))
    }

    /// The rule that needs one of `parts`.
    pub(crate) fn any(parts: impl IntoIterator<Item = Self>) -> Self {
        Self(Expr::any(parts.into_iter().map(|part| part.0)))
    }

    /// Whether a player passes, given how many of each item he holds.
    ///
    /// Only a world can tell where he can go, so here a `CanReach` is not met.
    pub fn is_met(&self, held: &impl Fn(&str) -> u32) -> bool {
        self.0.is_met(held)
    }

    /// Whether it is `None` or `true`.
    pub(crate) fn is_free(&self) -> bool {
        self.0 == Expr::Always
    }

    /// Whether it holds an `AtLeast`, which version 1 of the format lacks.
    pub(crate) fn sums_items(&self) -> bool {
        let mut sums = false;
        (self.0).each_term(&mut |term| sums |= matches!(term, Expr::AtLeast(..)));
        sums
    }

    /// The items that it names, each once.
    pub fn names(&self) -> Vec<&str> {
        let mut seen = FxHashSet::default();
        let names = self.needs().into_iter().map(|(name, _)| name);
        names.filter(|&name| seen.insert(name)).collect()
    }

    /// Every mention of an item, with the count that it asks for.
    pub(crate) fn needs(&self) -> Vec<(&str, u32)> {
        let mut needs = Vec::new();
        self.0.each_term(&mut |term| match term {
            Expr::Has(name, count) => needs.push((&**name, *count)),
            Expr::AtLeast(count, shares) => {
                needs.extend((shares.iter()).map(|it| (&*it.name, count.div_ceil(it.weight))));
            }
            _ => {}
        });
        needs
    }

    /// The location that each `CanReach` in it names.
    pub(crate) fn landmarks(&self) -> Vec<&str> {
        let mut names = Vec::new();
        self.0.each_term(&mut |term| {
            if let Expr::CanReach(name) = term {
                names.push(&**name);
            }
        });
        names
    }

    /// Follows an item's change of name.
    pub(crate) fn rename(&mut self, old: &str, new: &str) {
        self.0.each_term_mut(&mut |term| match term {
            Expr::Has(name, _) if name == old => new.clone_into(name),
            Expr::AtLeast(_, shares) => {
                let mentions = shares.iter_mut().filter(|share| share.name == old);
                mentions.for_each(|share| new.clone_into(&mut share.name));
            }
            _ => {}
        });
    }

    /// Follows a location's change of name.
    #[cfg(feature = "editor")]
    pub(crate) fn rename_landmark(&mut self, old: &str, new: &str) {
        self.0.each_term_mut(&mut |term| match term {
            Expr::CanReach(name) if name == old => new.clone_into(name),
            _ => {}
        });
    }

    /// Takes `name` out of each `AtLeast` that has another to count.
    pub(crate) fn stop_summing(&mut self, name: &str) {
        self.0.each_term_mut(&mut |term| match term {
            Expr::AtLeast(_, shares) if shares.iter().any(|share| share.name != name) => {
                shares.retain(|share| share.name != name);
            }
            _ => {}
        });
    }

    pub(crate) fn expr(&self) -> &Expr {
        &self.0
    }
}
