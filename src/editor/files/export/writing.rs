//! Writing an export off the main thread, and telling what came of it.

use std::sync::Arc;

use crate::{
    Level,
    editor::{
        files::{
            chooser::{Chooser, with_extension},
            tab::file_name,
        },
        job::Job,
        prelude::*,
    },
    formats::{Export, Exported, Format},
    wording::listed,
};

/// An export that is being written.
#[derive(Component, Default)]
pub struct Exporting(Job<Notice>);

pub fn plugin(app: &mut App) {
    app.add_to(Phase::Update, report);
}

/// Asks where `level` is to go, suggesting `name`, and then writes it.
pub fn chooser(level: Arc<Level>, name: &str, format: Format, export: Export) -> Chooser {
    Chooser::save("Export the level", name, move |path, world: &mut World| {
        let (path, mut job) = (with_extension(path, format, |_| true)?, Job::default());
        job.start(&world.resource::<UiContext>().0, move |_| {
            Some(export.save(&level, &path).map_or_else(Notice::error, done))
        });
        world.spawn(Exporting(job));
        Ok(())
    })
}

fn done(
    Exported {
        files, warnings, ..
    }: Exported,
) -> Notice {
    let names = listed(
        Vec::from_iter(files.iter().map(|path| file_name(path))),
        ", ",
    );
    match warnings.is_empty() {
        true => Notice::info(format_args!("Exported {names}")),
        false => Notice::warning(format_args!(
            "Exported {names}. Note: {}.",
            warnings.join("; ")
        )),
    }
}

fn report(exports: Query<(Entity, &mut Exporting)>, mut commands: Commands) {
    for (entity, mut export) in exports {
        if let Some(notice) = export.0.poll() {
            commands.trigger(notice);
            commands.entity(entity).despawn();
        }
    }
}
