//! Opening a level's file in a tab.

use std::path::Path;

use bevy::window::FileDragAndDrop;

use super::{
    chooser::{Chooser, FileKind},
    preferences::Preferences,
    tab::{absolute, is_whole, kept_at},
};
use crate::{
    editor::prelude::*,
    formats::{self, Format, ReadError},
};

pub fn plugin(app: &mut App) {
    app.add_message::<FileRequest>()
        .on_command(Command::Open, ask)
        .add_to(Phase::Input, open_dropped)
        .add_to(Phase::Commands, open)
        .add_to(Phase::Record, repaint.run_if(on_message::<FileRequest>));
}

/// The document in the file at `path`.
pub fn read(path: &Path) -> Result<(Document, Title, Home), ReadError> {
    let (document, (title, home)) = (Document::new(formats::open(path)?), kept_at(path));
    let is_whole = Format::from_path(path).is_some_and(is_whole);
    Ok((document, title, if is_whole { home } else { default() }))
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
            None => read(path).map(|document| _ = commands.spawn(document)),
        };
        match opened {
            Ok(()) => preferences.remember(path),
            Err(error) => commands.trigger(Notice::error(error)),
        }
    }
}
