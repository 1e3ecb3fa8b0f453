//! Choosing the templates of a dungeon or a plan, and saving a room as one.

use std::path::PathBuf;

use super::prelude::*;
use crate::{
    dungeon::{Dungeon, Room, Templates},
    editor::files::{
        chooser::{Chooser, saved},
        tab::file_name,
    },
    formats::{self, ReadError},
    game::DungeonSettings,
    wording::counted,
};

#[derive(Clone, Copy, PartialEq)]
enum Source {
    None,
    Standard,
    Folder,
}

const SOURCES: [(Source, &str, &str); 3] = [
    (Source::None, "No", "Rooms take the theme's shapes"),
    (
        Source::Standard,
        "Built in",
        "Twelve hand-drawn, furnished rooms",
    ),
    (Source::Folder, "Yours…", "A folder of rooms that you drew"),
];

/// The folder that a document's templates were last read from.
#[derive(Component, Default)]
pub struct TemplateFolder {
    path: Option<PathBuf>,
    /// What it held, until the settings have taken that.
    arrived: Option<Templates>,
    /// Why it could not be read.
    fault: Option<String>,
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, TemplateFolder>()
        .add_panel(Pane::Controls, show.run_if(on_page(Page::Layout)));
}

fn show(
    mut ui: ResMut<PaneUi>,
    active: Current<(Entity, &mut DungeonSettings, &mut TemplateFolder)>,
    mut commands: Commands,
) {
    let (document, mut settings, mut folder) = active.into_inner();
    let templates = &mut settings.recipe.templates;
    folder.show(&mut ui, document, templates, &mut commands);
}

impl TemplateFolder {
    fn read(path: PathBuf) -> Self {
        let read = formats::read_templates(&path);
        // The whole path would fill the panel.
        let whole = path.to_string_lossy().into_owned();
        let brief = |error: &ReadError| error.to_string().replacen(&whole, &file_name(&path), 1);
        Self {
            fault: read.as_ref().err().map(brief),
            arrived: read.ok(),
            path: Some(path),
        }
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        document: Entity,
        templates: &mut Option<Templates>,
        commands: &mut Commands,
    ) {
        *templates = self.arrived.take().or(templates.take());
        let mut source = match templates {
            None => Source::None,
            Some(set) if set.is_standard() => Source::Standard,
            Some(_) => Source::Folder,
        };
        let shows_folder = source == Source::Folder || self.fault.is_some();
        if widgets::options(ui, "Templates", &mut source, &SOURCES) {
            match source {
                Source::None => (*templates, *self) = (None, default()),
                Source::Standard => (*templates, *self) = (Some(Templates::standard()), default()),
                Source::Folder => commands.insert_resource(ask_for_folder(document)),
            }
        }
        // Always one scope, so that the widgets below keep their ids.
        ui.scope(|ui| {
            if shows_folder {
                self.show_folder(ui, document, templates.as_ref(), commands);
            }
        });
    }

    fn show_folder(
        &mut self,
        ui: &mut Ui,
        document: Entity,
        templates: Option<&Templates>,
        commands: &mut Commands,
    ) {
        let count = counted(templates.map_or(0, |set| set.all().len()), "template");
        let line = match (&self.fault, &self.path) {
            (Some(fault), _) => egui::RichText::new(fault).color(theme::BAD),
            (None, Some(path)) => egui::RichText::new(format!("{count} from {}", file_name(path))),
            (None, None) => egui::RichText::new(format!("{count}, kept in this level")),
        };
        ui.add(egui::Label::new(line).wrap())
            .named("Template folder");
        ui.horizontal(|ui| {
            let tooltip = "Take in what has changed in the folder";
            if widgets::button_if(ui, self.path.is_some(), "Read again", tooltip) {
                *self = self.path.take().map(Self::read).unwrap_or_default();
                ui.request_repaint();
            }
            if widgets::button(ui, "Another folder…", "Choose other templates") {
                commands.insert_resource(ask_for_folder(document));
            }
        });
    }
}

fn ask_for_folder(document: Entity) -> Chooser {
    Chooser::open_folder(
        "Choose a folder of templates",
        move |path, world: &mut World| {
            (world.get_entity_mut(document)?).insert(TemplateFolder::read(path));
            Ok(())
        },
    )
}

/// Asks where to save `room` as a template.
pub fn ask_where(dungeon: Dungeon, room: &Room) -> Chooser {
    let title = room.title().to_lowercase();
    let words = title.split(|c: char| !c.is_alphanumeric());
    let (id, stem) = (
        room.id,
        Vec::from_iter(words.filter(|it| !it.is_empty())).join("-"),
    );
    let save = move |path: PathBuf, world: &mut World| {
        formats::save_template(&dungeon, id, &path)?;
        world.trigger(saved(&path));
        Ok(())
    };
    Chooser::save("Save the room as a template", &format!("{stem}.txt"), save)
}
