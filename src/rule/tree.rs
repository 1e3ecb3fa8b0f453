//! A rule as a tree, and what can be asked of it.

use rustc_hash::FxHashSet;

/// What a player must hold to pass, such as `Bombs or Has(Key,2)`.
///
/// A rule is made of item names, `Has(name, n)`, `AtLeast(n, name, …)`, `and`, `or`, parentheses,
/// and `None`, `true` or `false`. `AtLeast` sums the copies held of its names.
/// `and` binds tighter than `or`, and keywords ignore letter case. A name with spaces or
/// punctuation goes in double quotes. Its `Display` text parses back to an equal rule, and the
/// default rule needs nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rule(pub(super) Expr);

/// A rule's tree. A list has two parts or more, and none of them is a list of the same kind.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Expr {
    #[default]
    Always,
    Never,
    Has(String, u32),
    All(Vec<Expr>),
    Any(Vec<Expr>),
    /// So many copies of these items together.
    AtLeast(u32, Vec<String>),
}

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
    pub fn is_met(&self, held: &impl Fn(&str) -> u32) -> bool {
        self.0.is_met(held)
    }

    /// Whether it is `None` or `true`.
    pub(crate) fn is_free(&self) -> bool {
        self.0 == Expr::Always
    }

    /// Whether it holds an `AtLeast`, which version 1 of the format lacks.
    pub(crate) fn sums_items(&self) -> bool {
        self.0.sums_items()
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
        self.0.gather(&mut needs);
        needs
    }

    /// Follows an item's change of name.
    pub(crate) fn rename(&mut self, old: &str, new: &str) {
        self.0.rename(old, new);
    }

    /// Takes `name` out of each `AtLeast` that has another to count.
    pub(crate) fn stop_summing(&mut self, name: &str) {
        self.0.stop_summing(name);
    }

    pub(crate) fn expr(&self) -> &Expr {
        &self.0
    }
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

    fn is_met(&self, held: &impl Fn(&str) -> u32) -> bool {
        match self {
            Self::Always => true,
            Self::Never => false,
            Self::Has(name, count) => held(name) >= *count,
            Self::AtLeast(count, names) => {
                let copies = names.iter().map(|name| u64::from(held(name)));
                copies.sum::<u64>() >= u64::from(*count)
            }
            Self::All(parts) => parts.iter().all(|part| part.is_met(held)),
            Self::Any(parts) => parts.iter().any(|part| part.is_met(held)),
        }
    }

    fn sums_items(&self) -> bool {
        match self {
            Self::All(parts) | Self::Any(parts) => parts.iter().any(Self::sums_items),
            other => matches!(other, Self::AtLeast(..)),
        }
    }

    fn gather<'a>(&'a self, needs: &mut Vec<(&'a str, u32)>) {
        match self {
            Self::Always | Self::Never => {}
            Self::Has(name, count) => needs.push((name, *count)),
            Self::AtLeast(count, names) => needs.extend(names.iter().map(|name| (&**name, *count))),
            Self::All(parts) | Self::Any(parts) => parts.iter().for_each(|part| part.gather(needs)),
        }
    }

    fn stop_summing(&mut self, name: &str) {
        match self {
            Self::AtLeast(_, names) if names.iter().any(|other| other != name) => {
                names.retain(|other| other != name);
            }
            Self::All(parts) | Self::Any(parts) => {
                parts.iter_mut().for_each(|part| part.stop_summing(name));
            }
            _ => {}
        }
    }

    fn rename(&mut self, old: &str, new: &str) {
        match self {
            Self::Has(name, _) if name == old => new.clone_into(name),
            Self::AtLeast(_, names) => {
                let mentions = names.iter_mut().filter(|name| *name == old);
                mentions.for_each(|name| new.clone_into(name));
            }
            Self::All(parts) | Self::Any(parts) => {
                parts.iter_mut().for_each(|part| part.rename(old, new));
            }
            _ => {}
        }
    }
}
