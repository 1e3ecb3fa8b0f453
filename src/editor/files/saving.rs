//! Saving a level to its file, or to a new one.

use std::path::PathBuf;

use super::{
    chooser::{Chooser, Outcome, saved, with_extension},
    preferences::Preferences,
    tab::{is_whole, kept_at},
};
use crate::{
    editor::{dungeon::tileset::OwnTileset, prelude::*},
    formats::{Export, Format},
    platform::fs,
};

/// On a document that is to be saved, until any question about that is settled.
#[derive(Component)]
pub struct ToSave;

pub fn plugin(app: &mut App) {
    let save_as = |tab: Current<(Entity, &Title, &Home)>, mut commands: Commands| {
        commands.insert_resource(ask_where(*tab));
    };
    app.on_command(Command::Save, mark)
        .on_command(Command::SaveAs, save_as)
        .add_to(Phase::Windows, save_marked);
}

fn mark(tab: Current<(Entity, &Home)>, mut commands: Commands) {
    let ((_, &Home::Shrine(document, _)) | (document, _)) = *tab;
    commands.entity(document).insert(ToSave);
}

fn save_marked(
    ctx: Res<UiContext>,
    tab: Single<(Entity, &Title, &Home), With<ToSave>>,
    mut commands: Commands,
) {
    let (document, Title(title), home) = *tab;
    let question = format!("Another program has changed {title} since it was opened.");
    let choices = [("Overwrite it", true), ("Cancel", false)];
    let goes_on = match home.has_changed_on_disk() && home.path().is_some_and(fs::exists) {
        true => widgets::ask(&ctx, "Overwrite the file?", &question, &choices),
        false => Some(true),
    };
    match (goes_on, home.path().map(PathBuf::from)) {
        (None, _) => return,
        (Some(false), _) => {}
        (Some(true), None) => commands.insert_resource(ask_where(*tab)),
        (Some(true), Some(path)) => commands.queue(move |world: &mut World| {
            save(document, path, world).unwrap_or_else(|error| world.trigger(Notice::error(error)));
        }),
    }
    commands.entity(document).remove::<ToSave>();
}

fn ask_where((document, title, home): (Entity, &Title, &Home)) -> Chooser {
    let name = (home.path()).map_or_else(|| format!("{}.ron", title.stem()), |_| title.0.clone());
    Chooser::save("Save the level", &name, move |path, world: &mut World| {
        let path = with_extension(path, Format::Ron, is_whole)?;
        save(document, path, world)
    })
}

/// If this fails, the old file is whole and the tab is as it was.
fn save(document: Entity, path: PathBuf, world: &mut World) -> Outcome {
    let mut tab = world.get_entity_mut(document)?;
    let (mut document, tileset) =
        tab.get_components_mut::<(&mut Document, Option<&OwnTileset>)>()?;
    let dressed = tileset.map(|it| it.dress_level(document.level()));
    let export = Export {
        keeps_tile_size: true,
        ..default()
    };
    let warnings = export
        .save(dressed.as_deref().unwrap_or(document.level()), &path)?
        .warnings;
    document.mark_saved();
    tab.insert(kept_at(&path));
    world.resource_mut::<Preferences>().remember(&path);
    world.trigger(saved(&path));
    (warnings.into_iter()).for_each(|it| world.trigger(Notice::error(it)));
    Ok(())
}
