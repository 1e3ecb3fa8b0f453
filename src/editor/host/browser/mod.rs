//! The editor in a web page. The page's side of it is in `web/`.

mod controls;
mod dialog;
mod downloads;
mod files;
mod link;

use std::{
    cell::OnceCell,
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

use bevy::{app::PluginGroupBuilder, diagnostic::FrameCount, prelude::*};
use bevy_egui::egui::{self, Key, KeyboardShortcut, Modifiers, os::OperatingSystem};
pub use dialog::Dialog;
use wasm_bindgen::prelude::*;

use crate::{
    editor::{
        document::Active,
        files::{folders::Folders, recovery},
        phase::UiContext,
    },
    level::Document,
    platform::{self, signal, store::OWN_FOLDER},
};

pub const CAN_QUIT: bool = false;

thread_local! {
    static CONTEXT: OnceCell<egui::Context> = const { OnceCell::new() };
}
static IS_WAKING: AtomicBool = AtomicBool::new(false);

#[wasm_bindgen(raw_module = "./signals.js")]
extern "C" {
    /// The setting `quality` is `?quality=` in the address.
    pub fn setting(name: &str) -> Option<String>;
    /// The address at which a share code can be opened.
    pub fn address() -> Option<String>;
    #[wasm_bindgen(js_name = userAgent)]
    fn user_agent() -> String;
}

/// Starts the threads that work is shared among, and then signals `prepared`.
#[wasm_bindgen]
pub fn prepare(threads: usize) {
    std::panic::set_hook(Box::new(|panic| signal("crash", &panic.to_string())));
    platform::run_job(move || match platform::start_shared_pool(threads) {
        Ok(()) => signal("prepared", ""),
        Err(error) => signal("crash", &error.to_string()),
    });
}

/// Starts the editor, which signals `shown` when it has drawn.
#[wasm_bindgen]
pub fn open() -> Result<(), String> {
    crate::editor::run(None, Vec::new()).map_err(|error| error.to_string())
}

/// Asks for a frame, on the page's thread.
#[wasm_bindgen]
pub fn repaint() {
    IS_WAKING.store(false, Relaxed);
    CONTEXT.with(|ctx| ctx.get().map(egui::Context::request_repaint));
}

/// Asks for a frame, from any thread. A worker must keep off egui's locks, which cannot wait here.
pub fn wake(_: &egui::Context) {
    if !IS_WAKING.swap(true, Relaxed) {
        signal("wake", "");
    }
}

/// [`prepare`] has seen to that.
pub fn explain_failure() {}

pub fn plugin(app: &mut App) {
    let ctx = app.world().resource::<UiContext>().0.clone();
    ctx.set_os(OperatingSystem::from_user_agent(&user_agent()));
    CONTEXT.with(|kept| _ = kept.set(ctx));
    app.add_plugins((files::plugin, downloads::plugin, link::plugin))
        .add_plugins(controls::plugin)
        .add_systems(PostStartup, resume)
        .add_systems(Last, announce);
}

/// A reload is no accident, so unsaved work comes back unasked, unless it may have caused a crash.
fn resume(world: &mut World) -> Result {
    let opening = world
        .query_filtered::<Entity, With<Active>>()
        .single(world)?;
    world.entity_mut(opening).insert(link::Placeholder);
    if setting("crashed").is_none() {
        recovery::recover_all(world);
    }
    if world.query::<&Document>().iter(world).count() > 1 {
        world.despawn(opening);
    }
    Ok(())
}

/// The first frames have no fonts, and panels that have yet to find their size.
fn announce(frames: Res<FrameCount>, ctx: Res<UiContext>) {
    match frames.0 {
        0..3 => ctx.request_repaint(),
        3 => signal("shown", ""),
        _ => {}
    }
}

pub fn engine(plugins: PluginGroupBuilder) -> PluginGroupBuilder {
    // It would take the place of the hook that tells the designer.
    plugins.disable::<bevy::app::PanicHandlerPlugin>()
}

pub fn window() -> Window {
    Window {
        canvas: Some("#editor".to_owned()),
        fit_canvas_to_parent: true,
        // That would stop pasting too. The page says which keys the browser keeps.
        prevent_default_event_handling: false,
        ..default()
    }
}

pub fn folders() -> Folders {
    let [data, config] = [(); 2].map(|()| Some(OWN_FOLDER.into()));
    Folders { data, config }
}

/// Browsers keep these keys for their own tabs and windows, so Alt stands for Ctrl.
pub fn shortcut(mut usual: KeyboardShortcut) -> KeyboardShortcut {
    let is_taken = matches!(usual.logical_key, Key::N | Key::W | Key::PageDown);
    if is_taken && (usual.modifiers.command || usual.modifiers.ctrl) {
        usual.modifiers = Modifiers {
            shift: usual.modifiers.shift,
            ..Modifiers::ALT
        };
    }
    usual
}
