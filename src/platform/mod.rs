//! What the standard library gives on a desktop and lacks in a browser: files, threads, a clock
//! and chance. Everything but the command line takes them from here.

#[cfg(target_arch = "wasm32")]
mod browser;
#[cfg(not(target_arch = "wasm32"))]
mod desktop;

#[cfg(target_arch = "wasm32")]
pub(crate) use browser::*;
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use desktop::*;

/// Files, under the names that [`std::fs`] gives them.
pub(crate) mod fs {
    use std::path::Path;

    pub use super::files::*;

    pub fn exists(path: &Path) -> bool {
        metadata(path).is_ok()
    }

    pub fn is_file(path: &Path) -> bool {
        metadata(path).is_ok_and(|it| it.is_file())
    }

    pub fn is_dir(path: &Path) -> bool {
        metadata(path).is_ok_and(|it| it.is_dir())
    }
}
