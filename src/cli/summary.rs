//! The few lines that say what a level is, and whether it is sound.

use crate::{Kind, Level, formats::ShareCode, progress::Work};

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
    let metrics = level.metrics_within(Work::none());
    let shown = metrics
        .iter()
        .filter(|(name, value)| chief.contains(name) && value.number().is_some());
    let shown: Vec<_> = shown
        .map(|(name, value)| format!("{name} {value}"))
        .collect();
    format!("{}\n{}", heading(level), shown.join(", "))
}

/// The share code of a generated dungeon, on a new line.
pub(super) fn code_line(level: &Level) -> Option<String> {
    let Level::Dungeon(dungeon) = level else {
        return None;
    };
    let (seed, recipe) = (dungeon.seed?, dungeon.recipe.clone()?);
    Some(format!("\ncode {}", ShareCode { seed, recipe }))
}

pub(super) fn heading(level: &Level) -> String {
    let seed = level
        .seed()
        .map(|seed| format!(", seed {seed}"))
        .unwrap_or_default();
    let verdict = level
        .fault()
        .map_or("sound".to_owned(), |fault| format!("not sound ({fault})"));
    format!("{}{seed}: {verdict}", level.kind())
}
