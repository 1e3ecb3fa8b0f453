//! One sentence in place of a crash, where there is no display or no graphics driver.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use bevy::{diagnostic::FrameCount, prelude::*};

const LIBRARIES: &str = "libx11-xcb1 libxcursor1 libxi6 libxrandr2 libxkbcommon-x11-0 \
                         libwayland-client0 libwayland-egl1";
const DRIVERS: &str = cfg_select! {
    windows => "Direct3D 12, Vulkan or OpenGL",
    target_os = "macos" => "Metal",
    _ => "Vulkan or OpenGL (on Debian, install mesa-vulkan-drivers)",
};

static IS_RUNNING: AtomicBool = AtomicBool::new(false);

pub(super) fn plugin(app: &mut App) {
    // The window's surface is made while the first frame is drawn.
    let has_drawn = |frames: Res<FrameCount>| frames.0 > 1;
    app.add_systems(
        First,
        (|| IS_RUNNING.store(true, Relaxed)).run_if(has_drawn),
    );
}

/// Bevy reports both by panicking, on any thread, so the panic hook is the one place to hear it.
pub fn explain_failure() {
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if IS_RUNNING.load(Relaxed) {
            return usual(panic);
        }
        eprintln!(
            "error: the editor cannot open, as {}; the command line works without it: see \
             `undercroft --help`",
            cause(panic.payload_as_str().unwrap_or_default())
        );
        std::process::exit(2);
    }));
}

fn cause(panic: &str) -> String {
    if panic.contains("LibraryOpenError") || panic.contains("could not be loaded") {
        format!("a library for X11 or Wayland is missing (on Debian, install {LIBRARIES})")
    } else if panic.contains("event loop") {
        "there is no display".to_owned()
    } else if panic.contains("GPU") || panic.contains("surface") {
        format!("there is no graphics driver for {DRIVERS}")
    } else {
        format!("it failed to start ({panic})")
    }
}
