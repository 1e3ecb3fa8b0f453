//! Access rules.

/// What a player must hold to pass.
#[derive(Clone, Debug, PartialEq)]
pub struct Rule(String);

impl Rule {
    /// The rule that needs one `name`.
    pub fn item(name: impl Into<String>) -> Self {
        Self(name.into())
    }

    /// Whether a player passes, given how many of each item he holds.
    pub fn is_met(&self, held: &impl Fn(&str) -> u32) -> bool {
        held(&self.0) > 0
    }

    /// The items that it names, each once.
    pub fn names(&self) -> Vec<&str> {
        vec![&self.0]
    }
}

impl std::fmt::Display for Rule {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}
