//! Tests that start the real editor under Xvfb and drive it with xdotool.

mod drawing;
mod driver;
mod files;
mod startup;

use driver::Editor;
