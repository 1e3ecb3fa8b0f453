//! A glimpse of an export, for the editor to show before it is written.

use std::path::Path;

use super::{
    Export, ExportOptions, Format, by_floor, encode::encode, guide::Guide, painting, picture, vtt,
};
use crate::{
    Level,
    art::{CELL, Image},
    wording::excerpt,
};

/// The most pixels along either side of a picture.
const SIDE: u32 = 1100;
const LINES: usize = 30;

pub(crate) enum Preview {
    Picture(Image),
    /// The first lines of the file.
    Text(String),
}

impl Export {
    /// What the first file of an export to `path` shows, at a size that suits a dialog.
    pub(crate) fn preview(
        &self,
        level: &Level,
        path: &Path,
        format: Format,
    ) -> Result<Preview, String> {
        if format.is_native() || format == Format::Dot {
            let files = encode(level, path, format, self)?.files;
            let text = String::from_utf8_lossy(files.first().map_or(&[], |file| &file.bytes));
            let lines = Vec::from_iter(text.lines().take(LINES).map(excerpt));
            return Ok(Preview::Text(lines.join("\n")));
        }
        let (level, _) = painting::prepared(level, format, self);
        let all = by_floor::shown(&level, path, format, self.options)?;
        let shown = all.first().ok_or("there is nothing to show")?;
        let mut options = ExportOptions {
            tile_size: CELL,
            floor: shown.floor,
            ..self.options
        };
        let image = match (&*level, &*shown.level) {
            (Level::Dungeon(whole), _) if format.is_inked(options.style) => {
                let guide = Guide::new(whole, path, options, self.title.as_deref());
                picture::poster(&guide, 2 * CELL).image_within(SIDE)
            }
            (_, Level::Dungeon(part)) => {
                let tiles = part.tiles.width().max(part.tiles.height()) as u32;
                options.tile_size = (2 * SIDE / tiles.max(1)).clamp(1, CELL);
                match format {
                    Format::Png | Format::Svg => picture::scene(&shown.level, options).image(),
                    _ if format.is_tabletop() => vtt::picture(part, options.tile_size),
                    _ => picture::art_alone(part, options.tile_size),
                }
            }
            (_, other) => picture::scene(other, options).image_within(SIDE),
        };
        Ok(Preview::Picture(image.shrunk_to(SIDE)))
    }
}
