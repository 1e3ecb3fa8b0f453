//! Layouts with shaped rooms and wide corridors.
//!
//! The paper's stages choose the rooms, their places and their graph. The rooms that are kept are
//! then drawn together and built one by one, each on the axis of a door of one that stands.

mod attach;
mod builder;
mod cave;
mod choice;
mod corridor;
mod dealer;
mod draft;
mod drawn;
mod loops;
mod outline;
mod paint;
pub(super) mod planned;
mod shapes;
mod site;
mod stamp;
mod tunnel;

pub(super) use draft::generate;
