//! A designer's own theme file. The level follows it as it is edited.

use std::{path::PathBuf, time::Duration};

use crate::{
    dungeon::{Recipe, Theme},
    editor::{
        document::Stamp,
        dungeon::prelude::*,
        files::{
            chooser::{Chooser, FileKind, Outcome, with_extension},
            tab::file_name,
        },
    },
    formats::{self, Format},
    game::DungeonSettings,
};

const LOOK_AGAIN: Duration = Duration::from_secs(1);

/// On a dungeon for which a theme file has been loaded.
#[derive(Component)]
pub struct ThemeFile {
    path: PathBuf,
    /// Its state when it was last read.
    stamp: Stamp,
    /// What it last held that could be read.
    pub theme: Option<Theme>,
    /// Why it cannot be read now.
    fault: Option<String>,
}

impl ThemeFile {
    /// Whether `recipe` has its theme, or waits for it to be mended.
    fn is_followed_by(&self, recipe: &Recipe) -> bool {
        self.theme.is_none() || self.theme == recipe.theme
    }

    fn read(path: PathBuf, earlier: Option<Theme>) -> Self {
        let (stamp, read) = (Stamp::of(&path), formats::read_theme(&path));
        // The whole path would fill the panel.
        let brief = |fault: String| fault.replacen(&*path.to_string_lossy(), &file_name(&path), 1);
        Self {
            fault: read.as_ref().err().map(ToString::to_string).map(brief),
            theme: read.ok().or(earlier),
            path,
            stamp,
        }
    }
}

pub fn plugin(app: &mut App) {
    app.add_to(Phase::Commands, follow)
        .add_panel(Pane::Controls, show.run_if(on_page(Page::Layout)));
}

/// A level that has since taken another theme keeps that one.
fn follow(ctx: Res<UiContext>, active: Current<(&mut ThemeFile, &mut DungeonSettings)>) {
    // The designer is typing in another window, so no input wakes this one.
    ctx.request_repaint_after(LOOK_AGAIN);
    let (mut file, mut settings) = active.into_inner();
    if Stamp::of(&file.path) != file.stamp {
        let is_worn = file.is_followed_by(&settings.recipe);
        *file = ThemeFile::read(file.path.clone(), file.theme.take());
        if is_worn && file.fault.is_none() {
            settings.recipe.theme.clone_from(&file.theme);
        }
    }
}

fn show(
    mut ui: ResMut<PaneUi>,
    active: Current<(Entity, &DungeonSettings, Option<&ThemeFile>)>,
    mut commands: Commands,
) {
    let (document, settings, file) = *active;
    ui.horizontal(|ui| {
        let tooltip = "Use a theme file of your own. The level follows each change to it";
        if widgets::button(ui, "Load a theme…", tooltip) {
            let load = move |path, world: &mut World| load(document, path, world);
            commands.insert_resource(Chooser::open("Load a theme", FileKind::NATIVE, load));
        }
        let theme = settings.recipe.theme.as_ref();
        let tooltip = "Write this theme to a file to change. The level follows each change to it";
        if widgets::button_if(ui, theme.is_some(), "Save a copy…", tooltip) {
            commands.insert_resource(ask_where(document, theme.cloned()));
        }
    });
    match file.filter(|file| file.is_followed_by(&settings.recipe)) {
        Some(ThemeFile {
            fault: Some(fault), ..
        }) => {
            let fault = egui::RichText::new(fault).color(theme::BAD);
            ui.add(egui::Label::new(fault).wrap()).named("Theme fault");
        }
        Some(file) => {
            let text = egui::RichText::new(format!("Following {}", file_name(&file.path)));
            let label = ui.add(egui::Label::new(text.weak()).truncate());
            label.on_hover_text(file.path.display().to_string());
        }
        None => {}
    }
    ui.add_space(2.0);
}

fn load(document: Entity, path: PathBuf, world: &mut World) -> Outcome {
    let (mut document, file) = (world.get_entity_mut(document)?, ThemeFile::read(path, None));
    if file.theme.is_some() {
        let mut settings = document.get_components_mut::<&mut DungeonSettings>()?;
        settings.recipe.theme.clone_from(&file.theme);
    }
    document.insert(file);
    Ok(())
}

fn ask_where(document: Entity, theme: Option<Theme>) -> Chooser {
    let save = move |path, world: &mut World| {
        let theme = theme.ok_or("there is no theme to save")?;
        let path = with_extension(path, Format::Ron, |format| format == Format::Ron)?;
        formats::write_atomically(&path, text(&theme)?.as_bytes())?;
        load(document, path, world)
    };
    Chooser::save("Save a copy of the theme", "my theme.ron", save)
}

/// A built-in theme's file has comments. Any other is written from its fields.
fn text(theme: &Theme) -> Result<String, ron::Error> {
    match theme.file() {
        Some(text) => Ok(text.to_owned()),
        None => ron::ser::to_string_pretty(theme, default()),
    }
}
