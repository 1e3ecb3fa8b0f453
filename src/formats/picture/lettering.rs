//! Text in a picture. A PNG has the outlines of fonts that are built in; an SVG names them.

use std::sync::LazyLock;

use tiny_skia::{Path, PathBuilder};
use ttf_parser::{Face, OutlineBuilder};

use super::{
    figure::Pen,
    scene::{ADVANCE, Point},
};
use crate::art::Rgb;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Font {
    Mono,
    /// It is wider than those that stand in for it, so what fits in it fits in any.
    Serif,
    Bold,
}

static FACES: LazyLock<[Face; 3]> = LazyLock::new(|| {
    let files = [
        epaint_default_fonts::HACK_REGULAR,
        dejavu::serif::regular(),
        dejavu::serif::bold(),
    ];
    files.map(|file| Face::parse(file, 0).expect("the embedded fonts are whole"))
});

impl Font {
    /// As CSS lists them.
    pub fn families(self) -> &'static str {
        match self {
            Self::Mono => "Hack, DejaVu Sans Mono, Menlo, Consolas, monospace",
            Self::Serif | Self::Bold => "DejaVu Serif, Palatino, Palatino Linotype, serif",
        }
    }

    pub fn width(self, text: &str, size: f32) -> f32 {
        text.chars().map(|it| self.advance(it)).sum::<f32>() * size
    }

    /// `text`, cut to at most `width`.
    pub fn fitted(self, text: &str, size: f32, width: f32) -> String {
        if self.width(text, size) <= width * 1.001 {
            return text.to_owned();
        }
        let mut left = width / size - self.advance('…');
        let fits = |&character: &char| {
            left -= self.advance(character);
            left >= 0.0
        };
        text.chars().take_while(fits).chain(['…']).collect()
    }

    /// As a share of the text's size. A character that the font lacks is taken to be square.
    fn advance(self, character: char) -> f32 {
        let face = &FACES[self as usize];
        let own = || face.glyph_hor_advance(face.glyph_index(character)?);
        match self {
            Self::Mono => ADVANCE,
            _ => own().map_or(1.0, |it| f32::from(it) / f32::from(face.units_per_em())),
        }
    }
}

pub(super) struct Lettering {
    pub text: String,
    pub font: Font,
    pub size: f32,
    /// The left end of the baseline, or its middle if it `is_centred`.
    pub at: Point,
    pub is_centred: bool,
    pub colour: Rgb,
    /// That of a rim which keeps it clear of what lies under it.
    pub halo: Option<Rgb>,
}

impl Lettering {
    /// Text that begins at `x`, and whose middle is at height `y`.
    pub fn new(text: &str, font: Font, size: f32, [x, y]: Point, colour: Rgb) -> Self {
        Self {
            text: text.replace(char::is_control, " "),
            font,
            size,
            at: [x, y + size * 0.36],
            is_centred: false,
            colour,
            halo: None,
        }
    }

    pub fn centred(mut self) -> Self {
        self.is_centred = true;
        self
    }

    pub fn halo_pen(&self) -> Option<Pen> {
        Some(Pen::line(self.halo?, self.size * 0.34))
    }

    /// None if there is nothing to see.
    pub fn outline(&self) -> Option<Path> {
        let face = &FACES[self.font as usize];
        let mut tracer = Tracer {
            path: PathBuilder::new(),
            at: self.at,
            scale: self.size / f32::from(face.units_per_em()),
        };
        if self.is_centred {
            tracer.at[0] -= self.font.width(&self.text, self.size) / 2.0;
        }
        for character in self.text.chars() {
            face.outline_glyph(face.glyph_index(character).unwrap_or_default(), &mut tracer);
            tracer.at[0] += self.size * self.font.advance(character);
        }
        tracer.path.finish()
    }
}

/// Copies a glyph's outline into a path.
struct Tracer {
    path: PathBuilder,
    at: Point,
    scale: f32,
}

impl Tracer {
    fn place(&self, x: f32, y: f32) -> (f32, f32) {
        (self.at[0] + x * self.scale, self.at[1] - y * self.scale)
    }
}

impl OutlineBuilder for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        let (x, y) = self.place(x, y);
        self.path.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let (x, y) = self.place(x, y);
        self.path.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let ((x1, y1), (x, y)) = (self.place(x1, y1), self.place(x, y));
        self.path.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let ((x1, y1), (x2, y2), (x, y)) =
            (self.place(x1, y1), self.place(x2, y2), self.place(x, y));
        self.path.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}
