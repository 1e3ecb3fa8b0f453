//! Tiles gathered into the groups that touch.

use rustc_hash::FxHashSet;

use super::Pos;

/// The groups within which a player could step from any tile to any other, in the order of their
/// first tiles. A tile that is listed twice counts once.
pub(crate) fn touching(tiles: &[Pos]) -> Vec<Vec<Pos>> {
    let mut left: FxHashSet<Pos> = tiles.iter().copied().collect();
    let group = |first| {
        let (mut group, mut done) = (vec![left.take(first)?], 0);
        while let Some(&pos) = group.get(done) {
            done += 1;
            group.extend(pos.neighbours().iter().filter_map(|next| left.take(next)));
        }
        Some(group)
    };
    tiles.iter().filter_map(group).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tiles_that_meet_only_at_a_corner_are_apart() {
        let tiles = [(0, 0), (3, 1), (2, 0), (1, 0), (0, 0)].map(|(x, y)| Pos::new(x, y));
        let row = vec![tiles[0], tiles[3], tiles[2]];
        assert_eq!(touching(&tiles), [row, vec![tiles[1]]]);
    }
}
