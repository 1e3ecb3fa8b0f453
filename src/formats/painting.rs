//! Which exports come in the designer's own tileset.

use std::borrow::Cow;

use super::{Export, ExportStyle, Format};
use crate::{Level, wording::counted};

/// How the doubt begins that a map is read with when its tileset has gone.
pub(super) const UNPAINTABLE: &str = "the art cannot be painted again";

/// `level` with the painter that its export uses, if any, and what to warn of.
///
/// That is the export's, or else that of the painted map from which the level was read.
pub(super) fn prepared<'a>(
    level: &'a Level,
    format: Format,
    export: &Export,
) -> (Cow<'a, Level>, Vec<String>) {
    let (carried, doubts) = match level {
        Level::Dungeon(dungeon) => (dungeon.painter.as_ref(), &*dungeon.doubts),
        _ => (None, &[][..]),
    };
    let Some(painter) = export.painter.as_ref().or(carried) else {
        let lost = doubts.iter().filter(|doubt| doubt.starts_with(UNPAINTABLE));
        return (Cow::Borrowed(level), lost.cloned().collect());
    };
    let (file, painter) = (&painter.tileset.0.file, painter.after(carried));
    let Level::Dungeon(mut dungeon) = level.clone() else {
        let warning = format!(
            "a {} has no tiles to paint, so {file} is not used",
            level.kind()
        );
        return (Cow::Borrowed(level), vec![warning]);
    };
    let is_painted = format.takes_tileset(export.options.style);
    let mut warnings = Vec::new();
    if is_painted {
        let lacks = painter.warnings(&dungeon.ground_to_paint(dungeon.tiles.bounds()));
        warnings.extend(lacks.iter().map(|it| format!("{file}: {it}")));
    } else if export.painter.is_some() {
        let what = match format.takes_tileset(ExportStyle::Tiles) {
            true => "a map in ink".to_owned(),
            false => format!("a .{} file", format.extension()),
        };
        warnings.push(format!(
            "{what} cannot be painted from a tileset, so {file} is not used; \
             Tiled maps, pictures and tabletops can"
        ));
    }
    let kept = if is_painted { painter.touch_count() } else { 0 };
    let is_a_save = format.is_native() || matches!(format, Format::Tmx | Format::Tmj);
    if let Some(lost) = carried
        .map(|it| it.touch_count())
        .filter(|&had| is_a_save && had > kept)
    {
        let tiles = counted(lost, "tile");
        warnings.push(format!(
            "this file leaves out {tiles} of art that was changed by hand in Tiled"
        ));
    }
    dungeon.painter = is_painted.then_some(painter);
    (Cow::Owned(Level::Dungeon(dungeon)), warnings)
}

impl Format {
    /// Whether a dungeon in it can be painted from the designer's own tileset.
    pub(crate) fn takes_tileset(self, style: ExportStyle) -> bool {
        match self {
            Self::Tmx | Self::Tmj => true,
            Self::Png | Self::Svg => style == ExportStyle::Tiles,
            _ => self.is_tabletop(),
        }
    }
}
