//! Tiled maps, in XML (TMX) and JSON (TMJ): written here, changed there, and read again.

mod cells;
mod import;
mod model;
mod objects;
mod plan;
mod tmj;
mod tmx;
mod xml_model;

pub(super) use self::{import::read, tmj::tmj, tmx::tmx};

/// The name of our tileset in a map.
const TILESET: &str = "undercroft";

/// The name of the layer that holds the terrain.
const TERRAIN_LAYER: &str = "Tiles";

/// The name of the layer in which a plain rectangle is a room.
const ROOM_LAYER: &str = "Rooms";
