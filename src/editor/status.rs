//! What the status line says of a document.

use bevy::prelude::Component;
use bevy_egui::egui;

use super::theme;
use crate::{Metric, Metrics, Problem};

/// Any system may write to it during a frame, and the last has its way.
#[derive(Component, Clone, Debug, Default)]
pub struct Status {
    pub verdict: Verdict,
    /// How long the level took to make or to prove.
    pub milliseconds: Option<f64>,
    /// What the designer can do next.
    pub hint: &'static str,
}

/// What the proof says. A level that fails has the reason.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Verdict {
    #[default]
    Working,
    /// It can be finished.
    Sound,
    /// It can be finished, whatever the player does.
    NeverStuck,
    /// That holds only if he can return to the start, and the world does not say that he can.
    ReliesOnReturning,
    SoftLock(String),
    Unfinishable(String),
    /// The proof reached its limit.
    Unknown(String),
    /// It has some other fault.
    Unsound(String),
}

impl Verdict {
    pub fn of(problems: &[Problem]) -> Self {
        let fault = problems.iter().find(|problem| problem.is_fault());
        fault.map_or(Self::Sound, |fault| Self::Unsound(fault.message.clone()))
    }

    /// Of a level whose `metrics` say whether it is completable and has a soft lock.
    pub fn of_progress(problems: &[Problem], metrics: &Metrics) -> Self {
        let figures = ["completable", "soft_lock"].map(|name| metrics.get(name));
        match (Self::of(problems), figures) {
            (Self::Unsound(cause), [Metric::Flag(false), _]) => Self::Unfinishable(cause),
            (Self::Unsound(cause), [_, Metric::Flag(true)]) => {
                Self::SoftLock(cause.trim_start_matches("soft lock: ").to_owned())
            }
            (Self::Unsound(cause), [Metric::Missing, _] | [_, Metric::Missing]) => {
                Self::Unknown(cause)
            }
            (Self::Sound, [Metric::Flag(true), Metric::Flag(false)]) => Self::NeverStuck,
            (verdict, _) => verdict,
        }
    }

    /// Why the level fails, if it does.
    pub fn cause(&self) -> Option<&str> {
        match self {
            Self::Working | Self::Sound | Self::NeverStuck | Self::ReliesOnReturning => None,
            Self::SoftLock(cause)
            | Self::Unfinishable(cause)
            | Self::Unknown(cause)
            | Self::Unsound(cause) => Some(cause),
        }
    }

    pub fn colour(&self) -> egui::Color32 {
        match self {
            Self::Working => theme::FAINT,
            Self::Sound | Self::NeverStuck => theme::GOOD,
            Self::ReliesOnReturning | Self::Unknown(_) => theme::WARNING,
            Self::SoftLock(_) | Self::Unfinishable(_) | Self::Unsound(_) => theme::BAD,
        }
    }

    /// Its name, and what that means.
    pub fn text(&self) -> (&'static str, &'static str) {
        match self {
            Self::Working => ("Working…", "The proof is running"),
            Self::Sound => ("Proved finishable", "There is a way to win"),
            Self::NeverStuck => (
                "Never stuck",
                "Proved: whatever the player does, he can still win",
            ),
            Self::ReliesOnReturning => (
                "Relies on returning",
                "A player who cannot return to the start can get stuck",
            ),
            Self::SoftLock(_) => (
                "Soft lock",
                "It can be won, but the player can also get stuck",
            ),
            Self::Unfinishable(_) => ("Cannot be finished", "No way wins without a secret"),
            Self::Unknown(_) => ("Unknown", "The proof reached its limit, and does not guess"),
            Self::Unsound(_) => ("Not sound", "It has a fault, which is listed on the left"),
        }
    }
}
