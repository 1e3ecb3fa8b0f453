//! Where each region, exit and location is on screen.

use std::sync::Arc;

use bevy::prelude::Component;
use bevy_egui::egui::{Pos2, Rect, Response, Vec2, vec2};

use super::outline::Sheet;
use crate::{
    Pos,
    editor::{
        camera::Camera,
        world::{analysis::Analysis, edges::Edge, selection::Part},
    },
    logic::{Exit, Spot, edit::ExitAt},
};

/// Below this zoom, regions are only coloured boxes.
pub const TEXT_ZOOM: f32 = 0.5;
/// More locations than this are only counted.
pub const MOST_DOTS: usize = 10;
/// The room for one location's dot, and between two lines that join the same regions.
const DOT: f32 = 17.5;
const LANE: f32 = 15.0;
/// How near an exit's line the pointer must be, in points.
const EDGE_REACH: f32 = 7.0;

/// The graph as it lies in this frame.
#[derive(Component)]
pub struct Graph {
    pub analysis: Arc<Analysis>,
    pub response: Response,
    /// The part of the screen that shows it.
    pub screen: Rect,
    /// Where its cards lie, if it is shown as an outline. It then has no use for the fields below.
    pub sheet: Option<Arc<Sheet>>,
    pub camera: Camera,
    /// How much wider than usual the cells are.
    pub stretch: f32,
    /// The size of a region's box.
    pub box_size: Vec2,
    /// The region that is being moved, and where its middle is.
    pub moved: Option<(usize, Pos2)>,
}

impl Graph {
    /// Where the top left corner of the sheet is.
    pub fn origin(&self) -> Pos2 {
        self.response.rect.min
    }

    pub fn region_rect(&self, region: usize) -> Rect {
        if let Some(sheet) = &self.sheet {
            let card = sheet.card(&self.analysis, Part::Region(region), self.origin());
            let nowhere = Rect::from_pos(self.screen.min - Vec2::splat(100.0));
            return card.map_or(nowhere, |card| card.rect());
        }
        let cell = self.analysis.layout.cells[region];
        let centre = match self.moved {
            Some((moved, centre)) if moved == region => centre,
            _ => self.camera.screen_from_cell(self.response.rect, cell),
        };
        Rect::from_center_size(centre, self.box_size)
    }

    /// The dots share a row along the bottom of their region, and shrink if there are many.
    pub fn dots(&self, region: usize) -> impl Iterator<Item = (Spot, Rect)> + use<> {
        let (zoom, bottom) = (self.camera.zoom, self.region_rect(region).center_bottom());
        let count = self.analysis.world.regions[region].locations.len();
        let room = (self.box_size.x - 4.0 * zoom) / count as f32;
        let size = vec2(room.min(DOT * zoom * self.stretch), 15.0 * zoom);
        let shown = if zoom < TEXT_ZOOM || count > MOST_DOTS {
            0
        } else {
            count
        };
        (0..shown).map(move |index| {
            let across = (index as f32 - (count - 1) as f32 / 2.0) * size.x;
            let rect = Rect::from_center_size(bottom + vec2(across, -10.5 * zoom), size);
            (Spot { region, index }, rect)
        })
    }

    /// The part of an edge's line that lies between its two boxes.
    pub fn span(&self, edge: &Edge) -> [Pos2; 2] {
        let [from, to] = [edge.exit.region, edge.to].map(|end| self.region_rect(end).center());
        let inside = ((self.box_size / 2.0 / (to - from).abs()).min_elem()).min(0.5);
        let aside = (to - from).normalized().rot90() * edge.lane * LANE * self.camera.zoom;
        [from.lerp(to, inside) + aside, to.lerp(from, inside) + aside]
    }

    pub fn exit(&self, exit: ExitAt) -> &Exit {
        &self.analysis.world.regions[exit.region].exits[exit.index]
    }

    /// The exit back, if it costs something else.
    pub fn differing_back(&self, edge: &Edge) -> Option<ExitAt> {
        (edge.back).filter(|&back| !self.exit(back).costs_as(self.exit(edge.exit)))
    }

    pub fn cell_at(&self, point: Pos2) -> Pos {
        self.camera.cell_from_screen(self.response.rect, point)
    }

    pub fn region_at(&self, point: Pos2) -> Option<usize> {
        if let Some(sheet) = &self.sheet {
            return Some(sheet.card_at(point, self.origin())?.row.region);
        }
        (0..self.analysis.layout.cells.len()).find(|&it| self.region_rect(it).contains(point))
    }

    pub fn part_at(&self, point: Pos2) -> Option<Part> {
        if let Some(sheet) = &self.sheet {
            return sheet.part_at(&self.analysis, point, self.origin());
        }
        if let Some(region) = self.region_at(point) {
            let dot = self.dots(region).find(|(_, rect)| rect.contains(point));
            return Some(dot.map_or(Part::Region(region), |(spot, _)| Part::Location(spot)));
        }
        let miss = |edge: &Edge| {
            let [from, to] = self.span(edge);
            let along = (point - from).dot(to - from) / (to - from).length_sq().max(1.0);
            // Where the two ways differ, each is picked at its own end.
            let back = self.differing_back(edge).filter(|_| along > 0.5);
            let nearest = from.lerp(to, along.clamp(0.0, 1.0));
            (nearest.distance(point), back.unwrap_or(edge.exit))
        };
        let misses = self.analysis.edges.iter().map(miss);
        let (miss, exit) = misses.min_by(|a, b| a.0.total_cmp(&b.0))?;
        (miss < EDGE_REACH).then_some(Part::Exit(exit))
    }
}
