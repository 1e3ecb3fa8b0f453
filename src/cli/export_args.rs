//! The flags that say how a level is exported.

use std::num::NonZeroU32;

use super::Failure;
use crate::formats::{Export, ExportOptions, ExportStyle, ExportView};

#[derive(clap::Args)]
pub(super) struct ExportArgs {
    /// The side of a tile in pictures and maps, in pixels
    #[arg(long, value_name = "PIXELS", default_value_t = ExportOptions::default().tile_size)]
    tile_size: u32,
    /// Whose view to export
    #[arg(long, value_enum, default_value_t)]
    view: ExportView,
    /// How to draw a dungeon
    #[arg(long, value_enum, default_value_t)]
    style: ExportStyle,
    /// Export only this floor, counted from 1
    #[arg(long, value_name = "N")]
    floor: Option<NonZeroU32>,
}

impl ExportArgs {
    pub fn export(&self) -> Result<Export, Failure> {
        let options = ExportOptions {
            tile_size: self.tile_size,
            view: self.view,
            style: self.style,
            floor: self.floor,
        };
        options.validate()?;
        Ok(Export::new(options))
    }
}
