//! The frames of a cube's solution, and of its construction.

use super::{
    garden::{Motion, Scene, Tint},
    reel,
};
use crate::{
    Cancel, Method,
    cube::{Board, Cell, Change, Cube, Game, Move, Snapshot, Tile, bit},
};

pub struct Frame {
    pub scene: Scene,
    /// How it comes from the frame before.
    pub motion: Motion,
    pub caption: String,
}

pub fn solution(cube: &Cube, cancel: &Cancel) -> Option<Vec<Frame>> {
    let verdict = cube.solve(cancel).ok()?;
    let (par, mut game) = (verdict.turns()?, Game::new(cube));
    let frame = |game: &Game, motion, what: &str| Frame {
        scene: reel::still(game),
        motion,
        caption: format!(
            "{what}: {} karma, {} of {par} turns",
            game.karma(),
            game.turns()
        ),
    };
    let mut frames = vec![frame(&game, Motion::Pause, "The start")];
    for &played in verdict.solution()? {
        let next = game.play(played).ok()?;
        let verb = if matches!(played, Move::Turn(_)) {
            "Turn"
        } else {
            "Step"
        };
        frames.push(frame(
            &next,
            reel::motion(&game, played, &next),
            &format!("{verb} {played}"),
        ));
        game = next;
    }
    Some(frames)
}

/// The attempt that succeeded, from running the generator again.
pub fn construction(cube: &Cube, cancel: &Cancel) -> Option<Vec<Frame>> {
    let (settings, mut frames) = (cube.settings?, Vec::<Frame>::new());
    let observe = |snapshot: Snapshot| {
        if snapshot.change == Change::Begin {
            frames.clear();
        }
        let before = frames
            .last()
            .map_or(snapshot.board, |frame| frame.scene.board);
        frames.push(snapshot_frame(&before, &snapshot, settings.method));
    };
    Cube::generate_with(&settings, cube.seed?, cancel, observe).ok()?;
    Some(frames)
}

fn snapshot_frame(before: &Board, snapshot: &Snapshot, method: Method) -> Frame {
    let Snapshot {
        board,
        protective,
        change,
    } = *snapshot;
    let protective = Cell::all().filter(|&cell| protective & bit(cell) != 0);
    let mut marks: Vec<_> = protective.map(|cell| (cell, Tint::Danger)).collect();
    let (motion, caption) = match change {
        Change::Begin if method == Method::Best => {
            (Motion::Pause, "The tiles are dealt".to_owned())
        }
        Change::Begin => (
            Motion::Pause,
            "The monk begins on the exit, walled in".to_owned(),
        ),
        Change::Step(from) => {
            let to = board.cells_with(Tile::Monk).next().unwrap_or(from);
            let left = if board[from] == Tile::Karma {
                "karma"
            } else {
                "path"
            };
            (
                Motion::Step { from, to },
                format!("The monk steps backward, and leaves {left}"),
            )
        }
        Change::TurnBack(turn) => (Motion::TurnBack(turn), format!("{turn} is turned backward")),
        Change::Reshape(par) => {
            let changed = Cell::all().filter(|&cell| board[cell] != before[cell]);
            marks.extend(changed.map(|cell| (cell, Tint::Advised)));
            (
                Motion::Pause,
                format!("The marked tiles change, and par is {par}"),
            )
        }
    };
    Frame {
        scene: Scene {
            marks,
            ..Scene::of(board)
        },
        motion,
        caption,
    }
}
