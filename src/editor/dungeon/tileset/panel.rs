//! Choosing a tileset and its colours, and seeing what it lacks.

use super::{file::OwnTileset, swatches::Swatches};
use crate::{
    editor::{
        dungeon::prelude::*,
        files::{
            chooser::{Chooser, FileKind},
            tab::file_name,
        },
    },
    wang::Terrain,
    wording::{counted, sentence},
};

const TILESETS: FileKind = FileKind {
    name: "Tiled tilesets",
    fits: |path| {
        let extension = path.extension().unwrap_or_default();
        ["tsx", "tsj", "json"]
            .iter()
            .any(|it| extension.eq_ignore_ascii_case(it))
    },
};

const SOURCES: [(bool, &str, &str); 2] = [
    (false, "Theme's", "The art that comes with the theme"),
    (
        true,
        "Your tileset…",
        "Paint the level from the Wang sets of a Tiled tileset",
    ),
];

/// What the tileset lacks for the dungeon on screen.
struct Warnings(Vec<String>);

pub fn plugin(app: &mut App) {
    let ask = |dungeon: Single<Entity, (With<Active>, With<IsDungeon>)>, mut commands: Commands| {
        commands.insert_resource(ask_for_tileset(*dungeon));
    };
    app.register_required_components::<IsDungeon, Measured<Warnings>>()
        .on_command(Command::Tileset, ask)
        .add_panel(Pane::Controls, show.run_if(on_page(Page::Layout)));
}

fn show(
    mut ui: ResMut<PaneUi>,
    active: Current<(Entity, &Shown, &mut OwnTileset, &mut Measured<Warnings>)>,
    mut swatches: Local<Option<Swatches>>,
    mut commands: Commands,
) {
    let (document, shown, mut own, mut warnings) = active.into_inner();
    let mut is_own = own.path().is_some();
    if widgets::options(&mut ui, "Art", &mut is_own, &SOURCES) {
        match is_own {
            true => commands.insert_resource(ask_for_tileset(document)),
            false => own.close(),
        }
        ui.request_repaint();
    }
    // Always one scope, so that the widgets below keep their ids.
    ui.scope(|ui| {
        if let lost @ 1.. = own.lost_touches() {
            let tiles = counted(lost, "tile");
            note(
                ui,
                "Lost hand work",
                theme::WARNING,
                format!("This art leaves out {tiles} that you changed in Tiled"),
            );
        }
        let Some(path) = own.path().cloned() else {
            return;
        };
        warnings.follow(ui.ctx(), shown, Warnings::of);
        widgets::card(ui, |ui| {
            ui.horizontal(|ui| {
                widgets::at_right(ui, |ui| {
                    if widgets::button(ui, "Another…", "Choose another tileset") {
                        commands.insert_resource(ask_for_tileset(document));
                    }
                    let name = egui::Label::new(file_name(&path)).truncate();
                    let at_left = egui::Layout::left_to_right(egui::Align::Center);
                    ui.with_layout(at_left, |ui| {
                        ui.add(name).on_hover_text(path.to_string_lossy())
                    });
                });
            });
            colours(ui, &mut own, &mut swatches);
            if let Some(fault) = &own.fault {
                note(ui, "Tileset fault", theme::BAD, fault.clone());
            }
            let warnings = warnings.latest().filter(|_| own.painter().is_some());
            for warning in warnings.into_iter().flat_map(|it| &it.0) {
                note(ui, "Tileset warning", theme::WARNING, sentence(warning));
            }
        });
    });
}

fn note(ui: &mut Ui, name: &str, colour: egui::Color32, text: String) {
    let text = egui::RichText::new(text).color(colour);
    ui.add(egui::Label::new(text).wrap()).named(name);
}

fn colours(ui: &mut Ui, own: &mut OwnTileset, swatches: &mut Option<Swatches>) {
    let Some(tileset) = &own.tileset else { return };
    swatches.take_if(|swatches| !swatches.tileset.is(tileset));
    let swatches = swatches.get_or_insert_with(|| Swatches::new(ui.ctx(), tileset));
    let mut choices = own.choices;
    for terrain in [
        Terrain::Floor,
        Terrain::Wall,
        Terrain::Corridor,
        Terrain::Void,
    ] {
        swatches.row(ui, terrain, &mut choices);
    }
    if choices != own.choices {
        own.choose(choices);
        ui.request_repaint();
    }
}

impl Warnings {
    fn of(Shown { dungeon, .. }: Shown) -> Self {
        let ground = || dungeon.ground_to_paint(dungeon.tiles.bounds());
        Self(Vec::from_iter(
            dungeon.painter.iter().flat_map(|it| it.warnings(&ground())),
        ))
    }
}

fn ask_for_tileset(document: Entity) -> Chooser {
    Chooser::open(
        "Choose a tileset",
        TILESETS,
        move |path, world: &mut World| {
            let mut document = world.get_entity_mut(document)?;
            document.insert(Page::Layout);
            document.get_components_mut::<&mut OwnTileset>()?.open(path);
            Ok(())
        },
    )
}
