//! Room numbers and names, and the tags of keys, locks and stairs, each where it hides least.

use std::collections::BTreeMap;

use glam::Vec2;
use rustc_hash::FxHashMap;

use super::{
    pens,
    sheet::{Sheet, corner, extent, middle, tile_at},
};
use crate::{
    Pos, Rect,
    art::{
        Sprite,
        look::{Part, Piece},
    },
    formats::{
        ExportView,
        guide::Guide,
        picture::{figure::rounded_box, lettering::Font},
    },
};

const NUMBER_SIZE: f32 = 1.05;
const NAME_SIZE: f32 = 0.58;
const TAG_SIZE: f32 = 0.6;
/// In tiles. More of a name is cut.
const LONGEST_LINE: f32 = 5.5;
/// A room with no more tiles than this may have its label outside.
const CRAMPED: usize = 9;

/// What a tile shows, with the cost of covering all of it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Shows {
    Floor = 0,
    Pattern = 2,
    Furniture = 14,
    Wall = 24,
    Object = 40,
    Landmark = 90,
}

pub(super) struct Labels<'a> {
    guide: &'a Guide<'a>,
    window: Rect,
    shown: FxHashMap<Pos, Shows>,
    /// How many times their usual size labels are.
    scale: f32,
}

impl<'a> Labels<'a> {
    pub fn new(guide: &'a Guide, window: Rect, pieces: &[&Piece], scale: f32) -> Self {
        let mut shown = FxHashMap::default();
        for piece in pieces {
            let shows = match (piece.part, piece.face) {
                (_, Sprite::Furniture(kind)) if kind.is_flat() => Shows::Pattern,
                (Part::Prop(_), _) => Shows::Furniture,
                (Part::Object(_), _) => Shows::Object,
                _ => Shows::Landmark,
            };
            let most = shown.entry(piece.pos).or_insert(shows);
            *most = shows.max(*most);
        }
        Self {
            guide,
            window,
            shown,
            scale,
        }
    }

    /// Writes each room's number. Numbers follow the route, so players get names instead.
    pub fn rooms(&mut self, sheet: &mut Sheet) {
        let mut rooms = BTreeMap::<usize, Vec<Pos>>::new();
        for pos in self.window.positions() {
            if let Some(room) = self.guide.places.at(pos).filter(|it| it.number.is_some()) {
                rooms.entry(room.id).or_default().push(pos);
            }
        }
        for (id, tiles) in rooms {
            let room = &self.guide.places.all[id];
            match (self.guide.view, room.number, self.guide.name(room)) {
                (ExportView::Designer, Some(number), _) => {
                    self.room(sheet, &tiles, &[number.to_string()], NUMBER_SIZE);
                }
                (_, _, Some(name)) => self.room(sheet, &tiles, &lines(&name), NAME_SIZE),
                _ => {}
            }
        }
    }

    fn room(&mut self, sheet: &mut Sheet, tiles: &[Pos], lines: &[String], size: f32) {
        let (room, size) = (Rect::holding(tiles), size * self.scale);
        let centre = middle(room.corner()) + (extent(room) - 1.0) / 2.0;
        let widths = lines.iter().map(|line| Font::Bold.width(line, size));
        let (leading, more_lines) = (size * 1.15, lines.len() as f32 - 1.0);
        let span = Vec2::new(
            widths.fold(0.0, f32::max),
            size * 0.8 + leading * more_lines,
        );
        let near = tiles.iter().filter(|pos| pos.chebyshev(room.centre()) <= 8);
        let outside = (tiles.len() <= CRAMPED).then(|| room.grown(1).positions());
        let outside = outside
            .into_iter()
            .flatten()
            .filter(|&pos| self.guide.places.at(pos).is_none());
        let halves = [Vec2::ZERO, Vec2::X / 2.0, Vec2::Y / 2.0, Vec2::splat(0.5)];
        let inside = (near.chain(tiles.first())).flat_map(|&pos| halves.map(|it| middle(pos) + it));
        let spots = Vec::from_iter(inside.chain(outside.map(middle)));
        let span = (sheet.upright() * (span + 0.15)).abs();
        let at = self.take(&spots, span, Shows::Wall, |spot| {
            spot.distance(centre) * 1.3
        });
        for (nth, line) in lines.iter().enumerate() {
            let down = sheet.upright().y_axis * leading * (nth as f32 - more_lines / 2.0);
            let mut lettering = sheet.lettering(line, Font::Bold, size, at + down).centred();
            lettering.halo = Some(pens::WHITE);
            sheet.letter(lettering);
        }
    }

    /// Says which keys go with `piece`, or where it leads.
    pub fn tag(&mut self, sheet: &mut Sheet, piece: &Piece) {
        let badges = piece.badges.iter().map(|badge| &*badge.text);
        let (text, font, pen, colour) = match piece.part {
            Part::Stair(index, end) => {
                let words = self.guide.signpost(index, end);
                let words = Font::Serif.fitted(&words, TAG_SIZE, LONGEST_LINE);
                (words, Font::Serif, pens::LEAF, pens::BLACK)
            }
            // A secret has its own sign.
            _ => {
                let letters = Vec::from_iter(badges.filter(|&badge| badge != "?")).join(" ");
                (letters, Font::Bold, pens::INK, pens::WHITE)
            }
        };
        if text.is_empty() {
            return;
        }
        let size = TAG_SIZE * self.scale;
        let plate = Vec2::new(font.width(&text, size) + size * 0.45, size * 1.2);
        let span = (sheet.upright() * plate).abs();
        // A door's tag lies in the wall beside it. Any other would seem to break the wall.
        let (wall, gap) = match piece.part {
            Part::Door(_) => (Shows::Floor, 0.66),
            _ => (Shows::Wall, 0.54),
        };
        let (from, reach) = (middle(piece.pos), span / 2.0 + gap);
        let spots = (piece.pos.ring()).map(|pos| from + (middle(pos) - from) * reach);
        let is_in_the_way = |spot| self.guide.dungeon.tile(tile_at(spot)).is_walkable();
        let at = self.take(&spots, span, wall, |spot| {
            ((spot - from) / reach).length() * 6.0 + f32::from(is_in_the_way(spot))
        });
        sheet.draw(pen, |path| {
            rounded_box(path, at - span / 2.0, span, size * 0.3)
        });
        let mut lettering = sheet.lettering(&text, font, size, at).centred();
        lettering.colour = colour;
        sheet.letter(lettering);
    }

    /// The cheapest of `spots` for a label of `span`, which later ones then keep clear of.
    fn take(
        &mut self,
        spots: &[Vec2],
        span: Vec2,
        wall: Shows,
        remoteness: impl Fn(Vec2) -> f32,
    ) -> Vec2 {
        let shows = |pos: Pos| match self.shown.get(&pos) {
            Some(&shows) => shows,
            None if self.guide.dungeon.tile(pos).is_walkable() => Shows::Floor,
            None => wall,
        };
        // A label that left the window would be cut off at the edge of the page.
        let first = corner(self.window.corner());
        let (least, most) = (first + span / 2.0, first + extent(self.window) - span / 2.0);
        let priced = spots.iter().map(|&spot| {
            let spot = spot.max(least).min(most);
            let hidden =
                covered(spot, span).map(|(pos, share)| f32::from(shows(pos) as u8) * share);
            (hidden.sum::<f32>() + remoteness(spot), spot)
        });
        let (_, best) = priced
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .unwrap_or_default();
        let taken = covered(best, span).filter(|&(_, share)| share > 0.1);
        (self.shown).extend(taken.map(|(pos, _)| (pos, Shows::Landmark)));
        best
    }
}

/// A name of several words is broken at the space nearest to its middle.
fn lines(name: &str) -> Vec<String> {
    let name = Font::Bold.fitted(name.trim(), NAME_SIZE, 2.0 * LONGEST_LINE);
    let spaces = name.match_indices(' ').map(|(at, _)| at);
    let lines = match spaces.min_by_key(|at| at.abs_diff(name.len() / 2)) {
        Some(at) => vec![&name[..at], &name[at + 1..]],
        None => vec![&*name],
    };
    Vec::from_iter(
        lines
            .iter()
            .map(|line| Font::Bold.fitted(line, NAME_SIZE, LONGEST_LINE)),
    )
}

/// The tiles under a box, each with the share of it that is covered.
fn covered(centre: Vec2, span: Vec2) -> impl Iterator<Item = (Pos, f32)> {
    let (low, high) = (centre - span / 2.0, centre + span / 2.0);
    let tiles = Rect::spanning(tile_at(low), tile_at(high)).positions();
    tiles.map(move |pos| {
        let overlap = high.min(middle(pos) + 0.5) - low.max(middle(pos) - 0.5);
        (pos, overlap.element_product())
    })
}
