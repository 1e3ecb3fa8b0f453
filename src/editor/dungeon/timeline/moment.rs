//! The steps of a layout, and a point in time among them.

use bevy::prelude::Component;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    Spawn,
    Separation,
    MainRooms,
    Graph,
    Tree,
    Loops,
    Corridors,
}

impl Step {
    pub const ALL: [Self; 7] = [
        Self::Spawn,
        Self::Separation,
        Self::MainRooms,
        Self::Graph,
        Self::Tree,
        Self::Loops,
        Self::Corridors,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Spawn => "Spawn",
            Self::Separation => "Separate",
            Self::MainRooms => "Main rooms",
            Self::Graph => "Graph",
            Self::Tree => "Tree",
            Self::Loops => "Loops",
            Self::Corridors => "Corridors",
        }
    }

    pub fn seconds(self) -> f32 {
        match self {
            Self::Separation | Self::Corridors => 2.6,
            _ => 1.3,
        }
    }
}

/// A place on the timeline, where each step is one long.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment(pub f32);

impl Moment {
    pub const END: f32 = Step::ALL.len() as f32;

    /// `None` from the end on, where the finished level shows.
    pub fn at(time: f32) -> Option<Self> {
        (time < Self::END).then_some(Self(time.max(0.0)))
    }

    pub fn step(self) -> Step {
        Step::ALL[self.0 as usize]
    }

    /// How much of `step` is done, from 0 to 1. Each rests a little when it is.
    pub fn progress(self, step: Step) -> f32 {
        ((self.0 - f32::from(step as u8)) / 0.8).clamp(0.0, 1.0)
    }
}

#[derive(Component, Default)]
pub struct Timeline {
    /// With none, the finished map shows.
    pub moment: Option<Moment>,
    pub is_playing: bool,
}
