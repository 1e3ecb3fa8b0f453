//! Painting the outline's cards, and the lines of its tree.

use std::sync::Arc;

use bevy_egui::egui::{
    Align2, Color32, FontId, Galley, Pos2, Rect, Stroke, StrokeKind, pos2,
    text::{LayoutJob, TextWrapping},
    vec2,
};

use super::{
    card::{Card, LINE, NAME_FONT, NOTE_FONT, Tag},
    sheet::Sheet,
};
use crate::{
    art::key_colour,
    editor::{
        theme, widgets,
        world::{
            graph::{
                labels::terse,
                painter::{DIM, GraphPainter},
            },
            moment::Dot,
            selection::Part,
        },
    },
    logic::{Row, Rule, Spot},
};

const BRANCH: Stroke = Stroke {
    width: 1.5,
    color: DIM,
};

impl GraphPainter<'_> {
    pub fn paint_outline(&self, sheet: &Sheet) {
        for card in sheet.cards_in(self.screen, self.origin()) {
            self.paint_lines(&card);
            match card.spot {
                Some(spot) => self.paint_location_card(&card, spot, sheet.shows_rules),
                None => self.paint_region_card(&card, sheet.shows_rules),
            }
        }
        for (part, colour) in self.marks {
            let Some((part, card)) = part.and_then(|part| Some((part, self.card(part)?))) else {
                continue;
            };
            let is_entrance = card.entrance(&self.analysis).map(Part::Exit) == Some(part);
            let rect = match is_entrance {
                true => card.rule_rect(sheet.shows_rules),
                false => card.rect(),
            };
            (self.painter).rect_stroke(rect, 4.0, (2.0, colour), StrokeKind::Middle);
            self.paint_links(part, colour);
        }
    }

    pub(super) fn card(&self, part: Part) -> Option<Card> {
        (self.sheet.as_ref()?).card(&self.analysis, part, self.origin())
    }

    fn paint_lines(&self, card: &Card) {
        let (outline, region) = (&self.analysis.outline, card.row.region);
        let above = card.spot.map_or(card.row.above, |_| card.row.below);
        for (bits, end) in [
            (above, card.slot.top()),
            (card.row.below, card.slot.bottom()),
        ] {
            for node in Row::lines(bits).map(|indent| card.node(indent)) {
                self.painter.line_segment([node, pos2(node.x, end)], BRANCH);
            }
        }
        if card.spot.is_none() && outline.entries[region].is_branch {
            let ends = [card.indent - 1, card.indent].map(|indent| card.node(indent));
            self.painter.line_segment(ends, BRANCH);
        }
        let source = card.spot.map_or(outline.parent(region), |_| Some(region));
        if let Some(source) = source.filter(|_| card.is_first_in_column) {
            let word = card.spot.map_or("from", |_| "in");
            let text = format!("{word} {}", self.analysis.world.regions[source].name);
            let at = card.slot.min + vec2(3.0, -9.0);
            self.line_of_text(&text, at, card.slot.right(), NOTE_FONT, theme::FAINT);
        }
    }

    fn paint_region_card(&self, card: &Card, shows_rules: bool) {
        let (analysis, region, rect) = (&self.analysis, card.row.region, card.rect());
        let tint = self.tint(region);
        let fill = tint.map_or(theme::PANEL, |tint| tint.lerp_to_gamma(theme::CANVAS, 0.66));
        let is_new = self
            .moment
            .sphere()
            .is_some_and(|it| Some(it) == analysis.region_spheres[region]);
        let rim = match tint {
            Some(_) if self.is_found(Part::Region(region)) => theme::ACCENT,
            Some(_) if is_new => theme::GOOD,
            Some(tint) => tint.lerp_to_gamma(theme::CANVAS, 0.3),
            None => theme::CARD,
        };
        self.painter
            .rect(rect, 4.0, fill, (1.0, rim), StrokeKind::Inside);
        let name = &analysis.world.regions[region].name;
        let state = tint.map_or("dark", |_| "lit");
        widgets::describe(self.ui, format_args!("Region {name}"), rect, state);
        let mut right = card.rule_rect(false).left();
        let middle = card.slot.top() + LINE / 2.0;
        for tag in Vec::from_iter(card.tags(analysis)).into_iter().rev() {
            right = self.paint_tag(tag, pos2(right - 3.0, middle)).left();
        }
        let ink = tint.map_or(theme::FAINT, |_| theme::TEXT);
        self.line_of_text(name, pos2(rect.left() + 5.0, middle), right, NAME_FONT, ink);
        let bar = rect.with_min_y(rect.bottom() - 3.0).shrink2(vec2(3.0, 0.5));
        let tally = self.tally(analysis.outline.regions_in(card.row));
        self.paint_count(
            &tally,
            card.count_rect().right_center() - vec2(5.0, 0.0),
            NOTE_FONT,
        );
        if !tally.is_all_open() {
            self.paint_bar(&tally, bar);
        }
        if let Some(at) = card.entrance(analysis) {
            let is_lit = self.is_found(Part::Exit(at)) || tint.is_some();
            self.paint_needs(
                card,
                (&self.exit(at).rule, self.spends(at)),
                shows_rules,
                is_lit,
            );
        }
    }

    fn paint_tag(&self, tag: Tag, right: Pos2) -> Rect {
        let (fill, ink) = match tag {
            Tag::Start => (theme::GOOD, theme::INK),
            Tag::Goal => (theme::BAD, theme::INK),
            Tag::Hidden(_) => (theme::FAINT, theme::INK),
            Tag::OneWay | Tag::Exits(_) => (Color32::TRANSPARENT, theme::FAINT),
        };
        let text = self.painter.layout_no_wrap(tag.text(), NOTE_FONT, ink);
        let place = Align2::RIGHT_CENTER.anchor_size(right, text.size());
        let plate = place.expand2(vec2(2.5, 0.0));
        self.painter.rect_filled(plate, 3.0, fill);
        self.painter.galley(place.min, text, ink);
        plate
    }

    fn paint_location_card(&self, card: &Card, spot: Spot, shows_rules: bool) {
        let (location, rect) = (&self.analysis.world[spot], card.rect());
        let dot = self.moment.dot(&self.analysis, spot);
        let item = Some(self.analysis.item_at(spot)).filter(|_| self.moment.reveals(spot));
        let name = format_args!("Location {}", location.name);
        widgets::describe(self.ui, name, rect, item.unwrap_or("?"));
        let is_bright = matches!(dot, Dot::Open | Dot::Fresh);
        let ink = match dot {
            Dot::Fresh => theme::GOOD,
            Dot::Open => theme::TEXT,
            Dot::Shut | Dot::Checked => theme::FAINT,
        };
        let is_major = self
            .analysis
            .locations
            .get(&spot)
            .is_some_and(|it| it.is_major);
        let colour = match item {
            Some(key) if is_major && is_bright => theme::colour(key_colour(key)),
            _ => theme::FAINT,
        };
        let middle = card.slot.top() + LINE / 2.0;
        let item = self.cut(item.unwrap_or("?"), rect.width() * 0.45, NOTE_FONT, colour);
        let place = Align2::RIGHT_CENTER.anchor_size(pos2(rect.right() - 5.0, middle), item.size());
        self.painter.galley(place.min, item, colour);
        let at = pos2(rect.left() + 5.0, middle);
        match location.rule.is_free() {
            true => _ = self.painter.circle_filled(at + vec2(3.0, 0.0), 2.0, ink),
            false => {
                _ = self.painter.text(
                    at + vec2(3.0, 0.0),
                    Align2::CENTER_CENTER,
                    "🔒",
                    FontId::proportional(9.0),
                    ink,
                )
            }
        }
        self.line_of_text(
            &location.name,
            at + vec2(11.0, 0.0),
            place.left() - 4.0,
            NAME_FONT,
            ink,
        );
        if shows_rules {
            self.paint_needs(card, (&location.rule, None), true, is_bright);
        }
    }

    /// What it takes to get there, on a second line or as a lock. One key colours the line.
    fn paint_needs(
        &self,
        card: &Card,
        (rule, spends): (&Rule, Option<&str>),
        in_full: bool,
        is_lit: bool,
    ) {
        if rule.is_free() && spends.is_none() {
            return;
        }
        let colour = match Vec::from_iter(rule.names().into_iter().chain(spends))[..] {
            _ if !is_lit => DIM.lerp_to_gamma(theme::FAINT, 0.5),
            [only] if in_full => theme::colour(key_colour(only)),
            _ => theme::FAINT.lerp_to_gamma(theme::TEXT, 0.5),
        };
        let place = card.rule_rect(in_full);
        if !in_full {
            let font = FontId::proportional(10.0);
            (self.painter).text(place.center(), Align2::CENTER_CENTER, "🔒", font, colour);
            return;
        }
        let needs = (!rule.is_free()).then(|| terse(rule.expr(), str::to_owned));
        let text = Vec::from_iter(
            spends
                .map(|item| format!("−1 {item}"))
                .into_iter()
                .chain(needs),
        );
        let at = place.left_center() + vec2(card.spot.map_or(5.0, |_| 16.0), -2.0);
        self.line_of_text(&text.join(", "), at, place.right() - 4.0, NOTE_FONT, colour);
    }

    /// Text from `at`, which is the middle of its left end, to no further than `right`.
    fn line_of_text(&self, text: &str, at: Pos2, right: f32, font: FontId, ink: Color32) {
        let text = self.cut(text, right - at.x, font, ink);
        self.painter
            .galley(at - vec2(0.0, text.size().y / 2.0), text, ink);
    }

    fn cut(&self, text: &str, width: f32, font: FontId, ink: Color32) -> Arc<Galley> {
        let mut job = LayoutJob::simple_singleline(text.to_owned(), font, ink);
        job.wrap = TextWrapping::truncate_at_width(width.round());
        self.painter.layout_job(job)
    }
}
