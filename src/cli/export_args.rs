//! The flags that say how a level is exported.

use std::{num::NonZeroU32, path::Path};

use super::Failure;
use crate::formats::{Export, ExportOptions, ExportStyle, ExportView, Format};

#[derive(clap::Args)]
pub(super) struct ExportArgs {
    /// The side of a tile in pictures and maps, in pixels [default: 16; 32 in ink; 64 for tabletops]
    #[arg(long, value_name = "PIXELS")]
    tile_size: Option<u32>,
    /// Whose view to export
    #[arg(long, value_enum, default_value_t)]
    view: ExportView,
    /// How to draw a dungeon
    #[arg(long, value_enum, default_value_t)]
    style: ExportStyle,
    /// Export only this floor, counted from 1; {floor} in the name gives a file for each
    #[arg(long, value_name = "N")]
    floor: Option<NonZeroU32>,
}

impl ExportArgs {
    pub fn export(&self, output: Option<&Path>) -> Result<Export, Failure> {
        let format = output.and_then(Format::from_path).unwrap_or(Format::Json);
        if self.floor.is_some() && format.is_native() {
            return Err(Failure::usage(
                "--floor needs -o with a picture or a map; RON and JSON hold the whole level",
            ));
        }
        let options = ExportOptions {
            tile_size: (self.tile_size).unwrap_or(format.usual_tile_size(self.style)),
            view: self.view,
            style: self.style,
            floor: self.floor,
        };
        options.validate()?;
        Ok(Export::new(options))
    }
}
