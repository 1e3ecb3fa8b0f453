//! Counts, lists and excerpts for messages, which stay short however large the level.

use std::fmt::Display;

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
