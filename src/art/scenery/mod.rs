//! A dungeon in 3D, drawn from its [`Look`](super::Look): textured meshes with torchlight baked
//! into their corners. It lies as its [`faces`](super::faces) do. glTF shares its [`Structure`].

#[cfg(feature = "meshes")]
mod build;
mod hangings;
#[cfg(feature = "meshes")]
mod light;
mod structure;
#[cfg(all(test, feature = "meshes"))]
mod tests;

pub(crate) use hangings::{Hanging, hangings};
pub(crate) use structure::Structure;

#[cfg(feature = "editor")]
pub(crate) use super::models::mesh::{at, scale, tilt, turn};
pub(crate) use super::models::{
    mesh::linear,
    model::{Movement, middle},
};
#[cfg(feature = "meshes")]
pub(crate) use {
    super::models::{Mesh, hero},
    build::{CHUNK, Movable, Scenery},
};
