//! The picture of the tiles, which lies beside Tiled and LDtk maps. A designer may repaint it.

use std::{fs::File, io::BufReader, path::Path};

use super::{bundle::BundledFile, picture::encode_png};
use crate::{
    art::{Image, Skin, Sprite},
    dungeon::Dungeon,
};

/// How many sprites the picture had in each release that had fewer than this one.
const RELEASED_COUNTS: [usize; 1] = [46];

/// The tiles of a dungeon's look, at one size.
pub(super) struct Tileset {
    pub skin: Skin,
    /// In pixels.
    pub side: u32,
    /// Every map in a folder shares one file for each look and size.
    pub file_name: String,
    pub rows: u32,
}

impl Tileset {
    pub fn of(dungeon: &Dungeon, side: u32) -> Self {
        let skin = Skin::of(dungeon);
        let look = match skin.theme() {
            None => "tiles".to_owned(),
            Some(theme) if theme.file().is_some() => theme.name().to_owned(),
            // A designer's theme changes under one name, and no picture is overwritten.
            Some(theme) => {
                let letters = theme.name().chars().filter(char::is_ascii_alphanumeric);
                let name = String::from_iter(letters.take(24)).to_lowercase();
                format!("{name}-{:08x}", skin.fingerprint() >> 32)
            }
        };
        Self {
            file_name: format!("undercroft-{look}-{side}.png"),
            rows: (skin.sprites().len() as u32).div_ceil(Sprite::COLUMNS),
            skin,
            side,
        }
    }

    /// The picture to write beside `map`. One that is there is replaced only if it is as an earlier
    /// release wrote it.
    pub fn beside(&self, map: &Path) -> Option<BundledFile> {
        let (path, sprites) = (map.with_file_name(&self.file_name), self.skin.sprites());
        let is_as_released = |count| shows(&path, &self.skin.atlas(&sprites[..count], self.side));
        if path.exists() && !RELEASED_COUNTS.into_iter().any(is_as_released) {
            return None;
        }
        let bytes = encode_png(&self.skin.atlas(sprites, self.side));
        Some(BundledFile { path, bytes })
    }
}

/// Whether the file at `path` is a PNG with the very pixels of `image`.
fn shows(path: &Path, image: &Image) -> bool {
    let pixels = || {
        let file = File::open(Some(path).filter(|path| path.is_file())?).ok()?;
        let mut reader = png::Decoder::new(BufReader::new(file)).read_info().ok()?;
        let mut pixels = vec![0; image.rgba().len()];
        let frame = reader.next_frame(&mut pixels).ok()?;
        ((frame.width, frame.height) == (image.width, image.height)).then_some(pixels)
    };
    pixels().is_some_and(|pixels| pixels == image.rgba())
}
