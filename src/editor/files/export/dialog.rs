//! The export dialog: the formats on the left, a preview and the choices on the right.

use super::{formats, options::LevelChoices, preview::PreviewPane, writing};
use crate::{
    editor::{dungeon::tileset::OwnTileset, files::preferences::Preferences, prelude::*},
    formats::{Export, Format},
};

const WIDTH: f32 = 760.0;
const LIST_WIDTH: f32 = 200.0;
/// That of the most choices that a format has, so that the dialog stays still under the pointer.
const CHOICES_HEIGHT: f32 = 162.0;
/// The room that the title, the verdict and the buttons take in a short window.
const FRAME_HEIGHT: f32 = 170.0;

/// On the document that the dialog is open for.
#[derive(Component, Default)]
#[require(LevelChoices)]
struct ToExport(PreviewPane);

pub fn plugin(app: &mut App) {
    let ask = |tab: Current<Entity>, mut commands: Commands| {
        commands.entity(*tab).insert(ToExport::default());
    };
    app.on_command(Command::Export, ask)
        .add_to(Phase::Windows, show);
}

fn show(
    ctx: Res<UiContext>,
    tab: Single<(Entity, &Document, &Title, &Status, Option<&OwnTileset>), With<ToExport>>,
    dialog: Single<(&mut ToExport, &mut LevelChoices)>,
    mut format: Local<Option<Format>>,
    mut preferences: ResMut<Preferences>,
    mut commands: Commands,
) {
    let (entity, document, title, Status { verdict, .. }, tileset) = *tab;
    let (mut open, mut choices) = dialog.into_inner();
    let level = document.level();
    format.take_if(|format| !format.supports(level.kind()));
    let format = format.get_or_insert(Format::Png);
    let is_proved = verdict.cause().is_none() && *verdict != Verdict::Working;
    let go = if is_proved {
        "Export…"
    } else {
        "Export anyway…"
    };
    let mut export = Export::default();
    let buttons = [(go, true), ("Cancel", false)];
    let answer = widgets::wide_dialog(&ctx, "Export", WIDTH, &buttons, |ui| {
        let columns = |ui: &mut Ui| {
            ui.vertical(|ui| {
                ui.set_width(LIST_WIDTH);
                formats::choose(ui, format, level.kind());
            });
            ui.vertical(|ui| {
                open.0.show(ui);
                ui.set_min_height(CHOICES_HEIGHT);
                ui.weak(formats::purpose(*format));
                let painter = tileset.and_then(OwnTileset::painter);
                export = choices.show(ui, level, *format, painter, &mut preferences);
            });
        };
        let height = ctx.content_rect().height() - FRAME_HEIGHT;
        let area = egui::ScrollArea::vertical()
            .max_height(height)
            .min_scrolled_height(height);
        area.show(ui, |ui| ui.horizontal_top(columns));
        if let Some(cause) = verdict.cause() {
            ui.colored_label(verdict.colour(), format!("{}: {cause}.", verdict.text().0));
        } else if !is_proved {
            ui.weak("The proof of this level is still running.");
        }
    });
    let name = format!("{}.{}", title.stem(), format.extension());
    let as_shown = || match tileset {
        Some(tileset) => tileset.dress_level(level).into_owned().into(),
        None => level.clone(),
    };
    open.0
        .update(&ctx, document.revision(), as_shown, &name, *format, &export);
    let Some(goes_on) = answer else { return };
    commands.entity(entity).remove::<ToExport>();
    if goes_on {
        commands.insert_resource(writing::chooser(as_shown(), &name, *format, export));
    }
}
