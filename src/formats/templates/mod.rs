//! Templates in files of their own: text, dungeon files and Tiled maps.

mod file;
mod folder;

pub use file::save_template;
pub use folder::read_templates;
pub(crate) use folder::save_templates;
