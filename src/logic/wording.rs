//! Keeping messages short, however large the world.

use std::fmt::Display;

/// The first three of `entries` with `joint` between them, and how many more there are.
pub(super) fn listed(entries: impl IntoIterator<Item = String>, joint: &str) -> String {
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
pub(super) fn excerpt(text: impl Display) -> String {
    let text = text.to_string();
    match text.char_indices().nth(80) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}
