//! Telling whether a name in a file is one of ours.

/// Whether two names differ only as `one_way`, `oneWay` and `OneWay` do.
pub(crate) fn is_same_name(one: &str, other: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        // A leading underscore marks a field as someone else's.
        let kept = name.bytes().enumerate();
        let kept = kept.filter(|&(at, byte)| at == 0 || byte != b'_');
        kept.map(|(_, byte)| byte.to_ascii_lowercase())
    }
    letters(one).eq(letters(other))
}

/// Whether `written` is `known`, but for letter case and one slip of the hand.
pub(crate) fn is_slip_for(written: &str, known: &str) -> bool {
    written.len().abs_diff(known.len()) <= 1
        && strsim::osa_distance(&written.to_lowercase(), &known.to_lowercase()) <= 1
}
