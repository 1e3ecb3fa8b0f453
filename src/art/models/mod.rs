//! Unlit models of a dungeon's pieces, for the 3D view and for glTF.

mod creatures;
mod doors;
mod figures;
mod furniture;
mod household;
mod joins;
mod lettering;
mod marks;
pub(super) mod mesh;
pub(super) mod model;
mod nature;
mod piece;
mod stonework;
pub(super) mod texture;
pub(super) mod things;
pub(super) mod walls;

#[cfg(feature = "meshes")]
pub(crate) use figures::hero;
pub(crate) use mesh::{Mesh, Quad};
pub(crate) use model::{Model, Setting, facing};
pub(crate) use texture::{REPEAT, repeating_texture, texture_sheet};
