//! What each kind of level gives the editor, and what it gets.

use std::{any::Any, sync::Arc};

use bevy_egui::egui::{self, Ui};
use egui_notify::Toasts;

use super::{command::Command, cube::Stage, files::Errand, theme};
use crate::{
    Level, Metric, Metrics, Pos, Problem,
    level::{Document, Edit, Gesture, Revision, Step},
};

/// The panels of one tab, with whatever they remember that is not part of the level.
pub(super) trait View: Any + Send + Sync {
    /// Takes in finished work and notices changes to the document, before anything is drawn.
    fn update(&mut self, cx: &mut Cx);

    /// The right panel, which scrolls.
    fn controls(&mut self, ui: &mut Ui, cx: &mut Cx);

    /// The left panel, which scrolls.
    fn analysis(&mut self, ui: &mut Ui, cx: &mut Cx);

    /// All the space between them.
    fn canvas(&mut self, ui: &mut Ui, cx: &mut Cx);

    /// Carries out `Play`, `Fit` or `NewSeed`.
    fn command(&mut self, command: Command, cx: &mut Cx);

    fn status(&self) -> Status;

    /// Its own keys and mouse gestures, each with what it does, for the help window.
    fn shortcuts(&self) -> Vec<(&'static str, &'static str)>;

    /// Whether the canvas needs the whole window for now.
    fn hides_panels(&self) -> bool {
        false
    }
}

/// A view's part of the status line.
#[derive(Clone, Debug, Default)]
pub(super) struct Status {
    pub verdict: Verdict,
    /// How long the level took to make or to prove.
    pub milliseconds: Option<f64>,
    /// What the designer can do next.
    pub hint: String,
}

/// What the proof says. A level that fails has the reason.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Verdict {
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

/// Something that a view asks of the editor as a whole.
pub(super) enum Request {
    Command(Command),
    /// Opens a level in a new tab.
    Open(Box<Level>),
    /// Opens the cube of the shrine on this tile in a tab that writes changes back.
    EditShrine(Pos),
    File(Errand),
}

/// Where anything can leave a notice for the designer or a request for the editor.
#[derive(bevy::prelude::Resource)]
pub(super) struct Outbox {
    pub toasts: Toasts,
    pub requests: Vec<Request>,
}

impl Outbox {
    pub fn info(&mut self, text: impl ToString) {
        self.toasts
            .success(wrapped(&text.to_string()))
            .show_progress_bar(false);
    }

    pub fn error(&mut self, text: impl ToString) {
        let toast = self.toasts.error(wrapped(&text.to_string()));
        toast
            .closable(true)
            .show_progress_bar(false)
            .duration(std::time::Duration::from_secs(8));
    }
}

impl Default for Outbox {
    fn default() -> Self {
        let toasts = Toasts::default().with_anchor(egui_notify::Anchor::BottomRight);
        Self {
            toasts: toasts.with_margin(egui::vec2(12.0, 36.0)),
            requests: Vec::new(),
        }
    }
}

/// Toasts do not wrap their text.
fn wrapped(text: &str) -> String {
    const COLUMNS: usize = 64;
    let mut column = 0;
    let word = |word: &str| {
        let starts_line = column > 0 && column + word.len() > COLUMNS;
        column = word.len() + if starts_line { 0 } else { column };
        if starts_line {
            format!("\n{word}")
        } else {
            word.to_owned()
        }
    };
    text.split_inclusive(' ').map(word).collect()
}

/// A view's hold on its document and the editor, for one frame.
pub(super) struct Cx<'a> {
    pub ctx: egui::Context,
    /// The drag, click or run of typing that is under way.
    pub gesture: Gesture,
    pub outbox: &'a mut Outbox,
    /// The 3D scene, for a view that shows a cube.
    pub stage: &'a mut Stage,
    pub document: &'a mut Document,
}

impl Cx<'_> {
    pub fn level(&self) -> Arc<Level> {
        self.document.level().clone()
    }

    pub fn revision(&self) -> Revision {
        self.document.revision()
    }

    /// Applies `edit` as part of the present gesture, or tells the designer why not.
    pub fn edit(&mut self, edit: impl Into<Edit>) -> bool {
        self.edit_in(self.gesture, edit)
    }

    /// The same, for the result of work that an earlier gesture began.
    pub fn edit_in(&mut self, gesture: Gesture, edit: impl Into<Edit>) -> bool {
        self.ctx.request_repaint();
        let applied = self.document.apply(edit.into(), Step::Add(gesture));
        applied.map_err(|error| self.outbox.error(error)).is_ok()
    }

    pub fn request(&mut self, request: Request) {
        self.outbox.requests.push(request);
    }

    /// Whether plain keys are meant for the level, and not for a text field or a dialog.
    pub fn has_keyboard(&self) -> bool {
        super::command::keyboard_is_free(&self.ctx)
    }
}
