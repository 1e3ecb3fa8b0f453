//! Rooms and corridors, after Oliver Baxandall's *Graphical Assessment of Procedural Dungeons*.
//!
//! Rooms of random size spawn in a heap and are pushed apart. The largest become the nodes of a
//! planar graph, whose spanning tree and a few more edges become corridors.

mod assemble;
mod corridors;
mod graph;
mod lattice;
mod limits;
mod paint;
mod parameters;
mod pins;
mod plan;
mod route;
mod separate;
mod settings;
mod settle;
mod slider;
mod spawn;
#[cfg(test)]
mod tests;
mod trace;
mod wald;

pub(crate) use graph::{Edge, Edges};
pub use limits::LayoutError;
pub(crate) use limits::MAX_SIDE;
pub(crate) use parameters::{MainRooms, Parameters, RawSetting};
pub(crate) use pins::unused_ids;
pub use settings::{Graph, LayoutSettings, Shape, SmallRooms};
pub(crate) use slider::Slider;
pub(crate) use trace::{Trace, TracedRoom};
pub(crate) use wald::Wald;

use self::{paint::Painting, pins::Pins, plan::Plan};
use super::Dungeon;
use crate::{Cancel, Seed};

/// Rooms, corridors, open doors, a start and a goal. Every floor tile can be reached.
///
/// ```
/// use undercroft::{Seed, dungeon::{self, LayoutSettings}};
///
/// let mut settings = LayoutSettings::default();
/// settings.main_rooms = Some(8);
/// let level = dungeon::generate(&settings, Seed(7))?;
/// assert_eq!(level.rooms.iter().filter(|room| room.main).count(), 8);
/// assert!(level.check().is_empty());
/// # Ok::<(), dungeon::LayoutError>(())
/// ```
pub fn generate(settings: &LayoutSettings, seed: Seed) -> Result<Dungeon, LayoutError> {
    generate_around(settings, seed, None, &Cancel::default(), None)
}

/// [`generate`], round the pinned rooms, items and objects of `keep`, recording into `trace`.
pub(crate) fn generate_around(
    settings: &LayoutSettings,
    seed: Seed,
    keep: Option<&Dungeon>,
    cancel: &Cancel,
    trace: Option<&mut Trace>,
) -> Result<Dungeon, LayoutError> {
    settings.validate()?;
    let parameters = settings.resolve();
    let pins = keep.and_then(Pins::of);
    let plan = Plan::new(&parameters, seed, pins.as_ref(), cancel, trace.is_some())?;
    let painting = Painting::new(&plan.lattice, &parameters, pins.is_some());
    let shift = painting.shift;
    let mut dungeon = assemble::assemble(&plan, painting, pins.as_ref());
    dungeon.seed = Some(seed);
    if let Some(trace) = trace {
        *trace = plan.into_trace(&parameters, shift);
    }
    Ok(dungeon)
}
