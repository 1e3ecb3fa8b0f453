//! The pictures that kinds of object can wear.

use serde::{Deserialize, Serialize};

/// The picture of a kind of object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "each name says what it shows")]
pub enum Icon {
    Chest,
    Monster,
    Potion,
    Trap,
    Coins,
    Torch,
    Scroll,
    Skull,
    Barrel,
    Gem,
}

impl Icon {
    pub(crate) const ALL: [Self; 10] = [
        Self::Chest,
        Self::Monster,
        Self::Potion,
        Self::Trap,
        Self::Coins,
        Self::Torch,
        Self::Scroll,
        Self::Skull,
        Self::Barrel,
        Self::Gem,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Chest => "chest",
            Self::Monster => "monster",
            Self::Potion => "potion",
            Self::Trap => "trap",
            Self::Coins => "coins",
            Self::Torch => "torch",
            Self::Scroll => "scroll",
            Self::Skull => "skull",
            Self::Barrel => "barrel",
            Self::Gem => "gem",
        }
    }

    /// The icon that a kind's name suggests, or a gem.
    pub(crate) fn suggested(kind: &str) -> Self {
        let kind = kind.to_lowercase();
        let named = Self::ALL
            .into_iter()
            .find(|icon| kind.contains(icon.name()));
        named.unwrap_or(Self::Gem)
    }
}
