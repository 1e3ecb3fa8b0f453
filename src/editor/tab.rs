//! One open level: its document, its view and where it is kept.

use std::{
    any::Any,
    path::{Path, PathBuf},
    time::SystemTime,
};

use super::{cube::CubeView, dungeon::DungeonView, view::View, world::WorldView};
use crate::{
    Kind, Level, Pos,
    formats::{self, ExportOptions, ReadError, WriteError},
    level::{Document, Gesture, Step},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct TabId(pub u32);

/// Where a tab's level is kept.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Home {
    Nowhere,
    /// With its state when it was last read or written here.
    File(PathBuf, Stamp),
    /// In the shrine on this tile of another tab's dungeon.
    Shrine(TabId, Pos),
}

/// What tells one state of a file from the next. `None` is no file at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Stamp(Option<(SystemTime, u64)>);

impl Stamp {
    pub fn of(path: &Path) -> Self {
        let facts = std::fs::metadata(path).ok();
        Self(facts.and_then(|facts| Some((facts.modified().ok()?, facts.len()))))
    }
}

pub(super) struct Tab {
    pub id: TabId,
    pub title: String,
    pub home: Home,
    pub document: Document,
    pub view: Box<dyn View>,
}

impl Tab {
    pub fn new(id: TabId, title: String, level: Level) -> Self {
        let view: Box<dyn View> = match level.kind() {
            Kind::Dungeon => Box::<DungeonView>::default(),
            Kind::Cube => Box::<CubeView>::default(),
            Kind::World => Box::<WorldView>::default(),
        };
        Self {
            id,
            title,
            home: Home::Nowhere,
            document: Document::new(level),
            view,
        }
    }

    pub fn level(&self) -> &Level {
        self.document.level()
    }

    pub fn view_as<V: View>(&mut self) -> Option<&mut V> {
        (self.view.as_mut() as &mut dyn Any).downcast_mut()
    }

    pub fn path(&self) -> Option<&Path> {
        match &self.home {
            Home::File(path, _) => Some(path),
            Home::Nowhere | Home::Shrine(..) => None,
        }
    }

    /// Its title without any extension, to name a file by.
    pub fn stem(&self) -> &str {
        self.title
            .rsplit_once('.')
            .map_or(&self.title, |(stem, _)| stem)
    }

    /// From now on the level is kept at `path`, as that file now stands.
    pub fn settle_at(&mut self, path: &Path) {
        self.title = file_name(path);
        self.home = Home::File(absolute(path), Stamp::of(path));
    }

    /// Whether another program has changed or removed its file.
    pub fn has_changed_on_disk(&self) -> bool {
        matches!(&self.home, Home::File(path, stamp) if Stamp::of(path) != *stamp)
    }

    /// If this fails, the old file is whole and the tab is as it was.
    pub fn save_to(&mut self, path: &Path) -> Result<(), WriteError> {
        formats::save(self.level(), path, &ExportOptions::default())?;
        self.document.mark_saved();
        self.settle_at(path);
        Ok(())
    }

    /// Takes the level from its file again, as a step that can be undone.
    pub fn reload(&mut self, gesture: Gesture) -> Result<(), ReloadError> {
        let Some(path) = self.path().map(Path::to_owned) else {
            return Ok(());
        };
        let level = formats::open(&path)?;
        let kind = level.kind();
        let applied = self.document.apply(level.into(), Step::Add(gesture));
        applied.map_err(|_| ReloadError::OtherKind(self.title.clone(), kind))?;
        self.document.mark_saved();
        self.settle_at(&path);
        Ok(())
    }
}

#[derive(Debug, thiserror::Error)]
pub(super) enum ReloadError {
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error("{0} now holds a {1}; close this tab and open it again")]
    OtherKind(String, Kind),
}

pub(super) fn file_name(path: &Path) -> String {
    path.file_name()
        .unwrap_or(path.as_os_str())
        .to_string_lossy()
        .into_owned()
}

pub(super) fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dungeon::sketch::sketch;

    fn edited_tab(path: &Path) -> Tab {
        let mut tab = Tab::new(TabId(0), String::new(), Level::Dungeon(sketch("@.>")));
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
        let mut tab = edited_tab(&path);
        assert!(
            tab.save_to(&folder.path().join("no such folder/crypt.ron"))
                .is_err()
        );
        assert!(tab.document.is_modified());
        assert_eq!(tab.path(), Some(&*path));
    }

    #[test]
    fn a_change_on_disk_is_noticed_and_reloading_can_be_undone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("crypt.ron");
        let mut tab = edited_tab(&path);
        let (mine, theirs) = (tab.level().clone(), Level::Dungeon(sketch("@......>")));
        assert!(!tab.has_changed_on_disk());
        formats::save(&theirs, &path, &ExportOptions::default()).unwrap();
        assert!(tab.has_changed_on_disk());
        tab.reload(Gesture::default().next()).unwrap();
        assert!(*tab.level() == theirs && !tab.has_changed_on_disk());
        tab.document.undo();
        assert_eq!(*tab.level(), mine);
    }
}
