//! Writing a level for another tool.

use std::path::{Path, PathBuf};

use super::{ExportOptions, Format, WriteError, encode::encode, write_atomically};
use crate::{Level, wang::Painter};

/// How levels are exported. Unlike [`save`](super::save), it tells what it wrote.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Export {
    /// The size, the view, the style and the floor.
    pub options: ExportOptions,
    /// The designer's own tileset, for Tiled maps, pictures and tabletops.
    pub painter: Option<Painter>,
    /// What to call a dungeon in ink or in HTML. With none, it is the level's `title` field, or one
    /// that suits its theme, or the file's name.
    pub title: Option<String>,
    /// Whether a Tiled map keeps the size of tile that it was read with, whatever `options` say.
    pub(crate) keeps_tile_size: bool,
}

/// What an [`Export`] did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exported {
    /// The files that it wrote.
    pub files: Vec<PathBuf>,
    /// What came out otherwise than was asked, a sentence each.
    pub warnings: Vec<String>,
}

impl Export {
    /// An export in the level's own art.
    pub fn new(options: ExportOptions) -> Self {
        Self {
            options,
            ..Self::default()
        }
    }

    /// Writes `level` in the [`Format`] that the extension of `path` names.
    pub fn save(&self, level: &Level, path: impl AsRef<Path>) -> Result<Exported, WriteError> {
        let path = path.as_ref();
        let format = Format::for_saving(path, level.kind())?;
        let bundle =
            encode(level, path, format, self).map_err(|cause| WriteError::new(path, cause))?;
        for file in &bundle.files {
            write_atomically(&file.path, &file.bytes)?;
        }
        Ok(Exported {
            files: bundle.files.into_iter().map(|file| file.path).collect(),
            warnings: bundle.warnings,
        })
    }
}
