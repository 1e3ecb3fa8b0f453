//! The export dialog. Files are written off the main thread.

use super::{
    chooser::{Chooser, with_extension},
    preferences::Preferences,
    tab::file_name,
};
use crate::{
    Kind,
    editor::{dungeon::tileset::OwnTileset, job::Job, prelude::*},
    formats::{self, ExportOptions, ExportView, Format},
};

/// On the document that the dialog is open for.
#[derive(Component)]
struct ToExport;

/// A file that is being written.
#[derive(Component, Default)]
pub struct Exporting(Job<Notice>);

pub fn plugin(app: &mut App) {
    let ask = |tab: Current<Entity>, mut commands: Commands| {
        commands.entity(*tab).insert(ToExport);
    };
    app.on_command(Command::Export, ask)
        .add_to(Phase::Update, report)
        .add_to(Phase::Windows, show);
}

fn show(
    ctx: Res<UiContext>,
    tab: Single<(Entity, &Document, &Title, &Status, Option<&OwnTileset>), With<ToExport>>,
    mut format: Local<Option<Format>>,
    mut preferences: ResMut<Preferences>,
    mut commands: Commands,
) {
    let (entity, document, title, Status { verdict, .. }, tileset) = *tab;
    let (level, options) = (document.level().clone(), &mut preferences.export);
    format.take_if(|format| !format.supports(level.kind()));
    let format = format.get_or_insert(Format::Png);
    let is_proved = verdict.cause().is_none() && *verdict != Verdict::Working;
    let go = if is_proved {
        "Export…"
    } else {
        "Export anyway…"
    };
    let answer = widgets::dialog(&ctx, "Export", &[(go, true), ("Cancel", false)], |ui| {
        choose_format(ui, format, level.kind());
        ui.add_enabled_ui(!format.is_native(), |ui| choose_options(ui, options));
        if let Some(cause) = verdict.cause() {
            ui.colored_label(verdict.colour(), format!("{}: {cause}.", verdict.text().0));
        } else if !is_proved {
            ui.weak("The proof of this level is still running.");
        }
    });
    let Some(goes_on) = answer else { return };
    commands.entity(entity).remove::<ToExport>();
    let (format, options) = (*format, *options);
    let dressed = tileset.map(|it| it.dress_level(&level).into_owned().into());
    let level = dressed.unwrap_or(level);
    let export = move |path, world: &mut World| {
        let (path, mut job) = (with_extension(path, format, |_| true)?, Job::default());
        job.start(&world.resource::<UiContext>().0, move |_| {
            let done = |()| Notice::info(format_args!("Exported {}", file_name(&path)));
            Some(formats::save(&level, &path, &options).map_or_else(Notice::error, done))
        });
        world.spawn(Exporting(job));
        Ok(())
    };
    if goes_on {
        let name = format!("{}.{}", title.stem(), format.extension());
        commands.insert_resource(Chooser::save("Export the level", &name, export));
    }
}

fn choose_format(ui: &mut Ui, chosen: &mut Format, kind: Kind) {
    let formats = Format::ALL.iter().filter(|format| format.supports(kind));
    egui::Grid::new("formats").show(ui, |ui| {
        for (index, &format) in formats.enumerate() {
            ui.radio_value(chosen, format, format.description());
            if index % 2 == 1 {
                ui.end_row();
            }
        }
    });
    ui.separator();
}

fn choose_options(
    ui: &mut Ui,
    ExportOptions {
        tile_size, view, ..
    }: &mut ExportOptions,
) {
    let size = egui::DragValue::new(tile_size).range(ExportOptions::TILE_SIZES);
    let size = |ui: &mut Ui| ui.add(size.suffix(" px")).named("Tile size");
    widgets::row(ui, "Tile size", "Multiples of 16 keep the art crisp", size);
    let tooltip = "The player's view gives away no keys, secrets or route";
    widgets::row(ui, "View", tooltip, |ui| {
        ui.radio_value(view, ExportView::Designer, "Designer's");
        ui.radio_value(view, ExportView::Player, "Player's");
    });
}

fn report(exports: Query<(Entity, &mut Exporting)>, mut commands: Commands) {
    for (entity, mut export) in exports {
        if let Some(notice) = export.0.poll() {
            commands.trigger(notice);
            commands.entity(entity).despawn();
        }
    }
}
