//! The temporary files of saves that were killed.
//!
//! On Linux's usual file systems a new file has no name until it is whole. Elsewhere, and in the
//! first release, it is `.NAME.` and six random letters.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

/// What each folder held before this process first wrote there. So a batch lists a folder once,
/// and never takes a save of its own for a leftover.
static FOUND: Mutex<BTreeMap<PathBuf, Vec<String>>> = Mutex::new(BTreeMap::new());

/// Those of the file at `path`. Ask before writing it.
pub(super) fn of(path: &Path) -> Vec<PathBuf> {
    let name = path.file_name().and_then(|name| name.to_str());
    let folder = std::path::absolute(path.with_file_name(".")).unwrap_or_default();
    let mut found = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
    let names = found
        .entry(folder)
        .or_insert_with_key(|folder| list(folder));
    let own = names.extract_if(.., |leftover| saved_as(leftover) == name);
    own.map(|leftover| path.with_file_name(leftover)).collect()
}

fn list(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
    names.filter(|name| saved_as(name).is_some()).collect()
}

/// The name that a temporary file was to take. An ending that a person might choose, such as
/// `backup`, `BACKUP`, `Old123` or a date, is not taken for a random one.
fn saved_as(temporary: &str) -> Option<&str> {
    let (name, ending) = temporary.strip_prefix('.')?.rsplit_once('.')?;
    let is_random = ending.len() == 6
        && ending.bytes().all(|byte| byte.is_ascii_alphanumeric())
        && ending.contains(char::is_lowercase)
        && ending[1..].contains(char::is_uppercase);
    is_random.then_some(name)
}
