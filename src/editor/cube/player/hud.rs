//! What floats over a game: the score, the buttons, and what the game has to say.

use bevy_egui::egui::{self, Align2, Color32, RichText, Ui, vec2};

use super::{Action, Notice, Player};
use crate::{
    cube::{Cell, KARMA_NEEDED, Refusal},
    editor::{
        cube::sentence,
        landmarks::{self, Landmark},
        theme, widgets,
    },
    wording::counted,
};

impl Player {
    pub(super) fn hud(&self, ui: &Ui, canvas: egui::Rect, onward: &str) -> Option<Action> {
        widgets::float(ui, "score", canvas, Align2::LEFT_TOP, |ui| self.score(ui));
        let clicked = widgets::float(ui, "buttons", canvas, Align2::RIGHT_TOP, |ui| {
            ui.horizontal(|ui| self.buttons(ui)).inner
        });
        let Some((text, colour)) = self.message() else {
            return clicked;
        };
        landmarks::fact(ui.ctx(), "news", &text);
        let goes_on = widgets::float(ui, "message", canvas, Align2::CENTER_BOTTOM, |ui| {
            let row = ui.horizontal(|ui| {
                ui.add(egui::Label::new(RichText::new(text).size(15.0).color(colour)).extend());
                let button = egui::Button::new(onward).selected(true);
                self.game.is_won() && ui.add(button).landmark(onward).clicked()
            });
            row.inner
        });
        clicked.or(goes_on.then_some(Action::Onward))
    }

    fn score(&self, ui: &mut Ui) {
        let (karma, turns) = (self.game.karma(), self.game.turns());
        landmarks::fact(ui.ctx(), "karma held", karma);
        landmarks::fact(ui.ctx(), "turns", turns);
        ui.horizontal(|ui| {
            let (rect, _) = ui
                .allocate_exact_size(vec2(16.0 * KARMA_NEEDED as f32, 16.0), egui::Sense::hover());
            for bead in 0..KARMA_NEEDED {
                let middle = rect.left_center() + vec2(8.0 + 16.0 * bead as f32, 0.0);
                let fill = if bead < karma {
                    theme::ACCENT
                } else {
                    theme::CANVAS
                };
                ui.painter()
                    .circle(middle, 6.0, fill, (1.0, theme::ACCENT.gamma_multiply(0.6)));
            }
            ui.label(format!("{karma}/{KARMA_NEEDED}"))
                .on_hover_text("Karma collected");
            ui.separator();
            let is_over_par = self.par.is_some_and(|par| turns > par);
            ui.colored_label(
                if is_over_par {
                    theme::WARNING
                } else {
                    theme::TEXT
                },
                counted(turns, "turn"),
            );
            if let Some(par) = self.par {
                ui.weak(format!("par {par}"));
            }
        });
    }

    fn buttons(&self, ui: &mut Ui) -> Option<Action> {
        let can_go_back = !self.history.is_empty() && !self.game.is_won();
        let buttons = [
            (
                Action::Undo,
                "Undo",
                "Take back the last walk or turn (Z)",
                can_go_back,
            ),
            (
                Action::Restart,
                "Restart",
                "Begin this cube again (R)",
                can_go_back,
            ),
            (
                Action::Hint,
                "Hint",
                "Show the best next move from here (H)",
                !self.is_over(),
            ),
        ];
        let mut clicked = None;
        for (action, label, tooltip, is_enabled) in buttons {
            let button = ui.add_enabled(is_enabled, egui::Button::new(label));
            if button.on_hover_text(tooltip).landmark(label).clicked() {
                clicked = Some(action);
            }
        }
        clicked
    }

    fn message(&self) -> Option<(String, Color32)> {
        let turns = self.game.turns();
        Some(match self.notice {
            _ if self.is_over() && !self.reel.is_idle() => return None,
            _ if self.game.is_won() => {
                let verdict = match self.par {
                    Some(par) if turns > par => format!(", {} over par", turns - par),
                    Some(_) => ", which no one can beat".to_owned(),
                    None => String::new(),
                };
                (
                    format!("Won in {}{verdict}.", counted(turns, "turn")),
                    theme::GOOD,
                )
            }
            _ if self.game.is_lost() => (
                format!("{} Undo or restart.", sentence(Refusal::Caught)),
                theme::BAD,
            ),
            _ if self.hint.is_running() => ("Thinking…".to_owned(), theme::FAINT),
            Some(notice) => notice.message(),
            None if self.game.karma() >= KARMA_NEEDED => {
                ("The exit is lit. Reach the gate.".to_owned(), theme::ACCENT)
            }
            None => return None,
        })
    }
}

impl Notice {
    fn message(self) -> (String, Color32) {
        let advise = |what: String, turns| {
            (
                format!("{what} {} to go.", counted(turns, "turn")),
                theme::COOL,
            )
        };
        match self {
            Self::Refused(why) => (sentence(why), theme::WARNING),
            Self::OneWay => (
                "A slice turns only the way of its arrow.".to_owned(),
                theme::WARNING,
            ),
            Self::Walk(Cell::EXIT, 0) => ("Walk to the gate.".to_owned(), theme::COOL),
            Self::Walk(_, turns) => advise("Walk to the marked tile.".to_owned(), turns),
            Self::Turn(turn, turns) => advise(
                format!("Turn the marked slice (key {}).", turn as u8 + 1),
                turns,
            ),
            Self::NoWinLeft => (
                "This game is lost: no moves win from here.".to_owned(),
                theme::BAD,
            ),
            Self::Undecided => (
                "The search reached its limit, and found no win.".to_owned(),
                theme::WARNING,
            ),
        }
    }
}
