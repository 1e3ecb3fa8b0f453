//! Painting the graph: exits, then regions with their locations, then rules, then the player.

use bevy_egui::egui::{
    self, Align2, Color32, FontId, Painter, Rect, Stroke, StrokeKind, Vec2,
    text::{LayoutJob, TextWrapping},
    vec2,
};

use super::{Edge, Graph, Part, TEXT_ZOOM, labels::initials};
use crate::{
    art::key_colour,
    editor::{landmarks, theme, world::moment::Dot},
    logic::Spot,
};

const DIM: Color32 = Color32::from_rgb(92, 82, 86);

impl Graph<'_> {
    pub fn paint(&self, painter: &Painter, selected: Option<Part>, hovered: Option<Part>) {
        let (analysis, screen) = (self.analysis, painter.clip_rect());
        let is_on_screen =
            |edge: &&Edge| screen.intersects(Rect::from_points(&self.span(edge)).expand(20.0));
        let edges = || analysis.edges.iter().filter(is_on_screen);
        let marks = [(hovered, theme::TEXT), (selected, theme::COOL)];
        let mark = |is_marked: &dyn Fn(Part) -> bool| {
            marks
                .iter()
                .rev()
                .find(|(part, _)| part.is_some_and(is_marked))
                .map(|&(_, colour)| colour)
        };
        for edge in edges() {
            let touches = |part| match part {
                Part::Region(region) => region == edge.exit.region || region == edge.to,
                Part::Exit(exit) => exit == edge.exit || Some(exit) == edge.back,
                Part::Location(_) => false,
            };
            self.paint_edge(painter, edge, mark(&touches));
        }
        for region in (0..analysis.layout.cells.len())
            .filter(|&region| screen.intersects(self.region_rect(region)))
        {
            self.paint_region(painter, region, mark(&|part| part == Part::Region(region)));
            for spot in self.spots(region).filter(|_| self.frame.zoom >= TEXT_ZOOM) {
                self.paint_dot(painter, spot, mark(&|part| part == Part::Location(spot)));
            }
        }
        edges()
            .filter(|_| self.frame.zoom >= TEXT_ZOOM)
            .for_each(|edge| self.paint_rules(painter, edge));
        self.paint_player(painter);
    }

    pub(super) fn font(&self, size: f32) -> FontId {
        // Whole sizes keep zooming from filling the font atlas.
        FontId::proportional(
            (size * self.frame.zoom.min(1.0 + self.frame.zoom / 6.0))
                .round()
                .max(7.0),
        )
    }

    fn paint_region(&self, painter: &Painter, index: usize, mark: Option<Color32>) {
        let (analysis, zoom, rect) = (self.analysis, self.frame.zoom, self.region_rect(index));
        let (region, tint) = (
            &analysis.world.regions[index],
            self.moment.tint(analysis, index),
        );
        let fill = tint.map_or(theme::PANEL, |tint| tint.lerp_to_gamma(theme::CANVAS, 0.58));
        let rim = tint.map_or(theme::LINE, |tint| tint.lerp_to_gamma(theme::TEXT, 0.15));
        let stroke = mark.map_or(Stroke::new(1.5, rim), |mark| Stroke::new(2.5, mark));
        painter.rect(rect, 5.0 * zoom, fill, stroke, StrokeKind::Middle);
        if zoom < TEXT_ZOOM {
            return;
        }
        landmarks::place(painter.ctx(), format_args!("region {}", region.name), rect);
        let ink = if tint.is_some() {
            theme::TEXT
        } else {
            theme::FAINT
        };
        let mut name = LayoutJob::simple_singleline(region.name.clone(), self.font(13.5), ink);
        if painter.layout_job(name.clone()).size().x > rect.width() - 3.0 {
            name.sections[0].format.font_id = self.font(11.0);
        }
        name.wrap = TextWrapping::truncate_at_width(rect.width() - 3.0);
        let name = painter.layout_job(name);
        let middle = if region.locations.is_empty() {
            rect.center()
        } else {
            rect.center_top() + vec2(0.0, 11.0 * zoom)
        };
        painter.galley(middle - name.size() / 2.0, name, ink);
        let has_goal = region
            .locations
            .iter()
            .any(|at| at.holds(&analysis.world.goal));
        for (tag, colour, applies) in [
            ("START", theme::GOOD, region.name == analysis.world.start),
            ("GOAL", theme::BAD, has_goal),
        ] {
            if applies {
                let tag = painter.layout_no_wrap(tag.to_owned(), self.font(9.5), theme::INK);
                let place =
                    Align2::LEFT_BOTTOM.anchor_size(rect.left_top() + vec2(1.0, 1.0), tag.size());
                painter.rect_filled(place.expand2(vec2(2.0, 0.0)), 2.0, colour);
                painter.galley(place.min, tag, theme::INK);
            }
        }
    }

    fn paint_dot(&self, painter: &Painter, spot: Spot, mark: Option<Color32>) {
        let (world, rect) = (&self.analysis.world, self.dot_rect(spot));
        let (location, dot) = (&world[spot], self.moment.dot(self.analysis, spot));
        landmarks::place(
            painter.ctx(),
            format_args!("location {}", location.name),
            rect,
        );
        let is_major = self
            .analysis
            .locations
            .get(&spot)
            .is_some_and(|facts| facts.is_major);
        let key = location
            .item
            .as_ref()
            .filter(|_| is_major && self.moment.reveals(spot));
        let is_bright = matches!(dot, Dot::Open | Dot::Fresh);
        let radius = 3.6 * self.frame.zoom.min(1.4);
        let shape = match key {
            Some(key) => {
                let is_goal = key.name == world.goal;
                let colour = if is_goal {
                    theme::BAD
                } else {
                    theme::colour(key_colour(&key.name))
                };
                let chip = rect.shrink2(vec2(0.5, 0.0));
                painter.rect_filled(chip, 3.0, if is_bright { colour } else { DIM });
                let letters = if is_goal {
                    "★".to_owned()
                } else {
                    initials(&key.name)
                };
                painter.text(
                    rect.center(),
                    Align2::CENTER_CENTER,
                    letters,
                    self.font(11.0),
                    theme::INK,
                );
                chip
            }
            None => {
                let is_empty = location.item.is_none() && self.moment.reveals(spot);
                let colour = if is_bright { theme::TEXT } else { DIM };
                let is_solid = !is_empty && dot != Dot::Shut;
                painter.circle(
                    rect.center(),
                    radius - 0.5,
                    if is_solid {
                        colour
                    } else {
                        Color32::TRANSPARENT
                    },
                    (1.0, colour),
                );
                Rect::from_center_size(rect.center(), Vec2::splat(2.0 * radius + 3.0))
            }
        };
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

    /// Rings the region that a hinted `way` leads to next.
    pub fn paint_hint(&self, painter: &Painter, way: &[usize]) {
        if let Some(&next) = way.get(1) {
            let ring = self.region_rect(next).expand(3.5);
            painter.rect_stroke(
                ring,
                8.0 * self.frame.zoom,
                (2.5, theme::GOOD),
                StrokeKind::Middle,
            );
        }
    }

    fn paint_player(&self, painter: &Painter) {
        let Some((from, to, along)) = self.moment.player(self.analysis) else {
            return;
        };
        let [from, to] = [from, to].map(|region| self.region_rect(region));
        let ring = from
            .lerp_towards(&to, egui::emath::easing::cubic_in_out(along))
            .expand(3.5);
        painter.rect_stroke(
            ring,
            8.0 * self.frame.zoom,
            (3.0, theme::ACCENT),
            StrokeKind::Middle,
        );
    }
}
