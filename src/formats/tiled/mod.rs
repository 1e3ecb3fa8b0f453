//! Tiled maps, in XML (TMX) and JSON (TMJ): written here, changed there, and read again.

mod cells;
mod element;
mod fields;
mod import;
mod kept;
mod linked;
mod model;
mod names;
mod objects;
mod painted;
mod placing;
mod plan;
mod properties;
mod stairs;
mod terrain;
mod tilesets;
mod tmj;
mod tmx;
mod xml_model;

pub use self::painted::{parse_tileset, read_tileset};
pub(super) use self::{
    import::{read, read_room},
    kept::kept_tile_size,
    tmj::tmj,
    tmx::tmx,
};
