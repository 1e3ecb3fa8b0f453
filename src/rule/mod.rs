//! Access rules: what a player must hold to take an exit, open a door or check a location.

mod parse;

use std::{borrow::Cow, fmt};

pub use parse::RuleError;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// What a player must hold to pass, such as `Bombs or Has(Key,2)`.
///
/// A rule is made of item names, `Has(name, n)`, `AtLeast(n, name, …)`, `and`, `or`, parentheses,
/// and `None`, `true` or `false`. `AtLeast` sums the copies held of its names.
/// `and` binds tighter than `or`, and keywords ignore letter case. A name with spaces or
/// punctuation goes in double quotes. Its `Display` text parses back to an equal rule, and the
/// default rule needs nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rule(Expr);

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
    fn all(parts: impl IntoIterator<Item = Self>) -> Self {
        let flat = parts.into_iter().flat_map(|part| match part {
            Self::All(inner) => inner,
            other => vec![other],
        });
        Self::list(flat.collect(), Self::Always, Self::All)
    }

    fn any(parts: impl IntoIterator<Item = Self>) -> Self {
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

/// `name` as a rule must spell it.
fn spelt(name: &str) -> Cow<'_, str> {
    let is_plain = |c: char| c.is_alphanumeric() || c == '_';
    if !name.is_empty() && name.chars().all(is_plain) && !parse::is_keyword(name) {
        return name.into();
    }
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\"")).into()
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (parts, joint) = match self {
            Self::Always => return f.write_str("None"),
            Self::Never => return f.write_str("false"),
            Self::Has(name, 1) => return f.write_str(&spelt(name)),
            Self::Has(name, count) => return write!(f, "Has({},{count})", spelt(name)),
            Self::AtLeast(count, names) => {
                let names: Vec<_> = names.iter().map(|name| spelt(name)).collect();
                return write!(f, "AtLeast({count}, {})", names.join(", "));
            }
            Self::All(parts) => (parts, " and "),
            Self::Any(parts) => (parts, " or "),
        };
        for (index, part) in parts.iter().enumerate() {
            f.write_str(if index == 0 { "" } else { joint })?;
            match part {
                Self::Any(_) => write!(f, "({part})")?,
                _ => write!(f, "{part}")?,
            }
        }
        Ok(())
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.to_string())
    }
}

impl Serialize for Rule {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Rule {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        text.parse()
            .map_err(|error| de::Error::custom(format_args!("bad rule: {error}")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rule(text: &str) -> Rule {
        text.parse().unwrap()
    }

    fn passes(text: &str, held: &[&str]) -> bool {
        rule(text).is_met(&|name| held.iter().filter(|&&item| item == name).count() as u32)
    }

    #[test]
    fn and_binds_tighter_than_or() {
        assert!(passes("A or B AND C", &["A"]));
        assert!(!passes("(A or B) and C", &["A"]));
        assert!(passes("has( Key , 2 )", &["Key", "Key"]));
        assert!(!passes("Has(Key,2) or FALSE", &["Key"]));
        assert!(passes("", &[]) && passes("none", &[]) && passes("True", &[]));
    }

    #[test]
    fn at_least_sums_the_copies_of_its_names() {
        assert!(passes("atleast(3, A, B)", &["A", "B", "A"]));
        assert!(!passes("AtLeast(3, A, B)", &["A", "B", "C"]));
        assert!(passes("AtLeast or A", &["AtLeast"]));
        let text = r#"AtLeast(2, A, "Key: Red") and B"#;
        assert_eq!(rule(text).to_string(), text);
        assert_eq!("AtLeast(2)".parse::<Rule>().unwrap_err().column(), 10);
    }

    #[test]
    fn pitfall_names_are_read_as_written() {
        let read = rule(r#"Orb or Sand and Wand or "Key: Red" or Clé or "say \"or\" \\""#);
        let names = ["Orb", "Sand", "Wand", "Key: Red", "Clé", r#"say "or" \"#];
        assert_eq!(read.names(), names);
    }

    #[test]
    fn any_name_survives_being_written() {
        for name in [
            "or", "None", "has", "", "a b", "(", "\"", "\\", "a,b", "鍵", "7",
        ] {
            let written = Rule::any([Rule::item(name), Rule::has(name, 3)]);
            assert_eq!(rule(&written.to_string()), written, "{written}");
        }
    }

    #[test]
    fn only_needed_parentheses_are_written() {
        let text = rule("((A) and (B and (C or (D or (E and F)))))").to_string();
        assert_eq!(text, "A and B and (C or D or E and F)");
    }

    #[test]
    fn errors_give_the_column() {
        let column = |text: &str| text.parse::<Rule>().unwrap_err().column();
        assert_eq!(column("Clé and"), 8);
        assert_eq!(column("Key: Red"), 6);
        assert_eq!(column("A and (B or C"), 7);
        assert_eq!(column("Has(A, -1)"), 8);
        assert_eq!(column("A or \"B"), 6);
        assert_eq!(column("A or or B"), 6);
    }

    #[test]
    fn rules_past_the_limits_are_refused() {
        let nested = |depth| format!("{}A{}", "(".repeat(depth), ")".repeat(depth));
        let long = |names| vec!["A"; names].join(" or ");
        assert!(nested(Rule::MAX_DEPTH).parse::<Rule>().is_ok());
        assert!(long(Rule::MAX_LENGTH).parse::<Rule>().is_ok());
        let refusal = |text: String| text.parse::<Rule>().unwrap_err().to_string();
        assert!(refusal(nested(100_000)).contains("more than 32 deep"));
        assert!(refusal(long(Rule::MAX_LENGTH + 1)).contains("more than 1000"));
    }
}
