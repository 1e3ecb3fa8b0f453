//! The line drawings in `assets/ink.txt`, whose first lines say how they are written.

use std::{collections::BTreeMap, sync::LazyLock};

use glam::Vec2;
use tiny_skia::PathBuilder;

use super::pens;
use crate::formats::picture::figure::{
    Drawing, Figure, Pen, blob, on_circle, polygon, rounded_box, through,
};

static ALL: LazyLock<BTreeMap<&str, Drawing>> = LazyLock::new(|| {
    let lines = include_str!("../../../../assets/ink.txt").lines();
    let lines = Vec::from_iter(lines.filter(|line| !line.is_empty() && !line.starts_with('#')));
    let drawing = |lines: &[&'static str]| {
        let (name, figures) = (lines[0], lines[1..].iter().map(|line| figure(line)));
        let figures = figures
            .collect::<Option<_>>()
            .expect("a test reads every drawing");
        (name, Drawing { name, figures })
    };
    (lines.chunk_by(|_, next| next.starts_with(' ')).map(drawing)).collect()
});

/// The drawing called `name`, in which a space stands for a hyphen.
pub(super) fn drawing(name: &str) -> &'static Drawing {
    (ALL.get(&*name.replace(' ', "-"))).expect("a test draws every symbol")
}

fn figure(line: &str) -> Option<Figure> {
    let (pen, strokes) = line.trim().split_once(' ')?;
    let mut path = PathBuilder::new();
    for words in strokes.split(';') {
        let (kind, numbers) = words.trim().split_once(' ')?;
        let numbers = numbers.split(' ').map(|number| number.parse().ok());
        stroke(&mut path, kind, &numbers.collect::<Option<Vec<f32>>>()?)?;
    }
    Some(Figure {
        path: path.finish()?,
        pen: pen_named(pen)?,
    })
}

fn pen_named(name: &str) -> Option<Pen> {
    Some(match name {
        "hair" => pens::HAIR,
        "fine" => pens::FINE,
        "line" => pens::LINE,
        "bold" => pens::BOLD,
        "white" => Pen::line(pens::WHITE, pens::LINE.width),
        "halo" => Pen::line(pens::WHITE, 22.0),
        "paper" => pens::PAPER,
        "leaf" => pens::LEAF,
        "grey" => pens::GREY,
        "ink" => pens::INK,
        "blank" => pens::BLANK,
        _ => return None,
    })
}

fn stroke(path: &mut PathBuilder, kind: &str, numbers: &[f32]) -> Option<()> {
    let points = Vec::from_iter(numbers.chunks_exact(2).map(Vec2::from_slice));
    let first = *points.first()?;
    // The point so many spikes round from the top.
    let round = |spikes: f32, radius: f32| first + on_circle(spikes / numbers[2] - 0.25) * radius;
    let spikes = |count: f32| (0..count as u32).map(|nth| nth as f32);
    match (kind, numbers) {
        ("path", _) => through(path, points),
        ("shape", _) => polygon(path, points),
        ("blob", _) => blob(path, &points),
        ("curve", _) => {
            through(path, [first]);
            for (nth, pair) in (3..).zip(points[1..].windows(2)) {
                let is_last = nth == points.len();
                let to = if is_last {
                    pair[1]
                } else {
                    pair[0].midpoint(pair[1])
                };
                path.quad_to(pair[0].x, pair[0].y, to.x, to.y);
            }
        }
        ("dots", _) => (points.iter()).for_each(|&dot| through(path, [dot, dot + Vec2::X])),
        ("box", [_, _, _, _, radius @ ..]) => {
            rounded_box(path, first, points[1] - first, radius.iter().sum());
        }
        ("circle", &[x, y, radius]) => path.push_circle(x, y, radius),
        ("star", &[_, _, count, inner, outer]) => {
            let spike = |nth| [round(nth, outer), round(nth + 0.5, inner)];
            polygon(path, spikes(count).flat_map(spike));
        }
        ("rays", &[_, _, count, inner, outer]) => {
            spikes(count)
                .for_each(|nth| through(path, [inner, outer].map(|it| round(nth + 0.5, it))));
        }
        ("lobes", &[_, _, count, inner, outer]) => {
            through(path, [round(0.0, inner)]);
            for nth in spikes(count) {
                let [a, b] = [0.05, 0.95].map(|part| round(nth + part, outer));
                let to = round(nth + 1.0, inner);
                path.cubic_to(a.x, a.y, b.x, b.y, to.x, to.y);
            }
            path.close();
        }
        _ => return None,
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{art::Furniture, dungeon::Icon};

    #[test]
    fn all_furniture_and_every_icon_has_a_drawing_of_its_own() {
        let furniture = Furniture::ALL.iter().map(|kind| kind.name());
        for name in furniture.chain(Icon::ALL.map(Icon::name)) {
            assert!(!drawing(name).figures.is_empty(), "{name}");
        }
    }
}
