//! The export dialog. Files are written off the main thread.

use std::path::PathBuf;

use bevy::prelude::*;
use bevy_egui::{
    EguiContexts, EguiPrimaryContextPass,
    egui::{self, Ui},
};

use super::{
    Preferences,
    chooser::{Chooser, Purpose},
};
use crate::{
    Kind,
    editor::{
        Phase,
        command::Command,
        job::Job,
        landmarks::Landmark,
        tab::{Tab, TabId, file_name},
        view::{Outbox, Verdict},
        widgets,
        workspace::Workspace,
    },
    formats::{self, ExportOptions, ExportView, Format, WriteError},
};

#[derive(Resource)]
pub(super) struct Exporter {
    /// The tab that the dialog is open for.
    asking: Option<TabId>,
    format: Format,
    jobs: Vec<Job<Result<PathBuf, WriteError>>>,
}

impl Exporter {
    pub fn start(&mut self, ctx: &egui::Context, tab: &Tab, path: PathBuf, options: ExportOptions) {
        let level = tab.document.level().clone();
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
    .add_systems(
        EguiPrimaryContextPass,
        (show, report).in_set(Phase::Windows),
    );
}

fn show(
    mut contexts: EguiContexts,
    mut commands: MessageReader<Command>,
    workspace: Res<Workspace>,
    mut exporter: ResMut<Exporter>,
    mut preferences: ResMut<Preferences>,
    mut chooser: ResMut<Chooser>,
) -> Result {
    for _ in commands
        .read()
        .filter(|&&command| command == Command::Export)
    {
        exporter.asking = workspace.active().map(|tab| tab.id);
    }
    let Some(tab) = exporter.asking.and_then(|id| workspace.tab(id)) else {
        return Ok(());
    };
    let verdict = tab.view.status().verdict;
    let go = if matches!(
        verdict,
        Verdict::Sound | Verdict::NeverStuck | Verdict::ReliesOnReturning
    ) {
        "Export…"
    } else {
        "Export anyway…"
    };
    let answer = widgets::dialog(
        contexts.ctx_mut()?,
        "Export",
        &[(go, true), ("Cancel", false)],
        |ui| {
            choose_format(ui, &mut exporter.format, tab.level().kind());
            let has_options = !exporter.format.is_native();
            ui.add_enabled_ui(has_options, |ui| {
                choose_options(ui, &mut preferences.export)
            });
            if let Some(cause) = verdict.cause() {
                ui.colored_label(verdict.colour(), format!("{}: {cause}.", verdict.text().0));
            } else if verdict == Verdict::Working {
                ui.weak("The proof of this level is still running.");
            }
        },
    );
    if answer == Some(true) {
        let name = format!("{}.{}", tab.stem(), exporter.format.extension());
        chooser.ask(
            "Export the level",
            Some(&name),
            Purpose::Export(tab.id, exporter.format),
        );
    }
    exporter.asking = exporter.asking.filter(|_| answer.is_none());
    Ok(())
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

fn report(mut exporter: ResMut<Exporter>, mut outbox: ResMut<Outbox>) {
    exporter.jobs.retain_mut(|job| {
        match job.latest() {
            Some(Ok(path)) => outbox.info(format_args!("Exported {}", file_name(&path))),
            Some(Err(error)) => outbox.error(error),
            None => {}
        }
        job.is_running()
    });
}
