//! Rooms and corridors, after Oliver Baxandall's *Graphical Assessment of Procedural Dungeons*.
//!
//! Rooms of random size spawn in a heap and are pushed apart. The largest become the nodes of a
//! planar graph, whose spanning tree and a few more edges become corridors.

mod assemble;
mod corridors;
mod floors;
mod graph;
mod ground;
mod lattice;
mod limits;
mod paint;
mod parameters;
mod pins;
mod plain;
mod route;
mod separate;
mod settings;
mod settle;
mod shaped;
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

use self::pins::Pins;
use super::{Dungeon, Plan, Recipe, theme::Architecture};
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
    generate_around(
        &Recipe::bare(settings, None),
        seed,
        None,
        &Cancel::default(),
        None,
    )
}

/// [`generate`], with the theme and templates of `recipe`, round what is pinned in `keep`,
/// recording into `trace`.
pub(crate) fn generate_around(
    recipe: &Recipe,
    seed: Seed,
    keep: Option<&Dungeon>,
    cancel: &Cancel,
    trace: Option<&mut Trace>,
) -> Result<Dungeon, LayoutError> {
    let (settings, templates) = (&recipe.layout, recipe.templates.as_ref());
    settings.validate()?;
    let parameters = settings.resolve();
    let architecture = architecture(recipe);
    let lay_out =
        |parameters: &_, seed, pins: Option<&Pins>, trace: Option<&mut _>| match &architecture {
            Some(architecture) => shaped::generate(
                parameters,
                architecture,
                templates,
                seed,
                pins,
                cancel,
                trace,
            ),
            None => plain::generate(parameters, seed, pins, cancel, trace),
        };
    let mut dungeon = match parameters.floors {
        1 => lay_out(&parameters, seed, keep.and_then(Pins::of).as_ref(), trace)?,
        _ => floors::generate(&parameters, seed, keep, trace, &lay_out)?,
    };
    dungeon.seed = Some(seed);
    Ok(dungeon)
}

/// The rooms and gates of `plan`, in the shapes of `recipe`, round what is pinned in `keep`.
pub(crate) fn follow_plan(
    plan: &Plan,
    recipe: &Recipe,
    seed: Seed,
    keep: Option<&Dungeon>,
    cancel: &Cancel,
) -> Result<Dungeon, LayoutError> {
    let architecture = architecture(recipe).unwrap_or_default();
    let parameters = recipe.layout.resolve();
    shaped::planned::generate(
        &plan.0,
        &parameters,
        &architecture,
        recipe.templates.as_ref(),
        seed,
        keep,
        cancel,
    )
}

/// What to build, unless it is plain rooms on one-tile corridors.
fn architecture(recipe: &Recipe) -> Option<Architecture> {
    let mut architecture = match &recipe.theme {
        Some(theme) => theme.architecture().clone(),
        None => recipe.is_shaped().then(Architecture::default)?,
    };
    architecture.doors = recipe.has_doors();
    if let Some(width) = recipe.layout.corridor_width {
        architecture.corridors.main_width = width;
        architecture.corridors.side_width = width;
    }
    Some(architecture)
}
