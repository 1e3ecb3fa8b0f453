//! Solving a cube in the background, whenever it changes.

use super::activity::{ShownCube, follow_documents};
use crate::{
    Metrics, Problem,
    cube::{self, Board, Cube},
    editor::{builder::Build, job::Derived, prelude::*},
    study::stats::timed,
};

/// What solving a cube has shown.
pub struct Proof {
    board: Board,
    pub verdict: cube::Verdict,
    pub problems: Vec<Problem>,
    pub metrics: Metrics,
    milliseconds: f64,
}

#[derive(Component, Default, Deref)]
pub(in crate::editor) struct Prover(Derived<Cube, Proof>);

impl Prover {
    /// The proof, only if it is of a cube that plays as `cube` does.
    pub fn of(&self, cube: &Cube) -> Option<&Proof> {
        (self.value()).filter(|proof| proof.board.plays_like(&cube.board))
    }
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsCube, Prover>()
        .add_to(Phase::Update, prove.after(follow_documents));
}

pub(super) fn prove(
    ctx: Res<UiContext>,
    cube: Current<(&ShownCube, &mut Prover, &Build, &mut Status)>,
) {
    let (cube, mut prover, build, mut status) = cube.into_inner();
    prover.0.update(&ctx, Cube::clone(cube), || {
        let cube = Cube::clone(cube);
        move |worker| {
            let (verdict, milliseconds) = timed(|| cube.solve(worker.cancel()));
            let verdict = verdict.ok()?;
            Some(Proof {
                board: cube.board,
                problems: cube.problems_given(&verdict),
                metrics: cube.metrics_given(&verdict),
                verdict,
                milliseconds,
            })
        }
    });
    let proof = prover.of(cube).filter(|_| !build.is_building());
    status.verdict = proof.map_or(Verdict::Working, |proof| Verdict::of(&proof.problems));
    status.milliseconds = proof.map(|proof| proof.milliseconds);
}
