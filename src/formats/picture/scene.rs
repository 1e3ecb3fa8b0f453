//! A picture as a list of shapes.

use tiny_skia::{Path, Transform};

use super::{
    figure::{Drawing, Figure},
    lettering::{Font, Lettering},
};
use crate::{
    art::{Image, Rgb, palette},
    dungeon::Dungeon,
};

/// The width of a character, as a share of the text's size, in [`Font::Mono`].
pub(super) const ADVANCE: f32 = 0.602;

/// `x` and `y`, before the scene's zoom.
pub(super) type Point = [f32; 2];

/// The most pixels that a picture's map may have. A larger one is drawn with smaller tiles.
const MAX_PIXELS: f32 = 64e6;

/// The most pixels along either side, which leaves room for a legend within a GPU's texture.
const MAX_SIDE: f32 = 12_288.0;

pub(super) enum Shape {
    /// One of [`Scene::art`], with its top left at `at`.
    Art {
        index: usize,
        at: Point,
        side: f32,
    },
    Box {
        at: Point,
        size: Point,
        radius: f32,
        colour: Rgb,
    },
    Line {
        points: Vec<Point>,
        width: f32,
        colour: Rgb,
        opacity: f32,
    },
    Text(Lettering),
    Figure(Figure),
    /// A drawing that may be used many times.
    Stamp {
        drawing: &'static Drawing,
        place: Transform,
    },
    /// Shapes of which nothing shows outside `outline`. None of them is art.
    Within {
        outline: Path,
        shapes: Vec<Shape>,
    },
}

/// A dungeon's ground, which lies under every shape.
#[derive(Clone, Copy)]
pub(super) struct Ground<'a> {
    pub dungeon: &'a Dungeon,
    pub side: u32,
    pub margin: u32,
}

pub(in crate::formats) struct Scene<'a> {
    pub size: Point,
    /// Pixels for each unit. A scene with [`Ground`] is never zoomed.
    pub zoom: f32,
    pub paper: Rgb,
    pub(super) ground: Option<Ground<'a>>,
    pub art: Vec<Image>,
    pub(super) shapes: Vec<Shape>,
}

impl Scene<'_> {
    pub fn new(size: Point) -> Self {
        Self {
            size,
            zoom: 1.0,
            paper: palette::VOID,
            ground: None,
            art: Vec::new(),
            shapes: Vec::new(),
        }
    }

    pub fn zoomed(self, zoom: f32) -> Self {
        let zoom = zoom.min(greatest_zoom(self.size[0], self.size[1]));
        Self { zoom, ..self }
    }

    pub fn pixels(&self) -> [u32; 2] {
        self.size
            .map(|length| (length * self.zoom).ceil().max(1.0) as u32)
    }

    /// Files `image` away, and gives the index that [`Scene::art`] draws it by.
    pub fn keep(&mut self, image: Image) -> usize {
        self.art
            .iter()
            .position(|known| *known == image)
            .unwrap_or_else(|| {
                self.art.push(image);
                self.art.len() - 1
            })
    }

    pub fn art(&mut self, index: usize, [x, y]: Point, side: f32) {
        let at = [x - side / 2.0, y - side / 2.0].map(f32::round);
        self.shapes.push(Shape::Art { index, at, side });
    }

    pub fn rounded(&mut self, [x, y]: Point, size: Point, radius: f32, colour: Rgb) {
        let at = [x - size[0] / 2.0, y - size[1] / 2.0];
        self.shapes.push(Shape::Box {
            at,
            size,
            radius,
            colour,
        });
    }

    pub fn line(&mut self, points: Vec<Point>, width: f32, colour: Rgb, opacity: f32) {
        self.shapes.push(Shape::Line {
            points,
            width,
            colour,
            opacity,
        });
    }

    /// Text that begins at `x`, and whose middle is at height `y`.
    pub fn text(&mut self, at: Point, size: f32, colour: Rgb, text: &str) {
        let lettering = Lettering::new(text, Font::Mono, size, at, colour);
        self.shapes.push(Shape::Text(lettering));
    }

    pub fn centred_text(&mut self, [x, y]: Point, size: f32, colour: Rgb, text: &str) {
        self.text([x - text_width(text, size) / 2.0, y], size, colour, text);
    }

    /// Centred text on a plate of its own.
    pub fn tag(&mut self, middle: Point, size: f32, [colour, plate]: [Rgb; 2], text: &str) {
        let extent = [tag_width(text, size), size * 1.2];
        self.rounded(middle, extent, size * 0.25, plate);
        self.centred_text(middle, size, colour, text);
    }
}

pub(super) fn text_width(text: &str, size: f32) -> f32 {
    text.chars().count() as f32 * size * ADVANCE
}

pub(super) fn tag_width(text: &str, size: f32) -> f32 {
    text_width(text, size) + size * 0.5
}

/// The most by which a picture of this size may be enlarged.
pub(in crate::formats) fn greatest_zoom(width: f32, height: f32) -> f32 {
    (MAX_PIXELS / (width * height))
        .sqrt()
        .min(MAX_SIDE / width.max(height))
}
