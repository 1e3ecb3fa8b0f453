//! The pens of the ink style. Their widths are in hundredths of a tile.

use crate::{art::Rgb, formats::picture::figure::Pen};

pub(super) const BLACK: Rgb = [0; 3];
pub(super) const WHITE: Rgb = [255; 3];
/// For water and shadows. It is light enough to be drawn on.
pub(super) const WASH: Rgb = [222; 3];

pub(super) const HAIR: Pen = Pen::line(BLACK, 2.6);
pub(super) const FINE: Pen = Pen::line(BLACK, 3.8);
pub(super) const LINE: Pen = Pen::line(BLACK, 5.5);
pub(super) const BOLD: Pen = Pen::line(BLACK, 10.0);
pub(super) const WALL: Pen = Pen::line(BLACK, 17.0);

pub(super) const PAPER: Pen = LINE.over(WHITE);
pub(super) const LEAF: Pen = FINE.over(WHITE);
pub(super) const GREY: Pen = FINE.over(WASH);
pub(super) const INK: Pen = Pen::filling(BLACK);
pub(super) const BLANK: Pen = Pen::filling(WHITE);
