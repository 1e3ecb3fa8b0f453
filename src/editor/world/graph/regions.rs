//! Painting a region's box, with its name and the dots of its locations.

use std::sync::Arc;

use bevy_egui::egui::{
    Align, Align2, Color32, FontId, Galley, Rect, Stroke, StrokeKind, Vec2, text::LayoutJob, vec2,
};

use super::{
    geometry::{MOST_DOTS, TEXT_ZOOM},
    labels::initials,
    painter::{DIM, GraphPainter},
};
use crate::{
    art::key_colour,
    editor::{
        theme, widgets,
        world::{moment::Dot, selection::Part},
    },
    logic::Spot,
};

impl GraphPainter<'_> {
    pub fn paint_region(&self, index: usize) {
        let (painter, world, zoom) = (&self.painter, &self.analysis.world, self.camera.zoom);
        let (region, rect) = (&world.regions[index], self.region_rect(index));
        let tint = self.tint(index);
        let fill = tint.map_or(theme::PANEL, |tint| tint.lerp_to_gamma(theme::CANVAS, 0.58));
        let rim = tint.map_or(theme::LINE, |tint| tint.lerp_to_gamma(theme::TEXT, 0.15));
        let has_dots = region.locations.len() <= MOST_DOTS;
        let mark = self.mark(|part| match part {
            Part::Location(spot) => spot.region == index && !has_dots,
            _ => part == Part::Region(index),
        });
        let mark = mark.or(self.is_found(Part::Region(index)).then_some(theme::ACCENT));
        let stroke = mark.map_or(Stroke::new(1.5, rim), |mark| Stroke::new(2.5, mark));
        painter.rect(rect, 5.0 * zoom, fill, stroke, StrokeKind::Middle);
        let ink = tint.map_or(theme::FAINT, |_| theme::TEXT);
        if zoom < TEXT_ZOOM {
            return self.paint_small_name(&region.name, rect, ink);
        }
        let state = tint.map_or("dark", |_| "lit");
        widgets::describe(self.ui, format_args!("Region {}", region.name), rect, state);
        let foot = if region.locations.is_empty() {
            0.0
        } else {
            17.0 * zoom
        };
        self.paint_name(&region.name, rect.with_max_y(rect.bottom() - foot), ink);
        if !has_dots {
            let row = rect
                .with_min_y(rect.bottom() - foot)
                .shrink2(vec2(5.0 * zoom, 0.0));
            let (tally, bar) = (self.tally(&[index]), row.shrink2(vec2(0.0, 6.0 * zoom)));
            let bar = bar.with_max_x(row.right() - 28.0 * zoom);
            painter.rect_filled(bar, 1.0, theme::CANVAS);
            self.paint_bar(&tally, bar);
            self.paint_count(&tally, row.right_center(), self.font(10.0));
        }
        let has_goal = self.analysis.goal_regions.contains(&index);
        let start = (region.name == world.start).then_some(("START", theme::GOOD));
        if let Some((tag, colour)) = start.or(has_goal.then_some(("GOAL", theme::BAD))) {
            let tag = if has_goal && start.is_some() {
                "START, GOAL"
            } else {
                tag
            };
            let tag = painter.layout_no_wrap(tag.to_owned(), self.font(9.5), theme::INK);
            let place = Align2::LEFT_BOTTOM.anchor_size(rect.min + Vec2::ONE, tag.size());
            painter.rect_filled(place.expand2(vec2(2.0, 0.0)), 2.0, colour);
            painter.galley(place.min, tag, theme::INK);
        }
        (self.dots(index)).for_each(|(spot, rect)| self.paint_dot(spot, rect));
    }

    /// In the largest type that fits `room`, on as many lines as that has.
    fn paint_name(&self, name: &str, room: Rect, ink: Color32) {
        let set = |size| self.set_name(name, room, self.font(size), ink);
        let mut sizes = [13.5, 11.0].into_iter().map(set);
        let fitting = sizes.find(|name| !name.elided && name.rows.len() == 1);
        let name = fitting.or_else(|| Some(set(11.0)).filter(|name| !name.elided));
        let name = name.unwrap_or_else(|| set(9.0));
        (self.painter).galley(room.center() - vec2(0.0, name.size().y / 2.0), name, ink);
    }

    /// From afar a name has all of its box, and is left out rather than cut.
    fn paint_small_name(&self, name: &str, room: Rect, ink: Color32) {
        if room.height() >= 10.0 {
            let name = self.set_name(name, room, FontId::proportional(8.0), ink);
            if !name.elided {
                (self.painter).galley(room.center() - vec2(0.0, name.size().y / 2.0), name, ink);
            }
        }
    }

    fn set_name(&self, name: &str, room: Rect, font: FontId, ink: Color32) -> Arc<Galley> {
        let max_rows = ((room.height() / (font.size * 1.12)) as usize).max(1);
        let mut job = LayoutJob::simple(name.to_owned(), font, ink, room.width() - 3.0);
        (job.wrap.max_rows, job.wrap.break_anywhere) = (max_rows, max_rows == 1);
        job.halign = Align::Center;
        self.painter.layout_job(job)
    }

    /// A key is a chip with its letters. All else is a dot, which is hollow if empty or shut.
    fn paint_dot(&self, spot: Spot, rect: Rect) {
        let (painter, analysis) = (&self.painter, &self.analysis);
        let (location, dot) = (&analysis.world[spot], self.moment.dot(analysis, spot));
        let item = Some(analysis.item_at(spot)).filter(|_| self.moment.reveals(spot));
        let name = format_args!("Location {}", location.name);
        widgets::describe(self.ui, name, rect, item.unwrap_or("?"));
        let is_major = analysis.locations.get(&spot).is_some_and(|it| it.is_major);
        let is_bright = matches!(dot, Dot::Open | Dot::Fresh);
        let lit = |colour| if is_bright { colour } else { DIM };
        let (centre, radius) = (rect.center(), 3.6 * self.camera.zoom.min(1.4));
        let shape = if let Some(key) = item.filter(|_| is_major) {
            let (colour, letters) = match key == analysis.world.goal {
                true => (theme::BAD, "★".to_owned()),
                false => (theme::colour(key_colour(key)), initials(key)),
            };
            let (chip, font) = (rect.shrink2(vec2(0.5, 0.0)), self.font(11.0));
            painter.rect_filled(chip, 3.0, lit(colour));
            let letters = painter.layout_no_wrap(letters, font, theme::INK);
            if letters.size().x <= chip.width() + 4.0 {
                painter.galley(centre - letters.size() / 2.0, letters, theme::INK);
            }
            chip
        } else {
            let fill = Some(lit(theme::TEXT)).filter(|_| item != Some("") && dot != Dot::Shut);
            let rim = (1.0, lit(theme::TEXT));
            painter.circle(centre, radius - 0.5, fill.unwrap_or_default(), rim);
            Rect::from_center_size(centre, Vec2::splat(2.0 * radius + 3.0))
        };
        let mark = self.mark(|part| part == Part::Location(spot));
        let mark = mark.or(self.is_found(Part::Location(spot)).then_some(theme::ACCENT));
        if let Some(ring) = mark.or((dot == Dot::Fresh).then_some(theme::GOOD)) {
            painter.rect_stroke(shape, 4.0, (2.0, ring), StrokeKind::Outside);
        }
        if location.pinned {
            painter.circle(shape.right_top(), 2.5, theme::COOL, (1.0, theme::INK));
        }
        if location.excluded {
            painter.line_segment([shape.left_bottom(), shape.right_top()], (1.5, theme::BAD));
        }
    }
}
