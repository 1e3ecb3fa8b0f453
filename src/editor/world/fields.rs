//! Text fields for names and rules, which hold what is typed until it can be used.

use bevy_egui::egui::{
    self, Id, Key, Ui,
    text::{LayoutJob, TextFormat},
};

use super::Desk;
use crate::{
    editor::{
        landmarks::{self, Landmark},
        theme,
    },
    logic::{Importance, Rule, WorldEdit, did_you_mean},
};

/// The text of the one field that differs from the document.
#[derive(Default)]
pub(super) struct Draft(Option<(Id, String)>);

impl Draft {
    fn take(&mut self, id: Id) -> Option<String> {
        self.0
            .take_if(|(owner, _)| *owner == id)
            .map(|(_, text)| text)
    }

    /// Gives the new name, once the field is left.
    pub fn name(&mut self, ui: &mut Ui, label: &str, name: &str, width: f32) -> Option<String> {
        let id = Id::new(("name", label, name));
        let mut text = self.take(id).unwrap_or_else(|| name.to_owned());
        let field = ui
            .add(
                egui::TextEdit::singleline(&mut text)
                    .id(id)
                    .desired_width(width),
            )
            .landmark(label);
        if field.has_focus() {
            self.0 = Some((id, text));
            return None;
        }
        let is_called_off = ui.input(|input| input.key_pressed(Key::Escape));
        (text != name && !is_called_off).then(|| text.trim().to_owned())
    }

    /// Gives the new rule whenever what is typed is one, and else shows why it is not.
    pub fn rule(&mut self, ui: &mut Ui, rule: &Rule, desk: &mut Desk) -> Option<Rule> {
        let id = Id::new(("rule", desk.selected));
        let draft = self
            .take(id)
            .filter(|_| !ui.input(|input| input.key_pressed(Key::Escape)));
        let mut text = draft.unwrap_or_else(|| rule.to_string());
        let field = egui::TextEdit::multiline(&mut text)
            .id(id)
            .desired_rows(1)
            .return_key(None);
        let field = ui.add(field.desired_width(ui.available_width()).hint_text("None"));
        let field = field
            .on_hover_text(
                "Such as:\nBombs or Hook and \"Iron Boots\"\nHas(Key, 2)\nAtLeast(3, Ruby, Opal)",
            )
            .landmark("Rule");
        if field.has_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
            field.surrender_focus();
        }
        let typed = read(ui, &text, desk);
        if field.has_focus() || typed.is_none() && text != rule.to_string() {
            self.0 = Some((id, text));
        }
        typed.filter(|typed| typed != rule)
    }
}

/// The rule that `text` spells, if it names only items that exist.
fn read(ui: &mut Ui, text: &str, desk: &mut Desk) -> Option<Rule> {
    let complain = |ui: &mut Ui, message: String| {
        landmarks::fact(ui.ctx(), "rule error", &message);
        ui.add(egui::Label::new(egui::RichText::new(message).color(theme::BAD)).wrap());
    };
    let rule = match text.parse::<Rule>() {
        Ok(rule) => rule,
        Err(error) => {
            ui.add(egui::Label::new(pointing_at(ui, text, error.column())).wrap());
            complain(ui, error.to_string());
            return None;
        }
    };
    let supply = desk.world.supply();
    let Some(unknown) = rule
        .names()
        .into_iter()
        .find(|name| !supply.contains_key(name))
    else {
        return Some(rule);
    };
    complain(
        ui,
        format!(
            "\"{unknown}\" is no item{}",
            did_you_mean(unknown, supply.into_keys())
        ),
    );
    if ui
        .button("Add it as a key")
        .landmark("Add it as a key")
        .clicked()
    {
        desk.edits.push(WorldEdit::SetItem {
            name: unknown.to_owned(),
            importance: Importance::Key,
            copies: 1,
        });
    }
    None
}

/// A little of `text` round `column`, with the character there marked.
fn pointing_at(ui: &Ui, text: &str, column: usize) -> LayoutJob {
    let part = |from: usize, to: usize| {
        text.chars()
            .chain([' '])
            .take(to)
            .skip(from)
            .collect::<String>()
    };
    let plain = TextFormat::simple(egui::TextStyle::Monospace.resolve(ui.style()), theme::FAINT);
    let marked = TextFormat {
        color: theme::INK,
        background: theme::BAD,
        ..plain.clone()
    };
    let mut job = LayoutJob::default();
    job.append(
        &part(column.saturating_sub(16), column - 1),
        0.0,
        plain.clone(),
    );
    job.append(&part(column - 1, column), 0.0, marked);
    job.append(&part(column, column + 10), 0.0, plain);
    job
}
