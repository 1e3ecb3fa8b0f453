//! Paths, and the pens that draw them.

use glam::Vec2;
use tiny_skia::{Path, PathBuilder};

use crate::art::Rgb;

/// How a path is filled and stroked. Lines have round ends and corners.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Pen {
    pub fill: Option<Rgb>,
    pub stroke: Option<Rgb>,
    pub width: f32,
    /// The length of a dash, and of the gap after it.
    pub dashes: Option<[f32; 2]>,
}

impl Pen {
    pub const fn line(colour: Rgb, width: f32) -> Self {
        Self {
            fill: None,
            stroke: Some(colour),
            width,
            dashes: None,
        }
    }

    pub const fn filling(colour: Rgb) -> Self {
        Self {
            stroke: None,
            ..Self::line(colour, 0.0).over(colour)
        }
    }

    /// The same line, round a fill of `colour`.
    pub const fn over(mut self, colour: Rgb) -> Self {
        self.fill = Some(colour);
        self
    }

    pub const fn dashed(mut self, dash: f32, gap: f32) -> Self {
        self.dashes = Some([dash, gap]);
        self
    }
}

pub(super) struct Figure {
    pub path: Path,
    pub pen: Pen,
}

/// Figures round the origin, from the bottom.
pub(super) struct Drawing {
    pub name: &'static str,
    pub figures: Vec<Figure>,
}

/// Adds straight lines through `points`.
pub(super) fn through(path: &mut PathBuilder, points: impl IntoIterator<Item = Vec2>) {
    let mut points = points.into_iter();
    if let Some(first) = points.next() {
        path.move_to(first.x, first.y);
    }
    points.for_each(|point| path.line_to(point.x, point.y));
}

pub(super) fn polygon(path: &mut PathBuilder, points: impl IntoIterator<Item = Vec2>) {
    through(path, points);
    path.close();
}

/// Adds a closed curve that is drawn toward each of `points` in turn.
pub(super) fn blob(path: &mut PathBuilder, points: &[Vec2]) {
    let after = |index: usize| points[index].midpoint(points[(index + 1) % points.len()]);
    through(path, points.len().checked_sub(1).map(after));
    for (index, point) in points.iter().enumerate() {
        path.quad_to(point.x, point.y, after(index).x, after(index).y);
    }
    path.close();
}

pub(super) fn rounded_box(path: &mut PathBuilder, corner: Vec2, size: Vec2, radius: f32) {
    let ([left, top], [right, bottom]) = (corner.into(), (corner + size).into());
    if radius == 0.0 {
        let corners = [[left, top], [right, top], [right, bottom], [left, bottom]];
        return polygon(path, corners.map(Vec2::from));
    }
    path.move_to(right - radius, top);
    path.quad_to(right, top, right, top + radius);
    path.line_to(right, bottom - radius);
    path.quad_to(right, bottom, right - radius, bottom);
    path.line_to(left + radius, bottom);
    path.quad_to(left, bottom, left, bottom - radius);
    path.line_to(left, top + radius);
    path.quad_to(left, top, left + radius, top);
    path.close();
}

/// The point at distance 1 from the origin, so many `turns` clockwise from the right.
pub(super) fn on_circle(turns: f32) -> Vec2 {
    let (sine, cosine) = libm::sincosf(turns * std::f32::consts::TAU);
    Vec2::new(cosine, sine)
}
