//! A designer's tileset: its pictures, its Wang sets and the classes of its tiles.

use std::{collections::BTreeMap, fmt, path::PathBuf, sync::Arc};

use super::{set::WangSet, stamp::Stamp};
use crate::Rect;

/// A tileset made in Tiled, from [`read_tileset`](crate::formats::read_tileset). A clone is cheap.
#[derive(Clone)]
pub struct Tileset(pub(crate) Arc<Parts>);

pub(crate) struct Parts {
    /// What messages call it.
    pub file: String,
    /// Its own file, which a map names, and then its pictures.
    pub paths: Vec<PathBuf>,
    /// How far Tiled moves its tiles, in pixels.
    pub offset: [i32; 2],
    /// Its `objectalignment`.
    pub alignment: String,
    pub sheets: Vec<Sheet>,
    /// Where each tile lies, by its id.
    pub frames: BTreeMap<u32, Frame>,
    pub sets: Vec<WangSet>,
    /// The tiles of each [class](class_key), with their probabilities.
    pub classes: BTreeMap<String, Vec<(Stamp, f64)>>,
}

/// One picture: its pixels row by row, with alpha that is not premultiplied.
pub(crate) struct Sheet {
    pub width: u32,
    pub height: u32,
    pub pixels: Vec<[u8; 4]>,
}

/// The pixels of one tile.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub sheet: usize,
    pub rect: Rect,
}

/// A class, spelt so that `StairsUp`, `stairs_up` and `Stairs up` are one.
pub(crate) fn class_key(class: &str) -> String {
    let letters = class.chars().filter(|letter| letter.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

impl Tileset {
    /// Whether both come from one reading of a file.
    #[cfg(feature = "editor")]
    pub(crate) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// One more than its highest id.
    pub(crate) fn id_count(&self) -> u32 {
        (self.0.frames.last_key_value()).map_or(0, |(id, _)| id + 1)
    }

    /// The width and height of a tile, in pixels.
    pub(crate) fn size_of(&self, stamp: Stamp) -> [u32; 2] {
        let frame = self.0.frames.get(&stamp.id());
        frame.map_or([1; 2], |it| [it.rect.w as u32, it.rect.h as u32])
    }

    /// The pixels of `stamp`, stretched to `width` by `height`.
    pub(crate) fn pixels(
        &self,
        stamp: Stamp,
        [width, height]: [i32; 2],
    ) -> impl Fn(i32, i32) -> [u8; 4] {
        let frame = self.0.frames.get(&stamp.id());
        move |x, y| {
            let is_inside = (0..width).contains(&x) && (0..height).contains(&y);
            let Some(&Frame { sheet, rect }) = frame.filter(|_| is_inside) else {
                return [0; 4];
            };
            let [across, down] = stamp.source([2 * x + 1 - width, 2 * y + 1 - height]);
            let [w, h] = stamp.source([width, height]).map(i32::abs);
            let x = rect.x + (across + w) * rect.w / (2 * w);
            let y = rect.y + (down + h) * rect.h / (2 * h);
            let sheet = &self.0.sheets[sheet];
            sheet.pixels[y as usize * sheet.width as usize + x as usize]
        }
    }

    /// Whether nothing of `stamp` can be seen.
    pub(super) fn is_clear(&self, stamp: Stamp) -> bool {
        let [width, height] = self.size_of(stamp).map(|length| length as i32);
        let pixel = self.pixels(stamp, [width, height]);
        (Rect::new(0, 0, width, height).positions()).all(|pos| pixel(pos.x, pos.y)[3] == 0)
    }
}

impl fmt::Debug for Tileset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Tileset").field(&self.0.file).finish()
    }
}
