//! Where the widgets are and what they show, for tests that drive the real window.
//!
//! With `UNDERCROFT_LANDMARKS=FILE`, each frame that differs from the last is written there as one
//! JSON object. Without it, nothing is recorded.

use std::{collections::BTreeMap, fmt::Display, path::PathBuf, sync::LazyLock};

use bevy::prelude::*;
use bevy_egui::{EguiContexts, EguiPrimaryContextPass, egui};
use serde_json::{Value, json};

use super::phase::Phase;

static FILE: LazyLock<Option<PathBuf>> =
    LazyLock::new(|| std::env::var_os("UNDERCROFT_LANDMARKS").map(PathBuf::from));

#[derive(Clone, Default, PartialEq)]
struct Landmarks(BTreeMap<String, Value>);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        (echo, write)
            .chain()
            .after(Phase::Record)
            .run_if(are_recorded),
    );
}

pub(super) fn are_recorded() -> bool {
    FILE.is_some()
}

/// Records that the thing called `name` is at `rect`.
pub(super) fn place(ctx: &egui::Context, name: impl Display, rect: egui::Rect) {
    let edges = || [rect.left(), rect.top(), rect.right(), rect.bottom()];
    record(ctx, || {
        (format!("at {name}"), json!(edges().map(f32::round)))
    });
}

/// Records that the window shows `value` for `name`.
pub(super) fn fact(ctx: &egui::Context, name: &str, value: impl Display) {
    record(ctx, || (name.to_owned(), json!(value.to_string())));
}

fn record(ctx: &egui::Context, entry: impl FnOnce() -> (String, Value)) {
    if are_recorded() {
        let (name, value) = entry();
        ctx.data_mut(|data| {
            data.get_temp_mut_or_default::<Landmarks>(egui::Id::NULL)
                .0
                .insert(name, value)
        });
    }
}

pub(super) trait Landmark {
    /// Records where this widget is.
    fn landmark(self, name: impl Display) -> Self;
}

impl Landmark for egui::Response {
    fn landmark(self, name: impl Display) -> Self {
        place(&self.ctx, name, self.rect);
        self
    }
}

/// Counts each F12 two frames after it, by when all earlier input shows. So a test never sleeps.
fn echo(mut contexts: EguiContexts, mut echoes: Local<u32>, mut due: Local<Option<u64>>) -> Result {
    let ctx = contexts.ctx_mut()?;
    let frame = ctx.cumulative_frame_nr();
    if ctx.input(|input| input.key_pressed(egui::Key::F12)) {
        *due = Some(frame + 2);
    }
    *echoes += u32::from(due.take_if(|due| frame >= *due).is_some());
    if due.is_some() {
        ctx.request_repaint();
    }
    fact(ctx, "echoes", *echoes);
    Ok(())
}

fn write(mut contexts: EguiContexts, mut written: Local<Landmarks>) -> Result {
    let seen = contexts
        .ctx_mut()?
        .data_mut(|data| data.remove_temp::<Landmarks>(egui::Id::NULL));
    if let Some((file, seen)) = FILE.as_ref().zip(seen.filter(|seen| *seen != *written)) {
        // A reader must never see half of it.
        let draft = file.with_added_extension("new");
        std::fs::write(&draft, serde_json::to_vec(&seen.0)?)?;
        std::fs::rename(draft, file)?;
        *written = seen;
    }
    Ok(())
}
