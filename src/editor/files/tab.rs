//! An open level with its title and its home, as saving and reloading need it.

use std::path::{Path, PathBuf};

use bevy::ecs::query::QueryData;

use crate::{
    Kind,
    editor::{document::Stamp, prelude::*},
    formats::{self, ExportOptions, ReadError, WriteError},
    level::{Gesture, Step},
};

#[derive(QueryData)]
#[query_data(mutable)]
pub struct Tab {
    pub id: Entity,
    pub number: &'static TabNumber,
    pub title: &'static mut Title,
    pub home: &'static mut Home,
    pub document: &'static mut Document,
}

impl TabItem<'_, '_> {
    /// From now on the level is kept at `path`, as that file now stands.
    pub fn settle_at(&mut self, path: &Path) {
        (*self.title, *self.home) = kept_at(path);
    }

    /// If this fails, the old file is whole and the tab is as it was.
    pub fn save_to(&mut self, path: &Path) -> Result<(), WriteError> {
        formats::save(self.document.level(), path, &ExportOptions::default())?;
        self.document.mark_saved();
        self.settle_at(path);
        Ok(())
    }

    /// Takes the level from its file again, as a step that can be undone.
    pub fn reload(&mut self, gesture: Gesture) -> Result<(), ReloadError> {
        let Some(path) = self.home.path().map(Path::to_owned) else {
            return Ok(());
        };
        let level = formats::open(&path)?;
        let kind = level.kind();
        let applied = self.document.apply(level.into(), Step::Add(gesture));
        applied.map_err(|_| ReloadError::OtherKind(self.title.0.clone(), kind))?;
        self.document.mark_saved();
        self.settle_at(&path);
        Ok(())
    }
}

/// Of a level that is kept at `path`, as that file now stands.
pub fn kept_at(path: &Path) -> (Title, Home) {
    (
        Title(file_name(path)),
        Home::File(absolute(path), Stamp::of(path)),
    )
}

#[derive(Debug, thiserror::Error)]
pub enum ReloadError {
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error("{0} now holds a {1}; close this tab and open it again")]
    OtherKind(String, Kind),
}

pub fn file_name(path: &Path) -> String {
    path.file_name()
        .unwrap_or(path.as_os_str())
        .to_string_lossy()
        .into_owned()
}

pub fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Level, dungeon::sketch::sketch};

    fn edited_tab<'w>(world: &'w mut World, path: &Path) -> TabItem<'w, 'static> {
        let document = Document::new(Level::Dungeon(sketch("@.>")));
        let entity = world.spawn((document, kept_at(path), TabNumber(0)));
        let mut tab = entity.into_components_mut::<Tab>().unwrap();
        tab.save_to(path).unwrap();
        let longer = Level::Dungeon(sketch("@...>"));
        tab.document
            .apply(longer.into(), Step::Add(Gesture::default()))
            .unwrap();
        tab
    }

    #[test]
    fn a_failed_save_leaves_the_work_open_and_modified() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("crypt.ron");
        let mut world = World::new();
        let mut tab = edited_tab(&mut world, &path);
        assert!(
            tab.save_to(&folder.path().join("no such folder/crypt.ron"))
                .is_err()
        );
        assert!(tab.document.is_modified());
        assert_eq!(tab.home.path(), Some(&*path));
    }

    #[test]
    fn a_change_on_disk_is_noticed_and_reloading_can_be_undone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("crypt.ron");
        let mut world = World::new();
        let mut tab = edited_tab(&mut world, &path);
        let (mine, theirs) = (
            Level::clone(tab.document.level()),
            Level::Dungeon(sketch("@......>")),
        );
        assert!(!tab.home.has_changed_on_disk());
        formats::save(&theirs, &path, &ExportOptions::default()).unwrap();
        assert!(tab.home.has_changed_on_disk());
        tab.reload(Gesture::default().next()).unwrap();
        assert!(**tab.document.level() == theirs && !tab.home.has_changed_on_disk());
        tab.document.undo();
        assert_eq!(**tab.document.level(), mine);
    }
}
