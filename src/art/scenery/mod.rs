//! A dungeon in 3D, drawn from its [`Look`](super::Look): textured meshes with torchlight baked
//! into their corners. It lies as its [`faces`](super::faces) do.

mod build;
mod corners;
mod hangings;
mod light;
#[cfg(test)]
mod tests;

pub(crate) use build::{CHUNK, Movable, Scenery};

#[cfg(feature = "editor")]
pub(crate) use super::models::mesh::{at, scale, tilt, turn};
pub(crate) use super::models::{
    Mesh, hero,
    mesh::linear,
    model::{Movement, middle},
};
