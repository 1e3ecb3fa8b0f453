//! Finding the parts of JSON or RON that has no white space, as its serializers write it.

/// The bytes outside strings, each with its offset.
pub(super) fn punctuation(text: &str) -> impl Iterator<Item = (usize, u8)> {
    let (mut quoted, mut escaped) = (false, false);
    text.bytes().enumerate().filter(move |&(_, byte)| {
        quoted ^= byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        !quoted
    })
}

/// The same, each with the number of brackets that are open after it.
fn with_depth(text: &str) -> impl Iterator<Item = (usize, u8, usize)> {
    punctuation(text).scan(0_usize, |depth, (at, mark)| {
        match mark {
            b'{' | b'[' | b'(' => *depth += 1,
            b'}' | b']' | b')' => *depth = depth.saturating_sub(1),
            _ => {}
        }
        Some((at, mark, *depth))
    })
}

/// How deep the brackets go.
pub(super) fn nesting(text: &str) -> usize {
    let depths = with_depth(text).map(|(_, _, depth)| depth);
    depths.max().unwrap_or(0)
}

/// Splits at the commas that no bracket encloses.
pub(super) fn parts(text: &str) -> impl Iterator<Item = &str> {
    let commas = with_depth(text).filter(|&(_, mark, depth)| mark == b',' && depth == 0);
    let ends = commas.map(|(at, ..)| at).chain([text.len()]);
    ends.scan(0, |from, end| {
        Some(&text[std::mem::replace(from, end + 1)..end])
    })
}
