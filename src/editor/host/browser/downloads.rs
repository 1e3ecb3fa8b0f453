//! What the editor writes leaves as a download, and as a zip where there are several files.

use std::{
    io::{Cursor, Write},
    path::{Path, PathBuf},
};

use wasm_bindgen::prelude::wasm_bindgen;
use zip::{CompressionMethod, ZipWriter, result::ZipResult, write::SimpleFileOptions};

use crate::{
    editor::{
        files::{export::Exporting, tab::file_name},
        prelude::*,
    },
    formats::Format,
    platform::{
        run_job, signal,
        store::{Bytes, OWN_FOLDER, store},
    },
};

#[wasm_bindgen(raw_module = "./signals.js")]
extern "C" {
    fn download(name: &str, bytes: &[u8]);
}

pub fn plugin(app: &mut App) {
    // An export's files go together.
    let send = send.run_if(not(any_with_component::<Exporting>));
    app.add_systems(bevy::app::Last, send);
}

fn send(folders: Res<Folders>) {
    let (mut store, presets) = (store(), folders.presets());
    let is_asked_for =
        |path: &PathBuf| !path.starts_with(OWN_FOLDER) || path.parent() == presets.as_deref();
    let mut files = Vec::new();
    for path in store.take_written().into_iter().filter(is_asked_for) {
        // A level or a theme stays, as a tab may follow it.
        let bytes = match Format::from_path(&path).is_some_and(Format::is_readable) {
            true => store.get(&path).map(|file| file.bytes.clone()),
            false => store.remove(&path),
        };
        files.extend(bytes.map(|bytes| (path, bytes)));
    }
    if files.is_empty() {
        return;
    }
    let archive = archive_name(&files);
    run_job(move || match &with_art(files)[..] {
        [(path, bytes)] => download(&file_name(path), bytes),
        several => match zipped(several) {
            Ok(bytes) => download(&archive, &bytes),
            Err(error) => signal("refuse", &format!("{archive} cannot be made: {error}")),
        },
    });
}

/// After the first file that is no tileset's picture: `crypt-1.tmx` and the rest give `crypt.zip`.
fn archive_name(files: &[(PathBuf, Bytes)]) -> String {
    let names = files
        .iter()
        .map(|(path, _)| file_name(&path.with_extension("")));
    let first = names.min_by_key(|name| name.starts_with("undercroft-"));
    let first = first.unwrap_or_default();
    format!("{}.zip", first.strip_suffix("-1").unwrap_or(&first))
}

/// Adds the tilesets and pictures that a map names, which on a desktop would lie there already.
fn with_art(mut files: Vec<(PathBuf, Bytes)>) -> Vec<(PathBuf, Bytes)> {
    let mut art = Vec::from_iter(store().within(Path::new("")).cloned());
    art.retain(|path| has_extension(path, &["png", "tsx", "tsj"]));
    art.retain(|path| files.iter().all(|(written, _)| written != path));
    let mut next = 0;
    while let Some((path, bytes)) = files.get(next).cloned() {
        next += 1;
        if has_extension(&path, &["tmx", "tmj", "tsx", "tsj", "ldtk"]) {
            let text = String::from_utf8_lossy(&bytes);
            let names = |path: &mut PathBuf| {
                let name = file_name(path);
                text.contains(&format!("\"{name}\"")) || text.contains(&format!("/{name}\""))
            };
            for path in art.extract_if(.., names) {
                let bytes = store().get(&path).map(|file| file.bytes.clone());
                files.extend(bytes.map(|bytes| (path, bytes)));
            }
        }
    }
    files
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    (path.extension()).is_some_and(|it| extensions.iter().any(|one| it.eq_ignore_ascii_case(one)))
}

fn zipped(files: &[(PathBuf, Bytes)]) -> ZipResult<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, bytes) in files {
        let method = match has_extension(path, &["png"]) {
            true => CompressionMethod::Stored,
            false => CompressionMethod::Deflated,
        };
        zip.start_file_from_path(path, SimpleFileOptions::DEFAULT.compression_method(method))?;
        zip.write_all(bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}
