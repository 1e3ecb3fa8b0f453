//! Laying out compact JSON or RON so that it is pleasant to read and to diff.

use super::compact::{parts, punctuation};

const WIDTH: usize = 100;

/// Gives each tile row, room and door a line of its own, and keeps short values on one line.
pub(super) fn lay_out(compact: &str) -> String {
    let mut out = String::with_capacity(compact.len() * 5 / 4);
    entry(&mut out, compact, 0);
    out.push('\n');
    out
}

/// Writes a value, or a key with its value.
fn entry(out: &mut String, text: &str, depth: usize) {
    let opening = punctuation(text).find(|&(_, mark)| matches!(mark, b'{' | b'[' | b'('));
    let Some((open, _)) = opening else {
        return one_line(out, text);
    };
    let (head, rest) = text.split_at(open + 1);
    let (inside, close) = rest.split_at(rest.len() - 1);
    if depth > 0 && suits_one_line(head, inside, depth) {
        return one_line(out, text);
    }
    one_line(out, head);
    for (index, part) in parts(inside).enumerate() {
        if index > 0 {
            out.push(',');
        }
        new_line(out, depth + 1);
        entry(out, part, depth + 1);
    }
    new_line(out, depth);
    out.push_str(close);
}

fn suits_one_line(head: &str, inside: &str, depth: usize) -> bool {
    let is_numbers = || inside.bytes().all(|byte| b"0123456789,.-".contains(&byte));
    let is_table = head.contains("tiles") || head.ends_with('[') && inside.starts_with(['{', '(']);
    is_numbers() || !is_table && 2 * depth + head.len() + inside.len() * 9 / 8 <= WIDTH
}

fn new_line(out: &mut String, depth: usize) {
    out.push('\n');
    out.extend(std::iter::repeat_n("  ", depth));
}

fn one_line(out: &mut String, text: &str) {
    let mut from = 0;
    for (at, _) in punctuation(text).filter(|&(_, mark)| matches!(mark, b',' | b':')) {
        out.push_str(&text[from..=at]);
        out.push(' ');
        from = at + 1;
    }
    out.push_str(&text[from..]);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_and_records_get_a_line_each_and_strings_are_untouched() {
        let compact = r#"{"tiles":[".,",",."],"start":[1,2],"items":[{"name":"\\\",[:"}],"b":[]}"#;
        let expected = r#"{
  "tiles": [
    ".,",
    ",."
  ],
  "start": [1, 2],
  "items": [
    {"name": "\\\",[:"}
  ],
  "b": []
}
"#;
        assert_eq!(lay_out(compact), expected);
    }
}
