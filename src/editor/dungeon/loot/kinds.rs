//! The list of the kinds of object, and the settings of the one that is chosen.

use std::collections::BTreeMap;

use bevy_egui::egui::{self, Color32, Ui};

use crate::{
    art::Sprite,
    dungeon::{Dungeon, Icon, Recipe},
    editor::{landmarks::Landmark, sprites, widgets},
    scatter::{Ground, ObjectKind, ScatterSettings, even_multiplier},
};

/// The sliders' ends. Larger numbers can come from a preset or the command line.
const MOST_OBJECTS: u32 = 1000;
const MOST_DENSE: f64 = 10.0;
const MULTIPLIERS: std::ops::RangeInclusive<f64> = 1.0..=6.0;

#[derive(Default)]
pub(super) struct Kinds {
    pub chosen: usize,
    /// The name that is being typed, with the kind that it is for.
    draft: Option<(usize, String)>,
}

impl Kinds {
    pub fn show(&mut self, ui: &mut Ui, recipe: &mut Recipe, dungeon: &Dungeon) {
        let Recipe { scatter, icons, .. } = recipe;
        let counts = super::count_by_kind(dungeon);
        let placed = |kind: &ObjectKind| counts.get(&*kind.name).copied().unwrap_or(0);
        self.chosen = self.chosen.min(scatter.kinds.len().saturating_sub(1));
        let mut removed = None;
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            for (index, kind) in scatter.kinds.iter().enumerate() {
                if self.entry(
                    ui,
                    index,
                    &kind.name,
                    icon_of(icons, &kind.name),
                    placed(kind),
                ) {
                    removed = Some(index);
                }
            }
        });
        if let Some(index) = removed {
            scatter.kinds.remove(index);
        }
        let has_room = scatter.kinds.len() < *ScatterSettings::KINDS.end();
        if ui
            .add_enabled(has_room, egui::Button::new("Add a kind"))
            .landmark("Add a kind")
            .clicked()
        {
            self.chosen = scatter.kinds.len();
            scatter.kinds.push(new_kind(scatter));
        }
        if let Some(kind) = scatter.kinds.get_mut(self.chosen) {
            ui.separator();
            self.name(ui, kind, icons);
            icon_choice(ui, &kind.name, icons);
            let placed = placed(kind);
            settings(ui, kind, placed);
        }
    }

    /// One line of the list. Says whether the kind is to be removed.
    fn entry(&mut self, ui: &mut Ui, index: usize, name: &str, icon: Icon, placed: usize) -> bool {
        let line = ui.horizontal(|ui| {
            sprites::icon(ui, Sprite::Icon(icon), Color32::WHITE);
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                let remove = ui.small_button("✖").on_hover_text("Remove this kind");
                let button = egui::Button::selectable(index == self.chosen, name).truncate();
                let button = button
                    .right_text(placed.to_string())
                    .min_size([ui.available_width(), 0.0].into());
                if ui
                    .add(button)
                    .landmark(format_args!("kind {name}"))
                    .clicked()
                {
                    self.chosen = index;
                }
                remove.landmark(format_args!("remove {name}")).clicked()
            })
        });
        line.inner.inner
    }

    /// The name changes when typing ends, and takes its icon with it.
    fn name(&mut self, ui: &mut Ui, kind: &mut ObjectKind, icons: &mut BTreeMap<String, Icon>) {
        let draft = self.draft.take().filter(|(index, _)| *index == self.chosen);
        let mut text = draft.map_or_else(|| kind.name.clone(), |(_, text)| text);
        let field = widgets::row(ui, "Name", "What your game calls it", |ui| {
            ui.add(egui::TextEdit::singleline(&mut text).desired_width(ui.available_width()))
        });
        let field = field.landmark("Kind name");
        let is_called_off = ui.input(|input| input.key_pressed(egui::Key::Escape));
        if field.has_focus() {
            self.draft = Some((self.chosen, text));
        } else if field.lost_focus() && !is_called_off && !text.trim().is_empty() {
            let chosen_icon = icons.get(&kind.name).copied();
            kind.name = text.trim().to_owned();
            icons.extend(chosen_icon.map(|icon| (kind.name.clone(), icon)));
        }
    }
}

fn icon_of(icons: &BTreeMap<String, Icon>, name: &str) -> Icon {
    icons
        .get(name)
        .copied()
        .unwrap_or_else(|| Icon::suggested(name))
}

/// Named after the first icon that no kind is, so that it looks different at once.
fn new_kind(settings: &ScatterSettings) -> ObjectKind {
    let numbered = (1..).map(|number| format!("object {number}"));
    let mut names = Icon::ALL
        .iter()
        .map(|icon| icon.name().to_owned())
        .chain(numbered);
    let name = names.find(|name| settings.kinds.iter().all(|kind| kind.name != *name));
    ObjectKind {
        name: name.unwrap_or_default(),
        ..ObjectKind::default()
    }
}

fn icon_choice(ui: &mut Ui, name: &str, icons: &mut BTreeMap<String, Icon>) {
    let worn = icon_of(icons, name);
    let side = (ui.available_width() / Icon::ALL.len() as f32).floor();
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        for icon in Icon::ALL {
            let button = ui.add_sized([side, side], egui::Button::selectable(icon == worn, ""));
            let picture = egui::Rect::from_center_size(button.rect.center(), [16.0; 2].into());
            sprites::paint(ui.painter(), picture, Sprite::Icon(icon), Color32::WHITE);
            if button
                .on_hover_text(icon.name())
                .landmark(format_args!("icon {}", icon.name()))
                .clicked()
            {
                icons.insert(name.to_owned(), icon);
            }
        }
    });
}

fn settings(ui: &mut Ui, kind: &mut ObjectKind, placed: usize) {
    let tooltip = "How many there are. Left automatic, the number follows the density.";
    widgets::optional(
        ui,
        "Count",
        tooltip,
        &mut kind.count,
        placed as u32,
        0..=MOST_OBJECTS,
    );
    ui.add_enabled_ui(kind.count.is_none(), |ui| {
        let tooltip = "How many there are to a hundred tiles that they may lie on";
        widgets::slider(ui, "Density", tooltip, &mut kind.density, 0.0..=MOST_DENSE);
    });
    let tooltip = "Low pushes them to the edges and corners; high pulls them to the middle";
    widgets::optional(
        ui,
        "Multiplier",
        tooltip,
        &mut kind.multiplier,
        even_multiplier(placed),
        MULTIPLIERS,
    );
    let grounds = [
        (Ground::Anywhere, "Anywhere"),
        (Ground::Rooms, "In rooms"),
        (Ground::Corridors, "In corridors"),
    ];
    widgets::choice(
        ui,
        "Where",
        "The tiles that they may lie on",
        &mut kind.ground,
        &grounds,
    );
    let tooltip =
        "The lowest difficulty at which they appear, from 0 at the start to 1 at the boss";
    if widgets::slider(ui, "From difficulty", tooltip, &mut kind.easiest, 0.0..=1.0).changed() {
        kind.hardest = kind.hardest.max(kind.easiest);
    }
    let tooltip = "The highest difficulty at which they appear";
    if widgets::slider(ui, "To difficulty", tooltip, &mut kind.hardest, 0.0..=1.0).changed() {
        kind.easiest = kind.easiest.min(kind.hardest);
    }
}
