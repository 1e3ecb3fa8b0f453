//! A plain picture in memory.

use super::{CELL, Rgb};

/// Pixels row by row, in sRGB with alpha that is not premultiplied.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Image {
    pub width: u32,
    pub height: u32,
    pub pixels: Vec<[u8; 4]>,
}

impl Image {
    pub fn clear(width: u32, height: u32) -> Self {
        Self {
            width,
            height,
            pixels: vec![[0; 4]; width as usize * height as usize],
        }
    }

    /// A sprite, each of whose pixels is what `pixel` gives for its column and row.
    pub fn from_fn(pixel: impl Fn(i32, i32) -> [u8; 4]) -> Self {
        let side = CELL as i32;
        Self {
            width: CELL,
            height: CELL,
            pixels: (0..side * side)
                .map(|at| pixel(at % side, at / side))
                .collect(),
        }
    }

    /// The pixel at `x`, `y`, or the nearest one.
    pub fn at(&self, x: i32, y: i32) -> [u8; 4] {
        let [x, y] =
            [(x, self.width), (y, self.height)].map(|(at, end)| at.clamp(0, end as i32 - 1));
        self.pixels[(y * self.width as i32 + x) as usize]
    }

    /// This sprite, left for right.
    pub fn mirrored(&self) -> Self {
        Self::from_fn(|x, y| self.at(CELL as i32 - 1 - x, y))
    }

    /// Red, green, blue and alpha for each pixel in turn.
    pub fn rgba(&self) -> &[u8] {
        self.pixels.as_flattened()
    }

    /// Paints `top` over this image, with its top left at `x`, `y`.
    pub fn paint(&mut self, top: &Self, x: u32, y: u32) {
        let rows = self.pixels.chunks_mut(self.width as usize).skip(y as usize);
        for (row, top_row) in rows.zip(top.pixels.chunks(top.width as usize)) {
            for (pixel, &over) in row.iter_mut().skip(x as usize).zip(top_row) {
                *pixel = blend(*pixel, over);
            }
        }
    }

    /// This image multiplied by `colour`.
    pub fn tinted(mut self, colour: Rgb) -> Self {
        for pixel in &mut self.pixels {
            for (channel, tint) in pixel.iter_mut().zip(colour) {
                *channel = (u16::from(*channel) * u16::from(tint) / 255) as u8;
            }
        }
        self
    }

    /// This square image, after so many quarter turns clockwise.
    pub fn turned(self, quarters: u8) -> Self {
        (0..quarters % 4).fold(self, |image, _| image.turned_once())
    }

    fn turned_once(&self) -> Self {
        let side = self.width as usize;
        let pixel = |index| self.pixels[(side - 1 - index % side) * side + index / side];
        Self {
            pixels: (0..side * side).map(pixel).collect(),
            ..*self
        }
    }

    /// This square image at `side` pixels: hard-edged when enlarged, averaged when reduced.
    pub fn scaled(&self, side: u32) -> Self {
        if side == self.width {
            return self.clone();
        }
        self.resized(side, side)
    }

    /// This image, reduced if either side has more than `side` pixels.
    #[cfg(feature = "editor")]
    pub fn shrunk_to(self, side: u32) -> Self {
        let longer = self.width.max(self.height);
        if longer <= side {
            return self;
        }
        let [width, height] = [self.width, self.height].map(|it| (it * side).div_ceil(longer));
        self.resized(width, height)
    }

    fn resized(&self, width: u32, height: u32) -> Self {
        let span = |at: u32, old: u32, new: u32| {
            let from = at * old / new;
            from..((at + 1) * old / new).max(from + 1)
        };
        let pixel = |index: u32| {
            let columns = span(index % width, self.width, width);
            let rows = span(index / width, self.height, height);
            let offsets = rows.flat_map(|y| columns.clone().map(move |x| y * self.width + x));
            mean(offsets.map(|offset| self.pixels[offset as usize]))
        };
        Self {
            width,
            height,
            pixels: (0..width * height).map(pixel).collect(),
        }
    }
}

pub(crate) fn opaque([r, g, b]: Rgb) -> [u8; 4] {
    [r, g, b, 255]
}

/// Exact where `under` is opaque or clear, as all terrain is.
pub(super) fn blend(under: [u8; 4], over: [u8; 4]) -> [u8; 4] {
    if over[3] == 255 || under[3] == 0 {
        return over;
    }
    let alpha = u16::from(over[3]);
    let mix = |i: usize| (u16::from(over[i]) * alpha + u16::from(under[i]) * (255 - alpha)) / 255;
    [
        mix(0) as u8,
        mix(1) as u8,
        mix(2) as u8,
        under[3].max(over[3]),
    ]
}

fn mean(pixels: impl Iterator<Item = [u8; 4]>) -> [u8; 4] {
    let (mut sum, mut cover, mut count) = ([0; 3], 0, 0);
    for [r, g, b, alpha] in pixels.map(|pixel| pixel.map(u32::from)) {
        sum = [sum[0] + r * alpha, sum[1] + g * alpha, sum[2] + b * alpha];
        cover += alpha;
        count += 1;
    }
    let [r, g, b] = sum.map(|channel| (channel / cover.max(1)) as u8);
    [r, g, b, (cover / count) as u8]
}
