//! The generator that aims at a par: it deals a cube, then moves tiles while the par comes nearer.

use super::{
    effort::Effort,
    error::CubeError,
    obstacle::any_obstacle,
    snapshot::{Change, Snapshot},
};
use crate::{
    cube::{Board, Cell, Cube, CubeSettings, Face, Game, Tile, solver::Limits},
    seed::{Draw, Rng},
};

/// The changes in a row that may bring the par no nearer before the cube is dealt anew.
const PATIENCE: u32 = 150;

pub(super) fn generate(
    rng: &mut Rng,
    effort: &mut Effort<'_>,
    mut observe: impl FnMut(Snapshot),
) -> Result<Cube, CubeError> {
    let settings = *effort.settings;
    let most = *settings.band().end();
    let mut show = |board, change| {
        observe(Snapshot {
            board,
            protective: 0,
            change,
        })
    };
    loop {
        let board = deal(rng, &settings);
        // A low par asked of a hard cube has to be approached from above.
        let ceiling = most.max(settings.difficulty);
        let Some((mut cube, mut par)) = judge(board, ceiling, effort)? else {
            continue;
        };
        show(board, Change::Begin);
        let mut failures = 0;
        while settings.miss(par) > 0 && failures < PATIENCE {
            failures += 1;
            let board = reshape(rng, cube.board);
            let Some((next, next_par)) = judge(board, most.max(par), effort)? else {
                continue;
            };
            if settings.miss(next_par) < settings.miss(par) {
                failures = 0;
            }
            if settings.miss(next_par) <= settings.miss(par) {
                (cube, par) = (next, next_par);
                show(board, Change::Reshape(par));
            }
        }
        if settings.miss(par) == 0 {
            return Ok(cube);
        }
    }
}

fn judge(
    board: Board,
    turns: u32,
    effort: &mut Effort<'_>,
) -> Result<Option<(Cube, u32)>, CubeError> {
    if is_dull(&board) || Game::on(board, Cell::START).is_lost() {
        return effort.spend(0).map(|()| None);
    }
    // Keeping to cubes whose proofs are short also keeps their hints quick.
    let positions = 1_000 * turns as usize * turns as usize / 2;
    effort.prove(board, Limits { turns, positions })
}

/// Whether some face is all of one kind.
fn is_dull(board: &Board) -> bool {
    Face::ALL.into_iter().any(|face| {
        let mut symbols = face.cells().map(|cell| board[cell].symbol());
        let first = symbols.next();
        symbols.all(|symbol| Some(symbol) == first)
    })
}

fn deal(rng: &mut Rng, settings: &CubeSettings) -> Board {
    // Crowding is what lengthens a solution, and it also leaves the solver fewer turns to try.
    let crowd = (14 + 3 * settings.band().end() / 2).min(34);
    let obstacles = (crowd + rng.below(3) as u32).saturating_sub(settings.soldiers());
    let mut tiles = vec![Tile::Soldier; settings.soldiers() as usize];
    tiles.extend((0..settings.karma()).map(|_| Tile::Karma));
    tiles.extend((0..obstacles).map(|_| any_obstacle(rng)));
    tiles.resize(Cell::COUNT - 1, Tile::Path);
    rng.shuffle(&mut tiles);
    tiles.insert(Cell::START.index(), Tile::Monk);
    Board::from_fn(|cell| tiles[cell.index()])
}

/// Swaps two tiles of different kinds or, now and then, plants or clears an obstacle.
fn reshape(rng: &mut Rng, mut board: Board) -> Board {
    loop {
        let [a, b] = [(); 2].map(|()| Cell::at(1 + rng.below(Cell::COUNT - 1)));
        match (board[a], rng.below(4)) {
            (Tile::Path, 0) => board[a] = any_obstacle(rng),
            (Tile::Obstacle(_), 0) => board[a] = Tile::Path,
            (tile, _) if tile.symbol() != board[b].symbol() => board.swap(a, b),
            _ => continue,
        }
        return board;
    }
}
