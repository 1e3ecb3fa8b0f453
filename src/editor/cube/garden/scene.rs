//! What the garden shows in one frame, and where that puts each model.

use bevy::prelude::*;

use super::{
    cells::{HALF, centre, normal, spin},
    models::{Ground, KARMA_HEIGHT, Model, Tint},
};
use crate::{
    cube::{Board, Cell, Tile, Turn},
    editor::scene3d::orbit::Orbit,
};

/// Something that moves, from the board as it was before.
#[derive(Clone, Debug, PartialEq)]
pub enum Motion {
    Step {
        from: Cell,
        to: Cell,
    },
    Turn(Turn),
    TurnBack(Turn),
    /// Soldiers run along these cells, of which the last is the monk's.
    Attack(Vec<Cell>),
    /// Nothing moves, for a moment.
    Pause,
}

/// A plain description of one frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub board: Board,
    /// With how far it has come, from 0 to 1.
    pub motion: Option<(Motion, f32)>,
    pub marks: Vec<(Cell, Tint)>,
    pub exit_lit: bool,
    /// How near the monk is to Buddhahood, from 0 to 1.
    pub enlightenment: f32,
    /// The designer's camera, or `None` for the player's, which hides three faces.
    pub orbit: Option<Orbit>,
}

impl Scene {
    pub fn of(board: Board) -> Self {
        Self {
            board,
            motion: None,
            marks: Vec::new(),
            exit_lit: false,
            enlightenment: 0.0,
            orbit: None,
        }
    }

    pub fn camera(&self) -> Orbit {
        self.orbit.unwrap_or(Orbit::PLAYER)
    }

    /// Every model to draw.
    pub(super) fn arrange(&self) -> Vec<(Model, Transform)> {
        let sky = self.camera().world_from_camera() * Transform::from_xyz(0.0, 0.0, -30.0);
        let mut placed = vec![(Model::Sky, sky)];
        placed.extend(self.soil());
        for (cell, tile) in self.board.iter() {
            let ground = Transform::from_rotation(self.ride(cell)) * frame(cell);
            placed.push((Model::Ground(Ground::under(tile)), ground));
            let marks = self.marks.iter().filter(|&&(marked, _)| marked == cell);
            placed.extend(marks.map(|&(_, tint)| (Model::Mark(tint), ground)));
            if let Some(piece) = self.piece(cell, tile) {
                placed.push((Model::Piece(tile), piece));
                placed.extend(self.lights(tile, piece));
            }
        }
        placed.extend(self.exit());
        placed
    }

    /// What shines about a piece.
    fn lights(&self, tile: Tile, piece: Transform) -> Vec<(Model, Transform)> {
        let camera = self.camera().world_from_camera();
        let facing = |point: Vec3, size: f32| {
            camera
                .with_translation(point)
                .with_scale(piece.scale * size)
        };
        match tile {
            Tile::Karma => {
                let flat = Transform::from_xyz(0.0, 0.004, 0.0).looking_to(Vec3::NEG_Y, Vec3::Z);
                let pool = piece * flat.with_scale(Vec3::splat(0.55));
                let halo = facing(piece * (Vec3::Y * KARMA_HEIGHT), 0.55);
                vec![
                    (Model::Karma, piece),
                    (Model::Glow, pool),
                    (Model::Glow, halo),
                ]
            }
            Tile::Monk if self.enlightenment > 0.0 => {
                let behind = piece * (Vec3::Y * 0.68) + camera.forward() * 0.22;
                vec![(
                    Model::Nimbus,
                    facing(behind, 0.35 + 0.4 * self.enlightenment),
                )]
            }
            _ => Vec::new(),
        }
    }

    /// The slice in motion, which way it goes, and how far it has come.
    fn turning(&self) -> Option<(Turn, f32, f32)> {
        match self.motion {
            Some((Motion::Turn(turn), done)) => Some((turn, 1.0, ease(done))),
            Some((Motion::TurnBack(turn), done)) => Some((turn, -1.0, ease(done))),
            _ => None,
        }
    }

    fn ride(&self, cell: Cell) -> Quat {
        let riding = self.turning().filter(|(turn, ..)| turn.moves(cell));
        riding.map_or(Quat::IDENTITY, |(turn, way, done)| spin(turn, way * done))
    }

    /// The earth under the tiles, as three slabs along the axis that is turning.
    fn soil(&self) -> [(Model, Transform); 3] {
        let (turn, way, done) = self.turning().unwrap_or((Turn::R0, 0.0, 0.0));
        let across = if turn.is_row() { Vec3::Z } else { Vec3::X };
        [0, 1, 2].map(|line| {
            let quarters = if line == turn.line() { way * done } else { 0.0 };
            let size = Vec3::splat(2.0 * HALF - 0.12) * (1.0 - across) + across * 0.96;
            let slab = Transform::from_translation(across * (f32::from(line) - 1.0) * 0.96);
            (
                Model::Soil,
                slab.with_rotation(spin(turn, quarters)).with_scale(size),
            )
        })
    }

    fn piece(&self, cell: Cell, tile: Tile) -> Option<Transform> {
        let mut piece = Transform::from_rotation(self.ride(cell)) * frame(cell);
        match (&self.motion, self.turning()) {
            (_, Some((turn, way, done))) if turn.moves(cell) => {
                // It swivels as it rides, so as to arrive facing the way of its new cell.
                let carries = if way > 0.0 { 1 } else { 3 };
                let to = (0..carries).fold(cell, |cell, _| turn.carry(cell));
                let arriving = spin(turn, way * (done - 1.0)) * frame(to).rotation;
                piece.rotation = piece.rotation.slerp(arriving, done);
            }
            (&Some((Motion::Step { from, to }, done)), _) if cell == from => {
                piece.translation = hop(&[from, to], done);
            }
            (&Some((Motion::Step { to, .. }, done)), _) if cell == to => piece.scale *= 1.0 - done,
            (Some((Motion::Attack(path), done)), _) if path.first() == Some(&cell) => {
                let short_of_the_monk = 1.0 - 0.6 / (path.len() - 1) as f32;
                piece.translation = hop(path, done * short_of_the_monk).with_y(HALF);
            }
            (Some((Motion::Attack(_), done)), _) if tile == Tile::Monk => {
                let fall = ease(done * 4.0 - 3.0);
                piece.rotate_local_z(fall * 1.45);
                piece.translation +=
                    piece.rotation * Vec3::NEG_Y * fall * 0.3 + Vec3::Y * fall * 0.2;
            }
            _ => {}
        }
        let up = self.ride(cell) * normal(cell);
        // Off the top, pieces are smaller, so as not to hide the tiles beside them.
        piece.scale *= 0.76 + 0.24 * up.y.max(0.0);
        if self.orbit.is_none() {
            // A tree on a hidden face would show past the edge, so it grows as it comes round.
            piece.scale *= ease(up.dot(Vec3::new(-1.0, 1.0, 1.0)) + 0.4);
        }
        (piece.scale.x > 0.01).then_some(piece)
    }

    /// The gate belongs to no slice, so it makes way for one that turns under it.
    fn exit(&self) -> impl Iterator<Item = (Model, Transform)> {
        let turning = self.turning().filter(|(turn, ..)| turn.moves(Cell::EXIT));
        let size = turning.map_or(1.0, |(.., done)| ease((done - 0.5).abs() * 6.0 - 2.0));
        let place = Transform::from_translation(centre(Cell::EXIT)).with_scale(Vec3::splat(size));
        let models = [Some(Model::Gate), self.exit_lit.then_some(Model::Beam)];
        models
            .into_iter()
            .flatten()
            .filter(move |_| size > 0.01)
            .map(move |model| (model, place))
    }
}

/// Stands a model on a cell. On a side face, its front is turned to the sky.
fn frame(cell: Cell) -> Transform {
    let up = normal(cell);
    let front = if up.y == 0.0 { Vec3::Y } else { Vec3::Z };
    Transform::from_translation(centre(cell)).looking_to(-front, up)
}

/// The point `done` of the way along `path`, with a little jump at each step.
fn hop(path: &[Cell], done: f32) -> Vec3 {
    let steps = done * (path.len() - 1) as f32;
    let index = (steps as usize).min(path.len() - 2);
    let part = steps - index as f32;
    centre(path[index]).lerp(centre(path[index + 1]), part) + Vec3::Y * part * (1.0 - part) * 0.5
}

fn ease(done: f32) -> f32 {
    let done = done.clamp(0.0, 1.0);
    done * done * (3.0 - 2.0 * done)
}
