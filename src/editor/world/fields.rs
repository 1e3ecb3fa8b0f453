//! Rows, and text fields for names and rules, which hold what is typed until it can be used.

use bevy_egui::egui::{
    Id, Key, RichText,
    text::{LayoutJob, TextFormat},
    vec2,
};

use super::{edits::WorldEdits, selection::Part};
use crate::{
    editor::prelude::*,
    logic::{Rule, did_you_mean},
    wording::shortened,
};

/// A button as wide as the panel, with `name` at the left and the start of `note` at the right.
pub fn row(ui: &mut Ui, name: &str, note: &str, is_selected: bool) -> egui::Response {
    let cut = (note.chars().count() > 14).then_some('…');
    let short = String::from_iter(note.chars().take(14).chain(cut));
    let button = egui::Button::selectable(is_selected, name)
        .truncate()
        .right_text(RichText::new(short).color(theme::ACCENT));
    let row = ui.add(button.min_size(vec2(ui.available_width(), 0.0)));
    let row = row.named(name).valued(note);
    match cut.is_some() || name.chars().count() + note.chars().count() > 28 {
        true => row.on_hover_text(shortened(format!("{name}\n{note}").trim(), 600)),
        false => row,
    }
}

pub fn remove_button(ui: &mut Ui, part: Part, edits: &mut WorldEdits) {
    let name = match part {
        Part::Region(_) => "Remove the region",
        Part::Exit(_) => "Remove the exit",
        Part::Location(_) => "Remove the location",
    };
    if ui.button("Remove").named(name).clicked() {
        edits.apply(part.removal());
        edits.select(Some(Part::Region(part.region())).filter(|&region| region != part));
    }
}

/// Gives the new name, once the field is left.
pub fn name(ui: &mut Ui, label: &str, name: &str) -> Option<String> {
    let text = widgets::entered(ui, Id::new((label, name)), label, name)?;
    Some(text.trim().to_owned())
}

/// Gives the new rule whenever what is typed is one, and else shows why it is not.
pub fn rule(ui: &mut Ui, rule: &Rule, edits: &mut WorldEdits) -> Option<Rule> {
    let [escape, enter] = [Key::Escape, Key::Enter].map(|key| ui.input(|it| it.key_pressed(key)));
    let typed = edits.selection.typed_rule.take().filter(|_| !escape);
    let mut text = typed.unwrap_or_else(|| rule.to_string());
    let field = egui::TextEdit::multiline(&mut text)
        .id(Id::new(("rule", edits.selected())))
        .desired_rows(1)
        .return_key(None);
    let field = ui.add(field.desired_width(ui.available_width()).hint_text("None"));
    let tip = "Such as:\nBombs or Hook and \"Iron Boots\"\nHas(Key, 2)\nAtLeast(3, Ruby, Opal)";
    let field = field.named("Rule").on_hover_text(tip);
    if field.has_focus() && enter {
        field.surrender_focus();
    }
    let typed = read(ui, &text, edits);
    if field.has_focus() || typed.is_none() && text != rule.to_string() {
        edits.selection.typed_rule = Some(text);
    }
    typed.filter(|typed| typed != rule)
}

/// The rule that `text` spells, if it names only items that exist.
fn read(ui: &mut Ui, text: &str, edits: &mut WorldEdits) -> Option<Rule> {
    let complain = |ui: &mut Ui, message: String| {
        ui.add(egui::Label::new(RichText::new(message).color(theme::BAD)).wrap());
    };
    let rule = text.parse::<Rule>().inspect_err(|error| {
        ui.add(egui::Label::new(pointing_at(ui, text, error.column())).wrap());
        complain(ui, error.to_string());
    });
    let (rule, world) = (rule.ok()?, edits.shown().world);
    let supply = world.supply();
    let Some(unknown) = (rule.names().into_iter()).find(|name| !supply.contains_key(name)) else {
        return Some(rule);
    };
    let nearest = did_you_mean(unknown, supply.into_keys());
    complain(ui, format!("\"{unknown}\" is no item{nearest}"));
    if ui.button("Add it as a key").clicked() {
        edits.add_key(unknown);
    }
    None
}

/// A little of `text` round `column`, with the character there marked.
fn pointing_at(ui: &Ui, text: &str, column: usize) -> LayoutJob {
    let plain = TextFormat::simple(egui::TextStyle::Monospace.resolve(ui.style()), theme::FAINT);
    let marked = TextFormat {
        color: theme::INK,
        background: theme::BAD,
        ..plain.clone()
    };
    let mut job = LayoutJob::default();
    for (from, to, format) in [
        (column.saturating_sub(16), column - 1, plain.clone()),
        (column - 1, column, marked),
        (column, column + 10, plain),
    ] {
        let part = text.chars().chain([' ']).take(to).skip(from);
        job.append(&String::from_iter(part), 0.0, format);
    }
    job
}
