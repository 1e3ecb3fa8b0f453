//! The frames of a cube's solution, and of its construction.

use super::{
    animation::{motion, still},
    garden::{Motion, Scene, Tint},
    tile,
};
use crate::{
    Cancel, Method,
    cube::{Board, Cell, Change, Cube, Game, Snapshot, Tile, bit},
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
    let frame = |game: &Game, motion, what: &str| {
        let (karma, turns) = (game.karma(), game.turns());
        Frame {
            scene: still(game),
            motion,
            caption: format!("{what}: {karma} karma, {turns} of {par} turns"),
        }
    };
    let mut frames = vec![frame(&game, Motion::Pause, "The start")];
    for &played in verdict.solution()? {
        let next = game.play(played).ok()?;
        let what = format!("{} {played}", played.turn().map_or("Step", |_| "Turn"));
        frames.push(frame(&next, motion(&game, played, &next), &what));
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
        let before = frames.last().map_or(snapshot.board, |it| it.scene.board);
        frames.push(building_frame(&before, snapshot, settings.method));
    };
    Cube::generate_with(&settings, cube.seed?, cancel, observe).ok()?;
    Some(frames)
}

fn building_frame(before: &Board, snapshot: Snapshot, method: Method) -> Frame {
    let (board, mut scene) = (snapshot.board, Scene::of(snapshot.board));
    let protective = Cell::all().filter(|&cell| snapshot.protective & bit(cell) != 0);
    scene.marks.extend(protective.map(|it| (it, Tint::Danger)));
    let mut motion = Motion::Pause;
    let caption = match snapshot.change {
        Change::Begin if method == Method::Best => "The tiles are dealt".to_owned(),
        Change::Begin => "The monk begins on the exit, walled in".to_owned(),
        Change::Step(from) => {
            let to = board.cells_with(Tile::Monk).next().unwrap_or(from);
            motion = Motion::Step { from, to };
            format!(
                "The monk steps backward, and leaves {}",
                tile::name(board[from])
            )
        }
        Change::TurnBack(turn) => {
            motion = Motion::TurnBack(turn);
            format!("{turn} is turned backward")
        }
        Change::Reshape(par) => {
            let changed = Cell::all().filter(|&cell| board[cell] != before[cell]);
            scene.marks.extend(changed.map(|it| (it, Tint::Advised)));
            format!("The marked tiles change, and par is {par}")
        }
    };
    Frame {
        scene,
        motion,
        caption,
    }
}
