//! Room numbers, and the tags of keys, locks and stairs, each where it hides least.

use std::collections::BTreeMap;

use glam::Vec2;
use rustc_hash::FxHashMap;

use super::{
    pens,
    sheet::{Sheet, extent, middle, tile_at},
};
use crate::{
    Pos, Rect,
    art::{
        Sprite,
        look::{End, Part, Piece},
    },
    formats::{
        guide::Guide,
        picture::{figure::rounded_box, lettering::Font},
    },
};

const NUMBER_SIZE: f32 = 1.05;
const TAG_SIZE: f32 = 0.66;

/// What a tile shows, with the cost of covering all of it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Shows {
    Pattern = 2,
    Furniture = 14,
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

    /// Writes each room's number on its floor.
    pub fn numbers(&mut self, sheet: &mut Sheet) {
        let mut rooms = BTreeMap::<usize, Vec<Pos>>::new();
        for pos in self.window.positions() {
            if let Some(number) = self.guide.places.at(pos).and_then(|place| place.number) {
                rooms.entry(number).or_default().push(pos);
            }
        }
        for (number, tiles) in rooms {
            let (text, size) = (number.to_string(), NUMBER_SIZE * self.scale);
            let room = Rect::holding(&tiles);
            let centre = middle(room.corner()) + (extent(room) - 1.0) / 2.0;
            let span = Vec2::new(Font::Bold.width(&text, size), size * 0.8) + 0.15;
            let span = (sheet.upright() * span).abs();
            let near = tiles.iter().filter(|pos| pos.chebyshev(room.centre()) <= 8);
            let halves = [Vec2::ZERO, Vec2::X / 2.0, Vec2::Y / 2.0, Vec2::splat(0.5)];
            let spots =
                (near.chain(tiles.first())).flat_map(|&pos| halves.map(|it| middle(pos) + it));
            let at = self.take(spots, span, 30.0, |spot| spot.distance(centre) * 1.3);
            let mut lettering = sheet.lettering(&text, Font::Bold, size, at).centred();
            lettering.halo = Some(pens::WHITE);
            sheet.letter(lettering);
        }
    }

    /// Says which keys go with `piece`, or where it leads.
    pub fn tag(&mut self, sheet: &mut Sheet, piece: &Piece) {
        let (text, is_dark) = match piece.part {
            Part::Stair(_, End::To) if piece.face == Sprite::Landing => {
                (self.beyond(piece, "from"), false)
            }
            Part::Stair(..) => (self.beyond(piece, "to"), false),
            _ => {
                let badges = piece.badges.iter().filter(|badge| badge.text != "?");
                (
                    Vec::from_iter(badges.map(|badge| &*badge.text)).join(" "),
                    true,
                )
            }
        };
        if text.is_empty() {
            return;
        }
        let (size, font) = (
            TAG_SIZE * self.scale,
            if is_dark { Font::Bold } else { Font::Serif },
        );
        let plate = Vec2::new(font.width(&text, size) + size * 0.45, size * 1.2);
        let span = (sheet.upright() * plate).abs();
        let (from, reach) = (middle(piece.pos), span / 2.0 + 0.56);
        let sides = piece
            .pos
            .ring()
            .map(|pos| from + (middle(pos) - from) * reach);
        let at = self.take(sides.into_iter(), span, -1.0, |spot| {
            ((spot - from) / reach).length() * 6.0
        });
        let pen = if is_dark { pens::PLATE } else { pens::LEAF };
        sheet.draw(pen, |path| {
            rounded_box(path, at - span / 2.0, span, size * 0.3)
        });
        let mut lettering = sheet.lettering(&text, font, size, at).centred();
        lettering.colour = if is_dark { pens::WHITE } else { pens::BLACK };
        sheet.letter(lettering);
    }

    /// As in "to 14", for one end of a stair.
    fn beyond(&self, piece: &Piece, word: &str) -> String {
        let far = self.guide.far_end(piece.part);
        let number = far.and_then(|pos| self.guide.places.at(pos)?.nearest);
        number.map_or(String::new(), |number| format!("{word} {number}"))
    }

    /// The cheapest of `spots` for a label of `span`, which later ones then keep clear of.
    fn take(
        &mut self,
        spots: impl Iterator<Item = Vec2>,
        span: Vec2,
        rock: f32,
        remoteness: impl Fn(Vec2) -> f32,
    ) -> Vec2 {
        let cost = |pos: Pos| match self.shown.get(&pos) {
            _ if !self.window.contains(pos) => f32::from(Shows::Object as u8),
            Some(&shows) => f32::from(shows as u8),
            None if self.guide.dungeon.tile(pos).is_walkable() => 0.0,
            None => rock,
        };
        let priced = spots.map(|spot| {
            let hidden = covered(spot, span).map(|(pos, share)| cost(pos) * share);
            (hidden.sum::<f32>() + remoteness(spot), spot)
        });
        let best = priced
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .unwrap_or_default()
            .1;
        let taken = covered(best, span).filter(|&(_, share)| share > 0.1);
        self.shown
            .extend(taken.map(|(pos, _)| (pos, Shows::Landmark)));
        best
    }
}

/// The tiles under a box, each with the share of it that is covered.
fn covered(centre: Vec2, span: Vec2) -> impl Iterator<Item = (Pos, f32)> {
    let (low, high) = (centre - span / 2.0, centre + span / 2.0);
    Rect::spanning(tile_at(low), tile_at(high))
        .positions()
        .map(move |pos| {
            let overlap = high.min(middle(pos) + 0.5) - low.max(middle(pos) - 0.5);
            (pos, overlap.element_product())
        })
}
