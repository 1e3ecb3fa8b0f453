//! The picture of the tiles, which lies beside Tiled and LDtk maps. A designer may repaint it.

use std::{
    io::{Cursor, Read},
    path::{Path, PathBuf},
};

use png::Transformations;

use super::{bundle::Bundle, limits::MAX_BYTES, picture::encode_png, read::Folder};
use crate::{
    art::{Image, Skin, Sprite},
    dungeon::Dungeon,
    platform::fs,
};

/// How many sprites the picture had in the first release.
const RELEASED_COUNT: u32 = 46;

/// The tiles of a dungeon's look, at one size.
#[derive(Clone)]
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

    /// Those that its picture has room for.
    pub fn sprites(&self) -> &'static [Sprite] {
        let all = self.skin.sprites();
        &all[..all.len().min((Sprite::COLUMNS * self.rows) as usize)]
    }

    /// The picture to write beside `map`, which shows its first `needed` tiles.
    ///
    /// One that is there is replaced only if it is as the first release wrote it. If a repainted
    /// one lacks tiles, this becomes a picture of another name, with the rest added.
    pub fn lay_beside(&mut self, map: &Path, needed: u32) -> Bundle {
        let (path, sprites) = (map.with_file_name(&self.file_name), self.skin.sprites());
        let write = |path: &Path, image: &Image| Bundle::of(path, encode_png(image));
        if !fs::exists(&path) {
            return write(&path, &self.skin.atlas(sprites, self.side));
        }
        let rows = RELEASED_COUNT.div_ceil(Sprite::COLUMNS);
        let Some(short) = picture(&path, Sprite::COLUMNS * self.side, rows * self.side) else {
            return Bundle::default();
        };
        let is_released = short
            == self
                .skin
                .atlas(&sprites[..RELEASED_COUNT as usize], self.side);
        let is_locked = fs::metadata(&path).is_ok_and(|it| it.permissions().readonly());
        if is_released && !is_locked {
            return write(&path, &self.skin.atlas(sprites, self.side));
        }
        if needed <= RELEASED_COUNT {
            self.rows = rows;
            return Bundle::default();
        }
        let mut whole = self.skin.atlas(sprites, self.side);
        for (index, (ours, theirs)) in (0..).zip(whole.pixels.iter_mut().zip(short.pixels)) {
            let [column, row] = [index % short.width, index / short.width].map(|it| it / self.side);
            if row * Sprite::COLUMNS + column < RELEASED_COUNT {
                *ours = theirs;
            }
        }
        let longer = self
            .file_name
            .replacen("undercroft-", "undercroft-more-", 1);
        let path = map.with_file_name(&longer);
        let mut bundle = if fs::exists(&path) {
            Bundle::default()
        } else {
            write(&path, &whole)
        };
        let reason = if is_released {
            "is read-only"
        } else {
            "was repainted"
        };
        bundle.warnings.push(format!(
            "{} {reason} and lacks tiles that the map needs, so the map uses {longer}, a copy \
             with those added",
            self.file_name
        ));
        self.file_name = longer;
        bundle
    }
}

/// The picture at `path`, if it is a PNG of this size.
fn picture(path: &Path, width: u32, height: u32) -> Option<Image> {
    let (_, file) = PathBuf::new().open(path).ok()?;
    let mut bytes = Vec::new();
    file.take(MAX_BYTES as u64).read_to_end(&mut bytes).ok()?;
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(Transformations::normalize_to_color8() | Transformations::ALPHA);
    let mut reader = decoder
        .read_info()
        .ok()
        .filter(|it| it.info().size() == (width, height))?;
    let mut bytes = vec![0; reader.output_buffer_size()?];
    let samples = reader.next_frame(&mut bytes).ok()?.color_type.samples();
    let pixel = |it: &[u8]| match *it {
        [grey, alpha] => [grey, grey, grey, alpha],
        _ => it.try_into().unwrap_or_default(),
    };
    let pixels = bytes.chunks(samples).map(pixel).collect();
    Some(Image {
        width,
        height,
        pixels,
    })
}
