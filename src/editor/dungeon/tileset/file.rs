//! The tileset that a dungeon is shown in. The map follows its files as they are edited.

use std::{borrow::Cow, path::PathBuf, time::Duration};

use crate::{
    Level,
    dungeon::Dungeon,
    editor::{document::Stamp, files::tab::file_name, prelude::*},
    formats,
    wang::{Choices, Painter, Tileset},
    wording::sentence,
};

const LOOK_AGAIN: Duration = Duration::from_secs(1);

/// On every dungeon. It is empty while that wears its theme's art.
#[derive(Component, Default)]
pub struct OwnTileset {
    /// The tileset's file and then its pictures, each with its state when it was last read.
    files: Vec<(PathBuf, Stamp)>,
    /// What they last held that could be read.
    pub(super) tileset: Option<Tileset>,
    pub(super) choices: Choices,
    painter: Option<Painter>,
    /// Why it cannot be read, or cannot paint.
    pub(super) fault: Option<String>,
    /// That of the painted map which the document was last read from, with its hand work.
    carried: Option<Painter>,
}

impl OwnTileset {
    pub fn painter(&self) -> Option<&Painter> {
        self.painter.as_ref()
    }

    /// `dungeon` as it is shown: in this tileset, or in none.
    pub fn dress<'a>(&self, dungeon: &'a Dungeon) -> Cow<'a, Dungeon> {
        let mut dungeon = Cow::Borrowed(dungeon);
        if !Painter::is_same(dungeon.painter.as_ref(), self.painter()) {
            dungeon.to_mut().painter.clone_from(&self.painter);
        }
        dungeon
    }

    /// The same for a `level` that is to be saved or exported.
    pub fn dress_level<'a>(&self, level: &'a Level) -> Cow<'a, Level> {
        match level {
            Level::Dungeon(dungeon) => Cow::Owned(Level::Dungeon(self.dress(dungeon).into_owned())),
            _ => Cow::Borrowed(level),
        }
    }

    pub(super) fn path(&self) -> Option<&PathBuf> {
        Some(&self.files.first()?.0)
    }

    /// Goes back to the theme's art.
    pub(super) fn close(&mut self) {
        let carried = self.carried.take();
        *self = Self {
            carried,
            ..default()
        };
    }

    pub(super) fn open(&mut self, path: PathBuf) {
        self.close();
        self.read(path);
    }

    /// How many tiles that were changed by hand in Tiled are not shown, and would not be saved.
    pub(super) fn lost_touches(&self) -> usize {
        let [had, has] = [&self.carried, &self.painter]
            .map(|it| it.iter().map(Painter::touch_count).sum::<usize>());
        had.saturating_sub(has)
    }

    /// The colours that are chosen stay so, if the file still has them.
    fn read(&mut self, path: PathBuf) {
        let pictures = self.files.drain(..).skip(1).map(|(path, _)| path).collect();
        self.watch([vec![path.clone()], pictures].concat());
        let tileset = match formats::read_tileset(&path) {
            Ok(tileset) => tileset,
            Err(error) => return self.fault = Some(self.brief(&error.to_string())),
        };
        self.watch(tileset.0.paths.clone());
        let names = self.tileset.as_ref().map(|old| self.choices.names(old));
        let kept = names.and_then(|names| Choices::named(&tileset, &names).ok());
        let choices = kept.unwrap_or_else(|| Choices::default().with_guesses(&tileset));
        self.tileset = Some(tileset);
        self.choose(choices);
    }

    pub(super) fn choose(&mut self, choices: Choices) {
        let Some(tileset) = &self.tileset else { return };
        let painter = Painter::with(tileset, choices);
        self.choices = choices;
        self.fault = painter.as_ref().err().map(|error| sentence(&error.cause));
        self.painter = painter.ok().map(|it| it.after(self.carried.as_ref()));
    }

    fn watch(&mut self, paths: Vec<PathBuf>) {
        let stamps = Vec::from_iter(paths.iter().map(|path| Stamp::of(path)));
        self.files = paths.into_iter().zip(stamps).collect();
    }

    /// `message` with the file's name for its path, which would fill the panel.
    fn brief(&self, message: &str) -> String {
        let path = self.path().cloned().unwrap_or_default();
        message.replacen(&*path.to_string_lossy(), &file_name(&path), 1)
    }
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, OwnTileset>()
        .add_to(Phase::Commands, (adopt, follow).chain());
}

/// A map that was painted opens in its tileset.
fn adopt(active: Current<(&Document, &mut OwnTileset)>) {
    let (document, mut own) = active.into_inner();
    let Level::Dungeon(Dungeon {
        painter: Some(painter),
        ..
    }) = &**document.level()
    else {
        return;
    };
    if !Painter::is_same(own.carried.as_ref(), Some(painter)) {
        *own = OwnTileset {
            tileset: Some(painter.tileset.clone()),
            carried: Some(painter.clone()),
            choices: painter.choices,
            painter: Some(painter.clone()),
            ..default()
        };
        own.watch(painter.tileset.0.paths.clone());
    }
}

fn follow(ctx: Res<UiContext>, mut own: Current<&mut OwnTileset>, mut next_look: Local<f64>) {
    let Some(path) = own.path().cloned() else {
        return;
    };
    // The designer is drawing in another window, so no input wakes this one.
    ctx.request_repaint_after(LOOK_AGAIN);
    let now = ctx.input(|input| input.time);
    if now >= *next_look {
        *next_look = now + LOOK_AGAIN.as_secs_f64() / 2.0;
        if own
            .files
            .iter()
            .any(|(path, stamp)| Stamp::of(path) != *stamp)
        {
            own.read(path);
        }
    }
}
