//! Files that are not levels: presets, and tables of figures.

use std::path::PathBuf;

use super::{
    chooser::{Chooser, FileKind, Outcome, saved, with_extension},
    request::PresetLoaded,
};
use crate::{
    editor::prelude::*,
    formats::{self, Format},
    platform::fs,
};

pub fn plugin(app: &mut App) {
    app.add_to(Phase::Commands, ask);
}

fn ask(mut requests: MessageReader<FileRequest>, folders: Res<Folders>, mut commands: Commands) {
    let among_presets = |mut chooser: Chooser| {
        chooser.folder = (folders.presets()).filter(|it| fs::create_dir_all(it).is_ok());
        chooser
    };
    for request in requests.read().cloned() {
        commands.insert_resource(match request {
            FileRequest::LoadPreset => {
                among_presets(Chooser::open("Load a preset", FileKind::NATIVE, load))
            }
            FileRequest::SavePreset(recipe) => {
                let save = move |path, world: &mut World| {
                    let path = with_extension(path, Format::Ron, Format::is_native)?;
                    formats::save_recipe(&recipe, &path)?;
                    world.trigger(saved(&path));
                    Ok(())
                };
                among_presets(Chooser::save("Save a preset", "my preset.ron", save))
            }
            FileRequest::SaveBytes { name, bytes } => {
                Chooser::save("Save", &name, move |path: PathBuf, world: &mut World| {
                    formats::write_atomically(&path, &bytes)?;
                    world.trigger(saved(&path));
                    Ok(())
                })
            }
            FileRequest::Open(_) | FileRequest::Close(_) => continue,
        });
    }
}

fn load(path: PathBuf, world: &mut World) -> Outcome {
    world.trigger(PresetLoaded(formats::read_recipe(&path)?));
    Ok(())
}
