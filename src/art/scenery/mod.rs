//! A dungeon in 3D, drawn from its [`Look`](super::Look): textured meshes with torchlight baked
//! into their corners. It lies as its [`faces`](super::faces) do.

mod build;
mod doors;
mod furniture;
mod lettering;
mod light;
mod mesh;
mod model;
#[cfg(test)]
mod tests;
mod texture;
mod things;
mod walls;

pub(crate) use build::{CHUNK, Scenery};
pub(crate) use mesh::{Mesh, linear};
#[cfg(feature = "editor")]
pub(crate) use mesh::{at, scale, tilt, turn};
pub(crate) use model::{Movable, Movement, middle};
pub(crate) use texture::texture_sheet;
pub(crate) use things::hero;
