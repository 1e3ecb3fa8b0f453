//! Numbers, plurals and lists, as prose has them.

/// As in "an urn", "three urns" and "many urns".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    const NUMBERS: [&str; 11] = [
        "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve",
    ];
    match count.checked_sub(2) {
        Some(index) => format!("{} {}", NUMBERS.get(index).unwrap_or(&"many"), plural(noun)),
        None if noun.starts_with(['a', 'e', 'i', 'o', 'u']) => format!("an {noun}"),
        None => format!("a {noun}"),
    }
}

pub(super) fn plural(noun: &str) -> String {
    const ENDINGS: [(&str, &str); 11] = [
        ("gus", "gi"),
        ("lf", "lves"),
        ("ay", "ays"),
        ("ey", "eys"),
        ("oy", "oys"),
        ("y", "ies"),
        ("ch", "ches"),
        ("sh", "shes"),
        ("ss", "sses"),
        ("x", "xes"),
        ("s", "s"),
    ];
    let (head, rest) = noun.split_at(noun.find(" of ").unwrap_or(noun.len()));
    let changed = |(one, many): (&str, &'static str)| Some((head.strip_suffix(one)?, many));
    let (stem, ending) = ENDINGS.into_iter().find_map(changed).unwrap_or((head, "s"));
    format!("{stem}{ending}{rest}")
}

/// `verb` as it follows a subject of `count` things.
pub(super) fn agreeing(count: usize, verb: &str) -> String {
    match count {
        // The endings are those of nouns.
        1 => plural(verb),
        _ => verb.to_owned(),
    }
}

/// As in "a, b and c".
pub(crate) fn listed(entries: impl Iterator<Item = String>) -> String {
    match &Vec::from_iter(entries)[..] {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        all => all.concat(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn things_are_counted_in_plain_english() {
        let things = [
            (1, "urn", "an urn"),
            (2, "wolf", "two wolves"),
            (3, "mummy", "three mummies"),
            (4, "small key", "four small keys"),
            (6, "sarcophagus", "six sarcophagi"),
            (12, "suit of armour", "twelve suits of armour"),
            (13, "torch", "many torches"),
        ];
        for (count, noun, words) in things {
            assert_eq!(counted(count, noun), words);
        }
    }
}
