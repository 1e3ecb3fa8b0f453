//! Reading and writing levels: Undercroft's own RON and JSON, and exports to other tools.
//!
//! ```
//! use undercroft::{Kind, formats};
//!
//! let text = r#"{"kind": "dungeon", "tiles": ["...."], "start": [0, 0], "goal": [3, 0]}"#;
//! let level = formats::parse("hall.json", text.as_bytes())?;
//! assert_eq!(level.kind(), Kind::Dungeon);
//! assert_eq!(formats::parse("again", formats::json_line(&level).as_bytes())?, level);
//! # Ok::<(), formats::ReadError>(())
//! ```

mod atomic;
mod booklet;
mod bundle;
mod by_floor;
mod code;
mod compact;
mod dot;
mod encode;
mod error;
mod export;
mod format;
mod gltf;
mod graphs;
mod guide;
mod ldtk;
mod leftovers;
mod levels;
mod limits;
mod manual;
mod markers;
mod native;
mod painting;
mod picture;
mod player_view;
mod preset;
mod pretty;
#[cfg(feature = "editor")]
mod preview;
mod read;
mod templates;
mod terminal;
mod theme;
mod tiled;
mod tileset;
mod vtt;
pub(crate) mod world_text;
mod xml;

use std::path::Path;

pub(crate) use atomic::{Replacement, write_atomically};
pub use code::ShareCode;
pub use error::{ReadError, WriteError};
pub use export::{Export, Exported};
pub use format::{ExportOptions, ExportStyle, ExportView, Format};
pub use levels::Levels;
#[cfg(feature = "editor")]
pub(crate) use manual::{GameOption, Manual, Values};
pub(crate) use manual::{Reading, Setting};
pub use preset::{parse_recipe, read_recipe, save_recipe};
pub(crate) use templates::save_templates;
pub use templates::{read_templates, save_template};
pub(crate) use terminal::text_picture;
pub use theme::read_theme;
pub use tiled::{parse_tileset, read_tileset};
#[cfg(feature = "bevy")]
pub(crate) use {limits::MAX_BYTES, read::Folder};
#[cfg(feature = "editor")]
pub(crate) use {
    picture::{theme_picture, thumbnail},
    preview::Preview,
};

use crate::Level;

/// Reads the one level in the RON, JSON, TMX, TMJ or DOT file at `path`, or the Archipelago Manual
/// world in that folder or `.apworld`, with its default options.
///
/// An unsound level is read like any other; only what is malformed or out of range is refused.
pub fn open(path: impl AsRef<Path>) -> Result<Level, ReadError> {
    Levels::open(path)?.single()
}

/// As [`open`], from `bytes` that errors call `name`.
pub fn parse(name: &str, bytes: &[u8]) -> Result<Level, ReadError> {
    Levels::new(name, bytes)?.single()
}

/// The level as one line of JSON, without a line end.
pub fn json_line(level: &Level) -> String {
    native::Notation::Json.line(level)
}

/// Writes `level` in the [`Format`] that the extension of `path` names.
///
/// The old file is replaced in one step, so a failure or a crash leaves it whole. Tiled and LDtk
/// files get their tileset image beside them, unless a repainted one is there.
pub fn save(
    level: &Level,
    path: impl AsRef<Path>,
    options: &ExportOptions,
) -> Result<(), WriteError> {
    Export::new(*options).save(level, path).map(drop)
}
