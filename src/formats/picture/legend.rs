//! The panel beside a picture that says what its marks mean.

use super::scene::{Scene, text_width};
use crate::{
    Seed,
    art::{Image, Rgb, palette},
    wording::shortened,
};

const MAX_ENTRIES: usize = 40;
const MAX_CHARACTERS: usize = 40;
const TEXT: f32 = 13.0;
const ROW: f32 = 24.0;
const PADDING: f32 = 20.0;

/// What stands before an entry's words.
pub(super) enum Mark {
    None,
    Art(Image),
    Line(Rgb),
    Swatch(Rgb),
}

pub(super) struct Legend {
    title: &'static str,
    entries: Vec<(Mark, String)>,
}

impl Legend {
    pub fn new(title: &'static str, seed: Option<Seed>) -> Self {
        let seed = seed.map(|seed| (Mark::None, format!("seed {seed}")));
        Self {
            title,
            entries: Vec::from_iter(seed),
        }
    }

    pub fn add(&mut self, mark: Mark, words: impl AsRef<str>) {
        self.entries
            .push((mark, shortened(words.as_ref(), MAX_CHARACTERS)));
    }

    /// Widens `scene` to the right. Beside a large picture, the legend is drawn larger too, as
    /// far as it fits.
    pub fn draw(mut self, scene: &mut Scene) {
        if self.entries.len() > MAX_ENTRIES {
            let more = self.entries.drain(MAX_ENTRIES - 1..).count();
            self.add(Mark::None, format!("and {more} more"));
        }
        let [left, height] = scene.size;
        let needed = (self.entries.len() as f32 + 1.5) * ROW + 2.0 * PADDING;
        let unit = (left.max(height) / 1100.0).round();
        let unit = unit.min((height / needed).floor()).clamp(1.0, 8.0);
        let longest = self
            .entries
            .iter()
            .map(|(_, words)| text_width(words, TEXT));
        let width = (longest.fold(96.0, f32::max) + ROW + 2.0 * PADDING).ceil() * unit;
        let height = height.max(needed * unit);
        scene.size = [left + width, height];
        scene.rounded(
            [left + width / 2.0, height / 2.0],
            [width, height],
            0.0,
            palette::PANEL,
        );

        let (x, mut y) = (left + PADDING * unit, (PADDING + ROW / 2.0) * unit);
        scene.text([x, y], 20.0 * unit, palette::GOLD, self.title);
        y += ROW / 4.0 * unit;
        for (mark, words) in self.entries {
            y += ROW * unit;
            let (middle, side) = ([x + 8.0 * unit, y], 16.0 * unit);
            match mark {
                Mark::None => {
                    scene.text([x, y], TEXT * unit, palette::FAINT_TEXT, &words);
                    continue;
                }
                Mark::Art(image) => {
                    let index = scene.keep(image);
                    scene.rounded(middle, [20.0 * unit; 2], 3.0 * unit, palette::FLOOR);
                    scene.art(index, middle, side);
                }
                Mark::Line(colour) => {
                    scene.line(vec![[x, y], [x + side, y]], 2.5 * unit, colour, 1.0)
                }
                Mark::Swatch(colour) => scene.rounded(middle, [side; 2], 3.0 * unit, colour),
            }
            scene.text(
                [x + (ROW + 4.0) * unit, y],
                TEXT * unit,
                palette::TEXT,
                &words,
            );
        }
    }
}
