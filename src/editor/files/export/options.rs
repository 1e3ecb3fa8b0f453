//! The choices of an export. Each format shows only those that change it.

use std::num::NonZeroU32;

use crate::{
    Kind, Level,
    editor::{files::preferences::Preferences, prelude::*},
    formats::{Export, ExportOptions, ExportStyle, ExportView, Format},
    wang::Painter,
};

/// What is chosen for one level. The rest is in the preferences.
#[derive(Component, Default)]
pub struct LevelChoices {
    floor: Option<NonZeroU32>,
    title: String,
}

impl LevelChoices {
    /// Shows the choices that `format` has, and gives the export that they describe.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        level: &Level,
        format: Format,
        painter: Option<&Painter>,
        preferences: &mut Preferences,
    ) -> Export {
        let mut export = Export::default();
        if format.is_native() {
            return export;
        }
        if matches!(format, Format::Png | Format::Svg) {
            export.options.style = style(ui, &mut preferences.export.style);
        }
        // A tabletop's picture is always the players'.
        if !format.is_tabletop() {
            export.options.view = view(ui, &mut preferences.export.view);
        }
        export.options.floor = self.floor(ui, level);
        export.painter = painter
            .filter(|_| format.takes_tileset(export.options.style))
            .cloned();
        let is_inked = format.is_inked(export.options.style);
        let has_size = match format {
            Format::Html | Format::Glb | Format::Dot => false,
            Format::Tmx | Format::Tmj => export.painter.is_none(),
            _ => true,
        };
        if has_size {
            let side = match (format.is_tabletop(), is_inked) {
                (true, _) => &mut preferences.tabletop_tile_size,
                (_, true) => &mut preferences.ink_tile_size,
                _ => &mut preferences.export.tile_size,
            };
            export.options.tile_size = tile_size(ui, side, export.painter.as_ref());
        }
        if level.kind() == Kind::Dungeon && is_inked {
            export.title = self.title(ui);
        }
        export
    }

    fn floor(&mut self, ui: &mut Ui, level: &Level) -> Option<NonZeroU32> {
        let floors = match level {
            Level::Dungeon(dungeon) if dungeon.floors.len() > 1 => &dungeon.floors,
            _ => return None,
        };
        self.floor
            .take_if(|floor| floor.get() as usize > floors.len());
        let each = (1..).zip(floors);
        let each = each.map(|(number, floor)| (NonZeroU32::new(number), floor.name.as_str()));
        let choices = Vec::from_iter([(None, "All floors")].into_iter().chain(each));
        let tooltip = "Export them all, or one alone";
        widgets::choice(ui, "Which floors", tooltip, &mut self.floor, &choices);
        self.floor
    }

    fn title(&mut self, ui: &mut Ui) -> Option<String> {
        let field = egui::TextEdit::singleline(&mut self.title).hint_text("One that suits it");
        let field = |ui: &mut Ui| ui.add(field.desired_width(f32::INFINITY)).named("Title");
        widgets::row(ui, "Title", "It stands over the map", field);
        Some(self.title.trim().to_owned()).filter(|title| !title.is_empty())
    }
}

fn style(ui: &mut Ui, style: &mut ExportStyle) -> ExportStyle {
    let choices = [
        (ExportStyle::Tiles, "Colour", "As the editor shows it"),
        (ExportStyle::Ink, "Ink", "Black on white, for paper"),
    ];
    widgets::options(ui, "Style", style, &choices);
    *style
}

fn view(ui: &mut Ui, view: &mut ExportView) -> ExportView {
    let choices = [
        (ExportView::Designer, "Designer's", "Everything"),
        (ExportView::Player, "Player's", "No keys, secrets or route"),
    ];
    widgets::options(ui, "View", view, &choices);
    *view
}

/// The designer's own art is drawn at the next size that keeps it crisp.
fn tile_size(ui: &mut Ui, side: &mut u32, painter: Option<&Painter>) -> u32 {
    widgets::row(
        ui,
        "Tile size",
        "Multiples of 16 keep the art crisp",
        |ui| {
            let size = egui::DragValue::new(side).range(ExportOptions::TILE_SIZES);
            ui.add(size.suffix(" px")).named("Tile size");
            let crisp = painter.map(|painter| painter.crisp_tile_size(*side));
            let used = crisp
                .filter(|it| ExportOptions::TILE_SIZES.contains(it))
                .unwrap_or(*side);
            if used != *side {
                ui.weak(format!("{used} px, to suit your tileset"));
            }
            used
        },
    )
}
