//! Offering back the work of an editor that ended without asking.

use std::path::{Path, PathBuf};

use super::{
    autosave::{Autosave, LABEL, LEVEL, LOCK, Label},
    folders::entries,
    tab::kept_at,
};
use crate::{
    editor::prelude::*,
    formats,
    platform::fs::{self, File},
};

/// The autosave folder of an editor that is no longer running.
struct LostWork {
    folder: PathBuf,
    copies: Vec<(PathBuf, Label)>,
    /// Held so that no other editor offers the same work.
    _lock: File,
}

#[derive(Resource)]
struct Offer(Vec<LostWork>);

pub fn plugin(app: &mut App) {
    let root = app.world().resource::<Folders>().autosaves();
    let folders = root.iter().flat_map(|root| entries(root));
    let any_left = |offer: Res<Offer>| !offer.0.is_empty();
    app.insert_resource(Offer(folders.filter_map(LostWork::claim).collect()))
        .add_to(Phase::Windows, ask.run_if(any_left));
}

impl LostWork {
    /// Takes over `folder` if its editor is gone, or clears it away if it holds no work.
    fn claim(folder: PathBuf) -> Option<Self> {
        let lock = File::open(folder.join(LOCK)).ok()?;
        lock.try_lock().ok()?;
        let labelled = |copy: PathBuf| {
            let label = fs::read(copy.with_extension(LABEL)).unwrap_or_default();
            (copy, serde_json::from_slice(&label).unwrap_or_default())
        };
        let is_copy = |path: &PathBuf| path.extension().is_some_and(|found| found == LEVEL);
        let copies = Vec::from_iter(entries(&folder).into_iter().filter(is_copy).map(labelled));
        if copies.is_empty() {
            let _ = fs::remove_dir_all(folder);
            return None;
        }
        Some(Self {
            folder,
            copies,
            _lock: lock,
        })
    }

    /// A copy that cannot be read stays where it is, and the error says where that is.
    fn recover(self, world: &mut World) {
        for (copy, label) in &self.copies {
            let mut document = match formats::open(copy) {
                Ok(level) => Document::new(level),
                Err(error) => {
                    world.trigger(Notice::error(error));
                    continue;
                }
            };
            document.mark_unsaved();
            let mut tab = world.spawn(document);
            match &label.file {
                Some(file) => _ = tab.insert(kept_at(Path::new(file))),
                None if label.title.is_empty() => {}
                None => _ = tab.insert(Title(label.title.clone())),
            }
            if let Some((&number, autosave)) = tab.get().zip(tab.get_resource::<Autosave>()) {
                autosave.adopt(copy, number);
            }
        }
    }
}

/// Takes back all that can be read, and leaves only the rest to be asked about.
#[cfg(target_arch = "wasm32")]
pub fn recover_all(world: &mut World) {
    for work in std::mem::take(&mut world.resource_mut::<Offer>().0) {
        let folder = work.folder.clone();
        work.recover(world);
        world
            .resource_mut::<Offer>()
            .0
            .extend(LostWork::claim(folder));
    }
}

fn ask(ctx: Res<UiContext>, mut offer: ResMut<Offer>, mut commands: Commands) {
    let copies = offer.0.iter().flat_map(|work| &work.copies);
    let titles = Vec::from_iter(copies.map(|(_, label)| label.title.as_str())).join(", ");
    let question = format!("Undercroft stopped with unsaved changes to: {titles}.");
    let choices: [(_, fn(LostWork, &mut World)); 3] = [
        ("Recover", LostWork::recover),
        ("Discard", |work, _| _ = fs::remove_dir_all(work.folder)),
        ("Ask next time", |_, _| {}),
    ];
    if let Some(answer) = widgets::ask(&ctx, "Recover your work?", &question, &choices) {
        for work in offer.0.drain(..) {
            commands.queue(move |world: &mut World| answer(work, world));
        }
    }
}
