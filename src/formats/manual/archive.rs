//! An `.apworld`, which is a zip of a Manual world. Nothing in it is unpacked to disk.

use std::io::{Cursor, Read};

use zip::{ZipArchive, result::ZipError};

use super::files::{File, MAX_FILE_BYTES, Texts, only_world};
use crate::{
    formats::{error::Flaw, limits::MAX_BYTES, read::plain_text},
    wording::excerpt,
};

const MAX_ENTRIES: usize = 10_000;
const MAX_UNPACKED_BYTES: u64 = 1 << 30;
/// JSON shrinks to about a thirtieth. An entry under a megabyte may shrink as it likes.
const MAX_RATIO: u64 = 200;

type Archive = ZipArchive<Cursor<Vec<u8>>>;

/// Whether the file called `name`, whose first four bytes are `head`, is one or is meant to be.
pub(in crate::formats) fn is_archive(name: &str, head: &[u8]) -> bool {
    head == b"PK\x03\x04" || name.to_lowercase().ends_with(".apworld")
}

pub(super) fn read(input: impl Read) -> Result<Texts, Flaw> {
    let mut bytes = Vec::new();
    input.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_BYTES {
        let cause = format!("the archive is too large: over {MAX_BYTES} bytes");
        return Err(Flaw::new(cause));
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let paths = checked_paths(&mut archive)?;
    let folder = data_folder(&paths)?;
    let mut texts = Texts::new();
    for file in File::ALL {
        let wanted = format!("{folder}{}", file.name());
        if let Some(index) = paths.iter().position(|path| *path == wanted) {
            // A damaged entry is no slip of its author's, so even an optional one is not passed over.
            let text = unpack(&mut archive, index).map_err(|flaw| flaw.in_field(&wanted))?;
            texts.insert(file, plain_text(&text[..], MAX_FILE_BYTES));
        }
    }
    Ok(texts)
}

fn damaged(error: ZipError) -> Flaw {
    Flaw::new(format!("the archive cannot be read: {error}"))
}

/// The path of each entry, if they all stay inside the archive and none is a bomb.
fn checked_paths(archive: &mut Archive) -> Result<Vec<String>, Flaw> {
    if archive.len() > MAX_ENTRIES {
        let cause = format!(
            "the archive has {} entries; the limit is {MAX_ENTRIES}",
            archive.len()
        );
        return Err(Flaw::new(cause));
    }
    let (mut paths, mut total) = (Vec::new(), 0_u64);
    for index in 0..archive.len() {
        let entry = archive.by_index_raw(index).map_err(damaged)?;
        let (path, size) = (entry.name().replace('\\', "/"), entry.size());
        let refusal = |cause: String| {
            Err(Flaw::new(format!(
                "the archive's entry \"{}\" {cause}",
                excerpt(&path)
            )))
        };
        let is_absolute = path.starts_with('/') || path.get(1..2) == Some(":");
        if is_absolute || path.split('/').any(|step| step == "..") {
            return refusal("has a path that leads out of the archive".into());
        }
        if size > 1 << 20 && size / MAX_RATIO > entry.compressed_size() {
            return refusal(format!(
                "is too large: it unpacks to over {MAX_RATIO} times its size"
            ));
        }
        total = total.saturating_add(size);
        if total > MAX_UNPACKED_BYTES {
            return refusal(format!(
                "makes it too large: over {MAX_UNPACKED_BYTES} bytes unpacked"
            ));
        }
        paths.push(path.trim_start_matches("./").to_owned());
    }
    Ok(paths)
}

/// Empty, or ending in a slash.
fn data_folder(paths: &[String]) -> Result<&str, Flaw> {
    let depth = |folder: &str| match folder.split('/').collect::<Vec<_>>()[..] {
        [""] => Some(0),
        ["data", ""] => Some(1),
        [_, ""] | [_, "data", ""] => Some(2),
        _ => None,
    };
    let folders = paths
        .iter()
        .filter_map(|it| it.strip_suffix(File::Game.name()));
    let least = folders.clone().filter_map(depth).min();
    let nearest = folders.filter(|folder| least.is_some() && depth(folder) == least);
    only_world(nearest.collect(), |folder| excerpt(folder))
}

/// The sizes that were checked are only what the archive says, so no more than that is unpacked.
fn unpack(archive: &mut Archive, index: usize) -> Result<Vec<u8>, Flaw> {
    let entry = archive.by_index(index).map_err(damaged)?;
    let (stated, mut bytes) = (entry.size(), Vec::new());
    if stated > MAX_FILE_BYTES {
        let cause = format!("it is too large: over {MAX_FILE_BYTES} bytes");
        return Err(Flaw::new(cause));
    }
    entry.take(stated + 1).read_to_end(&mut bytes)?;
    match bytes.len() as u64 == stated {
        true => Ok(bytes),
        false => Err(Flaw::new("it is not of the size that the archive states")),
    }
}
