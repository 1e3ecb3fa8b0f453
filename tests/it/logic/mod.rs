//! Logic worlds, checked against plain searches and brute force.

mod bans;
mod check;
mod commands;
mod fewest;
mod fill;
mod generator;
mod landmarks;
pub mod large;
mod measures;
mod plain;
mod solve;
mod wishes;

use undercroft::{
    Cancel, Seed,
    logic::{
        Exit, FillError, FillSettings, Importance, Item, Location, Region, World, WorldSettings,
    },
};

/// A world from lines of `Region -> Other | rule` and `Region / Location | rule | item`, in which
/// all after the names may be left out. It starts in the first region, and placed items are pinned.
pub fn sketch(lines: &str, loose_keys: &[&str]) -> World {
    let mut world = World::new("", "Goal");
    for line in lines.trim().lines() {
        let mut fields = line.split('|').map(str::trim);
        let (place, rule) = (
            fields.next().unwrap(),
            fields.next().unwrap_or_default().parse().unwrap(),
        );
        if let Some((from, to)) = place.split_once(" -> ") {
            region(&mut world, from).exits.push(Exit::new(to, rule));
            region(&mut world, to);
            continue;
        }
        let (within, name) = place.split_once(" / ").unwrap();
        let mut location = Location::new(name, rule);
        location.item = fields.next().map(key);
        location.pinned = location.item.is_some();
        world.items.extend(location.item.clone());
        region(&mut world, within).locations.push(location);
    }
    world.start = world.regions[0].name.clone();
    world.items.extend(loose_keys.iter().copied().map(key));
    world
}

fn key(name: &str) -> Item {
    Item::new(
        name,
        if name == "Goal" {
            Importance::Goal
        } else {
            Importance::Key
        },
    )
}

fn region<'a>(world: &'a mut World, name: &str) -> &'a mut Region {
    if world.regions.iter().all(|region| region.name != name) {
        world.regions.push(Region::new(name));
    }
    world
        .regions
        .iter_mut()
        .find(|region| region.name == name)
        .unwrap()
}

fn generated(regions: u32, items: u32, seed: u64) -> World {
    World::generate(
        &WorldSettings::sized(regions, items),
        Seed(seed),
        &Cancel::default(),
    )
    .unwrap()
}

pub fn filled(world: &World, seed: u64) -> Result<World, FillError> {
    world.fill(&FillSettings::default(), Seed(seed), &Cancel::default())
}

pub fn messages(world: &World) -> Vec<String> {
    world.check().iter().map(ToString::to_string).collect()
}
