//! A tileset's pictures, and where in them each tile lies.

use std::{
    collections::BTreeMap,
    io::{Cursor, Read},
    path::Path,
};

use super::model::{Tile, Tileset};
use crate::{
    Rect,
    formats::{ExportOptions, error::Flaw, read::Folder},
    limits::within,
    wang::{Frame, Sheet},
};

/// The most pixels, and the most bytes, in all the pictures of one tileset.
const MAX_PIXELS: u64 = 1 << 26;
const MAX_BYTES: u64 = 128 << 20;
const MAX_SIDE: u32 = 16_384;
const MAX_TILES: u32 = 1 << 18;

#[derive(Default)]
pub(super) struct Pictures {
    pub sheets: Vec<Sheet>,
    /// The place of each file's among the sheets.
    pub files: BTreeMap<String, usize>,
    pub frames: BTreeMap<u32, Frame>,
    pixels: u64,
    bytes: u64,
}

impl Pictures {
    /// Those of `tileset`, whose paths start from `folder`.
    pub fn of(tileset: &Tileset, folder: &dyn Folder) -> Result<Self, Flaw> {
        let mut pictures = Self::default();
        if let Some(file) = &tileset.image {
            pictures.read(file, folder)?;
            pictures.cut_up(tileset)?;
            return Ok(pictures);
        }
        for (index, tile) in tileset.tiles.iter().enumerate() {
            let placed = |flaw: Flaw| flaw.at(tile.line, format!("tiles[{index}]"));
            pictures.collect(tile, folder).map_err(placed)?;
        }
        match pictures.frames.is_empty() {
            true => Err(Flaw::new("the tileset names no image")),
            false => Ok(pictures),
        }
    }

    /// Divides the one sheet into tiles.
    fn cut_up(&mut self, tileset: &Tileset) -> Result<(), Flaw> {
        let &Tileset {
            tilewidth,
            tileheight,
            margin,
            spacing,
            ..
        } = tileset;
        within("tilewidth", tilewidth, ExportOptions::TILE_SIZES)
            .and(within("tileheight", tileheight, ExportOptions::TILE_SIZES))
            .and(within("margin", margin, 0..=MAX_SIDE))
            .and(within("spacing", spacing, 0..=MAX_SIDE))
            .map_err(Flaw::new)?;
        let sheet = &mut self.sheets[0];
        let fitting =
            |length: u32, tile| (length + spacing).saturating_sub(margin) / (tile + spacing);
        let (columns, rows) = (
            fitting(sheet.width, tilewidth),
            fitting(sheet.height, tileheight),
        );
        within(
            "the number of tiles in the image",
            columns * rows,
            1..=MAX_TILES,
        )
        .map_err(Flaw::new)?;
        let frame = |id: u32| {
            let x = margin + id % columns * (tilewidth + spacing);
            let y = margin + id / columns * (tileheight + spacing);
            let rect = Rect::new(x as i32, y as i32, tilewidth as i32, tileheight as i32);
            (id, Frame { sheet: 0, rect })
        };
        self.frames = (0..columns * rows).map(frame).collect();
        if let Some(written) = &tileset.transparentcolor {
            let colour = u32::from_str_radix(written.trim_start_matches('#'), 16);
            let colour = colour.map_err(|_| Flaw::new(format!("trans cannot be {written:?}")))?;
            let is_clear = |pixel: &&mut [u8; 4]| pixel[..3] == colour.to_be_bytes()[1..];
            (sheet.pixels.iter_mut().filter(is_clear)).for_each(|pixel| *pixel = [0; 4]);
        }
        Ok(())
    }

    /// Adds a tile that has a picture of its own.
    fn collect(&mut self, tile: &Tile, folder: &dyn Folder) -> Result<(), Flaw> {
        let Some(file) = &tile.image else {
            return Ok(());
        };
        let sheet = self.read(file, folder)?;
        let Sheet { width, height, .. } = self.sheets[sheet];
        let [w, h] = [tile.width.unwrap_or(width), tile.height.unwrap_or(height)];
        within("a tile's id", tile.id, 0..=MAX_TILES - 1)
            .and(within(
                "the tile's width",
                w,
                1..=width.saturating_sub(tile.x),
            ))
            .and(within(
                "the tile's height",
                h,
                1..=height.saturating_sub(tile.y),
            ))
            .map_err(Flaw::new)?;
        let rect = Rect::new(tile.x as i32, tile.y as i32, w as i32, h as i32);
        self.frames.insert(tile.id, Frame { sheet, rect });
        Ok(())
    }

    /// The place among the sheets of the picture in `file`.
    fn read(&mut self, file: &str, folder: &dyn Folder) -> Result<usize, Flaw> {
        if !self.files.contains_key(file) {
            let unread = |flaw| Flaw::new(format!("its image {file} cannot be read: {flaw}"));
            let sheet = self.decode(file, folder).map_err(unread)?;
            self.files.insert(file.to_owned(), self.sheets.len());
            self.sheets.push(sheet);
        }
        Ok(self.files[file])
    }

    fn decode(&mut self, file: &str, folder: &dyn Folder) -> Result<Sheet, Flaw> {
        let (length, input) = folder.open(Path::new(file))?;
        self.bytes += length;
        within(
            "the bytes in the tileset's images",
            self.bytes,
            0..=MAX_BYTES,
        )
        .map_err(Flaw::new)?;
        let mut bytes = Vec::new();
        input.take(length).read_to_end(&mut bytes)?;
        if !bytes.starts_with(b"\x89PNG") {
            return Err(Flaw::new("it is not a PNG; save it as one"));
        }
        let mut decoder = png::Decoder::new(Cursor::new(bytes));
        decoder.set_transformations(png::Transformations::ALPHA | png::Transformations::STRIP_16);
        let mut reader = decoder.read_info().map_err(Flaw::new)?;
        let (width, height) = reader.info().size();
        self.pixels += u64::from(width) * u64::from(height);
        within("its longer side", width.max(height), 1..=MAX_SIDE)
            .and(within(
                "the pixels in the tileset's images",
                self.pixels,
                0..=MAX_PIXELS,
            ))
            .map_err(Flaw::new)?;
        let mut samples = vec![0; reader.output_buffer_size().unwrap_or_default()];
        let frame = reader.next_frame(&mut samples).map_err(Flaw::new)?;
        let pixel = |samples: &[u8]| match *samples {
            [grey, alpha] => [grey, grey, grey, alpha],
            [r, g, b, alpha] => [r, g, b, alpha],
            _ => [0; 4],
        };
        Ok(Sheet {
            width,
            height,
            pixels: samples
                .chunks(frame.color_type.samples())
                .map(pixel)
                .collect(),
        })
    }
}
