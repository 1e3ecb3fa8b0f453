//! The picture of the tiles, which lies beside Tiled and LDtk maps. A designer may repaint it.

use std::{fs::File, io::BufReader, path::Path};

use super::{WriteError, picture::encode_png, write_atomically};
use crate::art::{Image, Sprite, atlas, atlas_of};

/// How many sprites the picture had in each release that had fewer than this one.
const RELEASED_COUNTS: [usize; 1] = [46];

/// Every map in a folder shares one tileset for each tile size.
pub(super) fn tileset_name(side: u32) -> String {
    format!("undercroft-tiles-{side}.png")
}

/// Writes the picture beside `map`. One that is there is replaced only if it is as an earlier
/// release wrote it.
pub(super) fn write_beside(map: &Path, side: u32) -> Result<(), WriteError> {
    let path = map.with_file_name(tileset_name(side));
    let released = |count| atlas_of(&Vec::from_iter(Sprite::all().take(count)), side);
    let is_outdated = || (RELEASED_COUNTS.into_iter()).any(|count| shows(&path, &released(count)));
    if path.exists() && !is_outdated() {
        return Ok(());
    }
    write_atomically(&path, &encode_png(&atlas(side)))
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
