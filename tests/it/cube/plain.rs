//! A plain breadth-first search over bitboards with a standard hash set, which shares no code with
//! the solver. The tests compare answers with it, and the benchmarks compare times.

use std::{collections::HashSet, sync::LazyLock};

use undercroft::cube::{Cell, Cube, Tile};

const TOP: u64 = 0o777;
const EXIT: u64 = 0o400;
/// The top cells of R0, R1, R2, C0, C1 and C2.
const SLICES: [u64; 6] = [0o007, 0o070, 0o700, 0o111, 0o222, 0o444];

/// For each turn and each byte of a bitboard, where its cells go. Cells are numbered row by row
/// over top, front, bottom, back, left and right, and turns are read off the net.
static TURNS: LazyLock<[[[u64; 256]; 7]; 6]> = LazyLock::new(|| {
    let [top, front, bottom, back, left, right] = [0, 9, 18, 27, 36, 45];
    std::array::from_fn(|turn| {
        let line = turn % 3;
        let mut target: Vec<usize> = (0..56).collect();
        for along in 0..3 {
            let (in_row, in_column) = (line * 3 + along, along * 3 + line);
            let ring = if turn < 3 {
                [
                    left + in_row,
                    top + in_row,
                    right + in_row,
                    bottom + 8 - in_row,
                ]
            } else {
                [bottom, front, top, back].map(|face| face + in_column)
            };
            (0..4).for_each(|side| target[ring[side]] = ring[(side + 1) % 4]);
        }
        if line != 1 {
            let face = [back, 0, front, left, 0, right][turn];
            let clockwise = [6, 3, 0, 7, 4, 1, 8, 5, 2];
            for (after, before) in clockwise.into_iter().enumerate() {
                let (from, to) = if line == 2 {
                    (before, after)
                } else {
                    (after, before)
                };
                target[face + from] = face + to;
            }
        }
        std::array::from_fn(|byte| {
            std::array::from_fn(|value| {
                let set = (0..8).filter(|bit| value >> bit & 1 == 1);
                set.map(|bit| 1 << target[byte * 8 + bit]).sum()
            })
        })
    })
});

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct State {
    obstacles: u64,
    soldiers: u64,
    karma: u64,
    area: u16,
}

/// The monk's area round `seed` with its karma collected, unless soldiers are in it.
fn settle([obstacles, soldiers, karma]: [u64; 3], seed: u64) -> (u64, Option<State>) {
    let mut area = seed;
    loop {
        let grown = area | (area & 0o333) << 1 | (area & 0o666) >> 1 | area << 3 | area >> 3;
        let grown = grown & TOP & !obstacles;
        if grown == area {
            break;
        }
        area = grown;
    }
    let state = State {
        obstacles,
        soldiers,
        karma: karma & !area,
        area: area as u16,
    };
    (area, (area & soldiers == 0).then_some(state))
}

/// The par, or `Some(None)` if the cube cannot be won, or `None` past `limit` states.
pub fn fewest_turns(cube: &Cube, limit: usize) -> Option<Option<u32>> {
    let mask = |symbol| {
        let cells = Cell::all()
            .map(|cell| cube.tile(cell))
            .map(Tile::symbol)
            .enumerate();
        cells
            .filter(|&(_, found)| found == symbol)
            .map(|(index, _)| 1 << index)
            .sum()
    };
    let boards: [u64; 3] = ['#', 'S', 'K'].map(mask);
    let wins = |state: &State| {
        u64::from(state.area) & EXIT != 0 && state.karma.count_ones() + 7 <= boards[2].count_ones()
    };
    let mut layer = Vec::from_iter(settle(boards, 1).1);
    if layer.iter().any(wins) {
        return Some(Some(0));
    }
    let mut seen: HashSet<State> = layer.iter().copied().collect();
    let mut turns = 0;
    while !layer.is_empty() {
        turns += 1;
        for state in std::mem::take(&mut layer) {
            for (table, slice) in TURNS.iter().zip(SLICES) {
                let mut stands = u64::from(state.area) & !slice;
                if stands == 0 {
                    continue;
                }
                let turned = [state.obstacles, state.soldiers, state.karma].map(|board| {
                    let bytes = table.iter().zip(board.to_le_bytes());
                    bytes.fold(0, |all, (table, byte)| all | table[usize::from(byte)])
                });
                while stands != 0 {
                    let (area, next) = settle(turned, 1 << stands.trailing_zeros());
                    stands &= !area;
                    match next {
                        Some(next) if wins(&next) => return Some(Some(turns)),
                        Some(next) if seen.insert(next) => layer.push(next),
                        _ => {}
                    }
                }
            }
            if seen.len() > limit {
                return None;
            }
        }
    }
    Some(None)
}
