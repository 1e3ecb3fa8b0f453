//! Counts, lists and excerpts for messages, which stay short however large the level.

use std::fmt::Display;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

/// As in "1 turn" and "2 turns".
pub(crate) fn counted(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    let ending = if count == "1" { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

/// The first three of `entries` with `joint` between them, and how many more there are.
pub(crate) fn listed(entries: impl IntoIterator<Item = String>, joint: &str) -> String {
    let mut entries = entries.into_iter();
    let shown = entries.by_ref().take(3).collect::<Vec<_>>().join(joint);
    // Asking for the count would write out every entry.
    match entries.size_hint() {
        (0, _) if entries.next().is_none() => shown,
        (more, Some(most)) if more == most => format!("{shown}{joint}and {more} more"),
        _ => format!("{shown}{joint}and more"),
    }
}

/// The start of a text that may be long.
pub(crate) fn excerpt(text: impl Display) -> String {
    let text = text.to_string();
    match text.char_indices().nth(80) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

/// `text` with a capital letter first.
pub(crate) fn sentence(text: &str) -> String {
    let mut chars = text.chars();
    chars
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(chars)
        .collect()
}

/// As in "Key" and "Key ×3".
pub(crate) fn copies(name: &str, count: u32) -> String {
    match count {
        1 => name.to_owned(),
        _ => format!("{name} ×{count}"),
    }
}

/// Each of `names` once, in the order in which they first come, with how often it comes.
pub(crate) fn tally<'a>(names: impl IntoIterator<Item = &'a str>) -> Vec<(&'a str, u32)> {
    let mut counts = IndexMap::<_, _, FxBuildHasher>::default();
    for name in names {
        *counts.entry(name).or_insert(0) += 1;
    }
    counts.into_iter().collect()
}

/// As in "Oar, Key ×3, Rope".
pub(crate) fn tallied<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let each = tally(names).into_iter();
    Vec::from_iter(each.map(|(name, count)| copies(name, count))).join(", ")
}

/// `text` in at most `most` lines of `width` characters. What does not fit ends in an ellipsis.
pub(crate) fn wrapped(text: &str, width: usize, most: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    // A count stays with its name.
    let text = text.replace(" ×", "\u{a0}×");
    for mut word in text.split(' ') {
        let is_last = lines.len() == most;
        if let Some(line) = lines.last_mut()
            && (is_last || line.chars().chain(word.chars()).count() < width)
        {
            line.extend([" ", word]);
            continue;
        }
        while let Some((end, _)) = word.char_indices().nth(width)
            && lines.len() + 1 < most
        {
            lines.push(word[..end].to_owned());
            word = &word[end..];
        }
        lines.push(word.to_owned());
    }
    let finished = |line: &String| shortened(line, width).replace("\u{a0}×", " ×");
    lines.iter().map(finished).collect()
}

/// `text`, cut to `most` characters.
pub(crate) fn shortened(text: &str, most: usize) -> String {
    match text.chars().nth(most) {
        Some(_) => text
            .chars()
            .take(most.saturating_sub(1))
            .chain(['…'])
            .collect(),
        None => text.to_owned(),
    }
}
