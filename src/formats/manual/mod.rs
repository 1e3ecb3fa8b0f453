//! Archipelago Manual worlds: a game's item logic as JSON files, in a folder or an `.apworld`.
//!
//! `docs/archipelago.md` says what each field means. No Python is ever run.

mod advice;
mod archive;
mod build;
mod deal;
mod entry;
mod files;
mod findings;
mod folder;
mod functions;
mod game;
mod goal;
mod items;
mod joints;
mod json;
mod listing;
mod options;
mod reading;
mod requires;
mod source;
mod terms;

pub(super) use archive::is_archive;
pub(crate) use options::Setting;
#[cfg(feature = "editor")]
pub(crate) use options::{GameOption, Values};
pub(crate) use reading::Reading;
pub(crate) use source::Manual;
