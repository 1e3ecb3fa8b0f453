//! What rooms are for, and what stands in them.

use std::{collections::BTreeSet, ops::RangeInclusive};

use serde::{Deserialize, Serialize};

use super::{
    fault::ThemeFault,
    piece::{Piece, Relation, Size, check_text},
};
use crate::{defaults::is_default, limits::within};

/// The length of any list, which bounds the work that a room takes.
const LIST: RangeInclusive<usize> = 0..=200;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Furnishing {
    /// What waits at the goal, as in "the castellan".
    pub boss: Option<String>,
    /// The kinds that the scatter's monsters become, weakest first.
    pub monsters: Vec<String>,
    /// The objects beside a chest: the harder it is to reach, the more of this list.
    pub treasure: Vec<String>,
    /// Words that go before a role to name a room, once the role's own names are used up.
    pub epithets: Vec<String>,
    /// What every room gets after its role's furniture.
    pub every_room: Vec<Piece>,
    /// What corridors get. None of it is solid.
    pub halls: Vec<Piece>,
    /// Patches that spread over rooms and corridors alike. None of them is solid.
    pub ground: Vec<Piece>,
    pub roles: Vec<Role>,
}

/// One thing that a room can be for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Role {
    pub role: String,
    /// With none listed, it suits `anywhere`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub suits: Vec<Situation>,
    /// With none listed, it fits any.
    #[serde(default, skip_serializing_if = "is_default")]
    pub sizes: Vec<Size>,
    /// How many rooms get it for each that gets a role of weight 1.
    #[serde(default = "one")]
    pub weight: u32,
    /// How many monsters are posted in it, besides those that are scattered.
    #[serde(default, skip_serializing_if = "is_default")]
    pub guards: u32,
    /// Whether monsters keep out of it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub quiet: bool,
    /// Whether it holds a chest even where it is no dead end.
    #[serde(default, skip_serializing_if = "is_default")]
    pub chest: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub names: Vec<String>,
    /// Sentences that open a description. They name nothing that a designer could move.
    #[serde(default, skip_serializing_if = "is_default")]
    pub moods: Vec<String>,
    /// In the order in which it is placed, and described.
    #[serde(default, skip_serializing_if = "is_default")]
    pub furniture: Vec<Piece>,
}

fn one() -> u32 {
    1
}

/// A room's place in the puzzle. Of several, the first counts most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Situation {
    Boss,
    Start,
    /// Only a secret door leads to it.
    Secret,
    Stairs,
    /// It holds a key or a lever.
    Key,
    BehindLock,
    BeforeLock,
    DeadEnd,
    Anywhere,
}

impl Furnishing {
    pub fn role(&self, name: &str) -> Option<&Role> {
        self.roles.iter().find(|role| role.role == name)
    }

    pub(super) fn validate(&self) -> Result<(), ThemeFault> {
        (self.boss.iter()).try_for_each(|boss| check_text("boss", boss))?;
        check_texts("monsters", &self.monsters)?;
        check_texts("treasure", &self.treasure)?;
        check_texts("epithets", &self.epithets)?;
        check_pieces("every_room", &self.every_room)?;
        check_each("halls", &self.halls, |piece| {
            piece.validate_outside(&[Relation::Walls, Relation::Aisle, Relation::Strewn])
        })?;
        check_each("ground", &self.ground, |piece| {
            piece.validate_outside(&[Relation::Patch])
        })?;
        let mut seen = BTreeSet::new();
        check_each("roles", &self.roles, |role| match seen.insert(&role.role) {
            true => role.validate(),
            false => Err(ThemeFault::new("role", "an earlier role has this name")),
        })?;
        let is_ordinary = |role: &Role| role.suits(Situation::Anywhere);
        if self.roles.is_empty() || self.roles.iter().any(is_ordinary) {
            return Ok(());
        }
        let cause = "at least one must suit `anywhere`, so that every room has a role";
        Err(ThemeFault::new("roles", cause))
    }
}

impl Role {
    pub fn suits(&self, situation: Situation) -> bool {
        self.suits.contains(&situation) || self.suits.is_empty() && situation == Situation::Anywhere
    }

    pub fn fits(&self, size: Size) -> bool {
        self.sizes.is_empty() || self.sizes.contains(&size)
    }

    fn validate(&self) -> Result<(), ThemeFault> {
        check_text("role", &self.role)?;
        ThemeFault::unless_within("weight", self.weight, 1..=100)?;
        ThemeFault::unless_within("guards", self.guards, 0..=8)?;
        if self.quiet && self.guards > 0 {
            return Err(ThemeFault::new("guards", "a quiet room has none"));
        }
        check_texts("names", &self.names)?;
        check_texts("moods", &self.moods)?;
        check_pieces("furniture", &self.furniture)
    }
}

fn check_pieces(field: &str, pieces: &[Piece]) -> Result<(), ThemeFault> {
    if pieces.first().is_some_and(|first| first.at.follows()) {
        let cause = "it goes by the piece before it, and there is none";
        return Err(ThemeFault::new(format!("{field}[0].at"), cause));
    }
    check_each(field, pieces, Piece::validate)
}

fn check_length<T>(field: &str, list: &[T]) -> Result<(), ThemeFault> {
    let length = within("its length", list.len(), LIST);
    length.map_err(|cause| ThemeFault::new(field, cause))
}

fn check_texts(field: &str, texts: &[String]) -> Result<(), ThemeFault> {
    check_length(field, texts)?;
    let mut texts = texts.iter().enumerate();
    texts.try_for_each(|(index, text)| check_text(format_args!("{field}[{index}]"), text))
}

fn check_each<'a, T>(
    field: &str,
    list: &'a [T],
    mut check: impl FnMut(&'a T) -> Result<(), ThemeFault>,
) -> Result<(), ThemeFault> {
    check_length(field, list)?;
    list.iter().enumerate().try_for_each(|(index, entry)| {
        check(entry).map_err(|fault| fault.inside(format_args!("{field}[{index}]")))
    })
}
