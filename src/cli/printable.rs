//! Users' text, made safe to print on a terminal.

use std::fmt::Display;

/// Spells out the control characters in users' text, which a terminal would obey. The spelling is
/// JSON's, so a line of that stays what it was.
pub(super) fn printable(line: impl Display) -> String {
    let (line, mut safe) = (line.to_string(), String::new());
    for letter in line.chars() {
        if letter.is_control() && !matches!(letter, '\n' | '\t') {
            safe += &format!("\\u{:04x}", u32::from(letter));
        } else {
            safe.push(letter);
        }
    }
    safe
}

/// A name from a file must not steer the terminal.
pub(super) fn printable_lines(lines: &[String]) -> String {
    let lines = lines.iter().map(|line| line.replace(char::is_control, " "));
    lines.collect::<Vec<_>>().join("\n")
}
