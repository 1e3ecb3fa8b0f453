//! Reading a level file through the asset server.

use std::{
    collections::{BTreeMap, BTreeSet},
    io::{self, Cursor, Read},
    path::{Path, PathBuf},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use bevy::{
    asset::{AssetLoader, AssetPath, AsyncReadExt, LoadContext, io::Reader},
    prelude::*,
};

use super::{events::DungeonError, map::DungeonMap};
use crate::{
    Level,
    formats::{Folder, Levels, MAX_BYTES},
};

#[derive(TypePath)]
pub(super) struct DungeonLoader;

impl AssetLoader for DungeonLoader {
    type Asset = DungeonMap;
    type Settings = ();
    type Error = DungeonError;

    async fn load(
        &self,
        reader: &mut dyn Reader,
        (): &(),
        context: &mut LoadContext<'_>,
    ) -> Result<DungeonMap, DungeonError> {
        let (file, mut bytes) = (context.path().to_string(), Vec::new());
        let mut enough_to_refuse = reader.take(2 * MAX_BYTES as u64);
        if let Err(error) = enough_to_refuse.read_to_end(&mut bytes).await {
            let cause = error.to_string();
            return Err(DungeonError::Load { file, cause });
        }
        // The parser cannot wait for a file, so it runs again until it has all that it asks for.
        let mut files = BTreeMap::new();
        let level = loop {
            let folder = Arc::new(Fetched {
                files: files.clone(),
                wanted: Mutex::default(),
            });
            let levels = Levels::new(&file, &bytes[..])?;
            let level = levels.in_folder(folder.clone()).single();
            let wanted = folder.wanted().clone();
            if wanted.is_empty() {
                break level?;
            }
            for path in wanted {
                let bytes = fetch(context, &path).await;
                files.insert(path, bytes);
            }
        };
        match level {
            Level::Dungeon(dungeon) => Ok(DungeonMap::new(dungeon)),
            other => Err(DungeonError::WrongKind {
                file,
                kind: other.kind(),
            }),
        }
    }

    /// Only for loads of no stated type, so that other loaders keep `ron`, `json` and `tmx`.
    fn extensions(&self) -> &[&str] {
        &["dungeon.ron", "dungeon.json", "dungeon.tmx", "dungeon.tmj"]
    }
}

/// A file's bytes, or why there are none.
type Bytes = Result<Arc<[u8]>, String>;

/// The tilesets and templates that have been read for a Tiled map, and those that it still wants.
struct Fetched {
    files: BTreeMap<PathBuf, Bytes>,
    wanted: Mutex<BTreeSet<PathBuf>>,
}

impl Fetched {
    fn wanted(&self) -> MutexGuard<'_, BTreeSet<PathBuf>> {
        self.wanted.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Folder for Fetched {
    fn open(&self, path: &Path) -> io::Result<(u64, Box<dyn Read + Send>)> {
        let Some(bytes) = self.files.get(path) else {
            self.wanted().insert(path.to_owned());
            // An error would end this run, and so each template would take a run of its own.
            return Ok((0, Box::new(&b"<template><object/></template>"[..])));
        };
        let bytes = bytes.clone().map_err(io::Error::other)?;
        Ok((bytes.len() as u64, Box::new(Cursor::new(bytes))))
    }
}

/// Reading through `context` also loads the map again when that file changes.
async fn fetch(context: &mut LoadContext<'_>, path: &Path) -> Bytes {
    let path = context.path().resolve_embed(&AssetPath::from_path(path));
    if path.is_unapproved() {
        return Err("it lies outside the folder of assets".to_owned());
    }
    let bytes = context.read_asset_bytes(path).await;
    bytes.map(Arc::from).map_err(|error| error.to_string())
}
