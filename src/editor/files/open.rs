//! Opening a level's file in a tab.

use std::path::Path;

use bevy::window::FileDragAndDrop;

use super::{
    chooser::{Chooser, FileKind},
    manual::{FromManual, Import, refuse},
    preferences::Preferences,
    tab::{absolute, file_name, is_whole, kept_at},
};
use crate::{
    Level,
    editor::prelude::*,
    formats::{Format, Levels, ReadError, Setting},
};

pub fn plugin(app: &mut App) {
    app.add_message::<FileRequest>()
        .on_command(Command::Open, ask)
        .add_to(Phase::Input, open_dropped)
        .add_to(Phase::Commands, open)
        .add_to(Phase::Record, repaint.run_if(on_message::<FileRequest>));
}

/// All that a tab begins with.
pub type Opened = (Document, Title, Home, FromManual);

/// The document in the file at `path`. Only a Manual world takes `settings`.
pub fn read(path: &Path, settings: Vec<Setting>) -> Result<Opened, ReadError> {
    let levels = Levels::open(path)?;
    if let Some(manual) = levels.manual() {
        let import = Import::new(&absolute(path), manual.clone(), settings)?;
        let document = Document::new(Level::World(import.reading.world(import.seed)));
        let title = (import.reading.title.clone()).unwrap_or_else(|| file_name(path));
        // With no home, it is never saved over its game's files.
        return Ok((document, Title(title), default(), FromManual(Some(import))));
    }
    if !settings.is_empty() {
        return Err(ReadError::of_no_options(&file_name(path)));
    }
    let (document, (title, home)) = (Document::new(levels.single()?), kept_at(path));
    let is_whole = Format::from_path(path).is_some_and(is_whole);
    Ok((
        document,
        title,
        if is_whole { home } else { default() },
        default(),
    ))
}

fn ask(mut commands: Commands) {
    let open = |path, world: &mut World| {
        world.write_message(FileRequest::Open(path));
        Ok(())
    };
    commands.insert_resource(Chooser::open("Open a level", FileKind::LEVELS, open));
}

fn open_dropped(mut drops: MessageReader<FileDragAndDrop>, mut asks: MessageWriter<FileRequest>) {
    for drop in drops.read() {
        if let FileDragAndDrop::DroppedFile { path_buf, .. } = drop {
            asks.write(FileRequest::Open(path_buf.clone()));
        }
    }
}

fn open(
    mut requests: MessageReader<FileRequest>,
    homes: Query<(Entity, &Home)>,
    mut preferences: ResMut<Preferences>,
    mut commands: Commands,
) {
    for request in requests.read() {
        let FileRequest::Open(path) = request else {
            continue;
        };
        let is_there = |(_, home): &(_, &Home)| home.path() == Some(&absolute(path));
        let opened = match homes.iter().find(is_there) {
            Some((open, _)) => Ok(_ = commands.entity(open).insert(Active)),
            None => read(path, Vec::new()).map(|document| _ = commands.spawn(document)),
        };
        match opened {
            Ok(()) => preferences.remember(path),
            Err(error) => refuse(&mut commands, error, Some(path.clone())),
        }
    }
}
