//! Painting a region's box, with its name and the dots of its locations.

use bevy_egui::egui::{
    Align2, Color32, Rect, Stroke, StrokeKind, Vec2,
    text::{LayoutJob, TextWrapping},
    vec2,
};

use super::{geometry::TEXT_ZOOM, labels::initials, painter::GraphPainter};
use crate::{
    art::key_colour,
    editor::{
        theme, widgets,
        world::{moment::Dot, selection::Part},
    },
    logic::Spot,
};

const DIM: Color32 = Color32::from_rgb(92, 82, 86);

impl GraphPainter<'_> {
    pub fn paint_region(&self, index: usize) {
        let (painter, world, zoom) = (&self.painter, &self.analysis.world, self.camera.zoom);
        let (region, rect) = (&world.regions[index], self.region_rect(index));
        let tint = self.moment.tint(&self.analysis, index);
        let fill = tint.map_or(theme::PANEL, |tint| tint.lerp_to_gamma(theme::CANVAS, 0.58));
        let rim = tint.map_or(theme::LINE, |tint| tint.lerp_to_gamma(theme::TEXT, 0.15));
        let mark = self.mark(|part| part == Part::Region(index));
        let stroke = mark.map_or(Stroke::new(1.5, rim), |mark| Stroke::new(2.5, mark));
        painter.rect(rect, 5.0 * zoom, fill, stroke, StrokeKind::Middle);
        if zoom < TEXT_ZOOM {
            return;
        }
        let state = tint.map_or("dark", |_| "lit");
        widgets::describe(self.ui, format_args!("Region {}", region.name), rect, state);
        let ink = tint.map_or(theme::FAINT, |_| theme::TEXT);
        let mut name = LayoutJob::simple_singleline(region.name.clone(), self.font(13.5), ink);
        if painter.layout_job(name.clone()).size().x > rect.width() - 3.0 {
            name.sections[0].format.font_id = self.font(11.0);
        }
        name.wrap = TextWrapping::truncate_at_width(rect.width() - 3.0);
        let name = painter.layout_job(name);
        let middle = match region.locations.is_empty() {
            true => rect.center(),
            false => rect.center_top() + vec2(0.0, 11.0 * zoom),
        };
        painter.galley(middle - name.size() / 2.0, name, ink);
        let has_goal = region.locations.iter().any(|at| at.holds(&world.goal));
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
            painter.text(centre, Align2::CENTER_CENTER, letters, font, theme::INK);
            chip
        } else {
            let fill = Some(lit(theme::TEXT)).filter(|_| item != Some("") && dot != Dot::Shut);
            let rim = (1.0, lit(theme::TEXT));
            painter.circle(centre, radius - 0.5, fill.unwrap_or_default(), rim);
            Rect::from_center_size(centre, Vec2::splat(2.0 * radius + 3.0))
        };
        let mark = self.mark(|part| part == Part::Location(spot));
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
