//! A set of templates in a folder.

use std::path::{Path, PathBuf};

use super::file::{self, EXTENSIONS, Form};
use crate::{
    dungeon::Templates,
    formats::{ReadError, WriteError, error::Flaw},
    platform::fs,
};

/// Files that come with a folder of any kind.
const NOTICES: [&str; 3] = ["readme", "license", "licence"];

/// Reads every template in `folder`: each `.txt`, Tiled map and dungeon file, but for hidden
/// files, a readme and a licence. The path of one such file gives a set of one.
pub fn read_templates(folder: impl AsRef<Path>) -> Result<Templates, ReadError> {
    let folder = folder.as_ref();
    let in_folder = |flaw: Flaw| flaw.in_file(folder.display());
    let paths = files_in(folder).map_err(in_folder)?;
    let all = paths.iter().map(|path| file::read(path));
    Templates::new(all.collect::<Result<_, _>>()?).map_err(|cause| in_folder(Flaw::new(cause)))
}

fn files_in(folder: &Path) -> Result<Vec<PathBuf>, Flaw> {
    if !fs::metadata(folder)?.is_dir() {
        return Ok(vec![folder.to_owned()]);
    }
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let is_ours = !stem.starts_with('.') && !NOTICES.contains(&&*stem.to_lowercase());
        if is_ours && Form::of(&path).is_some() && !fs::is_dir(&path) {
            paths.push(path);
        }
    }
    if paths.is_empty() {
        let cause = format!("this folder holds no template: none of its files is a {EXTENSIONS}");
        return Err(Flaw::new(cause));
    }
    Templates::check_count(paths.len()).map_err(Flaw::new)?;
    paths.sort();
    Ok(paths)
}

/// Writes each of `templates` into `folder`, with that `extension`. It replaces no file.
pub(crate) fn save_templates(
    templates: &Templates,
    folder: &Path,
    extension: &str,
) -> Result<(), WriteError> {
    let path = |name| folder.join(format!("{name}.{extension}"));
    // It may well be the designer's changed copy.
    if let Some(taken) = templates.names().map(path).find(|path| fs::exists(path)) {
        let cause = "it exists; choose another folder, or delete it first";
        return Err(WriteError::new(&taken, cause));
    }
    fs::create_dir_all(folder).map_err(|error| WriteError::new(folder, error))?;
    (templates.all().iter()).try_for_each(|template| file::save(template, &path(template.name())))
}
