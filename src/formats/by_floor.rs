//! Which floors of a dungeon an export shows, and in which file each goes.

use std::{
    borrow::Cow,
    num::NonZeroU32,
    path::{Path, PathBuf},
};

use super::{ExportOptions, ExportView, Format, player_view};
use crate::{
    Level, Rect,
    dungeon::route::Route,
    wording::{counted, listed},
};

/// In a file's name, it asks for a file a floor.
const FLOOR_MARK: &str = "{floor}";

/// What one file shows.
pub(super) struct Shown<'a> {
    pub path: PathBuf,
    /// Its number in the whole dungeon, if the file shows one floor.
    pub floor: Option<NonZeroU32>,
    pub level: Cow<'a, Level>,
}

/// The files of an export to `path`, each with its part of `level` in the view that was asked for.
pub(super) fn shown<'a>(
    level: &'a Level,
    path: &Path,
    format: Format,
    options: ExportOptions,
) -> Result<Vec<Shown<'a>>, String> {
    let chosen = chosen_floors(level, path, format, options)?;
    let level = match options.view {
        ExportView::Player if !format.is_native() => Cow::Owned(player_view::of(level.clone())),
        _ => Cow::Borrowed(level),
    };
    let (Level::Dungeon(dungeon), [_, ..]) = (&*level, &*chosen) else {
        let path = with_mark_filled(path, 1).unwrap_or_else(|| path.to_owned());
        return Ok(vec![Shown {
            path,
            floor: None,
            level,
        }]);
    };
    // The player's view has dropped each floor that only a secret leads to.
    let is_shown = |(_, rect): &&(usize, Rect)| dungeon.floors.iter().any(|it| it.rect == *rect);
    let is_picture = matches!(format, Format::Png | Format::Svg);
    let shows_route = is_picture && options.view == ExportView::Designer;
    let route = shows_route.then(|| Route::of(dungeon)).flatten();
    let file = |&(number, rect): &(usize, Rect)| {
        // In a map for an engine, a stair's ends stay at the same offset.
        let area = match is_picture || format.is_tabletop() {
            true => dungeon.used_part(rect),
            false => rect,
        };
        let path = with_mark_filled(path, number).unwrap_or_else(|| match chosen.len() {
            1 => path.to_owned(),
            _ => numbered(path, number),
        });
        let mut part = dungeon.cut_out(area);
        route.iter().for_each(|route| part.keep_route(route));
        let level = Cow::Owned(Level::Dungeon(part));
        let floor = NonZeroU32::new(number as u32);
        Shown { path, floor, level }
    };
    let files = Vec::from_iter(chosen.iter().filter(is_shown).map(file));
    match files.is_empty() {
        true => Err("the player's view shows nothing of that floor".to_owned()),
        false => Ok(files),
    }
}

/// A warning, if files got names that `path` did not ask for.
pub(super) fn renaming(path: &Path, files: &[Shown]) -> Option<String> {
    let is_renamed = files[0].path != path && with_mark_filled(path, 1).is_none();
    let names = files.iter().map(|file| file.path.display().to_string());
    is_renamed.then(|| {
        format!(
            "a tabletop map holds one floor, so these were written: {}",
            listed(names, ", ")
        )
    })
}

/// The number and the place of each floor that gets a file. With none, one file shows all.
fn chosen_floors(
    level: &Level,
    path: &Path,
    format: Format,
    options: ExportOptions,
) -> Result<Vec<(usize, Rect)>, String> {
    let is_marked = path.to_string_lossy().contains(FLOOR_MARK);
    let dungeon = match level {
        _ if options.floor.is_none() && !is_marked && !format.is_tabletop() => return Ok(vec![]),
        _ if format.is_native() => {
            let extension = format.extension();
            return Err(format!(
                "a .{extension} file holds the whole level, never one floor"
            ));
        }
        Level::Dungeon(dungeon) => dungeon,
        level => return Err(format!("a {} has no floors", level.kind())),
    };
    let mut floors = Vec::from_iter((1..).zip(dungeon.floors.iter().map(|floor| floor.rect)));
    match options.floor.map(|floor| floor.get() as usize) {
        Some(asked) if asked > floors.len().max(1) => {
            let count = counted(floors.len().max(1), "floor");
            return Err(format!(
                "there is no floor {asked}: the dungeon has {count}"
            ));
        }
        Some(asked) => floors.retain(|&(number, _)| number == asked),
        None if dungeon.floors_overlap() => {
            return Err("the floors overlap, so they cannot have a file each".to_owned());
        }
        None => {}
    }
    Ok(floors)
}

fn with_mark_filled(path: &Path, number: usize) -> Option<PathBuf> {
    let path = path.to_str().filter(|path| path.contains(FLOOR_MARK))?;
    Some(path.replace(FLOOR_MARK, &number.to_string()).into())
}

/// `crypt.dd2vtt` as `crypt-2.dd2vtt`.
fn numbered(path: &Path, number: usize) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{number}."));
    name.push(path.extension().unwrap_or_default());
    path.with_file_name(name)
}
