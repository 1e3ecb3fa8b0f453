//! The item pool: each kind's name, importance, copies, and copies held from the start.

use super::{
    edits::WorldEdits,
    fields,
    selection::{Page, on_page},
};
use crate::{
    editor::prelude::*,
    logic::{Importance, WorldEdit, edit::numbered},
};

const KINDS: [(Importance, &str); 4] = [
    (Importance::Key, "key"),
    (Importance::Helpful, "helpful"),
    (Importance::Junk, "junk"),
    (Importance::Goal, "goal"),
];
const KIND_WIDTH: f32 = 70.0;
const ROW_HEIGHT: f32 = 22.0;
const COUNT_WIDTH: f32 = 34.0;

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Controls, show.run_if(on_page(Page::Items)));
}

/// One row of the table.
#[derive(Clone, Copy, PartialEq)]
struct Entry<'a> {
    name: &'a str,
    importance: Importance,
    copies: u32,
    starting: u32,
}

fn show(mut ui: ResMut<PaneUi>, mut edits: WorldEdits) {
    let (ui, world) = (&mut ui, edits.shown().world);
    let (pool, items, locations) = (world.pool(), world.items.len(), world.locations().count());
    widgets::heading(ui, &format!("{items} items for {locations} locations"));
    let entry = |(name, supply): (_, u32)| {
        let (importance, copies) = pool.get(name).copied().unwrap_or((Importance::Key, 0));
        Entry {
            name,
            importance,
            copies,
            starting: supply - copies,
        }
    };
    let mut entries: Vec<Entry> = world.supply().into_iter().map(entry).collect();
    entries.sort_by_key(|entry| (std::cmp::Reverse(entry.importance), entry.name.len() > 1));
    let tip = "Add a key. Junk makes room for it.";
    if widgets::button(ui, "+ Item", tip) {
        let is_taken = |name: &str| entries.iter().any(|entry| entry.name == name);
        edits.add_key(&numbered("Item", is_taken));
    }
    ui.spacing_mut().item_spacing.x = 3.0;
    ui.spacing_mut().button_padding.x = 3.0;
    let name_width = ui.available_width() - KIND_WIDTH - 2.0 * COUNT_WIDTH - 24.0;
    ui.horizontal(|ui| {
        let widths = [name_width, KIND_WIDTH, COUNT_WIDTH, COUNT_WIDTH];
        for (title, width) in ["Name", "Kind", "Pool", "Start"].into_iter().zip(widths) {
            let title = egui::RichText::new(title).small().weak();
            ui.add_sized([width, 14.0], egui::Label::new(title));
        }
    });
    let list = egui::ScrollArea::vertical().max_height(ui.ctx().viewport_rect().height() - 210.0);
    list.show_rows(ui, ROW_HEIGHT, entries.len(), |ui, rows| {
        for &entry in &entries[rows] {
            if let Some(edit) = ui.horizontal(|ui| row(ui, entry, name_width)).inner {
                edits.apply(edit);
            }
        }
    });
}

fn row(ui: &mut Ui, before: Entry, name_width: f32) -> Option<WorldEdit> {
    let (name, mut after) = (before.name.to_owned(), before);
    let field = |ui: &mut Ui| fields::name(ui, &format!("Name of {name}"), &name);
    let renamed = (ui.allocate_ui(egui::vec2(name_width, ROW_HEIGHT), field)).inner;
    let shown = KINDS.iter().find(|(kind, _)| *kind == before.importance);
    let list = egui::ComboBox::from_id_salt(&name).width(KIND_WIDTH);
    let list = list.selected_text(shown.map_or("", |&(_, label)| label));
    let list = list.show_ui(ui, |ui| {
        for (kind, label) in KINDS {
            ui.selectable_value(&mut after.importance, kind, label);
        }
    });
    list.response.named(format_args!("Kind of {name}"));
    let in_pool = "Copies in the pool. With none here or at the start, the item is removed.";
    let at_start = "Copies that the player starts with";
    for (count, title, tip) in [
        (&mut after.copies, "Pool", in_pool),
        (&mut after.starting, "Start", at_start),
    ] {
        let field = (egui::DragValue::new(count).speed(0.05)).update_while_editing(false);
        let field = ui.add_sized([COUNT_WIDTH, ROW_HEIGHT], field);
        (field.named(format_args!("{title} of {name}"))).on_hover_text(tip);
    }
    let (importance, copies) = (after.importance, after.copies);
    Some(match renamed {
        Some(new) => WorldEdit::RenameItem { old: name, new },
        None if after == before => return None,
        None if after.starting != before.starting => {
            let copies = after.starting;
            WorldEdit::SetStarting { name, copies }
        }
        None if importance == Importance::Goal && before.importance != importance => {
            WorldEdit::SetGoal(name)
        }
        None => WorldEdit::SetItem {
            name,
            importance,
            copies,
        },
    })
}
