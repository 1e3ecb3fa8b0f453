//! The editor's panels, tools and dialogs, with no window.

mod harness;
mod input;
mod shell;

use harness::Editor;
