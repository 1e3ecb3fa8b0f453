//! The raw parameters that the sliders drive.

use std::ops::RangeInclusive;

use super::{Graph, LayoutSettings, Shape, SmallRooms, Wald};
use crate::dungeon::Tile;

/// The complexity from which the default graph is Delaunay's.
const DELAUNAY_FROM: f64 = 25.0;
/// How many tiles of rock lie round a labyrinth.
const ROCK: i32 = 3;

/// [`LayoutSettings`] with every slider turned into numbers, and every override applied.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Parameters {
    pub rooms: u32,
    pub main_rooms: MainRooms,
    pub floors: u32,
    pub shape: Shape,
    pub graph: Graph,
    pub small_rooms: SmallRooms,
    pub pillars: bool,
    pub mean_area: f64,
    pub evenness: f64,
    pub map_aspect: f64,
    pub room_aspect: f64,
    pub aspect_range: f64,
    pub density: f64,
    pub extra_edges: f64,
    pub band: f64,
}

/// How main rooms are told from small ones.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum MainRooms {
    Largest(u32),
    /// Those of at least this many times the mean area.
    Above(f64),
}

impl Parameters {
    /// The parameters of one floor, with its share of the rooms.
    pub(super) fn of_floor(&self, floor: u32) -> Self {
        let share = |all: u32| all / self.floors + u32::from(floor < all % self.floors);
        Self {
            rooms: share(self.rooms),
            main_rooms: match self.main_rooms {
                MainRooms::Largest(count) => MainRooms::Largest(share(count)),
                by_size => by_size,
            },
            floors: 1,
            ..*self
        }
    }

    /// What lies where nothing is dug, and how far the map reaches beyond the floor.
    pub(super) fn ground(&self) -> (Tile, i32) {
        match self.small_rooms {
            SmallRooms::Labyrinth => (Tile::Wall, ROCK),
            _ => (Tile::Void, 1),
        }
    }

    pub fn wald(&self) -> Wald {
        Wald {
            mean: self.mean_area,
            shape: self.mean_area * self.evenness,
        }
    }
}

impl LayoutSettings {
    /// Overrides the number of rooms, or leaves it to the slider. A fixed number of main rooms
    /// shrinks to fit.
    pub(crate) fn set_rooms(&mut self, rooms: Option<u32>) {
        self.rooms = rooms;
        let rooms = self.resolve().rooms;
        self.main_rooms = self.main_rooms.map(|count| count.min(rooms));
    }

    pub(crate) fn resolve(&self) -> Parameters {
        let rooms = (self.rooms).unwrap_or(scale(self.length, 200.0, 5.0).round() as u32);
        let main_rooms = match (self.main_rooms, self.main_threshold) {
            (Some(count), _) => MainRooms::Largest(count),
            (None, Some(threshold)) => MainRooms::Above(threshold),
            (None, None) => {
                // A floor needs a few edges to be more than a line.
                let least = if self.floors > 1 {
                    (rooms / self.floors / 5).clamp(2, 4)
                } else {
                    2
                };
                let least = self.floors.saturating_mul(least);
                MainRooms::Largest((rooms.saturating_add(5) / 10).max(least).min(rooms))
            }
        };
        let graph = if self.complexity < DELAUNAY_FROM {
            Graph::Random
        } else {
            Graph::Delaunay
        };
        // A labyrinth's rooms must touch to merge.
        let (density, least_band) = match self.small_rooms {
            SmallRooms::Labyrinth => (scale(self.spread, 0.72, 0.8), 4.0),
            _ => (scale(self.spread, 0.5, 0.6), 0.0),
        };
        Parameters {
            rooms,
            main_rooms,
            floors: self.floors,
            shape: self.shape,
            graph: self.graph.unwrap_or(graph),
            small_rooms: self.small_rooms,
            pillars: self.pillars,
            mean_area: self.mean_area.unwrap_or(32.0),
            evenness: (self.evenness).unwrap_or(scale(self.relative_size, 1.5, 0.2)),
            map_aspect: (self.map_aspect).unwrap_or(scale(self.verticality, 1.0, 3.0)),
            room_aspect: (self.room_aspect).unwrap_or(scale(self.verticality, 1.0, 1.7)),
            aspect_range: self.aspect_range.unwrap_or(1.8),
            density: self.density.unwrap_or(density),
            extra_edges: self.extra_edges.unwrap_or(0.35 * self.complexity / 50.0),
            band: self
                .band
                .unwrap_or(least_band + 8.0 * self.complexity / 50.0),
        }
    }
}

/// `middle` at 50%, and `factor` times that at 100%. Equal moves of a slider give equal ratios.
fn scale(percent: f64, middle: f64, factor: f64) -> f64 {
    middle * libm::pow(factor, percent / 50.0 - 1.0)
}

/// Describes a raw parameter that is a real number.
pub(crate) struct RawSetting {
    pub name: &'static str,
    pub help: &'static str,
    pub range: RangeInclusive<f64>,
    pub value: fn(&Parameters) -> f64,
    pub setting: fn(&mut LayoutSettings) -> &mut Option<f64>,
}

impl RawSetting {
    pub const ALL: [Self; 8] = [
        Self {
            name: "mean area",
            help: "The mean of the Wald distribution of room areas, in tiles",
            range: 9.0..=400.0,
            value: |parameters| parameters.mean_area,
            setting: |settings| &mut settings.mean_area,
        },
        Self {
            name: "evenness",
            help: "Its shape over its mean. The lower, the more the largest rooms stand out",
            range: 0.1..=50.0,
            value: |parameters| parameters.evenness,
            setting: |settings| &mut settings.evenness,
        },
        Self {
            name: "map aspect",
            help: "The spawn shape's height over its width",
            range: 0.1..=10.0,
            value: |parameters| parameters.map_aspect,
            setting: |settings| &mut settings.map_aspect,
        },
        Self {
            name: "room aspect",
            help: "The typical room's height over its width",
            range: 0.25..=4.0,
            value: |parameters| parameters.room_aspect,
            setting: |settings| &mut settings.room_aspect,
        },
        Self {
            name: "aspect range",
            help: "The largest factor by which a room's aspect strays from the typical one",
            range: 1.0..=10.0,
            value: |parameters| parameters.aspect_range,
            setting: |settings| &mut settings.aspect_range,
        },
        Self {
            name: "density",
            help: "The share of the shape that rooms cover once they are separated",
            range: 0.05..=0.95,
            value: |parameters| parameters.density,
            setting: |settings| &mut settings.density,
        },
        Self {
            name: "extra edges",
            help: "The share of the edges outside the tree that get a corridor, and so a loop",
            range: 0.0..=1.0,
            value: |parameters| parameters.extra_edges,
            setting: |settings| &mut settings.extra_edges,
        },
        Self {
            name: "band",
            help: "The width, in tiles, of the band in which a corridor takes in small rooms",
            range: 0.0..=40.0,
            value: |parameters| parameters.band,
            setting: |settings| &mut settings.band,
        },
    ];
}
