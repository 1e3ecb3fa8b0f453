//! The picture of furniture in a pose. One drawing gives a table of any size, or a pool of any shape.

use super::{Form, Furniture, Image, Pose, Skin, terrain::noise};
use crate::{
    Direction::{self, East, North, South, West},
    Pos,
    dungeon::theme::art::Walls,
};

const CLEAR: [u8; 4] = [0; 4];
/// Further than any edge is wide, in pixels.
const FAR: i32 = 99;
/// How far a natural edge wanders inward along a tile.
const WAVE: [i32; 16] = [1, 1, 1, 0, 0, 0, 0, 1, 1, 2, 2, 2, 2, 1, 1, 1];

/// How many pixels at each side of a drawing are its end. A join shows its middle there instead.
const END: i32 = 4;

impl Skin {
    pub(super) fn posed(&self, kind: Furniture, pose: Pose) -> Image {
        let name = kind.name();
        // Quarter turns from a drawing that faces south.
        let quarters = pose.facing as u8 + 2;
        let drawn = || match pose.is_varied {
            true => self.drawing(name).mirrored(),
            false => self.drawing(name),
        };
        match kind.form() {
            Form::Cover => self.cover(kind, &drawn(), pose),
            Form::Litter => drawn(),
            Form::Wild => drawn().shadowed(),
            Form::Corner => drawn().turned(quarters),
            Form::Hung => self.seen(name, pose.facing),
            Form::Long => {
                let is_head = pose.joins(pose.facing);
                let half = self.view(name, if is_head { "_head" } else { "_foot" });
                match half {
                    (half, true) if pose.joins != 0 => half.turned(quarters).shadowed(),
                    _ => stretched(&drawn().turned(quarters), pose).shadowed(),
                }
            }
            Form::Table => {
                let mut image = stretched(&self.drawing(name), pose);
                if kind == Furniture::Table && pose.is_varied {
                    image.paint(&self.drawing("tableware"), 0, 0);
                }
                image.shadowed()
            }
            Form::Standing | Form::Seat | Form::Run => {
                stretched(&self.seen(name, pose.facing), pose).shadowed()
            }
        }
    }

    /// A side view is drawn facing east.
    fn seen(&self, name: &str, facing: Direction) -> Image {
        match (
            facing,
            self.view(name, ["_back", "_side", "", "_side"][facing as usize]),
        ) {
            (West, (side, true)) => side.mirrored(),
            (_, (image, _)) => image,
        }
    }

    /// The drawing of `kind`, with an edge on each side that joins nothing.
    fn cover(&self, kind: Furniture, drawn: &Image, pose: Pose) -> Image {
        // The letters of the edge, from the outside in, and how many pixels it frays by.
        let (edge, fraying): (&[u8], _) = match kind {
            Furniture::Rug => (b".1y12", 0),
            Furniture::Mosaic => (b"797", 0),
            Furniture::Water => (b"-~6444", 0),
            Furniture::Sand => (b"G", 2),
            _ => (b"", 4),
        };
        // Among dressed walls, water lies in a basin.
        let is_built = kind == Furniture::Water && self.walls() == Walls::Dressed;
        let wave = |x: i32, y: i32| {
            if is_built {
                0
            } else {
                WAVE[(x + y) as usize % 16]
            }
        };
        Image::from_fn(|x, y| {
            let depth = match kind.spreads() {
                true => {
                    shore(pose, x, y) - wave(x, y) - noise(Pos::new(x / 2, y)) as i32 * fraying / 12
                }
                false => border(pose, x, y),
            };
            match usize::try_from(depth).map(|depth| edge.get(depth)) {
                Err(_) => CLEAR,
                Ok(Some(&letter)) => self.pixel(letter),
                // Ripples on every tile would look like a pattern.
                Ok(None) if kind == Furniture::Water && pose.is_varied => self.pixel(b'5'),
                Ok(None) => drawn.at(x, y),
            }
        })
    }
}

/// The nearest side across and down from a pixel, each with its distance, and the corner between.
fn nearest(x: i32, y: i32) -> ([(Direction, i32); 2], u8) {
    let across = if x < 8 { (West, x) } else { (East, 15 - x) };
    let down = if y < 8 { (North, y) } else { (South, 15 - y) };
    let corner = match (down.0, across.0) {
        (North, East) => 4,
        (South, East) => 5,
        (South, _) => 6,
        _ => 7,
    };
    ([across, down], 1 << corner)
}

/// How many pixels lie between this one and the straight edge of a patch.
fn border(pose: Pose, x: i32, y: i32) -> i32 {
    let ([(across, dx), (down, dy)], corner) = nearest(x, y);
    match (pose.joins(across), pose.joins(down)) {
        (true, true) if pose.joins & corner != 0 => FAR,
        (true, true) => dx.max(dy),
        (true, false) => dy,
        (false, true) => dx,
        (false, false) => dx.min(dy),
    }
}

/// The same for an edge that is round at every corner.
fn shore(pose: Pose, x: i32, y: i32) -> i32 {
    let length = |a: i32, b: i32| (a * a + b * b + a.max(b)).isqrt();
    let corners = [(North, East), (South, East), (South, West), (North, West)];
    let from_corner = |(bit, (down, across)): (u8, (Direction, Direction))| {
        let dx = if across == West { x } else { 15 - x };
        let dy = if down == North { y } else { 15 - y };
        // The curve takes the whole tile if no other needs a share of it.
        let is_alone = pose.joins(across.opposite()) && pose.joins(down.opposite());
        let radius = if is_alone { 15 } else { 8 };
        match (pose.joins(across), pose.joins(down)) {
            (true, true) if pose.joins >> bit & 1 == 1 => FAR,
            (true, true) => length(dx, dy),
            (true, false) => dy,
            (false, true) => dx,
            (false, false) => radius - length((radius - dx).max(0), (radius - dy).max(0)),
        }
    };
    (4..).zip(corners).map(from_corner).min().unwrap_or(FAR)
}

/// `image` with no end on the sides that join.
fn stretched(image: &Image, pose: Pose) -> Image {
    Image::from_fn(|x, y| {
        let ([across, down], _) = nearest(x, y);
        let inward = |(side, distance): (Direction, i32), end: i32| match side {
            _ if !pose.joins(side) || distance >= end => 0,
            North | West => end,
            South | East => -end,
        };
        // The south end is deeper, since it shows the thing's front.
        let deep = if down.0 == South { END + 2 } else { END };
        image.at(x + inward(across, END), y + inward(down, deep))
    })
}

impl Image {
    /// This sprite with the shadow that it casts to the south-east.
    pub(super) fn shadowed(&self) -> Self {
        let is_solid = |x, y| self.at(x, y)[3] == 255;
        Self::from_fn(|x, y| match self.at(x, y) {
            CLEAR if is_solid(x - 1, y - 1) || is_solid(x, y - 1) => [12, 8, 14, 88],
            CLEAR if is_solid(x - 2, y - 2) || is_solid(x - 1, y - 2) => [12, 8, 14, 44],
            pixel => pixel,
        })
    }
}
