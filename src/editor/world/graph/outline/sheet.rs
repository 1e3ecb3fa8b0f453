//! Where each card of the outline lies, from the top left corner of its first column.

use std::ops::Range;

use bevy_egui::egui::{Pos2, Rect, Ui, Vec2, pos2, vec2};

use super::card::{Card, LINE};
use crate::{
    editor::world::{analysis::Analysis, found::Found, selection::Part, view::Folds},
    logic::{Row, Spot},
};

/// The height of a card's second line, which tells its rule.
const RULE_LINE: f32 = 13.0;
/// Above the cards, a column says where it comes from. Below them is the scroll bar.
const HEAD: f32 = 20.0;
const FOOT: f32 = 12.0;
const GAP: f32 = 8.0;
/// Between these, a column is as wide as its names ask.
const NARROWEST_WITH_RULES: f32 = 200.0;
const WIDEST: f32 = 440.0;
/// Columns widen by up to this much, to fill the canvas.
const MOST_STRETCH: f32 = 90.0;

pub struct Sheet {
    pub size: Vec2,
    pub shows_rules: bool,
    cards: Vec<Card>,
    /// For each region, its card or the one that it is folded into. A search leaves some with none.
    card_of: Vec<Option<usize>>,
    per_column: usize,
}

impl Sheet {
    /// A search shows only what it has found and the ways there, whatever is folded.
    pub fn new(
        ui: &Ui,
        analysis: &Analysis,
        folds: &Folds,
        found: Option<&Found>,
        room: Vec2,
        shows_rules: bool,
    ) -> Self {
        let (outline, regions) = (&analysis.outline, &analysis.world.regions);
        let rows = match found {
            Some(found) => outline.rows_leading_to(found.regions.iter().copied()),
            None => outline.rows(|region| folds.folded.contains(&regions[region].name)),
        };
        let (mut cards, mut card_of) = (Vec::new(), vec![None; regions.len()]);
        for row @ Row { region, .. } in rows {
            for &within in outline.regions_in(row) {
                card_of[within] = Some(cards.len());
            }
            let is_listed = folds.listed.contains(&regions[region].name);
            let is_shown =
                |&spot: &Spot| is_listed || found.is_some_and(|it| it.has(Part::Location(spot)));
            let spots = (0..regions[region].locations.len()).map(|index| Spot { region, index });
            let listed = spots.filter(is_shown).map(Some);
            cards.extend([None].into_iter().chain(listed).map(|spot| Card {
                row,
                spot,
                indent: outline.entries[region].indent,
                slot: Rect::ZERO,
                is_first_in_column: false,
            }));
        }
        let height = LINE + if shows_rules { RULE_LINE } else { 0.0 };
        let mut sheet = Self {
            size: room,
            shows_rules,
            cards,
            card_of,
            per_column: (((room.y - HEAD - FOOT) / height) as usize).max(1),
        };
        sheet.fill_columns(ui, analysis, height);
        sheet
    }

    fn fill_columns(&mut self, ui: &Ui, analysis: &Analysis, height: f32) {
        let narrowest = f32::from(self.shows_rules) * NARROWEST_WITH_RULES;
        let width = |column: &[Card]| {
            let widths = column.iter().map(|card| card.wanted_width(ui, analysis));
            widths.fold(narrowest, f32::max).min(WIDEST).ceil() + GAP
        };
        let widths = Vec::from_iter(self.cards.chunks(self.per_column).map(width));
        let spare = self.size.x - GAP - widths.iter().sum::<f32>();
        let stretch = (spare / widths.len().max(1) as f32)
            .clamp(0.0, MOST_STRETCH)
            .floor();
        let mut left = GAP;
        for (column, width) in self.cards.chunks_mut(self.per_column).zip(widths) {
            for (index, card) in column.iter_mut().enumerate() {
                let corner = pos2(left, HEAD + index as f32 * height);
                card.slot = Rect::from_min_size(corner, vec2(width + stretch - GAP, height));
                card.is_first_in_column = index == 0;
            }
            left += width + stretch;
        }
        self.size = vec2(left.max(self.size.x), self.size.y - FOOT);
    }

    /// The cards of the columns that reach into `sight`, moved as the sheet is to `origin`.
    pub fn cards_in(&self, sight: Rect, origin: Pos2) -> impl Iterator<Item = Card> {
        let sight = sight.translate(-origin.to_vec2());
        let first = self
            .cards
            .partition_point(|it| it.slot.right() < sight.left());
        let end = self
            .cards
            .partition_point(|it| it.slot.left() <= sight.right());
        self.moved(first..end, origin)
    }

    /// The card that stands for `part`: its own, its region's, or the one that hides that.
    pub fn card(&self, analysis: &Analysis, part: Part, origin: Pos2) -> Option<Card> {
        let region = match part {
            Part::Exit(at) => analysis.entered_by(at).unwrap_or(at.region),
            _ => part.region(),
        };
        let mut cards = self.moved((*self.card_of.get(region)?)?..self.cards.len(), origin);
        let own = cards.next()?;
        let mut listed = cards.map_while(|card| Some((card, card.spot?)));
        let location = listed.find(|&(_, spot)| Part::Location(spot) == part);
        Some(location.map_or(own, |(card, _)| card))
    }

    pub fn card_at(&self, point: Pos2, origin: Pos2) -> Option<Card> {
        let mut column = self.cards_in(Rect::from_pos(point), origin);
        column.find(|card| card.rect().expand(1.0).contains(point))
    }

    pub fn part_at(&self, analysis: &Analysis, point: Pos2, origin: Pos2) -> Option<Part> {
        let card = self.card_at(point, origin)?;
        let entrance = card.entrance(analysis).filter(|&at| {
            let exit = analysis.world.exit(at);
            exit.is_some_and(|exit| !exit.rule.is_free() || exit.spends.is_some())
        });
        let on_its_rule = entrance.filter(|_| card.rule_rect(self.shows_rules).contains(point));
        Some(on_its_rule.map_or(card.part(), Part::Exit))
    }

    fn moved(&self, range: Range<usize>, origin: Pos2) -> impl Iterator<Item = Card> {
        self.cards[range].iter().map(move |&card| Card {
            slot: card.slot.translate(origin.to_vec2()),
            ..card
        })
    }
}
