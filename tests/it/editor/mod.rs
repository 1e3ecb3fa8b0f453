//! The editor's panels, tools and dialogs, with no window.

mod cube;
mod explore;
mod files;
mod harness;
mod input;
mod shell;
mod unsaved;

use harness::Editor;
