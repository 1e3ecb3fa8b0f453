//! The few lines that say what a level is, and whether it is sound.

use crate::{
    Kind, Level, Metrics, Problem,
    formats::ShareCode,
    logic::{Logic, Unsound},
    progress::Work,
};

/// A level's figures and its first fault. A world is compiled once for both.
pub(super) struct Findings<'a> {
    level: &'a Level,
    logic: Option<Result<Logic<'a>, Unsound>>,
}

impl<'a> Findings<'a> {
    pub fn of(level: &'a Level) -> Self {
        let logic = match level {
            Level::World(world) => Some(Logic::new(world)),
            _ => None,
        };
        Self { level, logic }
    }

    pub fn metrics(&self, moves: Work) -> Metrics {
        match (self.level, &self.logic) {
            (Level::World(world), Some(logic)) => world.metrics_of(logic.as_ref().ok(), moves),
            (level, _) => level.metrics_within(moves),
        }
    }

    /// Why a world cannot even be searched, and so has no figures.
    pub fn flaw(&self) -> Option<&Unsound> {
        self.logic.as_ref()?.as_ref().err()
    }

    pub fn heading(&self) -> String {
        let fault = match &self.logic {
            Some(Ok(logic)) => (logic.verdict().filter(Problem::is_fault)).map(|it| it.message),
            Some(Err(flaw)) => Some(flaw.to_string()),
            None => self.level.fault(),
        };
        let verdict = fault.map_or("sound".to_owned(), |fault| format!("not sound ({fault})"));
        let seed = self.level.seed().map(|seed| format!(", seed {seed}"));
        format!(
            "{}{}: {verdict}",
            self.level.kind(),
            seed.unwrap_or_default()
        )
    }
}

/// The verdict and the chief metrics, in two lines.
pub(super) fn summary(level: &Level) -> String {
    let chief: &[&str] = match level.kind() {
        Kind::Dungeon => &[
            "rooms",
            "main_rooms",
            "path_length",
            "cycles",
            "keys",
            "objects",
        ],
        Kind::Cube => &["par", "rating", "karma", "soldiers"],
        Kind::World => &["complexity", "bias", "interestingness"],
    };
    let findings = Findings::of(level);
    let metrics = findings.metrics(Work::none());
    let shown = metrics
        .iter()
        .filter(|(name, value)| chief.contains(name) && value.number().is_some());
    let shown: Vec<_> = shown
        .map(|(name, value)| format!("{name} {value}"))
        .collect();
    format!("{}\n{}", findings.heading(), shown.join(", "))
}

/// The share code of a generated dungeon, on a new line.
pub(super) fn code_line(level: &Level) -> Option<String> {
    let Level::Dungeon(dungeon) = level else {
        return None;
    };
    let (seed, recipe) = (dungeon.seed?, dungeon.recipe.clone()?);
    Some(format!("\ncode {}", ShareCode { seed, recipe }))
}
