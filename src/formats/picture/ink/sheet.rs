//! Paper that is drawn on in tiles.

use glam::{Affine2, Mat2, Vec2};
use tiny_skia::{Path, PathBuilder, Transform};

use super::{drawings::drawing, pens};
use crate::{
    Direction, Pos, Rect,
    formats::picture::{
        figure::{Figure, Pen, rounded_box},
        lettering::{Font, Lettering},
        scene::{Scene, Shape},
    },
};

/// The units of a scene in one tile. Whole ones are fine enough, and short to write.
pub(super) const UNITS: f32 = 100.0;

#[derive(Default)]
pub(super) struct Sheet {
    shapes: Vec<Shape>,
    /// From the place of what is being drawn to its place on the paper.
    view: Affine2,
}

impl Sheet {
    pub fn finish(self, size: Vec2) -> Scene<'static> {
        Scene {
            paper: pens::WHITE,
            shapes: self.shapes,
            ..Scene::new((size * UNITS).round().into())
        }
    }

    /// What `draw` draws is moved, turned or scaled by `view`. Text stays upright.
    pub fn seen(&mut self, view: Affine2, draw: impl FnOnce(&mut Self)) {
        let outer = self.view;
        self.view = outer * view;
        draw(self);
        self.view = outer;
    }

    /// Nothing that `draw` draws shows outside `outline`.
    pub fn within(&mut self, outline: impl FnOnce(&mut PathBuilder), draw: impl FnOnce(&mut Self)) {
        if let Some(outline) = self.placed(outline) {
            let first = self.shapes.len();
            draw(self);
            let shapes = self.shapes.split_off(first);
            self.shapes.push(Shape::Within { outline, shapes });
        }
    }

    pub fn draw(&mut self, mut pen: Pen, outline: impl FnOnce(&mut PathBuilder)) {
        pen.width *= self.scale();
        pen.dashes = (pen.dashes).map(|dashes| dashes.map(|it| it * self.scale()));
        let figure = self.placed(outline).map(|path| Figure { path, pen });
        self.shapes.extend(figure.map(Shape::Figure));
    }

    pub fn frame(&mut self, pen: Pen, corner: Vec2, size: Vec2) {
        self.draw(pen, |path| rounded_box(path, corner, size, 0.0));
    }

    /// The drawing called `name`, which `turn` turns or scales about its middle.
    pub fn stamp(&mut self, name: &str, middle: Vec2, turn: Mat2) {
        let (turn, middle) = (self.view.matrix2 * turn, self.view.transform_point2(middle));
        self.shapes.push(Shape::Stamp {
            drawing: drawing(name),
            place: transform(turn, (middle * UNITS).round()),
        });
    }

    /// The turn that makes a drawing or a step as it would be on paper that is not turned.
    pub fn upright(&self) -> Mat2 {
        self.view.matrix2.inverse() * self.scale()
    }

    /// Black text that begins at `left`.
    pub fn write(&mut self, text: &str, font: Font, size: f32, left: Vec2) {
        self.letter(self.lettering(text, font, size, left));
    }

    pub fn write_centred(&mut self, text: &str, font: Font, size: f32, middle: Vec2) {
        self.letter(self.lettering(text, font, size, middle).centred());
    }

    pub fn lettering(&self, text: &str, font: Font, size: f32, at: Vec2) -> Lettering {
        let at = self.view.transform_point2(at) * UNITS;
        Lettering::new(
            text,
            font,
            size * self.scale() * UNITS,
            at.into(),
            pens::BLACK,
        )
    }

    pub fn letter(&mut self, lettering: Lettering) {
        self.shapes.push(Shape::Text(lettering));
    }

    fn scale(&self) -> f32 {
        self.view.matrix2.x_axis.length()
    }

    fn placed(&self, outline: impl FnOnce(&mut PathBuilder)) -> Option<Path> {
        let mut path = PathBuilder::new();
        outline(&mut path);
        let view = transform(self.view.matrix2 * UNITS, self.view.translation * UNITS);
        path.finish()?.transform(view)
    }
}

fn transform(turn: Mat2, by: Vec2) -> Transform {
    let [a, b, c, d] = turn.to_cols_array();
    Transform::from_row(a, b, c, d, by.x, by.y)
}

/// A view that puts the origin `at` a place, and makes all `scale` times as large.
pub(super) fn enlarged(at: Vec2, scale: f32) -> Affine2 {
    Affine2::from_mat2_translation(Mat2::IDENTITY * scale, at)
}

/// The turn that makes a drawing, which faces south, face `heading`.
pub(super) fn facing(heading: Direction) -> Mat2 {
    let front = corner(Pos::default().step(heading));
    Mat2::from_cols(-front.perp(), front)
}

/// The top left of a tile.
pub(super) fn corner(pos: Pos) -> Vec2 {
    Vec2::new(pos.x as f32, pos.y as f32)
}

pub(super) fn middle(pos: Pos) -> Vec2 {
    corner(pos) + 0.5
}

pub(super) fn extent(rect: Rect) -> Vec2 {
    Vec2::new(rect.w as f32, rect.h as f32)
}

/// The tile that `point` lies on.
pub(super) fn tile_at(point: Vec2) -> Pos {
    Pos::new(point.x.floor() as i32, point.y.floor() as i32)
}

/// Four numbers from -1 to 1 that are always the same for `pos`, and unlike its neighbours'.
pub(super) fn chance(pos: Pos) -> [f32; 4] {
    let bits = crate::Seed(pos.x as u64).derive("", pos.y as u64).0;
    [0, 16, 32, 48].map(|shift| f32::from((bits >> shift) as i16) / 32768.0)
}
