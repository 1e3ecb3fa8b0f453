//! Choosing files with the browser's picker, and naming a download.

use std::{cell::Cell, path::PathBuf, task::Poll};

use egui::text::{CCursor, CCursorRange};
use wasm_bindgen::prelude::wasm_bindgen;

use super::files;
use crate::{
    editor::{
        files::chooser::{FileKind, Wanted},
        prelude::*,
    },
    platform::{signal, store::OWN_FOLDER},
};

thread_local! {
    static PICKED: Cell<Option<Vec<String>>> = const { Cell::new(None) };
}

/// The picker's answer, which is empty if it was called off.
#[wasm_bindgen]
pub fn picked(names: Vec<String>) {
    PICKED.set(Some(names));
    super::repaint();
}

pub struct Dialog {
    title: String,
    wanted: Wanted,
    has_begun: bool,
}

impl Dialog {
    pub fn new(title: &str, wanted: Wanted) -> Self {
        Self {
            title: title.to_owned(),
            wanted,
            has_begun: false,
        }
    }

    /// It ends with a path unless it is called off. Only the editor's own folders can be saved in.
    pub fn show(&mut self, ctx: &egui::Context, folder: Option<PathBuf>) -> Poll<Option<PathBuf>> {
        let is_new = !std::mem::replace(&mut self.has_begun, true);
        match &mut self.wanted {
            Wanted::File(kind) => pick("files", is_new).map(|names| first(names, *kind)),
            Wanted::Folder => pick("folder", is_new).map(|mut names| names.pop().map(Into::into)),
            Wanted::NewFile(name) => {
                let folder = folder.filter(|it| it.starts_with(OWN_FOLDER));
                let path = |name| folder.unwrap_or_default().join(name);
                ask_for_name(ctx, &self.title, name, is_new).map(|name| name.map(path))
            }
        }
    }
}

fn pick(what: &str, is_new: bool) -> Poll<Vec<String>> {
    let answer = PICKED.take();
    if is_new {
        signal("pick", what);
    }
    answer
        .filter(|_| !is_new)
        .map_or(Poll::Pending, Poll::Ready)
}

/// Any further levels get tabs too.
fn first(names: Vec<String>, kind: FileKind) -> Option<PathBuf> {
    let mut paths = files::fitting(names, kind).into_iter();
    let first = paths.next();
    if kind.name == FileKind::LEVELS.name {
        files::open_later(paths);
    }
    first
}

fn ask_for_name(
    ctx: &egui::Context,
    title: &str,
    name: &mut String,
    is_new: bool,
) -> Poll<Option<String>> {
    let choices = [("Download", true), ("Cancel", false)];
    let answer = widgets::dialog(ctx, title, &choices, |ui| {
        let field = egui::TextEdit::singleline(name).desired_width(f32::INFINITY);
        let field = ui.add(field).named("File name");
        field.request_focus();
        if is_new {
            select_stem(ui, field.id, name);
        }
        match fault(name) {
            Some(fault) => ui.colored_label(theme::BAD, fault),
            None => ui.weak("It goes to your downloads. Several files come as one zip."),
        };
    });
    let is_entered = !is_new && ctx.input(|input| input.key_pressed(egui::Key::Enter));
    match answer.or(is_entered.then_some(true)) {
        Some(true) if fault(name).is_none() => Poll::Ready(Some(name.trim().to_owned())),
        Some(false) => Poll::Ready(None),
        _ => Poll::Pending,
    }
}

fn fault(name: &str) -> Option<&'static str> {
    match name.trim() {
        "" => Some("It needs a name."),
        name if name.starts_with('.') => Some("A name cannot begin with a dot."),
        name if name.contains(['/', '\\']) => Some("The browser chooses the folder: give a name."),
        _ => None,
    }
}

/// So that typing replaces the name and leaves the extension.
fn select_stem(ctx: &egui::Context, field: egui::Id, name: &str) {
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    let stem = CCursorRange::two(CCursor::new(0), CCursor::new(stem.chars().count()));
    let mut state = egui::TextEdit::load_state(ctx, field).unwrap_or_default();
    state.cursor.set_char_range(Some(stem));
    state.store(ctx, field);
}
