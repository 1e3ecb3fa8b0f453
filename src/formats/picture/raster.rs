//! Drawing a [`Scene`] into pixels.

use std::collections::BTreeMap;

use tiny_skia::{
    FillRule, LineCap, LineJoin, Mask, Paint, Path, PathBuilder, PixmapMut, Stroke, StrokeDash,
    Transform,
};

use super::{
    figure::{Figure, Pen, rounded_box, through},
    scene::{Ground, Scene, Shape},
};
use crate::art::{Image, Rgb, paint_ground};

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
    let [r, g, b] = scene.paper;
    image.pixels.fill([r, g, b, 255]);
    if let Some(Ground {
        dungeon,
        side,
        margin,
    }) = scene.ground
    {
        paint_ground(&mut image, dungeon, side, margin);
    }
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
            // The image is opaque, so its pixels are premultiplied as they stand.
            let pixmap = PixmapMut::from_bytes(image.pixels.as_flattened_mut(), width, height);
            let mut canvas = Canvas(pixmap.expect("a scene has a pixel at least"));
            canvas.shape(shape, Transform::from_scale(scene.zoom, scene.zoom), None);
        }
    }
    image
}

struct Canvas<'a>(PixmapMut<'a>);

impl Canvas<'_> {
    /// Gives `None` for a shape with nothing to see, such as a space.
    fn shape(&mut self, shape: &Shape, view: Transform, mask: Option<&Mask>) -> Option<()> {
        match shape {
            Shape::Art { .. } => return None,
            &Shape::Box {
                at,
                size,
                radius,
                colour,
            } => {
                let mut path = PathBuilder::new();
                rounded_box(&mut path, at.into(), size.into(), radius);
                self.path(&path.finish()?, Pen::filling(colour), 1.0, view, mask);
            }
            Shape::Line {
                points,
                width,
                colour,
                opacity,
            } => {
                let mut path = PathBuilder::new();
                through(&mut path, points.iter().map(|&point| point.into()));
                let pen = Pen::line(*colour, *width);
                self.path(&path.finish()?, pen, *opacity, view, mask);
            }
            Shape::Text(lettering) => {
                let path = lettering.outline()?;
                for pen in lettering
                    .halo_pen()
                    .into_iter()
                    .chain([Pen::filling(lettering.colour)])
                {
                    self.path(&path, pen, 1.0, view, mask);
                }
            }
            Shape::Figure(Figure { path, pen }) => self.path(path, *pen, 1.0, view, mask),
            Shape::Stamp { drawing, place } => {
                for Figure { path, pen } in &drawing.figures {
                    self.path(path, *pen, 1.0, view.pre_concat(*place), mask);
                }
            }
            Shape::Within { outline, shapes } => {
                let mut inner = match mask {
                    Some(outer) => outer.clone(),
                    None => Mask::new(self.0.width(), self.0.height())?,
                };
                match mask {
                    Some(_) => inner.intersect_path(outline, FillRule::Winding, true, view),
                    None => inner.fill_path(outline, FillRule::Winding, true, view),
                }
                for shape in shapes {
                    self.shape(shape, view, Some(&inner));
                }
            }
        }
        Some(())
    }

    fn path(&mut self, path: &Path, pen: Pen, opacity: f32, view: Transform, mask: Option<&Mask>) {
        if let Some(colour) = pen.fill {
            (self.0).fill_path(path, &paint(colour, opacity), FillRule::Winding, view, mask);
        }
        if let Some(colour) = pen.stroke {
            let stroke = Stroke {
                width: pen.width,
                line_cap: LineCap::Round,
                line_join: LineJoin::Round,
                dash: (pen.dashes).and_then(|dashes| StrokeDash::new(dashes.into(), 0.0)),
                ..Stroke::default()
            };
            (self.0).stroke_path(path, &paint(colour, opacity), &stroke, view, mask);
        }
    }
}

fn paint([r, g, b]: Rgb, opacity: f32) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(r, g, b, (opacity * 255.0) as u8);
    paint
}
