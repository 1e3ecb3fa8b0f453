//! One template in one file.

use std::path::Path;

use crate::{
    Level, Pos, Rect,
    dungeon::{
        Dungeon, RoomId, Tile,
        templates::{Drawing, Template, TemplateFault},
    },
    formats::{
        self, ExportOptions, Format, ReadError, WriteError,
        error::Flaw,
        levels::level,
        native::header::Content,
        read::{Document, Input, Syntax, plain_text},
        tiled, write_atomically,
    },
    platform::fs::{self, File},
    spelling::is_slip_for,
};

pub(super) const EXTENSIONS: &str = ".txt, .tmx, .tmj, .ron or .json";
const MAX_TEXT_BYTES: u64 = 1 << 20;

/// How a file holds a template.
#[derive(Clone, Copy)]
pub(super) enum Form {
    Text,
    /// A dungeon of one room, in a format that can be read again.
    Dungeon,
}

impl Form {
    pub fn of(path: &Path) -> Option<Self> {
        match Format::from_path(path) {
            Some(Format::Ron | Format::Json | Format::Tmx | Format::Tmj) => Some(Self::Dungeon),
            _ => (path.extension()?.eq_ignore_ascii_case("txt")).then_some(Self::Text),
        }
    }
}

pub(super) fn read(path: &Path) -> Result<Template, ReadError> {
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let template = match Form::of(path) {
        // Opening a pipe would wait for ever.
        _ if !fs::is_file(path) => Err(Flaw::new("it is not a file")),
        Some(Form::Text) => from_text(&name, path),
        Some(Form::Dungeon) => from_dungeon(&name, &Input::open(path)?.single_as(dungeon)?),
        None => Err(Flaw::new(format!("a template is a {EXTENSIONS} file"))),
    };
    template.map_err(|flaw| flaw.in_file(path.display()))
}

fn from_text(name: &str, path: &Path) -> Result<Template, Flaw> {
    let text = plain_text(File::open(path)?, MAX_TEXT_BYTES)?;
    Template::from_text(name, &text).map_err(|fault| Flaw {
        line: fault.line,
        ..Flaw::new(fault.cause)
    })
}

fn dungeon(document: &Document) -> Result<Dungeon, Flaw> {
    let is_map = match document.syntax {
        Syntax::Json | Syntax::Ron => Content::of(document)? == Content::TiledMap,
        syntax => syntax == Syntax::Xml,
    };
    if is_map {
        return tiled::read_room(document);
    }
    match level(document)? {
        Level::Dungeon(dungeon) => Ok(dungeon),
        other => Err(Flaw::new(format!("this is a {}, not a room", other.kind()))),
    }
}

fn from_dungeon(name: &str, dungeon: &Dungeon) -> Result<Template, Flaw> {
    if let count @ 2.. = dungeon.rooms.len() {
        let cause = format!("it has {count} rooms, but a template holds one");
        return Err(Flaw::new(cause));
    }
    // A map may be far larger than the room on it.
    let open = dungeon.floor().map(Rect::at).reduce(Rect::union);
    let area = open.unwrap_or_default().grown(1);
    let drawn = area
        .positions()
        .filter(|&at| dungeon.tile(at) != Tile::Void);
    let area = drawn.map(Rect::at).reduce(Rect::union).unwrap_or_default();

    let drawing = Drawing::of(area, |pos| dungeon.tile(pos), &dungeon.props);
    let mut drawing = drawing.map_err(Flaw::new)?;
    drawing.name = name.to_owned();
    let room = dungeon.rooms.first();
    let fields = room.into_iter().flat_map(|room| room.foreign.fields());
    for (field, json) in dungeon.foreign.fields().chain(fields) {
        let wrong = |what| Flaw::new(format!("{json} is not {what}")).in_field(field);
        let flag = || (json.trim_matches('"').parse()).map_err(|_| wrong("true or false"));
        match &*field.to_lowercase() {
            _ if json == "null" => {}
            "turn" => drawing.turn = flag()?,
            "mirror" => drawing.mirror = flag()?,
            "role" => drawing.role = serde_json::from_str(json).map_err(|_| wrong("text"))?,
            name if is_slip_for(name, "turn")
                || is_slip_for(name, "mirror")
                || name == "rotate" =>
            {
                return Err(Flaw::new("unknown field; use `turn` or `mirror`").in_field(field));
            }
            "props" if json != "[]" => {
                return Err(Flaw::new("furniture needs `version` 2").in_field(field));
            }
            _ => {}
        }
    }
    if let Some(room) = room.filter(|room| !room.role.is_empty()) {
        drawing.role.clone_from(&room.role);
    }
    Template::new(drawing).map_err(|fault| Flaw::new(on_map(fault, area.corner())))
}

/// The `fault` of a drawing whose corner lies at `corner`, with its place on the map.
fn on_map(fault: TemplateFault, corner: Pos) -> TemplateFault {
    let place = fault.place.map(|pos| pos + corner);
    TemplateFault { place, ..fault }
}

/// Saves a room of `dungeon` as a template, with its walls, role and furniture. Each way out that
/// it has becomes a possible door.
///
/// The extension of `path` picks the format: `txt`, `tmx`, `tmj`, `ron` or `json`.
pub fn save_template(
    dungeon: &Dungeon,
    room: RoomId,
    path: impl AsRef<Path>,
) -> Result<(), WriteError> {
    let path = path.as_ref();
    let found = dungeon.rooms.iter().find(|it| it.id == room);
    let room = found.ok_or_else(|| WriteError::new(path, format!("there is no room {room}")))?;
    let corner = room.rect.grown(1).corner();
    let template = (dungeon.drawing_of(room))
        .and_then(|drawing| Template::new(drawing).map_err(|fault| on_map(fault, corner)));
    let unfit = |fault| format!("{} cannot be a template: {fault}", room.title());
    let template = template.map_err(|fault| WriteError::new(path, unfit(fault)))?;
    save(&template, path)
}

pub(super) fn save(template: &Template, path: &Path) -> Result<(), WriteError> {
    let drawing = &template.drawing;
    match Form::of(path) {
        Some(Form::Text) => {
            let text = drawing.to_string();
            let read = Template::from_text(&drawing.name, &text);
            if !read.is_ok_and(|read| read.drawing == *drawing) {
                let cause = "a line of text cannot hold its role or one of its kinds of furniture";
                return Err(WriteError::new(path, format!("{cause}; save it as .ron")));
            }
            write_atomically(path, text.as_bytes())
        }
        Some(Form::Dungeon) => {
            let mut dungeon = template.to_dungeon();
            for (field, is_allowed) in [("turn", drawing.turn), ("mirror", drawing.mirror)] {
                dungeon.foreign.push(field, is_allowed.to_string());
            }
            formats::save(&Level::Dungeon(dungeon), path, &ExportOptions::default())
        }
        None => Err(WriteError::new(
            path,
            format!("a template is a {EXTENSIONS} file"),
        )),
    }
}
