//! The outline: a card for each region, in columns that scroll sideways and never shrink.

mod card;
mod cards;
mod links;
mod scroll;
mod sheet;
mod switches;

pub use scroll::{Cache, lay_out};
pub use sheet::Sheet;
pub use switches::switches;
