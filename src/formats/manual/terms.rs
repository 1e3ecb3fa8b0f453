//! What `|Item:2|` and `|@Category:HALF|` mean in one game.

use super::{
    entry::{Entry, Mention},
    findings::Kind,
    game::Game,
    items::Item,
};
use crate::{
    rule::{Rule, Share},
    wording::excerpt,
};

/// One `requires`, where it is written. A part of it that is at fault counts as met, so that one
/// slip does not shut all that lies beyond it.
#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub game: &'a Game<'a>,
    pub entry: Entry<'a>,
    pub line: usize,
    /// Whether it is in the world. If not, only its faults are told.
    pub is_used: bool,
    /// Whether it asks for no more copies than exist, as in `OptAll`.
    pub is_capped: bool,
}

#[derive(Clone, Copy)]
enum Amount {
    Copies(u32),
    Half,
    Percent(f64),
}

impl Amount {
    fn parse(text: &str) -> Option<Self> {
        let is_number = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
        match &*text.trim().to_lowercase() {
            "all" => Some(Self::Percent(100.0)),
            "half" => Some(Self::Half),
            digits if is_number(digits) => Some(Self::Copies(digits.parse().unwrap_or(u32::MAX))),
            other => {
                let number = other.strip_suffix('%')?.trim_end();
                let percent = number
                    .parse()
                    .ok()
                    .filter(|_| is_number(&number.replace('.', "")))?;
                Some(Self::Percent(f64::min(percent, 100.0)))
            }
        }
    }

    fn of(self, copies: u32) -> u32 {
        match self {
            Self::Copies(count) => count,
            Self::Half => copies / 2,
            Self::Percent(percent) => (f64::from(copies) * percent / 100.0).ceil() as u32,
        }
    }
}

impl Context<'_> {
    pub fn mention<'n>(&self, name: &'n str) -> Mention<'n> {
        let line = self.line;
        Mention { name, line }
    }

    pub fn fault(&self, cause: impl Into<String>) -> Rule {
        self.entry.report_on(self.line, Kind::Malformed, cause);
        Rule::default()
    }

    pub fn warn(&self, kind: Kind, cause: impl Into<String>) {
        if self.is_used {
            self.entry.report_on(self.line, kind, cause);
        }
    }

    /// The rule of what stands between two bars.
    pub fn term(&self, text: &str) -> Rule {
        let counted = text.rsplit_once(':');
        let counted = counted.and_then(|(name, count)| Some((name, Amount::parse(count)?)));
        let (name, amount) = counted.unwrap_or((text, Amount::Copies(1)));
        let items = &self.game.items;
        // A name is trimmed, unless the spaces are its own.
        let (what, members) = match name.trim_start().strip_prefix('@') {
            Some(name) => {
                let name = if items.by_category.contains_key(name) {
                    name
                } else {
                    name.trim()
                };
                let members = items.find_category(self.entry, self.mention(name));
                (
                    format!("the category \"{}\"", excerpt(name)),
                    members.map(<[_]>::to_vec),
                )
            }
            None => {
                let name = if items.by_name.contains_key(name) {
                    name
                } else {
                    name.trim()
                };
                let item = items.find(self.entry, self.mention(name));
                (
                    format!("\"{}\"", excerpt(name)),
                    item.map(|item| vec![item]),
                )
            }
        };
        let Some(members) = members else {
            return Rule::default();
        };
        let members: Vec<_> = members.into_iter().map(|it| (&items.all[it], 1)).collect();
        self.sum(&what, &members, |copies| amount.of(copies))
    }

    /// The rule that `members`, each of a weight, are worth what is `wanted` of their whole worth.
    pub fn sum(&self, what: &str, members: &[(&Item, u32)], wanted: impl Fn(u32) -> u32) -> Rule {
        let worth = |copies: &dyn Fn(&Item) -> u32| {
            let each = (members.iter()).map(|&(item, weight)| copies(item).saturating_mul(weight));
            each.fold(0, u32::saturating_add)
        };
        let (counted, total) = (worth(&|it| it.progression()), worth(&|it| it.total()));
        let wanted = wanted(counted).min(if self.is_capped { counted } else { u32::MAX });
        if wanted > counted && total > counted {
            let lack = match (members, counted) {
                ([_], 0) => "it is not".to_owned(),
                (_, 0) => "none of it is".to_owned(),
                _ => format!("only {counted} of the {wanted} that it takes are"),
            };
            let cause = format!("{what} is needed, but {lack} marked as progression");
            self.warn(Kind::NotProgression, cause);
        } else if wanted > counted && counted > 0 {
            let cause = format!("it needs {wanted} of {what}, and the game has only {counted}");
            self.warn(Kind::Shut, cause);
        }
        let shares = members.iter().filter(|(item, _)| item.progression() > 0);
        let shares = shares.map(|&(item, weight)| {
            let name = item.name.to_owned();
            Share { name, weight }
        });
        Rule::at_least(wanted, shares.collect())
    }
}
