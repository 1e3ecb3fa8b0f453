//! The flags that say how a level is exported.

use std::{
    num::NonZeroU32,
    path::{Path, PathBuf},
};

use clap::ValueEnum;

use super::{Failure, failure::tell};
use crate::{
    formats::{self, Export, ExportOptions, ExportStyle, ExportView, Format},
    wang::{Painter, Terrain},
};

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
    /// The title of a map in ink, or of an HTML adventure
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// Export only this floor, counted from 1; {floor} in the name gives a file for each
    #[arg(long, value_name = "N")]
    floor: Option<NonZeroU32>,
    /// Paint a dungeon from this Tiled tileset, by its Wang sets and its tiles' classes
    #[arg(long, value_name = "FILE.tsx")]
    tileset: Option<PathBuf>,
    /// The tileset's colour for floor, wall, corridor or void, as in wall=cliff or wall=SET:COLOUR
    #[arg(long, value_name = "TERRAIN=COLOUR", requires = "tileset", value_parser = terrain)]
    terrain: Vec<(Terrain, String)>,
}

impl ExportArgs {
    pub fn export(&self, output: Option<&Path>) -> Result<Export, Failure> {
        let format = output.and_then(Format::from_path).unwrap_or(Format::Json);
        if self.floor.is_some() && format.is_native() {
            return Err(Failure::usage(
                "--floor needs -o with a picture or a map; RON and JSON hold the whole level",
            ));
        }
        let painter = self.painter()?;
        if painter.is_some() && output.and_then(Format::from_path).is_none() {
            tell(
                "warning: --tileset is used only with -o and a Tiled map, a picture or a tabletop",
            );
        }
        let usual = format.usual_tile_size(self.style);
        let usual = match painter
            .as_ref()
            .filter(|_| format.takes_tileset(self.style))
        {
            Some(painter) => painter.crisp_tile_size(usual),
            None => usual,
        };
        let options = ExportOptions {
            tile_size: self.tile_size.unwrap_or(usual),
            view: self.view,
            style: self.style,
            floor: self.floor,
        };
        options.validate()?;
        Ok(Export {
            painter,
            title: self.title.clone(),
            keeps_tile_size: self.tile_size.is_none(),
            ..Export::new(options)
        })
    }

    fn painter(&self) -> Result<Option<Painter>, Failure> {
        let Some(path) = &self.tileset else {
            return Ok(None);
        };
        let colours = Vec::from_iter(self.terrain.iter().map(|(it, colour)| (*it, &**colour)));
        let painter = Painter::new(&formats::read_tileset(path)?, &colours);
        let hint = "Choose with --terrain floor=COLOUR --terrain wall=COLOUR; SET:COLOUR names the set too";
        (painter.map(Some)).map_err(|error| Failure::usage(format!("{error}\n{hint}")))
    }
}

fn terrain(text: &str) -> Result<(Terrain, String), &'static str> {
    let (terrain, colour) = text.split_once('=').ok_or("write it as in floor=grass")?;
    let terrain = Terrain::from_str(terrain.trim(), true);
    let terrain = terrain.map_err(|_| "the terrains are floor, wall, corridor and void")?;
    Ok((terrain, colour.to_owned()))
}
