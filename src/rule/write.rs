//! Writing a rule as text that reads back the same.

use std::{borrow::Cow, fmt};

use serde::{Serialize, Serializer};

use super::{
    expr::{Expr, Share},
    parse::is_keyword,
    tree::Rule,
};

/// `name` as a rule must spell it.
fn spelt(name: &str) -> Cow<'_, str> {
    let is_plain = |c: char| c.is_alphanumeric() || c == '_';
    if !name.is_empty() && name.chars().all(is_plain) && !is_keyword(name) {
        return name.into();
    }
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\"")).into()
}

impl fmt::Display for Share {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.weight {
            1 => f.write_str(&spelt(&self.name)),
            weight => write!(f, "{weight} * {}", spelt(&self.name)),
        }
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (parts, joint) = match self {
            Self::Always => return f.write_str("None"),
            Self::Never => return f.write_str("false"),
            Self::Has(name, 1) => return f.write_str(&spelt(name)),
            Self::Has(name, count) => return write!(f, "Has({},{count})", spelt(name)),
            Self::AtLeast(count, shares) => {
                let shares: Vec<_> = shares.iter().map(Share::to_string).collect();
                return write!(f, "AtLeast({count}, {})", shares.join(", "));
            }
            Self::CanReach(location) => return write!(f, "CanReach({})", spelt(location)),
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
