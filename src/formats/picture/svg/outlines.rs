//! Figures and text as SVG, in few bytes.

use std::fmt::{self, Display, Write};

use tiny_skia::{Path, PathSegment, Point, Transform};

use crate::{
    art::palette::hex,
    formats::{
        picture::{
            figure::Figure,
            lettering::{Font, Lettering},
        },
        xml::{Attribute, Xml},
    },
};

/// Prints at most one decimal.
pub(super) struct Number(pub f32);

impl Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ((self.0 * 10.0).round() / 10.0 + 0.0).fmt(f)
    }
}

/// Its points are rounded to so many `parts` of a unit.
pub(super) fn figure(xml: &mut Xml, Figure { path, pen }: &Figure, parts: f32) {
    let fill = pen.fill.map_or("none".to_owned(), hex);
    let (stroke, width) = (pen.stroke.map(hex), Number(pen.width));
    let dashes = (pen.dashes).map(|[dash, gap]| format!("{} {}", Number(dash), Number(gap)));
    let data = path_data(path, parts);
    let mut attributes: Vec<Attribute> = vec![("fill", &fill)];
    if let Some(stroke) = &stroke {
        attributes.push(("stroke", stroke));
        attributes.push(("stroke-width", &width));
    }
    if let Some(dashes) = &dashes {
        attributes.push(("stroke-dasharray", dashes));
    }
    attributes.push(("d", &data));
    xml.empty("path", &attributes);
}

/// Each point is given from the last, which keeps the numbers short.
pub(super) fn path_data(path: &Path, parts: f32) -> String {
    let rounded = |point: &Point| [point.x, point.y].map(|it| (it * parts).round());
    let (mut data, mut here, mut first, mut last) = (String::new(), [0.0; 2], [0.0; 2], ' ');
    for segment in path.segments() {
        let (command, points): (_, &[Point]) = match segment {
            PathSegment::MoveTo(to) => ('m', &[to]),
            PathSegment::LineTo(to) => ('l', &[to]),
            PathSegment::QuadTo(by, to) => ('q', &[by, to]),
            PathSegment::CubicTo(by, and, to) => ('c', &[by, and, to]),
            PathSegment::Close => ('z', &[]),
        };
        // A command repeats unless another is named, and a move is followed by lines.
        let is_implied = command != 'm' && command == last || (last, command) == ('m', 'l');
        data.extend((!is_implied).then_some(command));
        for [x, y] in points.iter().map(rounded) {
            for by in [x - here[0], y - here[1]] {
                let needs_space = by >= 0.0 && data.ends_with(|it: char| it.is_ascii_digit());
                data.extend(needs_space.then_some(' '));
                _ = write!(data, "{}", Number(by / parts));
            }
        }
        here = points.last().map_or(first, rounded);
        first = if command == 'm' { here } else { first };
        last = command;
    }
    data
}

pub(super) fn placing(place: Transform) -> String {
    let [x, y] = [place.tx, place.ty].map(Number);
    let turn = [place.sx, place.ky, place.kx, place.sy];
    match turn.map(|it| (it * 100.0).round() / 100.0 + 0.0) {
        [1.0, 0.0, 0.0, 1.0] => format!("translate({x} {y})"),
        [a, b, c, d] => format!("matrix({a} {b} {c} {d} {x} {y})"),
    }
}

/// The picture's own font is `usual`.
pub(super) fn lettering(xml: &mut Xml, text: &Lettering, usual: Font) {
    let [x, y, size] = [text.at[0], text.at[1], text.size].map(Number);
    let (fill, families) = (hex(text.colour), text.font.families());
    let halo = text.halo.zip(text.halo_pen());
    let halo = halo.map(|(colour, pen)| (hex(colour), Number(pen.width)));
    let mut attributes: Vec<Attribute> =
        vec![("x", &x), ("y", &y), ("font-size", &size), ("fill", &fill)];
    if families != usual.families() {
        attributes.push(("font-family", &families));
    }
    if text.font == Font::Bold {
        attributes.push(("font-weight", &"bold"));
    }
    if text.is_centred {
        attributes.push(("text-anchor", &"middle"));
    }
    if let Some((colour, width)) = &halo {
        attributes.push(("stroke", colour));
        attributes.push(("stroke-width", width));
        attributes.push(("paint-order", &"stroke"));
    }
    xml.leaf("text", &attributes, &text.text);
}

#[cfg(test)]
mod tests {
    use tiny_skia::PathBuilder;

    use super::*;

    #[test]
    fn rounding_does_not_drift_and_a_closed_line_goes_on_from_its_start() {
        let mut path = PathBuilder::new();
        path.move_to(10.0, 10.0);
        for x in [10.4, 10.8, 11.2] {
            path.line_to(x, 5.0);
        }
        path.close();
        path.move_to(12.0, 12.0);
        path.quad_to(13.0, 12.0, 13.0, 9.0);
        let data = path_data(&path.finish().unwrap(), 1.0);
        assert_eq!(data, "m10 10 0-5 1 0 0 0zm2 2q1 0 1-3");
    }
}
