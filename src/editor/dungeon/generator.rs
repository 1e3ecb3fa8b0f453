//! The controls that belong to no one stage: the seed, presets and share codes.

use crate::{
    Seed,
    dungeon::{Recipe, presets::Preset},
    editor::{
        files::{folders::entries, request::PresetLoaded},
        host,
        prelude::*,
        widgets::SeedField,
    },
    formats::{self, Format, ShareCode},
    game::DungeonSettings,
    wording::excerpt,
};

/// The share code that is being typed, while that dialog is open.
#[derive(Resource, Default)]
struct TypedCode(String);

pub fn plugin(app: &mut App) {
    let roll = |mut settings: Current<&mut DungeonSettings>| settings.seed = Seed::fresh();
    app.register_required_components::<IsDungeon, SeedField>()
        .add_panel(Pane::Controls, show)
        .add_to(Phase::Windows, ask_for_code)
        .on_command(Command::NewSeed, roll.run_if(editing))
        .add_observer(use_preset);
}

fn use_preset(preset: On<PresetLoaded>, mut settings: Current<&mut DungeonSettings>) {
    settings.recipe = preset.0.clone();
}

fn show(
    mut ui: ResMut<PaneUi>,
    mut settings: Current<&mut DungeonSettings>,
    mut seed: Current<&mut SeedField>,
    folders: Res<Folders>,
    mut commands: Commands,
) {
    seed.show(&mut ui, &mut settings.seed);
    ui.horizontal(|ui| {
        let (recipe, commands) = (&mut settings.recipe, &mut commands);
        ui.menu_button("Presets ⏷", |ui| presets(ui, recipe, &folders, commands));
        ui.menu_button("Share ⏷", |ui| share(ui, &settings, commands));
        Command::Explore.button(ui, "Explore…", commands);
    });
}

fn presets(ui: &mut Ui, recipe: &mut Recipe, folders: &Folders, commands: &mut Commands) {
    let mut entry = |name: &str, about: &str| {
        let button = ui.add(egui::Button::new(name).shortcut_text(about));
        button.named(name).clicked()
    };
    if entry("default", "Every slider in the middle") {
        restyle(recipe, Recipe::default());
    }
    for preset in Preset::ALL {
        if entry(preset.name, preset.about) {
            restyle(recipe, preset.recipe());
        }
    }
    for path in folders.presets().iter().flat_map(|folder| entries(folder)) {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        if Format::from_path(&path).is_some_and(Format::is_native) && entry(&name, "Saved by you") {
            match formats::read_recipe(&path) {
                Ok(saved) => *recipe = saved,
                Err(error) => commands.trigger(Notice::error(error)),
            }
        }
    }
    ui.separator();
    if ui.button("Save these settings…").clicked() {
        commands.write_message(FileRequest::SavePreset(Box::new(recipe.clone())));
    }
    if ui.button("Load from a file…").clicked() {
        commands.write_message(FileRequest::LoadPreset);
    }
}

/// A built-in preset goes with any theme, templates, plan and kind of puzzle, so those stay.
fn restyle(recipe: &mut Recipe, mut preset: Recipe) {
    (preset.theme, preset.locks.puzzle) = (recipe.theme.take(), recipe.locks.puzzle);
    (preset.templates, preset.plan) = (recipe.templates.take(), recipe.plan.take());
    *recipe = preset;
}

fn share(ui: &mut Ui, settings: &DungeonSettings, commands: &mut Commands) {
    let mut offer = |label, tooltip, prefix: String| {
        if widgets::button(ui, label, tooltip) {
            let (seed, recipe) = (settings.seed, settings.recipe.clone());
            let text = prefix + &ShareCode { seed, recipe }.to_string();
            commands.trigger(Notice::info(format_args!("Copied {}", excerpt(&text))));
            ui.copy_text(text);
        }
    };
    if let Some(address) = host::address() {
        let tooltip = "An address that opens this seed and these settings; no hand edits";
        offer("Copy a link", tooltip, address + "#");
    }
    let tooltip = "The seed and all settings in a short text; no hand edits";
    offer("Copy the share code", tooltip, String::new());
    if ui.button("Enter a share code…").clicked() {
        commands.init_resource::<TypedCode>();
    }
}

fn ask_for_code(
    ctx: Res<UiContext>,
    mut typed: If<ResMut<TypedCode>>,
    mut settings: Current<&mut DungeonSettings>,
    mut commands: Commands,
) {
    let TypedCode(text) = &mut **typed;
    let choices = [("Use it", true), ("Cancel", false)];
    let answer = widgets::dialog(&ctx, "Enter a share code", &choices, |ui| {
        let field = egui::TextEdit::singleline(text).desired_width(f32::INFINITY);
        ui.add(field).named("Share code").request_focus();
        if let Some(error) = text.parse::<ShareCode>().err().filter(|_| !text.is_empty()) {
            ui.colored_label(theme::BAD, error.to_string());
        }
    });
    let is_entered = ctx.input(|input| input.key_pressed(egui::Key::Enter));
    match (answer.or(is_entered.then_some(true)), text.parse()) {
        (Some(true), Ok(ShareCode { seed, recipe })) => {
            (settings.seed, settings.recipe) = (seed, recipe);
        }
        (Some(false), _) => {}
        _ => return,
    }
    commands.remove_resource::<TypedCode>();
}
