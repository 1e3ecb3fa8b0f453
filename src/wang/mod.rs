//! Painting a level from the Wang sets of a designer's own tileset.
//!
//! ```no_run
//! use undercroft::{formats, wang::{Painter, Terrain}};
//!
//! let tileset = formats::read_tileset("art/forest.tsx")?;
//! let colours = [(Terrain::Floor, "grass"), (Terrain::Wall, "trees")];
//! let mut export = formats::Export::default();
//! export.painter = Some(Painter::new(&tileset, &colours)?);
//! export.save(&formats::open("crypt.ron")?, "crypt.tmx")?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod choices;
mod coat;
mod coats;
mod colours;
mod ground;
mod painter;
mod retouch;
mod set;
mod stamp;
mod tileset;
mod warnings;

pub(crate) use choices::Choices;
#[cfg(feature = "editor")]
pub(crate) use colours::ColourId;
pub use colours::PaintError;
pub(crate) use ground::Ground;
pub use ground::Terrain;
pub(crate) use painter::Layer;
pub use painter::Painter;
pub(crate) use set::{Colour, Kind, WangSet};
pub(crate) use stamp::{Stamp, Turns};
pub use tileset::Tileset;
pub(crate) use tileset::{Frame, Parts, Sheet, class_key};
