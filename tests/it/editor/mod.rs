//! The editor's panels, tools and dialogs, with no window.

mod cube;
mod dungeon;
mod encounters;
mod explore;
mod files;
mod harness;
mod input;
mod plans;
mod playtest;
mod screen;
mod shell;
mod themes;
mod tiled;
mod tileset;
mod tools;
mod unsaved;
mod view3d;
mod world;

use harness::Editor;
