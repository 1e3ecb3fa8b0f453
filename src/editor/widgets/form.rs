//! Labelled controls, one to a row. Each `tooltip` says what the control does to the level.

use std::ops::RangeInclusive;

use bevy_egui::egui::{self, Response, Ui, emath::Numeric};

use super::buttons::{SEGMENT_HEIGHT, described_segments};
use crate::editor::accessibility::Named;

const LABEL_WIDTH: f32 = 92.0;
const NUMBER_WIDTH: f32 = 48.0;

/// `label` in the left column, and `control` in the rest of the row.
pub fn row<R>(ui: &mut Ui, label: &str, tooltip: &str, control: impl FnOnce(&mut Ui) -> R) -> R {
    let row = ui.horizontal(|ui| {
        let size = egui::vec2(LABEL_WIDTH, ui.spacing().interact_size.y);
        let layout = egui::Layout::left_to_right(egui::Align::Center);
        ui.allocate_ui_with_layout(size, layout, |ui| {
            ui.set_min_width(LABEL_WIDTH);
            let label = ui.add(egui::Label::new(label).truncate());
            if !tooltip.is_empty() {
                label.on_hover_text(tooltip);
            }
        });
        control(ui)
    });
    row.inner
}

pub fn slider<N: Numeric>(
    ui: &mut Ui,
    label: &str,
    tooltip: &str,
    value: &mut N,
    range: RangeInclusive<N>,
) -> Response {
    row(ui, label, tooltip, |ui| {
        track(ui, label, value, range).on_hover_text(tooltip)
    })
}

/// A slider of whole numbers from 0 to 100. Says whether it was moved.
pub fn percent(ui: &mut Ui, label: &str, tooltip: &str, value: &mut f64) -> bool {
    let mut whole = value.round() as u8;
    let is_moved = slider(ui, label, tooltip, &mut whole, 0..=100).changed();
    if is_moved {
        *value = whole.into();
    }
    is_moved
}

/// A slider for a setting that is `automatic` until it is moved. Its button makes it so again.
pub fn optional<N: Numeric>(
    ui: &mut Ui,
    label: &str,
    tooltip: &str,
    value: &mut Option<N>,
    automatic: N,
    range: RangeInclusive<N>,
) -> Response {
    row(ui, label, tooltip, |ui| {
        let mode =
            egui::Button::selectable(value.is_none(), egui::RichText::new("A").small()).small();
        let mode = ui.add(mode).named(format_args!("Automatic {label}"));
        if mode.on_hover_text("Choose this automatically").clicked() {
            *value = value.xor(Some(automatic));
        }
        let mut shown = value.unwrap_or(automatic);
        let response = track(ui, label, &mut shown, range).on_hover_text(tooltip);
        if response.changed() {
            *value = Some(shown);
        }
        response
    })
}

/// A slider that fills the row. A wide range gets a logarithmic track.
fn track<N: Numeric>(ui: &mut Ui, name: &str, value: &mut N, range: RangeInclusive<N>) -> Response {
    let width = (ui.available_width() - NUMBER_WIDTH - ui.spacing().item_spacing.x - 2.0).max(40.0);
    ui.spacing_mut().slider_width = width;
    ui.spacing_mut().interact_size.x = NUMBER_WIDTH;
    ui.spacing_mut().button_padding.x = 2.0;
    let is_wide = range.end().to_f64() - range.start().to_f64() > 200.0;
    // A value from a file may lie off the track, and merely showing it must not change it.
    let slider = egui::Slider::new(value, range).clamping(egui::SliderClamping::Edits);
    let response = ui.add(
        slider
            .logarithmic(is_wide)
            .handle_shape(egui::style::HandleShape::Circle)
            .max_decimals(if N::INTEGRAL { 0 } else { 2 })
            .update_while_editing(false),
    );
    response.named(name)
}

/// [`segments`](super::segments) with a label. Says whether the choice changed.
pub fn options<T: PartialEq + Copy>(
    ui: &mut Ui,
    label: &str,
    chosen: &mut T,
    choices: &[(T, &str, &str)],
) -> bool {
    let row = ui.scope(|ui| {
        // The label is level with the buttons only if it is as tall as their frame.
        ui.spacing_mut().interact_size.y = SEGMENT_HEIGHT + 4.0;
        row(ui, label, "", |ui| {
            ui.spacing_mut().interact_size.y = SEGMENT_HEIGHT;
            described_segments(ui, chosen, choices)
        })
    });
    row.inner
}

/// A drop-down list. Says whether the choice changed.
pub fn choice<T: PartialEq + Copy>(
    ui: &mut Ui,
    label: &str,
    tooltip: &str,
    chosen: &mut T,
    choices: &[(T, &str)],
) -> bool {
    let before = *chosen;
    let shown = choices.iter().find(|(choice, _)| *choice == before);
    let shown = shown.map_or("", |&(_, name)| name);
    row(ui, label, tooltip, |ui| {
        let list = egui::ComboBox::from_id_salt(label)
            .width(ui.available_width())
            .truncate();
        let list = list.selected_text(shown).show_ui(ui, |ui| {
            for &(choice, name) in choices {
                ui.selectable_value(chosen, choice, name);
            }
        });
        list.response.named(label).on_hover_text(tooltip);
    });
    *chosen != before
}

/// A tick box that shows `is_on`. Gives its new state when it is clicked.
pub fn tick(ui: &mut Ui, label: &str, tooltip: &str, mut is_on: bool) -> Option<bool> {
    let tick = ui.checkbox(&mut is_on, label).on_hover_text(tooltip);
    tick.changed().then_some(is_on)
}

/// A field that shows `saved`, but holds what is typed while it has the focus.
pub fn draft(ui: &mut Ui, id: egui::Id, saved: &str, hint: &str) -> (String, Response) {
    draft_in(ui, id, saved, |text| {
        egui::TextEdit::singleline(text).hint_text(hint)
    })
}

/// The same, in the kind of `field` that is given.
pub fn draft_in(
    ui: &mut Ui,
    id: egui::Id,
    saved: &str,
    field: impl FnOnce(&mut String) -> egui::TextEdit<'_>,
) -> (String, Response) {
    let draft = ui.data_mut(|data| data.remove_temp::<String>(id));
    let mut text = draft.unwrap_or_else(|| saved.to_owned());
    let field = ui.add(field(&mut text).id(id).desired_width(f32::INFINITY));
    if field.has_focus() {
        ui.data_mut(|data| data.insert_temp(id, text.clone()));
    }
    (text, field)
}

/// The same, which gives the new text only when typing ends. Esc calls it off.
pub fn entered(ui: &mut Ui, id: egui::Id, name: &str, saved: &str) -> Option<String> {
    let (text, field) = draft(ui, id, saved, name);
    let is_called_off = ui.input(|input| input.key_pressed(egui::Key::Escape));
    (field.named(name).lost_focus() && !is_called_off && text != saved).then_some(text)
}
