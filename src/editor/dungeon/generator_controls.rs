//! The controls that belong to no one stage: seed, presets, share codes, rerolls and fitness.

use std::path::PathBuf;

use bevy_egui::egui::{self, Ui};

use super::Builder;
use crate::{
    dungeon::{FitnessWeights, Recipe, presets::Preset},
    editor::{
        command::Command,
        files::{folders, request::FileRequest},
        landmarks::Landmark,
        theme,
        view::{Cx, Request},
        widgets::{self, SeedField},
    },
    formats::{self, Format, ShareCode},
    level::pipeline::Stage,
};

/// The name and meaning of each term, in the order of [`FitnessWeights::as_array`].
pub(super) const FITNESS_TERMS: [(&str, &str); 5] = [
    (
        "Long route",
        "A long way from start to boss, for the level's size",
    ),
    ("Loops", "One loop for every two main rooms scores 1"),
    (
        "Valency",
        "Three ways out of a main room, on average, scores 1",
    ),
    ("Compactness", "The share of the floor that is in rooms"),
    (
        "Purpose",
        "The share of areas that there is a reason to visit",
    ),
];

#[derive(Default)]
pub(super) struct GeneratorControls {
    seed: SeedField,
    /// The share code that is being typed, while that dialog is open.
    code: Option<String>,
}

impl GeneratorControls {
    pub fn show(&mut self, ui: &mut Ui, builder: &mut Builder, cx: &mut Cx) {
        self.seed.show(ui, &mut builder.seed);
        ui.horizontal(|ui| {
            ui.menu_button("Presets ⏷", |ui| presets(ui, &mut builder.recipe, cx))
                .response
                .landmark("Presets");
            ui.menu_button("Share ⏷", |ui| self.share(ui, builder, cx));
            Command::Explore.button(ui, "Explore…", &mut cx.outbox.0);
        });
        self.ask_for_code(ui.ctx(), builder);
    }

    fn share(&mut self, ui: &mut Ui, builder: &Builder, cx: &mut Cx) {
        let copy = ui.button("Copy the share code");
        if copy
            .on_hover_text("The seed and all settings in a short text; no hand edits")
            .clicked()
        {
            let code = ShareCode {
                seed: builder.seed,
                recipe: builder.recipe.clone(),
            }
            .to_string();
            cx.outbox.info(format_args!("Copied {code}"));
            ui.ctx().copy_text(code);
        }
        if ui.button("Enter a share code…").clicked() {
            self.code = Some(String::new());
        }
    }

    fn ask_for_code(&mut self, ctx: &egui::Context, builder: &mut Builder) {
        let Some(text) = &mut self.code else { return };
        let answer = widgets::dialog(
            ctx,
            "Enter a share code",
            &[("Use it", true), ("Cancel", false)],
            |ui| {
                ui.add(egui::TextEdit::singleline(text).desired_width(f32::INFINITY))
                    .request_focus();
                if let Some(error) = text.parse::<ShareCode>().err().filter(|_| !text.is_empty()) {
                    ui.colored_label(theme::BAD, error.to_string());
                }
            },
        );
        let is_entered = ctx.input(|input| input.key_pressed(egui::Key::Enter));
        match (answer.or(is_entered.then_some(true)), text.parse()) {
            (Some(true), Ok(ShareCode { seed, recipe })) => {
                (builder.seed, builder.recipe, self.code) = (seed, recipe, None)
            }
            (Some(false), _) => self.code = None,
            _ => {}
        }
    }
}

fn presets(ui: &mut Ui, recipe: &mut Recipe, cx: &mut Cx) {
    let entry = |ui: &mut Ui, name: &str, about: &str| {
        ui.add(egui::Button::new(name).shortcut_text(about))
            .landmark(name)
            .clicked()
    };
    if entry(ui, "default", "Every slider in the middle") {
        *recipe = Recipe::default();
    }
    for preset in Preset::ALL {
        if entry(ui, preset.name, preset.about) {
            *recipe = preset.recipe();
        }
    }
    for path in saved_presets() {
        if entry(
            ui,
            &path.file_stem().unwrap_or_default().to_string_lossy(),
            "Saved by you",
        ) {
            match formats::read_recipe(&path) {
                Ok(saved) => *recipe = saved,
                Err(error) => cx.outbox.error(error),
            }
        }
    }
    ui.separator();
    if ui.button("Save these settings…").clicked() {
        cx.request(Request::File(FileRequest::SavePreset(Box::new(
            recipe.clone(),
        ))));
    }
    if ui.button("Load from a file…").clicked() {
        cx.request(Request::File(FileRequest::LoadPreset));
    }
}

fn saved_presets() -> impl Iterator<Item = PathBuf> {
    let files = folders::Folders::of_user()
        .presets()
        .map(|folder| folders::entries(&folder))
        .unwrap_or_default();
    files
        .into_iter()
        .filter(|path| Format::from_path(path).is_some_and(Format::is_native))
}

pub(super) fn rerolls(ui: &mut Ui, recipe: &mut Recipe) {
    widgets::heading(ui, "Reroll one stage");
    ui.horizontal_wrapped(|ui| {
        for stage in Stage::ALL {
            let label = if stage == Stage::Scatter {
                "loot"
            } else {
                stage.name()
            };
            let button = ui.add_enabled(
                stage != Stage::Shrines || recipe.shrines > 0,
                egui::Button::new(label),
            );
            let tooltip =
                "Roll this stage again. Earlier stages and all that is pinned stay as they are.";
            if button
                .on_hover_text(tooltip)
                .landmark(format_args!("reroll {label}"))
                .clicked()
            {
                stage.reroll(recipe);
            }
        }
    });
}

pub(super) fn fitness_weights(ui: &mut Ui, weights: &mut FitnessWeights) {
    let FitnessWeights {
        route,
        loops,
        valency,
        compactness,
        purpose,
    } = weights;
    widgets::folded(ui, "Fitness weights", |ui| {
        for ((name, tooltip), weight) in
            FITNESS_TERMS
                .into_iter()
                .zip([route, loops, valency, compactness, purpose])
        {
            widgets::slider(ui, name, tooltip, weight, FitnessWeights::RANGE);
        }
    });
}
