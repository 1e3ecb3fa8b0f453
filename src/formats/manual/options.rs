//! A game's options: what they are, and the value that each has.

use std::{ops::RangeInclusive, str::FromStr};

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::{
    entry::{Entry, Mention, is_remark},
    findings::Kind,
    json::{Json, Value},
};
use crate::{
    logic::did_you_mean,
    wording::{excerpt, listed},
};

/// The option that picks one of the victory locations.
const GOAL: &str = "goal";
const DEATH_LINK: &str = "death_link";
const FILLER_TRAPS: &str = "filler_traps";

/// `NAME=VALUE`, as a player chooses it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Setting {
    pub name: String,
    pub value: String,
}

impl FromStr for Setting {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (name, value) = (text.split_once('=')).ok_or("expected NAME=VALUE, such as goal=1")?;
        let [name, value] = [name, value].map(|part| part.trim().to_owned());
        Ok(Self { name, value })
    }
}

/// The values that an option may take, besides those with names.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Values {
    Toggle,
    Named,
    Range(RangeInclusive<i64>),
}

#[derive(Clone, Debug)]
pub(crate) struct GameOption {
    pub name: String,
    pub values: Values,
    /// A value's first name is its own, and any others are aliases.
    pub named: Vec<(String, i64)>,
    pub value: i64,
    /// Whether a setting gave the value.
    pub is_set: bool,
}

impl GameOption {
    fn new(name: &str, values: Values, value: i64) -> Self {
        Self {
            name: identifier(name),
            values,
            named: Vec::new(),
            value,
            is_set: false,
        }
    }

    /// The number that `text` stands for, whether or not the option may take it.
    pub(super) fn number(&self, text: &str) -> Option<i64> {
        let text = identifier(text).to_lowercase();
        let named = (self.named.iter()).find(|(name, _)| identifier(name).to_lowercase() == text);
        named.map(|&(_, value)| value).or(match &*text {
            "true" | "on" | "yes" => Some(1),
            "false" | "off" | "no" => Some(0),
            number => number.parse().ok(),
        })
    }

    fn takes(&self, value: i64) -> bool {
        self.named.iter().any(|&(_, named)| named == value)
            || match &self.values {
                Values::Toggle => (0..=1).contains(&value),
                Values::Named => false,
                Values::Range(range) => range.contains(&value),
            }
    }

    /// Why it cannot be `text`, and what it can be.
    pub(super) fn refusal(&self, text: &str) -> String {
        let names = || self.named.iter().map(|(name, _)| name.as_str());
        let choices = match &self.values {
            Values::Toggle => "true or false".to_owned(),
            Values::Range(range) => format!("from {} to {}", range.start(), range.end()),
            Values::Named => {
                let named = self
                    .named
                    .iter()
                    .map(|(name, n)| format!("\"{name}\" ({n})"));
                format!("one of {}", listed(named, ", "))
            }
        };
        let hint = text
            .parse::<i64>()
            .is_err()
            .then(|| did_you_mean(text, names()));
        let (name, text, hint) = (&self.name, excerpt(text), hint.unwrap_or_default());
        format!("the option \"{name}\" is {choices}, not \"{text}\"{hint}")
    }

    /// Takes on what `options.json` says of it.
    fn define(&mut self, entry: Entry) {
        let kind = entry.mention("type").map(|it| it.name.to_lowercase());
        match kind.as_deref() {
            _ if self.name == GOAL => {}
            Some("toggle") => self.values = Values::Toggle,
            Some("choice") => self.values = Values::Named,
            Some("range") => {
                let [start, end] = ["range_start", "range_end"].map(|field| entry.whole(field));
                self.values = Values::Range(start.unwrap_or(0)..=end.unwrap_or(1));
            }
            _ => {}
        }
        let named = entry.table("values").iter().chain(entry.table("aliases"));
        for (name, json) in named.filter(|(name, _)| !is_remark(name)).take(MAX_NAMES) {
            let value = self.value_of(json).map(|value| (name.clone(), value));
            self.named.extend(value);
        }
        let Some(default) = entry.json.get("default") else {
            return;
        };
        self.value = self.value_of(default).unwrap_or_else(|| {
            let cause = format!(
                "its default, {}, is none of its values, so 0 is used",
                excerpt(default)
            );
            entry.report_on(default.line, Kind::Ignored, cause);
            0
        });
    }

    fn value_of(&self, json: &Json) -> Option<i64> {
        match &json.value {
            Value::Text(text) => self.number(text),
            _ => json.whole(),
        }
    }
}

/// The most names that one option's values may have.
const MAX_NAMES: usize = 1000;

/// Manual writes the spaces in a name as underscores.
fn identifier(name: &str) -> String {
    name.trim().replace(' ', "_")
}

pub(super) struct Options(IndexMap<String, GameOption, FxBuildHasher>);

impl Options {
    /// Those of `file`, Manual's own, and those that only `yaml_option` lists name.
    pub fn read<'a>(
        file: Entry,
        victories: &[&str],
        switches: impl Iterator<Item = Mention<'a>>,
    ) -> Self {
        let goal = GameOption {
            named: victories.iter().map(|&it| it.to_owned()).zip(0..).collect(),
            ..GameOption::new(GOAL, Values::Named, 0)
        };
        let own = [
            goal,
            GameOption::new(DEATH_LINK, Values::Toggle, 0),
            GameOption::new(FILLER_TRAPS, Values::Range(0..=100), 0),
        ];
        let mut options = Self(own.into_iter().map(|it| (it.name.clone(), it)).collect());
        let sections = ["core", "user"]
            .into_iter()
            .filter_map(|it| file.json.get(it));
        for entry in sections.flat_map(|section| file.keyed("option", section)) {
            if !entry.name.starts_with('_') {
                let any = Values::Range(0..=i32::MAX.into());
                options.or_new(entry.name, any, 0).define(entry);
            }
        }
        for switch in switches {
            options.or_new(switch.name.trim_start_matches('!'), Values::Toggle, 1);
        }
        options
    }

    fn or_new(&mut self, name: &str, values: Values, value: i64) -> &mut GameOption {
        (self.0.entry(identifier(name))).or_insert_with(|| GameOption::new(name, values, value))
    }

    pub fn set(&mut self, Setting { name, value }: &Setting) -> Result<(), String> {
        let Some(option) = self.0.get_mut(&identifier(name)) else {
            let hint = did_you_mean(name, self.names());
            return Err(format!("there is no option \"{}\"{hint}", excerpt(name)));
        };
        let number = option.number(value).filter(|&it| option.takes(it));
        option.value = number.ok_or_else(|| option.refusal(value))?;
        option.is_set = true;
        Ok(())
    }

    pub fn get(&self, name: &str) -> Option<&GameOption> {
        self.0.get(&identifier(name))
    }

    pub fn goal(&self) -> &GameOption {
        &self.0[GOAL]
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    /// Whether a `yaml_option` list holds.
    pub fn allow(&self, switches: &[Mention]) -> bool {
        switches.iter().all(|switch| {
            let name = switch.name.trim_start_matches('!');
            self.get(name).is_some_and(|it| it.value > 0) != switch.name.starts_with('!')
        })
    }

    /// Those that are worth offering: Manual's own two change no rule, and one goal is no choice.
    #[cfg(feature = "editor")]
    pub fn offered(&self) -> Vec<GameOption> {
        let is_idle = |it: &&GameOption| match &*it.name {
            GOAL => it.named.iter().all(|&(_, goal)| goal == 0),
            name => [DEATH_LINK, FILLER_TRAPS].contains(&name),
        };
        self.0.values().filter(|it| !is_idle(it)).cloned().collect()
    }
}
