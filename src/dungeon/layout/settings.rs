//! What a designer asks of a layout: five sliders, and overrides of what they drive.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

/// The settings of the layout stage.
///
/// The five sliders are percentages. Each `Option` is a raw parameter that, when set, overrides
/// what the sliders give it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct LayoutSettings {
    /// Raises the number of rooms.
    pub length: f64,
    /// Raises the map's height over its width, and the rooms' too.
    pub verticality: f64,
    /// Raises the space between rooms.
    pub spread: f64,
    /// Raises the number of loops and side rooms.
    pub complexity: f64,
    /// Raises the size of main rooms over that of small rooms.
    pub relative_size: f64,
    /// The shape that rooms spawn in.
    pub shape: Shape,
    /// What becomes of the rooms that are not main rooms.
    pub small_rooms: SmallRooms,
    /// Whether large rooms get pillars.
    pub pillars: bool,
    /// How many floors the rooms are shared among.
    #[serde(skip_serializing_if = "is_one")]
    pub floors: u32,
    /// The width of every corridor, in tiles, in place of the theme's widths.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub corridor_width: Option<u32>,
    /// The graph that corridors are chosen from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub graph: Option<Graph>,
    /// How many rooms spawn.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rooms: Option<u32>,
    /// How many of the largest rooms become main rooms. A tenth, if not set.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub main_rooms: Option<u32>,
    /// Chooses main rooms by size: those of at least this many times the mean area.
    /// [`main_rooms`](Self::main_rooms) wins if both are set.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub main_threshold: Option<f64>,
    /// The mean μ of the Wald distribution of room areas, in tiles.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mean_area: Option<f64>,
    /// Its shape λ over its mean. The lower, the more the largest rooms stand out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub evenness: Option<f64>,
    /// The spawn shape's height over its width.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub map_aspect: Option<f64>,
    /// The typical room's height over its width.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub room_aspect: Option<f64>,
    /// The largest factor by which a room's aspect strays from the typical one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub aspect_range: Option<f64>,
    /// The share of the shape that rooms cover once they are separated.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub density: Option<f64>,
    /// The share of the edges outside the spanning tree that get a corridor.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub extra_edges: Option<f64>,
    /// The width, in tiles, of the band in which a corridor takes in small rooms.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub band: Option<f64>,
}

impl Default for LayoutSettings {
    fn default() -> Self {
        Self {
            length: 50.0,
            verticality: 50.0,
            spread: 50.0,
            complexity: 50.0,
            relative_size: 50.0,
            shape: Shape::default(),
            small_rooms: SmallRooms::default(),
            pillars: true,
            floors: 1,
            corridor_width: None,
            graph: None,
            rooms: None,
            main_rooms: None,
            main_threshold: None,
            mean_area: None,
            evenness: None,
            map_aspect: None,
            room_aspect: None,
            aspect_range: None,
            density: None,
            extra_edges: None,
            band: None,
        }
    }
}

impl LayoutSettings {
    pub(crate) const PERCENT: RangeInclusive<f64> = 0.0..=100.0;
    pub(crate) const ROOMS: RangeInclusive<u32> = 1..=20_000;
    pub(crate) const MAIN_THRESHOLD: RangeInclusive<f64> = 0.5..=10.0;
    pub(crate) const FLOORS: RangeInclusive<u32> = 1..=12;
    pub(crate) const CORRIDOR_WIDTH: RangeInclusive<u32> = 1..=3;
}

fn is_one(floors: &u32) -> bool {
    *floors == 1
}

/// The shape that rooms spawn in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Shape {
    /// A round level.
    #[default]
    Ellipse,
    /// A level with corners.
    Rectangle,
    /// A level round an empty middle.
    Ring,
    /// A long, thin level: level up to a map aspect of 1, and upright above it.
    Line,
}

/// The graph that corridors are chosen from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Graph {
    /// Each main room is joined to its natural neighbours.
    Delaunay,
    /// Random edges that do not cross, until no more fit.
    Random,
}

/// What becomes of the rooms that are not main rooms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum SmallRooms {
    /// Keep those that a corridor touches.
    #[default]
    Along,
    /// Keep and connect every one.
    All,
    /// Drop them.
    None,
    /// Merge those along the corridors into one winding space, with the rest as solid rock.
    Labyrinth,
}
