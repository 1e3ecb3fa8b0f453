//! Weighted dart throwing: no two objects fall within a radius of each other.
//!
//! Plain dart throwing favours edges and corners, since fewer darts can shut them out. Weighting
//! each slot by how many others crowd it cancels that.

use rand::RngExt;

use super::{
    field::{Flood, Spot},
    task::{Task, even_multiplier, sample},
};
use crate::{Cancelled, seed::Rng};

/// How many objects' shares of the slots lie within the radius. Much more, and they jam.
const SHARES_WITHIN_RADIUS: f64 = 1.35;
const RADIUS_PROBES: usize = 32;
const CROWD_PROBES_PER_OBJECT: usize = 24;
/// The power of the crowding at which every slot is as likely as any other.
const EVEN_POWER: f64 = 1.5;
const POWER_PER_MULTIPLIER: f64 = 2.0;
/// What is left of the radius each time that no more darts fit.
const SHRINK: f32 = 0.85;

pub(super) fn throw(task: &Task, rng: &mut Rng) -> Result<Vec<Spot>, Cancelled> {
    let mut flood = Flood::new(task.field);
    let mut radius = radius(task, &mut flood);
    let order = weighted_order(task, &crowding(task, radius, &mut flood, rng)?, rng);

    let mut clearance = vec![f32::INFINITY; task.field.len()];
    let mut land = |dart, radius, clearance: &mut [f32]| {
        flood.within(dart, radius, |spot, distance| {
            clearance[spot as usize] = distance.min(clearance[spot as usize]);
        });
    };
    for &object in &task.fixed {
        land(object, radius, &mut clearance);
    }
    let mut chosen = Vec::new();
    // Below a radius of 1 every free slot takes a dart, so this ends.
    loop {
        task.cancel.check()?;
        for &slot in &order {
            if clearance[slot as usize] > radius {
                chosen.push(slot);
                if chosen.len() == task.count {
                    return Ok(chosen);
                }
                land(slot, radius, &mut clearance);
            }
        }
        radius *= SHRINK;
    }
}

/// The distance within which a slot has, on average, its due number of other slots.
fn radius(task: &Task, flood: &mut Flood) -> f32 {
    let mut is_slot = vec![false; task.field.len()];
    for &slot in &task.slots {
        is_slot[slot as usize] = true;
    }
    let share = task.slots.len() as f64 / (task.count + task.fixed.len()).max(2) as f64;
    let probes = task
        .slots
        .iter()
        .step_by(task.slots.len().div_ceil(RADIUS_PROBES));
    let due = (share * SHARES_WITHIN_RADIUS * probes.len() as f64) as usize;
    let mut reach = share.sqrt() as f32 + 1.0;
    loop {
        let mut distances = Vec::new();
        for &probe in probes.clone() {
            flood.within(probe, reach, |spot, distance| {
                if is_slot[spot as usize] {
                    distances.push(distance);
                }
            });
        }
        if distances.len() > due {
            return *distances.select_nth_unstable_by(due, f32::total_cmp).1;
        }
        if reach > task.field.extent() {
            return distances.into_iter().fold(0.0, f32::max);
        }
        reach *= 1.5;
    }
}

/// How many of a sample of the slots lie within `radius` of each tile.
fn crowding(
    task: &Task,
    radius: f32,
    flood: &mut Flood,
    rng: &mut Rng,
) -> Result<Vec<u32>, Cancelled> {
    let mut crowding = vec![0; task.field.len()];
    let probes = CROWD_PROBES_PER_OBJECT * (task.count + task.fixed.len());
    for &probe in sample(&mut task.slots.clone(), probes, rng) {
        task.cancel.check()?;
        flood.within(probe, radius, |spot, _| crowding[spot as usize] += 1);
    }
    Ok(crowding)
}

/// The slots in the order in which weighted draws would take them (Efraimidis and Spirakis).
fn weighted_order(task: &Task, crowding: &[u32], rng: &mut Rng) -> Vec<Spot> {
    let even = even_multiplier(task.count + task.fixed.len());
    let power = EVEN_POWER + POWER_PER_MULTIPLIER * (task.multiplier - even);
    let crowds = 0..=crowding.iter().copied().max().unwrap_or(0);
    let weight = |crowd: u32| libm::pow(crowd.max(1).into(), power);
    let weights: Vec<f64> = crowds.map(weight).collect();
    let draw = |&slot: &Spot| {
        let wait =
            -libm::log(1.0 - rng.random::<f64>()) / weights[crowding[slot as usize] as usize];
        // Positive floats sort as their bits do.
        (wait.abs().to_bits(), slot)
    };
    let mut waits: Vec<(u64, Spot)> = task.slots.iter().map(draw).collect();
    waits.sort_unstable();
    waits.into_iter().map(|(_, slot)| slot).collect()
}
