//! The picture of a large world, as an outline in columns. It has room for every region's name.

use super::{
    legend::{Legend, Mark},
    scene::{ADVANCE, Point, Scene, text_width},
};
use crate::{
    art::{Rgb, palette},
    formats::world_text::{self, Tone},
    logic::{Outline, Row, World},
    wording::wrapped,
};

const NAME: f32 = 12.0;
const NOTE: f32 = 10.0;
const LINE: f32 = 13.0;
const INDENT: f32 = 14.0;
const MARGIN: f32 = 20.0;
/// Round the text of a card, and between two cards.
const PADDING: f32 = 6.0;
/// The characters in a line of a note, and the most lines of one.
const NOTE_WIDTH: usize = 48;
const NOTE_LINES: usize = 4;
/// The width of the columns together, over their height.
const ASPECT: f32 = 1.3;

struct Card {
    row: Row,
    /// Each with its size and colour.
    lines: Vec<(String, f32, Rgb)>,
    /// The number of locations, at the right of the first line.
    count: String,
}

pub(super) fn scene(world: &World, rim: impl Fn(usize) -> Rgb) -> Scene<'static> {
    let outline = Outline::of(world);
    let rows = outline.rows(|_| false).into_iter();
    let cards = Vec::from_iter(rows.map(|row| Card::of(world, &outline, row)));
    let indent = |card: &Card| outline.entries[card.row.region].indent;
    let width = |card: &Card| f32::from(indent(card) + 1) * INDENT + card.width();
    let mut scene = Scene::new([MARGIN, 0.0]);
    for column in columns(&cards) {
        let (left, mut top) = (scene.size[0], MARGIN + LINE);
        let right = left + column.iter().map(width).fold(0.0, f32::max);
        if let Some(parent) = outline.parent(column[0].row.region) {
            let room = ((right - left) / (NOTE * ADVANCE)) as usize;
            let text = wrapped(&format!("from {}", world.regions[parent].name), room, 1);
            scene.text([left, MARGIN], NOTE, palette::FAINT_TEXT, &text.concat());
        }
        for card in column {
            let bottom = top + card.height();
            let node = |indent: u8| [left + (f32::from(indent) + 0.5) * INDENT, top + 14.0];
            let mut line = |points: [Point; 2]| scene.line(points.into(), 1.5, palette::WALL, 1.0);
            for (bits, end) in [(card.row.above, top), (card.row.below, bottom)] {
                Row::lines(bits)
                    .map(node)
                    .for_each(|at| line([at, [at[0], end]]));
            }
            let own = node(indent(card));
            if outline.entries[card.row.region].is_branch {
                line([node(indent(card) - 1), own]);
            }
            scene.rounded(own, [7.0; 2], 3.5, palette::WALL);
            card.draw(
                &mut scene,
                [own[0] + INDENT / 2.0 + 1.0, top],
                right,
                rim(card.row.region),
            );
            top = bottom;
        }
        scene.size = [right + MARGIN, scene.size[1].max(top + MARGIN)];
    }
    scene
}

pub(super) fn explain(legend: &mut Legend) {
    legend.add(Mark::Line(palette::WALL), "the shortest way there");
    legend.add(Mark::Swatch(palette::GOLD), "what that way needs");
    legend.add(Mark::Swatch(palette::STAIRS), "other ways out");
    legend.add(Mark::None, "a number counts locations");
}

/// Columns of about the same height.
fn columns(cards: &[Card]) -> Vec<&[Card]> {
    let height: f32 = cards.iter().map(Card::height).sum();
    let width = cards.iter().map(Card::width).fold(1.0, f32::max);
    let each = height / (ASPECT * height / width).sqrt().round().max(1.0);
    let (mut columns, mut start, mut filled) = (Vec::new(), 0, 0.0);
    for (end, card) in (1..).zip(cards) {
        filled += card.height();
        if filled >= each * (columns.len() + 1) as f32 || end == cards.len() {
            columns.push(&cards[std::mem::replace(&mut start, end)..end]);
        }
    }
    columns
}

impl Card {
    fn of(world: &World, outline: &Outline, row: Row) -> Self {
        let name = wrapped(&world_text::title(world, row.region), 60, NOTE_LINES);
        let mut lines = Vec::from_iter(name.into_iter().map(|line| (line, NAME, palette::TEXT)));
        for (tone, note) in world_text::notes(world, outline, row.region) {
            let colour = match tone {
                Tone::Entrance => palette::GOLD,
                Tone::Keys => palette::SHRINE,
                Tone::Exits => palette::STAIRS,
            };
            let note = wrapped(&note, NOTE_WIDTH, NOTE_LINES).into_iter();
            lines.extend(note.map(|line| (line, NOTE, colour)));
        }
        let count = match world.regions[row.region].locations.len() {
            0 => String::new(),
            count => format!(" {count}"),
        };
        Self { row, lines, count }
    }

    fn width(&self) -> f32 {
        let mut widths = self
            .lines
            .iter()
            .map(|(line, size, _)| text_width(line, *size));
        let first = widths.next().unwrap_or(0.0) + text_width(&self.count, NAME);
        widths.fold(first, f32::max) + 2.0 * PADDING + 4.0
    }

    fn height(&self) -> f32 {
        self.lines.len() as f32 * LINE + 2.5 * PADDING
    }

    fn draw(&self, scene: &mut Scene, [left, top]: Point, right: f32, rim: Rgb) {
        let size = [right - left, self.height() - PADDING];
        let middle = [(left + right) / 2.0, top + self.height() / 2.0];
        scene.rounded(middle, size, 5.0, rim);
        scene.rounded(middle, size.map(|length| length - 3.0), 4.0, palette::PANEL);
        let first = top + 14.0;
        for (index, (line, size, colour)) in self.lines.iter().enumerate() {
            scene.text(
                [left + PADDING, first + index as f32 * LINE],
                *size,
                *colour,
                line,
            );
        }
        let at = [right - PADDING - text_width(self.count.trim(), NOTE), first];
        scene.text(at, NOTE, palette::FAINT_TEXT, self.count.trim());
    }
}
