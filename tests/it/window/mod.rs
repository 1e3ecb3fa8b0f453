//! Tests that start the real editor under Xvfb and drive it with xdotool.

mod cube;
mod driver;
mod dungeon;
mod explore;
mod files;
mod gates;
mod puzzle;
mod tools;
mod world;

use driver::Editor;
