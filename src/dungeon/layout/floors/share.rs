//! Sharing the rooms among floors, each of which is laid out alone.

use super::{
    stack::{Storey, stack},
    stairs::line_up,
};
use crate::{
    Pos, Seed,
    dungeon::{
        Dungeon,
        layout::{LayoutError, Parameters, Trace, pins::Pins},
    },
};

/// Lays out one floor, round the pins of a dungeon of that floor alone.
pub type LayOut<'a> = &'a dyn Fn(
    &Parameters,
    Seed,
    Option<&Pins>,
    Option<&mut Trace>,
) -> Result<Dungeon, LayoutError>;

pub fn generate(
    parameters: &Parameters,
    seed: Seed,
    keep: Option<&Dungeon>,
    trace: Option<&mut Trace>,
    lay_out: LayOut,
) -> Result<Dungeon, LayoutError> {
    let old = keep.map(|old| old.split(parameters.floors)).transpose()?;
    let old = old.unwrap_or_default();
    let (mut storeys, mut traces) = (Vec::new(), Vec::new());
    for floor in 0..parameters.floors {
        let pins = old.get(floor as usize).and_then(Pins::of);
        let (mut record, seed) = (Trace::default(), seed.derive("floor", floor.into()));
        let wanted = trace.is_some().then_some(&mut record);
        let level = lay_out(&parameters.of_floor(floor), seed, pins.as_ref(), wanted)?;
        storeys.push(Storey::new(level, Pos::default(), pins.as_ref()));
        traces.push(record);
    }
    // For each floor, the tile at which the stair from above should arrive.
    let mut arrivals = vec![None; storeys.len()];
    // What is pinned keeps its place on its floor, so then no floor can move.
    if old.iter().all(|floor| Pins::of(floor).is_none()) {
        for lower in 1..storeys.len() {
            let upper = &storeys[lower - 1];
            let arrival = arrivals[lower - 1].unwrap_or(upper.level.start);
            let found = line_up(&upper.level, arrival, &storeys[lower].level);
            storeys[lower].corner = upper.corner + found.unwrap_or_default().0;
            arrivals[lower] = found.map(|(_, foot)| foot);
        }
    }
    let (mut dungeon, shifts) = stack(&storeys, parameters, keep)?;
    for (upper, (arrival, &shift)) in arrivals.iter().zip(&shifts).skip(1).enumerate() {
        let [above, below] = [upper, upper + 1].map(|floor| dungeon.floors[floor].rect.corner());
        let planned = arrival.map(|foot| foot + shift - below + above);
        dungeon.add_stairs(upper, planned, parameters.extra_edges > 0.0);
    }
    if let Some(trace) = trace {
        *trace = Trace::default();
        for (record, shift) in traces.into_iter().zip(shifts) {
            trace.append(record, shift);
        }
    }
    Ok(dungeon)
}
