//! Offering back the work of an editor that crashed.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
};

use super::{
    autosave::{Autosave, LABEL, LEVEL, LOCK, Label},
    folders::entries,
    tab::kept_at,
};
use crate::{editor::prelude::*, formats};

/// The autosave folder of an editor that is no longer running.
struct Orphan {
    folder: PathBuf,
    copies: Vec<(PathBuf, Label)>,
    /// Held so that no other editor offers the same work.
    _lock: File,
}

#[derive(Resource)]
struct Orphans(Vec<Orphan>);

#[derive(Clone, Copy)]
enum Answer {
    Recover,
    Discard,
    Later,
}

pub(super) fn plugin(app: &mut App) {
    let folders = app
        .world()
        .resource::<Folders>()
        .autosaves()
        .map(|root| entries(&root))
        .unwrap_or_default();
    app.insert_resource(Orphans(
        folders.into_iter().filter_map(Orphan::claim).collect(),
    ));
    let any_left = |orphans: Res<Orphans>| !orphans.0.is_empty();
    app.add_to(Phase::Windows, offer.run_if(any_left));
}

impl Orphan {
    /// Takes over `folder` if its editor is gone, or clears it away if it holds no work.
    fn claim(folder: PathBuf) -> Option<Self> {
        let lock = File::open(folder.join(LOCK))
            .ok()
            .filter(|lock| lock.try_lock().is_ok())?;
        let labelled = |copy: PathBuf| {
            let label = fs::read(copy.with_extension(LABEL)).unwrap_or_default();
            (copy, serde_json::from_slice(&label).unwrap_or_default())
        };
        let is_copy = |path: &PathBuf| path.extension().is_some_and(|found| found == LEVEL);
        let copies: Vec<_> = entries(&folder)
            .into_iter()
            .filter(is_copy)
            .map(labelled)
            .collect();
        let orphan = Self {
            folder,
            copies,
            _lock: lock,
        };
        if orphan.copies.is_empty() {
            orphan.remove();
            return None;
        }
        Some(orphan)
    }

    fn remove(self) {
        let _ = fs::remove_dir_all(self.folder);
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

fn offer(ctx: Res<UiContext>, mut orphans: ResMut<Orphans>, mut commands: Commands) {
    let copies = orphans.0.iter().flat_map(|orphan| &orphan.copies);
    let titles: Vec<_> = copies.map(|(_, label)| label.title.as_str()).collect();
    let question = format!(
        "Undercroft stopped with unsaved changes to: {}.",
        titles.join(", ")
    );
    let choices = [
        ("Recover", Answer::Recover),
        ("Discard", Answer::Discard),
        ("Ask next time", Answer::Later),
    ];
    let Some(answer) = widgets::ask(&ctx, "Recover your work?", &question, &choices) else {
        return;
    };
    for orphan in orphans.0.drain(..) {
        match answer {
            Answer::Recover => commands.queue(|world: &mut World| orphan.recover(world)),
            Answer::Discard => orphan.remove(),
            Answer::Later => {}
        }
    }
}
