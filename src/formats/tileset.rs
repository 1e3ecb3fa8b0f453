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
const RELEASED_ROWS: u32 = RELEASED_COUNT.div_ceil(Sprite::COLUMNS);

/// The tiles of a dungeon's look, at one size.
#[derive(Clone)]
pub(super) struct Tileset {
    pub skin: Skin,
    /// In pixels.
    pub side: u32,
    /// Every map in a folder shares one file for each look and size.
    pub file_name: String,
    pub rows: u32,
    /// The folder of the map that the dungeon was read from, where the picture may be repainted.
    source: Option<PathBuf>,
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
            source: dungeon.source_map.folder.clone(),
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
        let path = map.with_file_name(&self.file_name);
        let write = |path: &Path, image: &Image| Bundle::of(path, encode_png(image));
        if !fs::exists(&path) {
            return write(&path, &self.carried());
        }
        let Some(short) = self.picture(&path, RELEASED_ROWS) else {
            return Bundle::default();
        };
        let is_released = short == self.atlas(RELEASED_COUNT);
        let is_locked = fs::metadata(&path).is_ok_and(|it| it.permissions().readonly());
        if is_released && !is_locked {
            return write(&path, &self.completed(None));
        }
        if needed <= RELEASED_COUNT {
            self.rows = RELEASED_ROWS;
            return Bundle::default();
        }
        let whole = self.completed(Some(short));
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

    /// The picture for a folder that has none: the one beside the dungeon's own map, or a new one.
    fn carried(&self) -> Image {
        let source = (self.source.as_ref()).map(|folder| folder.join(&self.file_name));
        let found = |rows| self.picture(source.as_ref()?, rows);
        found(self.rows).unwrap_or_else(|| self.completed(found(RELEASED_ROWS)))
    }

    /// All of the tiles, of which the first come from a `short` picture of the first release.
    fn completed(&self, short: Option<Image>) -> Image {
        let (mut whole, short) = (self.atlas(u32::MAX), short.unwrap_or_default());
        for (index, (ours, theirs)) in (0..).zip(whole.pixels.iter_mut().zip(short.pixels)) {
            let [column, row] = [index % short.width, index / short.width].map(|it| it / self.side);
            if row * Sprite::COLUMNS + column < RELEASED_COUNT {
                *ours = theirs;
            }
        }
        whole
    }

    /// Our own picture of the first `count` sprites.
    fn atlas(&self, count: u32) -> Image {
        let sprites = self.skin.sprites();
        (self.skin).atlas(&sprites[..sprites.len().min(count as usize)], self.side)
    }

    fn picture(&self, path: &Path, rows: u32) -> Option<Image> {
        picture(path, Sprite::COLUMNS * self.side, rows * self.side)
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
