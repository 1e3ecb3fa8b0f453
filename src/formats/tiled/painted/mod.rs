//! The designer's own tileset: reading it, and maps that are painted from it.

mod art;
mod model;
mod pictures;
mod read;
mod record;
mod recovery;
mod sets;
mod tsx;

pub use read::{parse_tileset, read_tileset};
pub(super) use {
    art::Art,
    record::{is_art, recall_anchor},
    recovery::Recovery,
};
