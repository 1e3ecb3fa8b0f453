//! The file formats, and the choices that an export offers.

use std::{fmt, num::NonZeroU32, ops::RangeInclusive, path::Path};

use serde::{Deserialize, Serialize};

use crate::{Kind, OutOfRange, limits::within};

/// A format that levels are written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// The whole level, in Rusty Object Notation.
    Ron,
    /// The whole level, in JSON.
    Json,
    /// A picture with a legend.
    Png,
    /// A scalable picture with a legend.
    Svg,
    /// A Graphviz graph of areas or regions.
    Dot,
    /// A Tiled map in XML, with its tileset image beside it.
    Tmx,
    /// A Tiled map in JSON, with its tileset image beside it.
    Tmj,
    /// An LDtk project, with its tileset image beside it.
    Ldtk,
    /// A Universal VTT map, for virtual tabletops.
    Dd2vtt,
    /// A binary glTF scene.
    Glb,
    /// The same as [`Self::Dd2vtt`], under the format's other extension.
    Uvtt,
    /// An adventure to print: maps in ink, a key to the rooms, and the solution.
    Html,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Ron,
        Self::Json,
        Self::Png,
        Self::Svg,
        Self::Dot,
        Self::Tmx,
        Self::Tmj,
        Self::Ldtk,
        Self::Dd2vtt,
        Self::Glb,
        Self::Uvtt,
        Self::Html,
    ];

    /// The format that the extension of `path` names, in any letter case.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?;
        let named = |format: &Self| extension.eq_ignore_ascii_case(format.extension());
        Self::ALL.iter().copied().find(named)
    }

    /// Its file extension, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Ron => "ron",
            Self::Json => "json",
            Self::Png => "png",
            Self::Svg => "svg",
            Self::Dot => "dot",
            Self::Tmx => "tmx",
            Self::Tmj => "tmj",
            Self::Ldtk => "ldtk",
            Self::Dd2vtt => "dd2vtt",
            Self::Glb => "glb",
            Self::Uvtt => "uvtt",
            Self::Html => "html",
        }
    }

    /// Its name in a menu.
    pub fn description(self) -> &'static str {
        match self {
            Self::Ron => "Undercroft level (RON)",
            Self::Json => "Undercroft level (JSON)",
            Self::Png => "PNG picture",
            Self::Svg => "SVG picture",
            Self::Dot => "Graphviz graph",
            Self::Tmx => "Tiled map (TMX)",
            Self::Tmj => "Tiled map (TMJ)",
            Self::Ldtk => "LDtk project",
            Self::Dd2vtt => "Universal VTT map",
            Self::Glb => "glTF scene",
            Self::Uvtt => "Universal VTT map (uvtt)",
            Self::Html => "Printed adventure (HTML)",
        }
    }

    /// Whether a level of `kind` can be written in it.
    pub fn supports(self, kind: Kind) -> bool {
        match self {
            Self::Ron | Self::Json | Self::Png | Self::Svg => true,
            Self::Dot => kind != Kind::Cube,
            Self::Tmx | Self::Tmj | Self::Ldtk | Self::Dd2vtt | Self::Glb => kind == Kind::Dungeon,
            Self::Uvtt | Self::Html => kind == Kind::Dungeon,
        }
    }

    /// Whether it keeps the whole level, whatever the [`ExportOptions`].
    pub fn is_native(self) -> bool {
        matches!(self, Self::Ron | Self::Json)
    }

    /// Whether [`open`](super::open) reads it. Of DOT it reads plans, not the graphs that it exports.
    pub fn is_readable(self) -> bool {
        self.is_native() || matches!(self, Self::Tmx | Self::Tmj | Self::Dot)
    }

    /// The side of a tile that suits it, in pixels, where a dungeon is drawn in `style`.
    pub fn usual_tile_size(self, style: ExportStyle) -> u32 {
        match (self, style) {
            (Self::Dd2vtt | Self::Uvtt, _) => 64,
            (Self::Png | Self::Svg, ExportStyle::Ink) => 32,
            _ => ExportOptions::default().tile_size,
        }
    }

    /// Whether it draws in ink when `style` is asked for.
    pub(crate) fn is_inked(self, style: ExportStyle) -> bool {
        matches!(
            (self, style),
            (Self::Html, _) | (Self::Png | Self::Svg, ExportStyle::Ink)
        )
    }

    pub(crate) fn is_tiled(self) -> bool {
        matches!(self, Self::Tmx | Self::Tmj)
    }

    pub(crate) fn is_tabletop(self) -> bool {
        matches!(self, Self::Dd2vtt | Self::Uvtt)
    }

    /// The format of `path`, if a level of `kind` can be written in it.
    pub(crate) fn for_saving(path: &Path, kind: Kind) -> Result<Self, super::WriteError> {
        let fit = Self::ALL.iter().filter(|format| format.supports(kind));
        let fit: Vec<_> = fit.map(|format| format.extension()).collect();
        let cause = match Self::from_path(path) {
            Some(format) if format.supports(kind) => return Ok(format),
            Some(format) => format!("a {kind} cannot be written as .{}", format.extension()),
            None => "the extension names no format".to_owned(),
        };
        let cause = format!("{cause}; use one of {}", fit.join(", "));
        Err(super::WriteError::new(path, cause))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.description())
    }
}

/// Whom an export is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ExportView {
    /// Everything: keys, locks, objects, notes and the route.
    #[default]
    Designer,
    /// A handout that gives nothing away: no keys, locks, secrets, objects, notes or route.
    Player,
}

/// How a picture of a dungeon is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ExportStyle {
    /// In colour, with the level's tiles.
    #[default]
    Tiles,
    /// Black on white, with hatched rock, a grid and map symbols.
    Ink,
}

/// The choices of an export. RON and JSON ignore them, but refuse a `floor`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ExportOptions {
    /// The side of a tile in pixels, within [`ExportOptions::TILE_SIZES`].
    pub tile_size: u32,
    /// Whom it is for.
    pub view: ExportView,
    /// How a picture of a dungeon is drawn.
    pub style: ExportStyle,
    /// The one floor to export, counted from 1. With none, all are exported: in a file each for a
    /// tabletop, or if the name holds `{floor}`.
    #[serde(skip)]
    pub floor: Option<NonZeroU32>,
}

impl ExportOptions {
    /// The sizes that a tile may have. Multiples of 16 keep the art crisp.
    pub const TILE_SIZES: RangeInclusive<u32> = 1..=256;

    /// Refuses a tile size that lies outside its range.
    pub fn validate(&self) -> Result<(), OutOfRange> {
        within("the tile size", self.tile_size, Self::TILE_SIZES)
    }
}

impl Default for ExportOptions {
    fn default() -> Self {
        Self {
            tile_size: 16,
            view: ExportView::Designer,
            style: ExportStyle::Tiles,
            floor: None,
        }
    }
}
