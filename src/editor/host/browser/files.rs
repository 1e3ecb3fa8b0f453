//! Files on their way in from the designer, and to and from the browser's storage.

use std::{
    cell::RefCell,
    path::{Path, PathBuf},
};

use bevy::window::{FileDragAndDrop, Window};
use js_sys::{Map, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::{
    editor::{files::chooser::FileKind, prelude::*},
    platform::{fs, store::store},
};

thread_local! {
    static DROPPED: RefCell<Vec<PathBuf>> = const { RefCell::new(Vec::new()) };
}

pub fn plugin(app: &mut App) {
    app.add_systems(bevy::app::First, pass_on_drops);
}

/// Takes in a file that was kept from an earlier visit.
#[wasm_bindgen]
pub fn restore(path: &str, bytes: &[u8]) {
    store().restore(path.as_ref(), bytes.into());
}

/// Takes in a file that was chosen or dropped.
#[wasm_bindgen]
pub fn add(path: &str, bytes: &[u8]) {
    store().add(path.as_ref(), bytes.into());
}

/// Clears away an earlier copy of a folder.
#[wasm_bindgen]
pub fn forget(folder: &str) {
    if fs::is_dir(folder.as_ref()) {
        let _ = fs::remove_dir_all(folder);
    }
}

/// The files that have changed since this was last asked: their bytes, or null if they are gone.
#[wasm_bindgen]
pub fn changes() -> Map {
    let (mut store, changes) = (store(), Map::new());
    for path in store.take_unkept() {
        let bytes = store.get(&path).map(|file| Uint8Array::from(&*file.bytes));
        let bytes = bytes.map_or(JsValue::NULL, JsValue::from);
        changes.set(&path.to_string_lossy().as_ref().into(), &bytes);
    }
    changes
}

/// Opens the levels among these files and folders. The rest came along for them to name.
#[wasm_bindgen]
pub fn dropped(names: Vec<String>) {
    open_later(fitting(names, FileKind::LEVELS));
}

pub fn open_later(paths: impl IntoIterator<Item = PathBuf>) {
    DROPPED.with_borrow_mut(|dropped| dropped.extend(paths));
    super::repaint();
}

/// Those of `kind`. Failing that it is the likeliest other, whose reader will say what is wrong.
pub fn fitting(names: Vec<String>, kind: FileKind) -> Vec<PathBuf> {
    let is_picture = |path: &Path| path.extension().is_some_and(|it| it == "png");
    let (mut fitting, others): (Vec<_>, _) = (names.into_iter().map(PathBuf::from))
        .partition(|path| (kind.fits)(path) || fs::is_dir(path));
    if fitting.is_empty() {
        fitting.extend(others.into_iter().min_by_key(|path| is_picture(path)));
    }
    fitting
}

fn pass_on_drops(window: Single<Entity, With<Window>>, mut drops: MessageWriter<FileDragAndDrop>) {
    let (window, paths) = (*window, DROPPED.take().into_iter());
    drops.write_batch(paths.map(|path_buf| FileDragAndDrop::DroppedFile { window, path_buf }));
}
