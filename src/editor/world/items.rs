//! The item pool: each kind's name, importance, copies, and copies held from the start.

use bevy_egui::egui::{self, Ui};

use super::{Desk, fields::Draft};
use crate::{
    editor::{landmarks::Landmark, widgets},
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

pub(super) fn show(ui: &mut Ui, draft: &mut Draft, desk: &mut Desk) {
    let (world, pool) = (desk.world, desk.world.pool());
    widgets::heading(
        ui,
        &format!(
            "{} items for {} locations",
            world.items.len(),
            world.locations().count()
        ),
    );
    let kind = |(name, supply): (_, u32)| {
        let (importance, copies) = pool.get(name).copied().unwrap_or((Importance::Key, 0));
        Kind {
            name,
            importance,
            copies,
            starting: supply - copies,
        }
    };
    let mut kinds: Vec<Kind> = world.supply().into_iter().map(kind).collect();
    kinds.sort_by_key(|kind| (std::cmp::Reverse(kind.importance), kind.name.len() > 1));
    if ui
        .button("+ Item")
        .on_hover_text("Add a key. Junk makes room for it.")
        .landmark("Add an item")
        .clicked()
    {
        let name = numbered("Item", |name| kinds.iter().any(|kind| kind.name == name));
        desk.edits.push(WorldEdit::SetItem {
            name,
            importance: Importance::Key,
            copies: 1,
        });
    }
    ui.spacing_mut().item_spacing.x = 3.0;
    ui.spacing_mut().button_padding.x = 3.0;
    let name_width = ui.available_width() - KIND_WIDTH - 2.0 * COUNT_WIDTH - 24.0;
    ui.horizontal(|ui| {
        let titles = [
            ("Name", name_width + 8.0),
            ("Kind", KIND_WIDTH),
            ("Pool", COUNT_WIDTH),
            ("Start", COUNT_WIDTH),
        ];
        for (title, width) in titles {
            ui.add_sized(
                [width, 14.0],
                egui::Label::new(egui::RichText::new(title).small().weak()),
            );
        }
    });
    let list = egui::ScrollArea::vertical().max_height(ui.ctx().viewport_rect().height() - 210.0);
    list.show_rows(ui, ROW_HEIGHT, kinds.len(), |ui, rows| {
        for kind in &kinds[rows] {
            ui.horizontal(|ui| desk.edits.extend(kind.edit(ui, draft, name_width)));
        }
    });
}

struct Kind<'a> {
    name: &'a str,
    importance: Importance,
    copies: u32,
    starting: u32,
}

impl Kind<'_> {
    fn edit(&self, ui: &mut Ui, draft: &mut Draft, name_width: f32) -> Option<WorldEdit> {
        let Self {
            name,
            mut importance,
            mut copies,
            mut starting,
        } = *self;
        let renamed = draft.name(ui, &format!("item {name}"), name, name_width);
        let shown = KINDS
            .iter()
            .find(|(kind, _)| *kind == importance)
            .map_or("", |&(_, label)| label);
        egui::ComboBox::from_id_salt(name)
            .width(KIND_WIDTH)
            .selected_text(shown)
            .show_ui(ui, |ui| {
                KINDS.iter().for_each(|&(kind, label)| {
                    _ = ui.selectable_value(&mut importance, kind, label)
                });
            });
        let counts = [
            (
                &mut copies,
                "Copies in the pool. With none here or at the start, the item is removed.",
            ),
            (&mut starting, "Copies that the player starts with"),
        ];
        for (count, tooltip) in counts {
            let field = egui::DragValue::new(count)
                .speed(0.05)
                .update_while_editing(false);
            ui.add_sized([COUNT_WIDTH, ROW_HEIGHT], field)
                .on_hover_text(tooltip);
        }
        let name = name.to_owned();
        match renamed {
            Some(new) => Some(WorldEdit::RenameItem { old: name, new }),
            None if starting != self.starting => Some(WorldEdit::SetStarting {
                name,
                copies: starting,
            }),
            None if importance == Importance::Goal && self.importance != importance => {
                Some(WorldEdit::SetGoal(name))
            }
            None => ((importance, copies) != (self.importance, self.copies)).then_some(
                WorldEdit::SetItem {
                    name,
                    importance,
                    copies,
                },
            ),
        }
    }
}
