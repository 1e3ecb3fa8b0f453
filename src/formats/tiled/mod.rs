//! Tiled maps, in XML (TMX) and JSON (TMJ): written here, changed there, and read again.
//!
//! `import` takes the dungeon out of a map, and `kept` holds all that is left. `plan` puts the two
//! together again as a `tree`, which either notation can spell.

mod cells;
mod ends;
mod fields;
mod gates;
mod gids;
mod hanging;
mod import;
mod kept;
mod layers;
mod linked;
mod model;
mod names;
mod objects;
mod our_tileset;
mod painted;
pub(super) mod paths;
mod placed;
mod placing;
mod plan;
mod properties;
mod sheet;
mod stairs;
mod terrain;
mod terrain_sets;
mod tilesets;
mod tree;
mod values;
mod xml_model;
mod xml_nodes;

pub use self::painted::{parse_tileset, read_tileset};
pub(super) use self::{
    import::{read, read_room},
    plan::{map, own_tile_size},
};
