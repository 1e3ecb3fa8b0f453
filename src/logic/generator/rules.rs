//! Random rules over a world's keys.

use crate::{
    logic::Rule,
    seed::{Draw, Rng},
};

/// The names A to Z, then AA, AB and so on.
pub(super) fn key_name(index: u32) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    match index / 26 {
        0 => letter.to_string(),
        more => format!("{}{letter}", key_name(more - 1)),
    }
}

/// A rule that locks `percent` times in a hundred. Half of the locks need one key, a quarter two,
/// an eighth three, and an eighth several clauses.
pub(super) fn maybe_locked(percent: u32, keys: u32, rng: &mut Rng) -> Rule {
    if rng.below(100) as u32 >= percent {
        return Rule::default();
    }
    match rng.below(8) {
        0..4 => naming(1, keys, rng),
        4..6 => naming(2, keys, rng),
        6 => naming(3, keys, rng),
        _ => {
            let clauses =
                (0..2 + rng.below(2)).map(|_| naming([1, 2, 2, 3, 3][rng.below(5)], keys, rng));
            joined(clauses.collect(), rng)
        }
    }
}

/// A rule that names `count` different keys, or as many as there are.
pub(super) fn naming(count: u32, keys: u32, rng: &mut Rng) -> Rule {
    let mut chosen = Vec::new();
    while chosen.len() < count.min(keys) as usize {
        let key = rng.below(keys as usize) as u32;
        if !chosen.contains(&key) {
            chosen.push(key);
        }
    }
    joined(
        chosen
            .into_iter()
            .map(|key| Rule::item(key_name(key)))
            .collect(),
        rng,
    )
}

/// `parts` with a random `and` or `or` between each two, of which `and` binds tighter.
fn joined(parts: Vec<Rule>, rng: &mut Rng) -> Rule {
    let products = parts.chunk_by(|_, _| rng.below(2) == 0);
    Rule::any(products.map(|product| Rule::all(product.iter().cloned())))
}
