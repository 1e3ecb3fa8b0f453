//! Playing the document's own cube.

use super::{
    activity::{Activity, FreeCamera, ShownCube, begins_afresh, doing},
    garden::Garden,
    player::{Player, PlayerEvent, how_to_play},
    proof::Prover,
};
use crate::{Kind, cube::Board, editor::prelude::*};

/// A game, and the board that it began on.
#[derive(Component, Default)]
struct Playtest(Option<(Board, Player)>);

pub fn plugin(app: &mut App) {
    let rules = |mut ui: ResMut<PaneUi>| how_to_play(&mut ui);
    let keys = [
        ("Arrows, WASD or click", "Walk, in play"),
        ("1, 2, 3", "Turn a row, in play"),
        ("4, 5, 6", "Turn a column, in play"),
        ("Z, R, H", "Undo, restart or get a hint, in play"),
    ];
    app.add_plugins(begins_afresh::<Playtest>)
        .add_panel(Pane::Controls, rules.run_if(doing(Activity::Play)))
        .add_panel(Pane::Canvas, play.run_if(doing(Activity::Play)))
        .add_shortcuts(Kind::Cube, &keys);
}

fn play(
    mut ui: ResMut<PaneUi>,
    cube: Current<(&mut Playtest, &ShownCube, &Prover, &mut FreeCamera)>,
    mut garden: ResMut<Garden>,
) {
    let (mut playtest, cube, prover, mut camera) = cube.into_inner();
    playtest.0.take_if(|(board, _)| *board != cube.board);
    let (_, player) = (playtest.0).get_or_insert_with(|| (cube.board, Player::new(cube)));
    player.par = prover.of(cube).and_then(|proof| proof.verdict.turns());
    if player.show(&mut ui, &mut garden, &mut camera.0, "Play again") == Some(PlayerEvent::Onward) {
        playtest.0 = None;
    }
}
