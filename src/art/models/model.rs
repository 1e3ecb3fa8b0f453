//! The model of one piece: what stands still, and what moves in play.

use glam::{Affine3A, Vec3, vec3};

use super::mesh::{Mesh, turn};
use crate::{Direction, Pos, art::Skin};

/// What a model is made to suit.
#[derive(Clone, Copy)]
pub(crate) struct Setting<'a> {
    pub skin: &'a Skin,
    /// Of the walls, in metres.
    pub height: f32,
}

/// It stands on the origin, within a tile, and faces +z.
#[derive(Default)]
pub(crate) struct Model {
    pub fixed: Mesh,
    /// Each with the point that it moves about, which is its own origin.
    pub moving: Vec<(Movement, Vec3, Mesh)>,
}

impl Model {
    /// Adds a moving part, for the caller to shape.
    pub fn part(&mut self, movement: Movement, pivot: Vec3) -> &mut Mesh {
        &mut self.moving.push_mut((movement, pivot, Mesh::default())).2
    }
}

/// What a part does when its door is opened, its item taken or its object met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Movement {
    /// About its upright axis.
    Swing,
    /// About its z axis, as a lever does.
    Tip,
    /// About its x axis, as a lid does.
    Lift,
    Sink,
    Vanish,
    /// Only a game moves it: a trap or the boss.
    Stay,
}

/// The middle of a tile, on the floor.
pub(crate) fn middle(pos: Pos) -> Vec3 {
    vec3(pos.x as f32 + 0.5, 0.0, pos.y as f32 + 0.5)
}

/// Turns a model to face `direction`.
pub(crate) fn facing(direction: Direction) -> Affine3A {
    turn((2.0 - f32::from(direction as u8)) * std::f32::consts::FRAC_PI_2)
}
