//! The shapes of rooms and corridors.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::fault::ThemeFault;
use crate::dungeon::LayoutSettings;

const SHARE: RangeInclusive<f64> = 0.0..=1.0;

/// The `shape` section of a theme. Its default is boxes on narrow corridors.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Architecture {
    /// Multiplies the area of every room.
    pub room_size: f64,
    pub main_rooms: ShapeWeights,
    pub small_rooms: ShapeWeights,
    /// The share of the large rooms that get pillars, besides the colonnades.
    pub pillars: f64,
    /// The chance that a side room is repeated across its hall, or along its corridor.
    pub symmetry: f64,
    /// Whether rooms are entered by doors. If not, only the puzzle adds any.
    pub doors: bool,
    pub corridors: Corridors,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Corridors {
    /// The width of the way between main rooms.
    pub main_width: u32,
    /// The width of loops, and of the ways to side rooms.
    pub side_width: u32,
    /// The share of the ways between main rooms that are one long corridor. The rest lead
    /// through small rooms.
    pub long: f64,
    /// The least length of a long corridor.
    pub length: u32,
    /// The share of the corridors that wind like tunnels.
    pub winding: f64,
}

/// How often each shape is drawn, among those that a room is large enough for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ShapeWeights {
    rectangle: u32,
    round: u32,
    octagon: u32,
    cross: u32,
    l_shape: u32,
    t_shape: u32,
    apse: u32,
    colonnade: u32,
    alcoves: u32,
    collapsed: u32,
    cave: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RoomShape {
    Rectangle,
    Round,
    Octagon,
    Cross,
    LShape,
    TShape,
    Apse,
    Colonnade,
    Alcoves,
    Collapsed,
    Cave,
}

impl ShapeWeights {
    /// Each shape, with its field's name and its weight.
    pub fn all(&self) -> [(RoomShape, &'static str, u32); 11] {
        [
            (RoomShape::Rectangle, "rectangle", self.rectangle),
            (RoomShape::Round, "round", self.round),
            (RoomShape::Octagon, "octagon", self.octagon),
            (RoomShape::Cross, "cross", self.cross),
            (RoomShape::LShape, "l_shape", self.l_shape),
            (RoomShape::TShape, "t_shape", self.t_shape),
            (RoomShape::Apse, "apse", self.apse),
            (RoomShape::Colonnade, "colonnade", self.colonnade),
            (RoomShape::Alcoves, "alcoves", self.alcoves),
            (RoomShape::Collapsed, "collapsed", self.collapsed),
            (RoomShape::Cave, "cave", self.cave),
        ]
    }

    fn validate(&self) -> Result<(), ThemeFault> {
        let mut weights = self.all().into_iter();
        weights.try_for_each(|(_, name, weight)| ThemeFault::unless_within(name, weight, 0..=1000))
    }
}

impl Default for Architecture {
    fn default() -> Self {
        Self {
            room_size: 1.0,
            main_rooms: ShapeWeights::default(),
            small_rooms: ShapeWeights::default(),
            pillars: 0.65,
            symmetry: 0.0,
            doors: true,
            corridors: Corridors::default(),
        }
    }
}

impl Default for Corridors {
    fn default() -> Self {
        Self {
            main_width: 1,
            side_width: 1,
            long: 0.6,
            length: 5,
            winding: 0.0,
        }
    }
}

impl Architecture {
    pub(super) fn validate(&self) -> Result<(), ThemeFault> {
        ThemeFault::unless_within("room_size", self.room_size, 0.5..=3.0)?;
        ThemeFault::unless_within("pillars", self.pillars, SHARE)?;
        ThemeFault::unless_within("symmetry", self.symmetry, SHARE)?;
        let parts = [
            ("main_rooms", self.main_rooms.validate()),
            ("small_rooms", self.small_rooms.validate()),
            ("corridors", self.corridors.validate()),
        ];
        let mut parts = parts.into_iter();
        parts.try_for_each(|(part, verdict)| verdict.map_err(|fault| fault.inside(part)))
    }
}

impl Corridors {
    fn validate(&self) -> Result<(), ThemeFault> {
        let widths = LayoutSettings::CORRIDOR_WIDTH;
        ThemeFault::unless_within("main_width", self.main_width, widths.clone())?;
        ThemeFault::unless_within("side_width", self.side_width, widths)?;
        ThemeFault::unless_within("long", self.long, SHARE)?;
        ThemeFault::unless_within("length", self.length, 3..=30)?;
        ThemeFault::unless_within("winding", self.winding, SHARE)
    }
}
