//! The export dialog. Files are written off the main thread.

use std::path::PathBuf;

use super::{
    chooser::{Chooser, Purpose},
    preferences::Preferences,
    tab::file_name,
};
use crate::{
    Kind,
    editor::{job::Job, landmarks::Landmark, prelude::*},
    formats::{self, ExportOptions, ExportView, Format, WriteError},
};

#[derive(Resource)]
pub(super) struct Exporter {
    /// The tab that the dialog is open for.
    asking: Option<Entity>,
    format: Format,
    jobs: Vec<Job<Result<PathBuf, WriteError>>>,
}

impl Exporter {
    pub fn start(
        &mut self,
        ctx: &egui::Context,
        document: &Document,
        path: PathBuf,
        options: ExportOptions,
    ) {
        let level = document.level().clone();
        let write = move |_: &_| Some(formats::save(&level, &path, &options).map(|()| path));
        self.jobs.push_mut(Job::default()).start(ctx, write);
    }
}

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Exporter {
        asking: None,
        format: Format::Png,
        jobs: Vec::new(),
    })
    .on_command(Command::Export, ask)
    .add_to(Phase::Windows, (show, report));
}

fn ask(active: Current<Entity>, mut exporter: ResMut<Exporter>) {
    exporter.asking = Some(*active);
}

fn show(
    ctx: Res<UiContext>,
    documents: Query<(Entity, &Document, &Title, &Status)>,
    mut exporter: ResMut<Exporter>,
    mut preferences: ResMut<Preferences>,
    mut chooser: ResMut<Chooser>,
) {
    let Some((id, document, title, status)) = exporter.asking.and_then(|id| documents.get(id).ok())
    else {
        return;
    };
    let verdict = status.verdict.clone();
    let go = if matches!(
        verdict,
        Verdict::Sound | Verdict::NeverStuck | Verdict::ReliesOnReturning
    ) {
        "Export…"
    } else {
        "Export anyway…"
    };
    let answer = widgets::dialog(&ctx, "Export", &[(go, true), ("Cancel", false)], |ui| {
        choose_format(ui, &mut exporter.format, document.level().kind());
        let has_options = !exporter.format.is_native();
        ui.add_enabled_ui(has_options, |ui| {
            choose_options(ui, &mut preferences.export)
        });
        if let Some(cause) = verdict.cause() {
            ui.colored_label(verdict.colour(), format!("{}: {cause}.", verdict.text().0));
        } else if verdict == Verdict::Working {
            ui.weak("The proof of this level is still running.");
        }
    });
    if answer == Some(true) {
        let name = format!("{}.{}", title.stem(), exporter.format.extension());
        chooser.ask(
            "Export the level",
            Some(&name),
            Purpose::Export(id, exporter.format),
        );
    }
    exporter.asking = exporter.asking.filter(|_| answer.is_none());
}

fn choose_format(ui: &mut Ui, chosen: &mut Format, kind: Kind) {
    if !chosen.supports(kind) {
        *chosen = Format::Png;
    }
    egui::Grid::new("formats").show(ui, |ui| {
        let formats: Vec<_> = Format::ALL
            .iter()
            .filter(|format| format.supports(kind))
            .collect();
        for pair in formats.chunks(2) {
            for &&format in pair {
                ui.radio_value(chosen, format, format.description())
                    .landmark(format.extension());
            }
            ui.end_row();
        }
    });
    ui.separator();
}

fn choose_options(ui: &mut Ui, options: &mut ExportOptions) {
    widgets::row(
        ui,
        "Tile size",
        "Multiples of 16 keep the art crisp",
        |ui| {
            ui.add(
                egui::DragValue::new(&mut options.tile_size)
                    .range(ExportOptions::TILE_SIZES)
                    .suffix(" px"),
            )
        },
    );
    widgets::row(
        ui,
        "View",
        "The player's view gives away no keys, secrets or route",
        |ui| {
            ui.radio_value(&mut options.view, ExportView::Designer, "Designer's")
                | ui.radio_value(&mut options.view, ExportView::Player, "Player's")
        },
    );
}

fn report(mut exporter: ResMut<Exporter>, mut commands: Commands) {
    exporter.jobs.retain_mut(|job| {
        match job.latest() {
            Some(Ok(path)) => {
                commands.trigger(Notice::info(format_args!("Exported {}", file_name(&path))))
            }
            Some(Err(error)) => commands.trigger(Notice::error(error)),
            None => {}
        }
        job.is_running()
    });
}
