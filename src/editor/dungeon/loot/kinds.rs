//! The list of the kinds of object, and the settings of the one that is chosen.

use std::collections::BTreeMap;

use crate::{
    Method,
    art::Sprite,
    dungeon::{Dungeon, Icon, Recipe},
    editor::{dungeon::prelude::*, sprites},
    game::DungeonSettings,
    scatter::{Distance, Ground, ObjectKind, ScatterSettings, even_multiplier},
};

/// The sliders' ends. Larger numbers can come from a preset or the command line.
const MOST_OBJECTS: u32 = 1000;
const MOST_DENSE: f64 = 10.0;
const MULTIPLIERS: std::ops::RangeInclusive<f64> = 1.0..=6.0;

/// By its place in the list.
#[derive(Component, Default)]
pub struct ChosenKind(pub usize);

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, ChosenKind>()
        .add_panel(Pane::Controls, show.run_if(on_page(Page::Loot)));
}

pub fn count_by_kind(dungeon: &Dungeon) -> BTreeMap<&str, usize> {
    let mut counts = BTreeMap::new();
    for object in &dungeon.objects {
        *counts.entry(&*object.kind).or_default() += 1;
    }
    counts
}

fn show(mut ui: ResMut<PaneUi>, active: Current<(&Shown, &mut DungeonSettings, &mut ChosenKind)>) {
    let (ui, (shown, mut settings, mut chosen)) = (&mut **ui, active.into_inner());
    let (Recipe { scatter, icons, .. }, chosen) = (&mut settings.recipe, &mut chosen.0);
    let counts = count_by_kind(&shown.dungeon);
    let placed = |kind: &ObjectKind| {
        let is_one = |(name, _): &(&&str, _)| {
            [**name, shown.dungeon.scattered_as(name)].contains(&&*kind.name)
        };
        counts.iter().filter(is_one).map(|(_, count)| count).sum()
    };
    *chosen = (*chosen).min(scatter.kinds.len().saturating_sub(1));
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        let mut indices = 0..;
        scatter.kinds.retain(|kind| {
            let (index, icon) = (indices.next().unwrap_or(0), icon_of(icons, &kind.name));
            let [choose, remove] = entry(ui, &kind.name, icon, placed(kind), index == *chosen);
            *chosen = if choose.clicked() { index } else { *chosen };
            !remove.clicked()
        });
    });
    let has_room = scatter.kinds.len() < *ScatterSettings::KINDS.end();
    if widgets::button_if(
        ui,
        has_room,
        "Add a kind",
        "Scatter one more kind of object",
    ) {
        *chosen = scatter.kinds.len();
        scatter.kinds.push(new_kind(scatter));
    }
    if let Some(kind) = scatter.kinds.get_mut(*chosen) {
        ui.separator();
        ui.push_id(*chosen, |ui| name(ui, kind, icons));
        icon_choice(ui, &kind.name, icons);
        kind_settings(ui, placed(kind), kind);
    }
    widgets::folded(ui, "Advanced", |ui| advanced(ui, scatter));
}

/// One line of the list. Gives the buttons that choose it and remove it.
fn entry(
    ui: &mut Ui,
    name: &str,
    icon: Icon,
    placed: usize,
    is_chosen: bool,
) -> [egui::Response; 2] {
    let line = ui.horizontal(|ui| {
        sprites::icon(ui, Sprite::Icon(icon), egui::Color32::WHITE);
        widgets::at_right(ui, |ui| {
            let remove = ui.small_button("✖").on_hover_text("Remove this kind");
            let choose = egui::Button::selectable(is_chosen, name).truncate();
            let choose = choose.right_text(placed.to_string());
            let choose = ui.add(choose.min_size([ui.available_width(), 0.0].into()));
            [choose, remove.named(format_args!("Remove {name}"))]
        })
    });
    line.inner
}

/// The name changes when typing ends, and takes its icon with it.
fn name(ui: &mut Ui, kind: &mut ObjectKind, icons: &mut BTreeMap<String, Icon>) {
    let id = ui.id().with("name");
    let field = |ui: &mut Ui| widgets::entered(ui, id, "Name", &kind.name);
    let typed = widgets::row(ui, "Name", "What your game calls it", field);
    if let Some(text) = typed.filter(|text| !text.trim().is_empty()) {
        let chosen_icon = icons.get(&kind.name).copied();
        kind.name = text.trim().to_owned();
        icons.extend(chosen_icon.map(|icon| (kind.name.clone(), icon)));
    }
}

fn icon_of(icons: &BTreeMap<String, Icon>, name: &str) -> Icon {
    (icons.get(name).copied()).unwrap_or_else(|| Icon::suggested(name))
}

/// Named after the first icon that no kind is, so that it looks different at once.
fn new_kind(settings: &ScatterSettings) -> ObjectKind {
    let numbered = (1..).map(|number| format!("object {number}"));
    let mut names = (Icon::ALL.iter().map(|icon| icon.name().to_owned())).chain(numbered);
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
            if sprites::button(ui, Sprite::Icon(icon), icon.name(), icon == worn, side) {
                icons.insert(name.to_owned(), icon);
            }
        }
    });
}

fn kind_settings(ui: &mut Ui, placed: usize, kind: &mut ObjectKind) {
    let tooltip = "How many there are. Left automatic, the number follows the density.";
    let (count, range) = (&mut kind.count, 0..=MOST_OBJECTS);
    widgets::optional(ui, "Count", tooltip, count, placed as u32, range);
    ui.add_enabled_ui(kind.count.is_none(), |ui| {
        let tooltip = "How many there are to a hundred tiles that they may lie on";
        widgets::slider(ui, "Density", tooltip, &mut kind.density, 0.0..=MOST_DENSE);
    });
    let tooltip = "Low pushes them to the edges and corners; high pulls them to the middle";
    let (multiplier, even) = (&mut kind.multiplier, even_multiplier(placed));
    widgets::optional(ui, "Multiplier", tooltip, multiplier, even, MULTIPLIERS);
    let grounds = [
        (Ground::Anywhere, "Anywhere"),
        (Ground::Rooms, "In rooms"),
        (Ground::Corridors, "In corridors"),
    ];
    let tooltip = "The tiles that they may lie on";
    widgets::choice(ui, "Where", tooltip, &mut kind.ground, &grounds);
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

fn advanced(ui: &mut Ui, scatter: &mut ScatterSettings) {
    let tooltip = "Dart throwing is wider and more even than the paper's algorithm";
    let methods = [
        (Method::Best, "Dart throwing"),
        (Method::Paper, "Genetic (the paper's)"),
    ];
    widgets::choice(ui, "Method", tooltip, &mut scatter.method, &methods);
    let tooltip = "Whether the gaps between objects are measured round the walls or through them";
    let distances = [
        (Distance::Walking, "Walking"),
        (Distance::Straight, "Straight"),
    ];
    widgets::choice(ui, "Distance", tooltip, &mut scatter.distance, &distances);
}
