//! The graph on screen: where each region, exit and location is, and what it says when pointed at.

mod exits;
mod labels;
mod paint;

use bevy_egui::egui::{Pos2, Rect, Ui, vec2};

use super::{Analysis, Moment, Part, camera::Frame, edges::Edge};
use crate::logic::{Exit, Rule, Spot, edit::ExitAt};

/// Below this zoom, regions are only coloured boxes.
pub(super) const TEXT_ZOOM: f32 = 0.5;
/// The room for one location's dot, and between two lines that join the same regions.
const DOT: f32 = 17.5;
const LANE: f32 = 15.0;
/// How near an exit's line the pointer must be, in points.
const EDGE_REACH: f32 = 7.0;

pub(super) struct Graph<'a> {
    pub analysis: &'a Analysis,
    pub frame: Frame,
    pub moment: Moment<'a>,
    /// The region that is being moved, and where its middle is.
    pub moved: Option<(usize, Pos2)>,
}

impl Graph<'_> {
    pub fn region_rect(&self, region: usize) -> Rect {
        let centre = match self.moved {
            Some((moved, centre)) if moved == region => centre,
            _ => self
                .frame
                .screen_from_cell(self.analysis.layout.cells[region]),
        };
        Rect::from_center_size(centre, self.analysis.sizes.region * self.frame.scale)
    }

    /// The dots share a row along the bottom of their region, and shrink if there are many.
    fn dot_rect(&self, spot: Spot) -> Rect {
        let (zoom, region) = (self.frame.zoom, self.region_rect(spot.region));
        let count = self.analysis.world.regions[spot.region].locations.len() as f32;
        let width = DOT.min((self.analysis.sizes.region.x - 4.0) / count) * self.frame.scale.x;
        let offset = vec2(
            (spot.index as f32 - (count - 1.0) / 2.0) * width,
            -10.5 * zoom,
        );
        Rect::from_center_size(region.center_bottom() + offset, vec2(width, 15.0 * zoom))
    }

    fn spots(&self, region: usize) -> impl Iterator<Item = Spot> + use<> {
        (0..self.analysis.world.regions[region].locations.len())
            .map(move |index| Spot { region, index })
    }

    /// The part of an edge's line that lies between its two boxes.
    fn span(&self, edge: &Edge) -> [Pos2; 2] {
        let [from, to] =
            [edge.exit.region, edge.to].map(|region| self.region_rect(region).center());
        let inside = (self.analysis.sizes.region * self.frame.scale / 2.0 / (to - from).abs())
            .min_elem()
            .min(0.5);
        let aside = (to - from).normalized().rot90() * edge.lane * LANE * self.frame.zoom;
        [from.lerp(to, inside) + aside, to.lerp(from, inside) + aside]
    }

    fn exit(&self, exit: ExitAt) -> &Exit {
        &self.analysis.world.regions[exit.region].exits[exit.index]
    }

    /// The item that `exit` spends, unless it has been paid for.
    fn toll(&self, exit: ExitAt) -> Option<&str> {
        let spends = self.exit(exit).spends.as_deref();
        spends.filter(|_| !self.moment.has_paid(self.analysis, exit))
    }

    /// The exit back, if it costs something else.
    fn differing_back(&self, edge: &Edge) -> Option<ExitAt> {
        edge.back
            .filter(|&back| !self.exit(back).costs_as(self.exit(edge.exit)))
    }

    pub fn region_at(&self, point: Pos2) -> Option<usize> {
        (0..self.analysis.layout.cells.len())
            .find(|&region| self.region_rect(region).contains(point))
    }

    pub fn part_at(&self, point: Pos2) -> Option<Part> {
        if let Some(region) = self.region_at(point) {
            let is_hit =
                |&spot: &Spot| self.frame.zoom >= TEXT_ZOOM && self.dot_rect(spot).contains(point);
            return Some(
                self.spots(region)
                    .find(is_hit)
                    .map_or(Part::Region(region), Part::Location),
            );
        }
        let miss = |edge: &Edge| {
            let [from, to] = self.span(edge);
            let along =
                ((point - from).dot(to - from) / (to - from).length_sq().max(1.0)).clamp(0.0, 1.0);
            // Where the two ways differ, each is picked at its own end.
            let back = self.differing_back(edge).filter(|_| along > 0.5);
            (
                from.lerp(to, along).distance(point),
                back.unwrap_or(edge.exit),
            )
        };
        let near = self
            .analysis
            .edges
            .iter()
            .map(miss)
            .filter(|&(miss, _)| miss < EDGE_REACH);
        near.min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, exit)| Part::Exit(exit))
    }

    /// The tooltip of `part`.
    pub fn describe(&self, ui: &mut Ui, part: Part) {
        let (analysis, region) = (self.analysis, &self.analysis.world.regions[part.region()]);
        ui.set_max_width(320.0);
        let (title, rule, sphere) = match part {
            Part::Region(index) => (
                region.name.clone(),
                None,
                Some(analysis.region_spheres[index]),
            ),
            Part::Exit(exit) => (
                format!("{} to {}", region.name, region.exits[exit.index].to),
                Some(&self.exit(exit).rule),
                None,
            ),
            Part::Location(spot) => {
                let location = &analysis.world[spot];
                let item = location.item.as_ref().map_or("empty", |item| &item.name);
                let item = if self.moment.reveals(spot) { item } else { "?" };
                let sphere = analysis.locations.get(&spot).map(|facts| facts.sphere);
                (
                    format!("{}: {item}", location.name),
                    Some(&location.rule),
                    sphere,
                )
            }
        };
        ui.strong(title);
        let exit = match part {
            Part::Exit(exit) => Some(exit),
            _ => None,
        };
        let toll = exit.and_then(|exit| self.toll(exit));
        if let Some(rule) = rule.filter(|rule| toll.is_none() || !rule.is_free()) {
            ui.label(needs(rule));
        }
        if let Some(item) = toll {
            ui.label(format!("Spends one {item}, once for both directions"));
        }
        if exit.is_some_and(|exit| analysis.world.way_back(exit).is_none()) {
            ui.label("One-way");
        }
        if let Some(sphere) = sphere.filter(|_| !matches!(self.moment, Moment::Play(_))) {
            ui.weak(sphere.map_or("Not reached".to_owned(), |sphere| {
                format!("Sphere {sphere}")
            }));
        }
    }
}

/// A rule as a sentence.
pub(super) fn needs(rule: &Rule) -> String {
    if rule.is_free() {
        "Needs nothing".to_owned()
    } else {
        format!("Needs {rule}")
    }
}
