//! The maps of a printed adventure. Each fits both A4 and Letter, turned or split if it must be.

use glam::{Affine2, Mat2, Vec2};

use super::{
    legend::Legend,
    map::{Detail, Map},
    pens,
    sheet::{Sheet, corner, enlarged, extent, facing},
};
use crate::{
    Direction, Pos, Rect,
    formats::{
        guide::Guide,
        picture::{
            figure::{Pen, rounded_box},
            lettering::Font,
            scene::Scene,
        },
    },
};

// Lengths are in millimetres.
/// What both sizes of paper leave for a map and its legend, within margins and under a title.
const PAGE: Vec2 = Vec2::new(186.0, 238.0);
const SYMBOL: f32 = 4.2;
const GAP: f32 = 4.0;
const LEAST_SQUARE: f32 = 2.8;
/// A map with smaller squares than this is turned, if that makes them larger.
const EASY_SQUARE: f32 = 3.6;
const GREATEST_SQUARE: f32 = 9.0;
/// Labels are as large as on a map with squares of about this size.
const LABEL_SQUARE: [f32; 2] = [3.9, 6.0];
/// The tiles that a part shares with the next, on each side of their border.
const OVERLAP: i32 = 2;

/// How one floor is spread over pages.
pub(in crate::formats) struct Spread {
    floor: Rect,
    turn: Mat2,
    /// The window of each page. Those with nothing to show are left out.
    pub parts: Vec<Rect>,
}

impl Spread {
    pub fn of(guide: &Guide, floor: Rect) -> Self {
        // No part has a longer legend than the whole.
        let legend = Legend::new(
            &[Map::new(guide, floor, floor, Detail::Full)],
            PAGE.x / SYMBOL,
        );
        let room = PAGE - Vec2::Y * (legend.height() * SYMBOL + GAP);
        let ways = [Mat2::IDENTITY, facing(Direction::West)].map(|turn| {
            let most = ((turn * room).abs() / LEAST_SQUARE).floor();
            let shared = 2.0 * OVERLAP as f32;
            let counts = ((extent(floor) - shared) / (most - shared))
                .ceil()
                .max(Vec2::ONE);
            (
                turn,
                counts,
                ((turn * room).abs() / extent(floor)).min_element(),
            )
        });
        let [(_, upright, square), (_, turned, turned_square)] = ways;
        let is_turned = match [upright, turned].map(Vec2::element_product) {
            [1.0, 1.0] => square < EASY_SQUARE && turned_square > square * 1.05,
            [upright, turned] => turned < upright,
        };
        let (turn, counts, _) = ways[usize::from(is_turned)];
        let (inner, [across, down]) = (floor.grown(-OVERLAP), [counts.x as i32, counts.y as i32]);
        let border =
            |nth: Pos| inner.corner() + Pos::new(inner.w * nth.x / across, inner.h * nth.y / down);
        let part = |nth: Pos| {
            let (from, to) = (border(nth), border(nth + Pos::new(1, 1)));
            Rect::new(from.x, from.y, to.x - from.x, to.y - from.y)
        };
        let is_used = |part: &Rect| {
            across * down == 1
                || part
                    .positions()
                    .any(|pos| guide.dungeon.tile(pos).is_walkable())
        };
        let parts = Rect::new(0, 0, across, down)
            .positions()
            .map(part)
            .filter(is_used);
        let parts = parts.map(|part| part.grown(OVERLAP)).collect();
        Self { floor, turn, parts }
    }

    /// The page of the part with this `index`.
    pub fn page(&self, guide: &Guide, index: usize) -> Scene<'static> {
        let maps = [Map::new(guide, self.floor, self.parts[index], Detail::Full)];
        let legend = Legend::new(&maps, PAGE.x / SYMBOL);
        let below = legend.height() * SYMBOL + GAP;
        let mut frame = Frame::new(self.parts[index], self.turn, PAGE - Vec2::Y * below);
        let scale = frame.square.clamp(LABEL_SQUARE[0], LABEL_SQUARE[1]) / frame.square;
        frame.draw(|sheet| {
            let [map] = &maps;
            let (corner, size) = (corner(map.window.corner()), extent(map.window));
            if self.parts.len() > 1 {
                let window = |path: &mut _| rounded_box(path, corner, size, 0.0);
                sheet.within(window, |sheet| map.draw(sheet, &[]));
                sheet.frame(pens::FINE, corner, size);
            } else {
                map.draw(sheet, &[]);
            }
            map.label(sheet, scale);
        });
        let (unit, top) = (SYMBOL / frame.square, frame.size.y + GAP / frame.square);
        (frame.sheet).seen(enlarged(Vec2::Y * top, unit), |sheet| {
            legend.draw(sheet, 0.0, self.turn, 1.0 / unit);
        });
        frame
            .sheet
            .finish(frame.size + Vec2::Y * below / frame.square)
    }

    /// The whole floor in outline, with a lettered frame round each part.
    pub fn overview(&self, guide: &Guide) -> Scene<'static> {
        let mut frame = Frame::new(self.floor, self.turn, PAGE);
        let (millimetre, scale) = (1.0 / frame.square, frame.small_label_scale());
        frame.draw(|sheet| {
            let map = Map::new(guide, self.floor, self.floor, Detail::Outline);
            map.draw(sheet, &[]);
            if millimetre < 1.5 {
                map.label(sheet, scale);
            }
            for (index, part) in self.parts.iter().enumerate() {
                let own = part.grown(-OVERLAP);
                let (corner, size) = (corner(own.corner()), extent(own));
                sheet.frame(Pen::line([130; 3], 40.0 * millimetre), corner, size);
                let height = (7.0 * millimetre).min(size.min_element() / 4.0);
                // Its letter stands at the top left on the paper, which may be turned.
                let half = (sheet.upright() * size).abs() / 2.0;
                let at = corner + size / 2.0 - sheet.upright() * (half - height);
                let mut name = sheet.lettering(&part_name(index), Font::Bold, height, at);
                name.halo = Some(pens::WHITE);
                sheet.letter(name.centred());
            }
        });
        frame.sheet.finish(frame.size)
    }

    /// As in "Part A (B lies east, C lies south)".
    pub fn caption(&self, index: usize) -> String {
        let own = self.parts[index].grown(-OVERLAP);
        let neighbours = Direction::ALL.into_iter().filter_map(|side| {
            let beyond = own.side(side).centre().step(side);
            let mut parts = self.parts.iter();
            let other = parts.position(|part| part.grown(-OVERLAP).contains(beyond))?;
            Some(format!("{} lies {}", part_name(other), side.name()))
        });
        match Vec::from_iter(neighbours).join(", ") {
            none if none.is_empty() => format!("Part {}", part_name(index)),
            some => format!("Part {} ({some})", part_name(index)),
        }
    }
}

/// A to Z, and then AA, as columns are named in a spreadsheet.
fn part_name(index: usize) -> String {
    let mut name = if index < 26 {
        String::new()
    } else {
        part_name(index / 26 - 1)
    };
    name.push(char::from(b'A' + (index % 26) as u8));
    name
}

/// The outline of `floor` with `route` on it, to fill so many millimetres of `room`.
pub(in crate::formats) fn route_map(
    guide: &Guide,
    floor: Rect,
    route: &[Pos],
    room: Vec2,
) -> Scene<'static> {
    let mut frame = Frame::new(floor, Mat2::IDENTITY, room);
    let scale = frame.small_label_scale();
    let map = Map::new(guide, floor, floor, Detail::Outline);
    frame.draw(|sheet| {
        map.draw(sheet, route);
        map.label(sheet, scale);
    });
    frame.sheet.finish(frame.size)
}

/// A sheet as wide as the room that it has, with a window of the map centred on it.
struct Frame {
    sheet: Sheet,
    view: Affine2,
    /// In tiles.
    size: Vec2,
    square: f32,
}

impl Frame {
    fn new(window: Rect, turn: Mat2, room: Vec2) -> Self {
        // A little is left for the width of a line round it.
        let span = (turn * extent(window)).abs() + 0.2;
        let square = (room / span).min_element().min(GREATEST_SQUARE);
        let size = Vec2::new(room.x / square, span.y);
        let centre = corner(window.corner()) + extent(window) / 2.0;
        Self {
            sheet: Sheet::default(),
            view: Affine2::from_mat2_translation(turn, size / 2.0 - turn * centre),
            size,
            square,
        }
    }

    /// That of labels which can just be read.
    fn small_label_scale(&self) -> f32 {
        (2.4 / self.square).clamp(0.7, 4.0)
    }

    fn draw(&mut self, draw: impl FnOnce(&mut Sheet)) {
        self.sheet.seen(self.view, draw);
    }
}
