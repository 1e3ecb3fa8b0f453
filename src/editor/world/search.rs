//! The search field, and the list of what it finds, which takes the place of the report.

use std::sync::Arc;

use bevy_egui::egui::{Key, Modifiers};

use super::{
    edits::WorldEdits,
    fields,
    found::{self, Found},
    rows,
    selection::Page,
};
use crate::{
    Kind,
    editor::prelude::*,
    logic::{Hit, World},
    wording::sentence,
};

const SHORTCUTS: &[(&str, &str)] = &[
    ("/", "Find a region, a location or an item"),
    ("Enter, Shift+Enter", "Go to the next find, or the last"),
];

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsWorld, Search>()
        .add_shortcuts(Kind::World, SHORTCUTS)
        .add_panel(Pane::Analysis, list.run_if(editing));
}

#[derive(Component, Default)]
pub struct Search {
    text: String,
    /// Missing while the field is empty.
    pub found: Option<Arc<Found>>,
    /// The index of the hit that was last gone to, and whether the list is yet to scroll there.
    current: Option<usize>,
    has_moved: bool,
}

impl Search {
    pub fn field(&mut self, ui: &mut Ui, edits: &mut WorldEdits) {
        let field = egui::TextEdit::singleline(&mut self.text).hint_text("🔍 Find");
        let field = field.return_key(None);
        let field = ui.add(field.desired_width(ui.available_width().min(220.0)));
        let tip = "Find a region, a location or an item by a part of its name (/)";
        let field = field.named("Find").on_hover_text(tip);
        let is_asked = |input: &egui::InputState| input.key_pressed(Key::Slash);
        if keyboard_is_free(ui.ctx()) && ui.input(is_asked) {
            field.request_focus();
        }
        let is_ours = field.lost_focus() || keyboard_is_free(ui.ctx());
        // The key is used up, so that what was found stays selected.
        let escape = |input: &mut egui::InputState| input.consume_key(Modifiers::NONE, Key::Escape);
        if is_ours && !self.text.is_empty() && ui.input_mut(escape) {
            self.text.clear();
        }
        self.update(edits);
        let enter = |with| field.has_focus() && ui.input_mut(|it| it.consume_key(with, Key::Enter));
        if enter(Modifiers::SHIFT) {
            self.step(-1, edits);
        } else if enter(Modifiers::NONE) {
            self.step(1, edits);
        }
        if field.changed() {
            ui.ctx().request_repaint();
        }
    }

    /// Where there is no field, nothing stays found. A playtest must not give items away.
    pub fn clear(&mut self) {
        *self = Self::default();
    }

    fn update(&mut self, edits: &mut WorldEdits) {
        let (text, analysis) = (self.text.trim(), edits.shown().analysis);
        let same = self.found.as_ref().filter(|found| found.text == text);
        if same.is_some_and(|found| Arc::ptr_eq(&found.analysis, &analysis)) {
            return;
        }
        let is_new = same.is_none();
        let before = self.found.take();
        self.found = (!text.is_empty()).then(|| Arc::new(Found::of(text, &analysis)));
        self.current = self.current.filter(|_| !is_new);
        match &self.found {
            Some(found) if is_new => {
                edits.view.wanted = found.hits.iter().filter_map(found::part).collect();
            }
            // The rest of the world comes back round what was chosen.
            None if before.is_some() => edits.view.wanted = Vec::from_iter(edits.selected()),
            _ => {}
        }
    }

    fn step(&mut self, by: isize, edits: &mut WorldEdits) {
        let count = self.found.as_ref().map_or(0, |found| found.hits.len()) as isize;
        let next = self.current.map_or(by.min(0), |now| now as isize + by);
        if let Some(next) = next.checked_rem_euclid(count) {
            self.go_to(next as usize, edits);
            self.has_moved = true;
        }
    }

    fn go_to(&mut self, index: usize, edits: &mut WorldEdits) {
        let Some(found) = &self.found else { return };
        let part = found::part(&found.hits[index]);
        self.current = Some(index);
        edits.select(part);
        edits.view.wanted = Vec::from_iter(part);
        if part.is_none() {
            edits.selection.page = Page::Items;
        }
    }
}

fn list(mut ui: ResMut<PaneUi>, mut search: Current<&mut Search>, mut edits: WorldEdits) {
    let Some(found) = search.found.clone() else {
        return;
    };
    let (world, mut first) = (&found.analysis.world, 0);
    if found.hits.is_empty() {
        widgets::heading(&mut ui, "Found");
        ui.weak(sentence(&world.not_found(&found.text)));
    }
    let has_moved = std::mem::take(&mut search.has_moved);
    let wanted = search.current.filter(|_| has_moved);
    ui.spacing_mut().item_spacing.y = 1.0;
    for group in found.hits.chunk_by(|a, b| a.heading() == b.heading()) {
        widgets::heading(
            &mut ui,
            &format!("{} ({})", group[0].heading(), group.len()),
        );
        rows::show(&mut ui, first..first + group.len(), wanted, |ui, index| {
            let (name, note) = describe(world, &found.hits[index]);
            let row = fields::row(ui, &name, &note, search.current == Some(index));
            if row.clicked() {
                search.go_to(index, &mut edits);
            }
        });
        first += group.len();
    }
}

/// The two sides of a hit's row.
fn describe(world: &World, hit: &Hit) -> (String, String) {
    let region = |index: usize| world.regions[index].name.clone();
    match *hit {
        Hit::Region(index) => (region(index), String::new()),
        Hit::Location(spot) | Hit::Rule(spot) => (world[spot].name.clone(), String::new()),
        Hit::Item(spot) => {
            let item = world[spot].item.as_ref().map(|item| item.name.clone());
            (world[spot].name.clone(), item.unwrap_or_default())
        }
        Hit::Unplaced(ref name) => {
            let note =
                ["in the pool", "starting"][usize::from(world.starting_items.contains(name))];
            (name.clone(), note.to_owned())
        }
        Hit::Exit {
            region: from,
            index,
        } => {
            let to = &world.regions[from].exits[index].to;
            (format!("{} to {to}", region(from)), String::new())
        }
    }
}
