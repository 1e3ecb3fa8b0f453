//! Finding the name that a misspelt one was meant to be.

/// The name in `known` that takes the fewest edits to turn into `misspelt`, ignoring letter case.
pub(crate) fn nearest_name<'a>(
    misspelt: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    // Edit distance is quadratic, and the start of a very long name is enough to go by.
    let folded = |name: &str| name.chars().take(64).collect::<String>().to_lowercase();
    let misspelt = folded(misspelt);
    let distance = |&name: &&'a str| (strsim::osa_distance(&misspelt, &folded(name)), name);
    known.into_iter().min_by_key(distance)
}

/// `; did you mean "Key"?` to end a message with, or nothing if no name is known.
pub(crate) fn did_you_mean<'a>(misspelt: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let nearest = nearest_name(misspelt, known);
    nearest.map_or_else(String::new, |name| format!("; did you mean \"{name}\"?"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_nearest_name_ignores_case_and_order() {
        assert_eq!(nearest_name("bmobs", ["Bow", "Bombs"]), Some("Bombs"));
        assert_eq!(nearest_name("C", ["B", "A"]), nearest_name("C", ["A", "B"]));
        assert_eq!(nearest_name("C", []), None);
    }
}
