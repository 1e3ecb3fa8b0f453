//! The flags of `undercroft fill` that change a world before it is filled.

use std::path::Path;

use super::{Failure, Outcome, input};
use crate::logic::{Access, Logic, Spot, World, did_you_mean, search::LocationId};

#[derive(clap::Args, Default, PartialEq)]
pub(super) struct Wishes {
    /// What must be reachable [default: as the world says, or else goal]
    #[arg(long, value_enum)]
    access: Option<Access>,
    /// Put an item at a location and keep it there; may be repeated
    #[arg(long = "pin", value_name = "ITEM=LOCATION")]
    pins: Vec<String>,
    /// Keep key items away from a location; may be repeated
    #[arg(long = "exclude", value_name = "LOCATION")]
    exclusions: Vec<String>,
    /// Take an item out of the pool and give it to the player at the start; may be repeated
    #[arg(long, value_name = "ITEM")]
    start_with: Vec<String>,
}

impl Wishes {
    /// `world`, as the flags change it.
    pub fn prepared(&self, mut world: World) -> Result<World, Failure> {
        if world.is_filled() && Logic::new(&world).is_ok() {
            world.clear();
        }
        world.access = self.access.unwrap_or(world.access);
        for name in &self.start_with {
            start_with(&mut world, name)?;
        }
        for pin in &self.pins {
            let (item, location) = pin
                .split_once('=')
                .ok_or_else(|| Failure::usage(format!("--pin takes ITEM=LOCATION, not {pin:?}")))?;
            let spot = find(&world, location)?;
            if world[spot].item.is_some() && !world[spot].holds(item) {
                return Err(Failure::usage(format!(
                    "another item is pinned at \"{location}\""
                )));
            }
            let pin = |world: &mut World| {
                world.place(spot, Some(item))?;
                world[spot].pinned = true;
                Ok(())
            };
            world.change(false, pin).map_err(Failure::usage)?;
        }
        for location in &self.exclusions {
            let spot = find(&world, location)?;
            let exclude = |world: &mut World| {
                world[spot].excluded = true;
                Ok(())
            };
            world.change(false, exclude).map_err(Failure::usage)?;
        }
        Ok(world)
    }

    /// Refuses a flag that would leave a pinned key at an excluded location.
    pub fn require_agreement(&self, logic: &Logic, file: &Path) -> Outcome {
        let pinned = self.pins.iter().filter_map(|pin| pin.split_once('='));
        let excluded = self.exclusions.iter().map(String::as_str);
        for location in pinned.map(|(_, location)| location).chain(excluded) {
            let spot = find(logic.world, location)?;
            let mut all = LocationId::all(logic.locations.len());
            let at = all.find(|&at| logic.locations[at].spot == spot);
            let key = at.filter(|at| !logic.goals.contains(at));
            if let Some(conflict) = key.and_then(|at| logic.pin_against_exclusion(at)) {
                return Err(Failure::unmet(format!("{}: {conflict}", input::name(file))));
            }
        }
        Ok(())
    }
}

fn start_with(world: &mut World, name: &str) -> Outcome {
    let pool = world.pool();
    let Some(&(importance, copies)) = pool.get(name) else {
        let hint = did_you_mean(name, pool.into_keys());
        return Err(Failure::usage(format!(
            "the pool has no \"{name}\" to start with{hint}"
        )));
    };
    world.starting_items.push(name.to_owned());
    let take_one = |world: &mut World| world.set_item(name, importance, copies - 1);
    world.change(true, take_one).map_err(Failure::usage)
}

/// The one location that `wanted` names, alone or as `REGION/NAME`.
fn find(world: &World, wanted: &str) -> Result<Spot, Failure> {
    let path = |spot: Spot| format!("{}/{}", world.regions[spot.region].name, world[spot].name);
    let found = world
        .locations()
        .filter(|&(spot, at)| at.name == wanted || path(spot) == wanted);
    match found.map(|(spot, _)| spot).collect::<Vec<_>>()[..] {
        [spot] => Ok(spot),
        [first, ..] => Err(Failure::usage(format!(
            "several locations are called \"{wanted}\"; name the region too, as in \"{}\"",
            path(first)
        ))),
        [] => {
            let names: Vec<_> = world
                .locations()
                .flat_map(|(spot, at)| [path(spot), at.name.clone()])
                .collect();
            let hint = did_you_mean(wanted, names.iter().map(String::as_str));
            Err(Failure::usage(format!(
                "there is no location \"{wanted}\"{hint}"
            )))
        }
    }
}
