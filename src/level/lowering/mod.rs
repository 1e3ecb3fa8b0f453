//! Dungeons as logic worlds: areas become regions, doors rules, and rooms places for keys.

mod crossing;
mod doors;
mod exits;
mod shuffle;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

#[cfg(feature = "editor")]
pub(crate) use shuffle::ShuffleError;
pub(crate) use shuffle::shuffle_keys;

use self::exits::Regions;
use crate::{
    Metrics, Pos, Problem,
    dungeon::{AreaId, Areas, Dungeon, Tile, areas::AreaKind},
    logic::{
        Importance, Item, Location, Logic, Rule, Spot, World, edit::numbered, measure::measure,
    },
};

/// A dungeon's complexity and interest, under the names that a world's report gives them.
pub(crate) fn metrics(dungeon: &Dungeon, areas: &Areas) -> Metrics {
    measure(
        Logic::new(&Lowered::of(dungeon, areas).world).ok().as_ref(),
        true,
    )
}

/// A dungeon's world, filled as the dungeon is, and the tile of each of its locations.
pub(crate) struct Lowered {
    pub world: World,
    /// The gates that a world cannot hold exactly.
    pub caveats: Vec<Problem>,
    /// The region of each area.
    regions: Vec<usize>,
    tiles: BTreeMap<Spot, Pos>,
}

impl Lowered {
    pub fn of(dungeon: &Dungeon, areas: &Areas) -> Self {
        let names: BTreeSet<&str> = dungeon.items.iter().map(|item| &*item.name).collect();
        let goal = match names.contains("Goal") {
            true => numbered("Goal", |name| names.contains(name)),
            false => "Goal".to_owned(),
        };
        let Regions {
            regions,
            of_area,
            caveats,
        } = Regions::of(dungeon, areas);
        let start = areas.area_at(dungeon.start);
        let start = start.map(|area| regions[of_area[area.index()]].name.clone());
        let mut world = World::new(start.unwrap_or_default(), &goal);
        let bars = regions.iter().flat_map(|region| &region.locations);
        world.items = bars.filter_map(|bar| bar.item.clone()).collect();
        world.regions = regions;
        world.returns_to_start = (!dungeon.only_needs_keys()).then_some(false);
        let mut lowered = Self {
            world,
            caveats,
            regions: of_area,
            tiles: BTreeMap::new(),
        };
        let keys: BTreeSet<Pos> = dungeon.keys().map(|key| key.pos).collect();
        for item in &dungeon.items {
            let is_key = keys.contains(&item.pos);
            let importance = if is_key {
                Importance::Key
            } else {
                Importance::Helpful
            };
            let found = Item::new(&item.name, importance);
            lowered.add_location(areas, item.pos, Some(found), item.pinned || !is_key);
        }
        for pos in lowered.spare_spots(dungeon, areas) {
            lowered.add_location(areas, pos, None, false);
        }
        lowered.add_location(
            areas,
            dungeon.goal,
            Some(Item::new(goal, Importance::Goal)),
            false,
        );
        lowered
    }

    pub fn region_of(&self, area: AreaId) -> usize {
        self.regions[area.index()]
    }

    /// Whether `location` holds the item that stands for a door's bar.
    pub fn is_bar(location: &Location) -> bool {
        location.name == doors::BAR
    }

    fn add_location(&mut self, areas: &Areas, pos: Pos, item: Option<Item>, pinned: bool) {
        self.world.items.extend(item.clone());
        let Some(region) = areas.area_at(pos).map(|area| self.regions[area.index()]) else {
            return;
        };
        let locations = &mut self.world.regions[region].locations;
        self.tiles.insert(
            Spot {
                region,
                index: locations.len(),
            },
            pos,
        );
        let mut location = Location::new(format!("Tile {pos}"), Rule::default());
        (location.item, location.pinned) = (item, pinned);
        locations.push(location);
    }

    /// A tile for a key in each room that has no item: near its middle, and clear of its ways in.
    fn spare_spots(&self, dungeon: &Dungeon, areas: &Areas) -> Vec<Pos> {
        let things = dungeon.objects.iter().map(|object| object.pos);
        let things = things.chain(dungeon.stair_ends());
        let taken: BTreeSet<Pos> = things.chain([dungeon.start, dungeon.goal]).collect();
        let spot = |area: AreaId| {
            let AreaKind::Room(room) = areas[area].kind else {
                return None;
            };
            let is_inside = |pos| areas.area_at(pos) == Some(area);
            let is_clear = |&pos: &Pos| {
                let is_quiet = |side| is_inside(side) || dungeon.tile(side) == Tile::Wall;
                is_inside(pos)
                    && pos.neighbours().into_iter().all(is_quiet)
                    && !taken.contains(&pos)
            };
            let centre = areas[area].centre;
            let tiles = dungeon.rooms[room]
                .rect
                .intersection(dungeon.tiles.bounds())
                .positions();
            let nearest = || {
                tiles
                    .filter(is_clear)
                    .min_by_key(|pos| pos.manhattan(centre))
            };
            Some(centre).filter(is_clear).or_else(nearest)
        };
        let is_bare = |area: &AreaId| {
            let region = &self.world.regions[self.regions[area.index()]];
            region.locations.is_empty()
        };
        areas.ids().filter(is_bare).filter_map(spot).collect()
    }
}
