//! What floats over a game: the score, the buttons, and what the game has to say.

use egui::{Align2, Color32, RichText, vec2};

use super::state::{Action, Advice, Player};
use crate::{
    cube::{Cell, KARMA_NEEDED, Refusal},
    editor::prelude::*,
    wording::{counted, sentence},
};

pub fn show(ui: &Ui, player: &Player, canvas: egui::Rect, onward: &str) -> Option<Action> {
    let score = |ui: &mut Ui| ui.horizontal(|ui| score(ui, player));
    widgets::float(ui, "score", canvas, Align2::LEFT_TOP, score);
    let buttons = |ui: &mut Ui| ui.horizontal(|ui| buttons(ui, player)).inner;
    let clicked = widgets::float(ui, "buttons", canvas, Align2::RIGHT_TOP, buttons);
    let Some((text, colour)) = message(player) else {
        return clicked;
    };
    let row = |ui: &mut Ui| {
        let label = egui::Label::new(RichText::new(text).size(15.0).color(colour));
        ui.add(label.extend()).named("Message");
        player.game.is_won() && ui.add(egui::Button::new(onward).selected(true)).clicked()
    };
    let row = |ui: &mut Ui| ui.horizontal(row).inner;
    let goes_on = widgets::float(ui, "message", canvas, Align2::CENTER_BOTTOM, row);
    clicked.or(goes_on.then_some(Action::Onward))
}

fn score(ui: &mut Ui, player: &Player) {
    let (karma, turns) = (player.game.karma(), player.game.turns());
    let (_, rect) = ui.allocate_space(vec2(16.0 * KARMA_NEEDED as f32, 16.0));
    for bead in 0..KARMA_NEEDED {
        let middle = rect.left_center() + vec2(8.0 + 16.0 * bead as f32, 0.0);
        let fill = if bead < karma {
            theme::ACCENT
        } else {
            theme::CANVAS
        };
        (ui.painter()).circle(middle, 6.0, fill, (1.0, theme::ACCENT.gamma_multiply(0.6)));
    }
    let held = ui.label(format!("{karma}/{KARMA_NEEDED}"));
    held.on_hover_text("Karma collected");
    ui.separator();
    let over_par = player.par.filter(|&par| turns > par);
    let colour = over_par.map_or(theme::TEXT, |_| theme::WARNING);
    ui.colored_label(colour, counted(turns, "turn"));
    if let Some(par) = player.par {
        ui.weak(format!("par {par}"));
    }
}

fn buttons(ui: &mut Ui, player: &Player) -> Option<Action> {
    let can_go_back = !player.moves().is_empty() && !player.game.is_won();
    let buttons = [
        (Action::Undo, "Undo", "Take back the last walk or turn (Z)"),
        (Action::Restart, "Restart", "Begin this cube again (R)"),
        (
            Action::Hint,
            "Hint",
            "Show the best next move from here (H)",
        ),
    ];
    let show = |(action, label, tooltip): (Action, &str, &str)| {
        let is_enabled = match action {
            Action::Hint => !player.is_over(),
            _ => can_go_back,
        };
        widgets::button_if(ui, is_enabled, label, tooltip).then_some(action)
    };
    buttons.into_iter().map(show).fold(None, Option::or)
}

fn message(player: &Player) -> Option<(String, Color32)> {
    let game = player.game;
    let to_go = |what: &str, turns| format!("{what} {} to go.", counted(turns, "turn"));
    let (colour, text): (_, &str) = match player.advice {
        _ if player.is_over() && !player.animation.is_idle() => return None,
        _ if game.is_won() => (theme::GOOD, &victory(game.turns(), player.par)),
        _ if game.is_lost() => (theme::BAD, &(said(Refusal::Caught) + " Undo or restart.")),
        _ if player.hint.is_running() => (theme::FAINT, "Thinking…"),
        Some(Advice::Refused(why)) => (theme::WARNING, &said(why)),
        Some(Advice::OneWay) => (theme::WARNING, "A slice turns only the way of its arrow."),
        Some(Advice::Walk(Cell::EXIT, 0)) => (theme::COOL, "Walk to the gate."),
        Some(Advice::Walk(_, turns)) => (theme::COOL, &to_go("Walk to the marked tile.", turns)),
        Some(Advice::Turn(turn, turns)) => {
            let what = format!("Turn the marked slice (key {}).", turn as u8 + 1);
            return Some((to_go(&what, turns), theme::COOL));
        }
        Some(Advice::NoWinLeft) => (theme::BAD, "This game is lost: no moves win from here."),
        Some(Advice::Undecided) => (
            theme::WARNING,
            "The search reached its limit, and found no win.",
        ),
        None if game.karma() >= KARMA_NEEDED => (theme::ACCENT, "The exit is lit. Reach the gate."),
        None => return None,
    };
    Some((text.to_owned(), colour))
}

fn said(why: Refusal) -> String {
    sentence(&why.to_string()) + "."
}

fn victory(turns: u32, par: Option<u32>) -> String {
    let won = format!("Won in {}", counted(turns, "turn"));
    match par {
        Some(par) if turns > par => format!("{won}, {} over par.", turns - par),
        Some(_) => format!("{won}, which no one can beat."),
        None => won + ".",
    }
}
