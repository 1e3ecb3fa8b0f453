//! The point in a game that the graph shows, which decides what is lit and what is known.

use bevy_egui::egui::Color32;

use super::{analysis::Analysis, playtest::state::Playtest, timeline::Timeline};
use crate::{
    editor::theme,
    logic::{Spot, edit::ExitAt, play::Play},
};

const UNTINTED: Color32 = Color32::from_rgb(124, 112, 116);

#[derive(Clone, Copy)]
pub enum Moment<'a> {
    /// All of the game at once.
    Whole,
    /// When this sphere has just opened.
    Sphere(u32),
    /// So many steps, and part of one, into the solution or the simulated player's walk.
    Replay(f32),
    Play(&'a Play),
}

/// How a location's dot is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dot {
    Shut,
    Open,
    /// It has just opened, or has just been checked.
    Fresh,
    Checked,
}

impl<'a> Moment<'a> {
    pub fn of(timeline: &Timeline, playtest: Option<&'a Playtest>) -> Self {
        playtest.map_or(timeline.moment(), |it| Self::Play(&it.play))
    }

    pub fn sphere(self) -> Option<u32> {
        match self {
            Self::Sphere(sphere) => Some(sphere),
            _ => None,
        }
    }

    /// The colour of a region that is lit.
    pub fn tint(self, analysis: &Analysis, region: usize) -> Option<Color32> {
        let sphere = analysis.region_spheres[region];
        let sphere = match self {
            Self::Play(play) => return play.distances[region].map(|_| theme::heat(0.0)),
            Self::Sphere(shown) => sphere.filter(|&sphere| sphere <= shown),
            // Nothing lies beyond sphere 0 yet, and a dark graph would be hard to edit.
            Self::Whole if !analysis.is_playable && sphere.is_none() => return Some(UNTINTED),
            Self::Whole | Self::Replay(_) => sphere,
        };
        sphere.map(|sphere| sphere_colour(sphere, analysis.last_sphere))
    }

    pub fn dot(self, analysis: &Analysis, spot: Spot) -> Dot {
        let facts = analysis.locations.get(&spot);
        let (sphere, step) = facts.map_or((None, None), |it| (it.sphere, it.checked_at));
        match self {
            Self::Whole if sphere.is_some() || !analysis.is_playable => Dot::Open,
            Self::Sphere(shown) if sphere == Some(shown) => Dot::Fresh,
            Self::Sphere(shown) if sphere.is_some_and(|sphere| sphere < shown) => Dot::Open,
            Self::Replay(now) if step == Some(now as usize) => Dot::Fresh,
            Self::Replay(now) if step.is_some_and(|step| step < now as usize) => Dot::Checked,
            Self::Replay(_) => Dot::Open,
            Self::Play(play) if play.checked.contains(&spot) => Dot::Checked,
            Self::Play(play) if play.latest_opened().contains(&spot) => Dot::Fresh,
            Self::Play(play) if play.open.contains(&spot) => Dot::Open,
            _ => Dot::Shut,
        }
    }

    /// Whether what `exit` spends has been paid.
    pub fn has_paid(self, analysis: &Analysis, exit: ExitAt) -> bool {
        match self {
            Self::Play(play) => !play.owes(exit.region, exit.index),
            Self::Replay(now) => analysis.proof.has_paid(&analysis.world, exit, now as usize),
            Self::Whole | Self::Sphere(_) => false,
        }
    }

    /// Whether what lies at `spot` may be shown.
    pub fn reveals(self, spot: Spot) -> bool {
        !matches!(self, Self::Play(play) if !play.checked.contains(&spot))
    }

    /// The regions that the player is between, and how far along he is.
    pub fn player(self, analysis: &Analysis) -> Option<(usize, usize, f32)> {
        match self {
            Self::Play(play) => Some((play.region, play.region, 0.0)),
            Self::Replay(now) => {
                let from = *analysis.walk.get(now as usize)?;
                let to = *analysis.walk.get(now as usize + 1).unwrap_or(&from);
                Some((from, to, now.fract()))
            }
            Self::Whole | Self::Sphere(_) => None,
        }
    }
}

pub fn sphere_colour(sphere: u32, last: u32) -> Color32 {
    theme::heat(sphere as f32 / last.max(1) as f32)
}
