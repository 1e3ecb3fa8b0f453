//! Drawing a [`Scene`] into pixels.

use std::collections::BTreeMap;

use tiny_skia::{FillRule, LineCap, LineJoin, Paint, PathBuilder, PixmapMut, Stroke, Transform};
use ttf_parser::{Face, OutlineBuilder};

use super::scene::{ADVANCE, Ground, Point, Scene, Shape};
use crate::art::{Image, Rgb, paint_ground, palette};

pub(in crate::formats) fn encode_png(image: &Image) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, image.width, image.height);
    encoder.set_color(png::ColorType::Rgba);
    // Tiles repeat exactly, which any filter would hide from the compressor.
    encoder.set_filter(png::Filter::NoFilter);
    let written = encoder
        .write_header()
        .and_then(|mut writer| writer.write_image_data(image.rgba()));
    written.expect("an image that is not empty can be encoded into memory");
    bytes
}

pub(super) fn draw(scene: &Scene) -> Image {
    let [width, height] = scene.pixels();
    let mut image = Image::clear(width, height);
    let [r, g, b] = palette::VOID;
    image.pixels.fill([r, g, b, 255]);
    if let Some(Ground {
        dungeon,
        side,
        margin,
    }) = scene.ground
    {
        paint_ground(&mut image, dungeon, side, margin);
    }
    let font =
        Face::parse(epaint_default_fonts::HACK_REGULAR, 0).expect("the embedded font is whole");
    let mut scaled = BTreeMap::new();
    for shape in &scene.shapes {
        if let &Shape::Art { index, at, side } = shape {
            let [x, y, side] =
                [at[0], at[1], side].map(|length| (length * scene.zoom).round() as u32);
            let art = scaled
                .entry((index, side))
                .or_insert_with(|| scene.art[index].scaled(side.max(1)));
            image.paint(art, x, y);
        } else {
            draw_outline(&mut image, shape, scene.zoom, &font);
        }
    }
    image
}

/// Gives `None` for a shape with nothing to see, such as a space.
fn draw_outline(image: &mut Image, shape: &Shape, zoom: f32, font: &Face) -> Option<()> {
    // The image is opaque, so its pixels are premultiplied as they stand.
    let mut pixmap =
        PixmapMut::from_bytes(image.pixels.as_flattened_mut(), image.width, image.height)?;
    let zoom = Transform::from_scale(zoom, zoom);
    let (path, colour) = match shape {
        Shape::Art { .. } => return None,
        &Shape::Box {
            at,
            size,
            radius,
            colour,
        } => (rounded(at, size, radius), colour),
        Shape::Text {
            at,
            size,
            colour,
            text,
        } => (glyphs(font, text, *at, *size), *colour),
        Shape::Line {
            points,
            width,
            colour,
            opacity,
        } => {
            let mut path = PathBuilder::new();
            let (&[x, y], rest) = points.split_first()?;
            path.move_to(x, y);
            rest.iter().for_each(|&[x, y]| path.line_to(x, y));
            let stroke = Stroke {
                width: *width,
                line_cap: LineCap::Round,
                line_join: LineJoin::Round,
                ..Stroke::default()
            };
            pixmap.stroke_path(
                &path.finish()?,
                &paint(*colour, *opacity),
                &stroke,
                zoom,
                None,
            );
            return Some(());
        }
    };
    pixmap.fill_path(
        &path.finish()?,
        &paint(colour, 1.0),
        FillRule::Winding,
        zoom,
        None,
    );
    Some(())
}

fn paint([r, g, b]: Rgb, opacity: f32) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(r, g, b, (opacity * 255.0) as u8);
    paint
}

fn rounded([left, top]: Point, [width, height]: Point, radius: f32) -> PathBuilder {
    let (right, bottom) = (left + width, top + height);
    let mut path = PathBuilder::new();
    path.move_to(right - radius, top);
    path.quad_to(right, top, right, top + radius);
    path.line_to(right, bottom - radius);
    path.quad_to(right, bottom, right - radius, bottom);
    path.line_to(left + radius, bottom);
    path.quad_to(left, bottom, left, bottom - radius);
    path.line_to(left, top + radius);
    path.quad_to(left, top, left + radius, top);
    path.close();
    path
}

fn glyphs(font: &Face, text: &str, at: Point, size: f32) -> PathBuilder {
    let scale = size / f32::from(font.units_per_em());
    let mut pen = Pen {
        path: PathBuilder::new(),
        at,
        scale,
    };
    for character in text.chars() {
        font.outline_glyph(font.glyph_index(character).unwrap_or_default(), &mut pen);
        pen.at[0] += size * ADVANCE;
    }
    pen.path
}

/// Copies a glyph's outline into a path.
struct Pen {
    path: PathBuilder,
    at: Point,
    scale: f32,
}

impl Pen {
    fn place(&self, x: f32, y: f32) -> (f32, f32) {
        (self.at[0] + x * self.scale, self.at[1] - y * self.scale)
    }
}

impl OutlineBuilder for Pen {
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
