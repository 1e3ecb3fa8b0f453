//! The editor. Documents are entities, and each panel, tool and dialog is a system in a plugin of
//! its own. [`prelude`] has what they are built from.

mod accessibility;
mod app;
mod atlas;
mod builder;
mod camera;
mod clicks;
mod command;
mod cube;
mod document;
mod dungeon;
mod edits;
mod explore;
mod files;
mod frame_rate;
mod headless;
mod host;
mod job;
mod keyboard;
#[cfg(target_os = "macos")]
mod macos;
mod mode;
mod modifiers;
mod new_levels;
mod notices;
mod pace;
mod pane;
mod phase;
mod plan;
mod prelude;
mod scene3d;
mod shell;
mod sprites;
mod status;
mod theme;
mod widgets;
mod window;
mod world;

pub use headless::HeadlessEditor;
pub(crate) use window::run;
