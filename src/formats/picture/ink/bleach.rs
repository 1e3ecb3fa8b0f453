//! Turning a picture that is light on dark into black on white.

use super::pens::{BLACK, WHITE};
use crate::{
    art::{Rgb, palette},
    formats::picture::scene::{Scene, Shape},
};

pub(in crate::formats::picture) fn bleached(mut scene: Scene) -> Scene {
    scene.paper = WHITE;
    for shape in &mut scene.shapes {
        match shape {
            Shape::Box { colour, .. } | Shape::Line { colour, .. } => *colour = shade(*colour),
            Shape::Text(text) => {
                text.colour = if brightness(text.colour) < 60 {
                    WHITE
                } else {
                    BLACK
                }
            }
            _ => {}
        }
    }
    scene
}

/// What was faint is grey, so that it still differs from what stood out.
fn shade(colour: Rgb) -> Rgb {
    match (colour, brightness(colour)) {
        (palette::FAINT_TEXT, _) => [160; 3],
        (palette::GOAL | palette::STAIRS, _) => [100; 3],
        // It marks words, which are black like the rest.
        (palette::SHRINE, _) | (_, ..45) => WHITE,
        (_, ..100) => [190; 3],
        _ => BLACK,
    }
}

fn brightness([r, g, b]: Rgb) -> u32 {
    (3 * u32::from(r) + 6 * u32::from(g) + u32::from(b)) / 10
}
