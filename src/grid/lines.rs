//! Tiles joined into straight stretches, so that drawing them takes few shapes.

use super::{Pos, Rect};

/// Each stretch of a row over which `kind` stays the same, and is something.
pub(crate) fn runs<K: Copy + PartialEq>(
    area: Rect,
    kind: impl Fn(Pos) -> Option<K>,
) -> Vec<(K, Rect)> {
    let mut runs: Vec<(K, Rect)> = Vec::new();
    for (pos, kind) in area.positions().filter_map(|pos| Some((pos, kind(pos)?))) {
        match runs.last_mut() {
            Some((last, run)) if *last == kind && Pos::new(run.right(), run.y) == pos => run.w += 1,
            _ => runs.push((kind, Rect::at(pos))),
        }
    }
    runs
}

/// The ends and corners of each unbroken part of `way`. A stair breaks it.
pub(crate) fn legs(way: &[Pos]) -> impl Iterator<Item = Vec<Pos>> {
    way.chunk_by(|a, b| a.manhattan(*b) <= 1).map(|leg| {
        let bends = (leg.windows(3)).filter(|three| three[1] - three[0] != three[2] - three[1]);
        (leg.first().into_iter())
            .chain(bends.map(|three| &three[1]))
            .chain(leg.last())
            .copied()
            .collect()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_way_keeps_its_corners_and_breaks_at_a_stair() {
        let tiles =
            |pairs: &[(i32, i32)]| Vec::from_iter(pairs.iter().map(|&(x, y)| Pos::new(x, y)));
        let way = tiles(&[(0, 0), (1, 0), (2, 0), (2, 1), (9, 1), (9, 2), (9, 3)]);
        assert_eq!(
            Vec::from_iter(legs(&way)),
            [tiles(&[(0, 0), (2, 0), (2, 1)]), tiles(&[(9, 1), (9, 3)])]
        );
    }
}
