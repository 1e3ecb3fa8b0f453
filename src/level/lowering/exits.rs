//! A dungeon's areas, doors and stairs as a world's regions and exits.
//!
//! A door that only needs keys is a rule on an exit. Any other is a region, so that its ways in
//! and out can differ.

use std::collections::BTreeMap;

use super::{
    crossing::{Crossing, Headings},
    doors::{bar, guard},
};
use crate::{
    Direction, Pos, Problem,
    dungeon::{
        AreaId, Areas, Door, Dungeon, Passing,
        areas::{AreaKind, Passage},
    },
    logic::{Exit, Region, Rule},
};

/// The regions of a dungeon, with no locations but those that lift bars.
pub(super) struct Regions {
    pub regions: Vec<Region>,
    /// The region of each area.
    pub of_area: Vec<usize>,
    /// The gates that a world cannot hold exactly.
    pub caveats: Vec<Problem>,
}

struct Builder<'a> {
    dungeon: &'a Dungeon,
    areas: &'a Areas,
    made: Regions,
    /// The rules of the doors that only need keys.
    locks: BTreeMap<Pos, &'a Rule>,
    /// The other doors, by region, and the region of each of their tiles.
    doors: BTreeMap<usize, &'a Door>,
    door_at: BTreeMap<Pos, usize>,
    crossings: Vec<Crossing>,
}

impl Regions {
    pub fn of(dungeon: &Dungeon, areas: &Areas) -> Self {
        let locks = dungeon.doors.iter().filter(|door| door.only_needs_keys());
        let mut builder = Builder {
            dungeon,
            areas,
            made: Self {
                regions: Vec::new(),
                of_area: Vec::new(),
                caveats: Vec::new(),
            },
            locks: (locks.filter_map(|door| Some((door.pos, door.requires.as_ref()?)))).collect(),
            doors: BTreeMap::new(),
            door_at: BTreeMap::new(),
            crossings: Vec::new(),
        };
        builder.add_doors();
        areas.ids().for_each(|area| builder.add_area(area));
        (areas.passages.iter()).for_each(|passage| builder.add_passage(passage));
        builder.finish()
    }
}

impl Builder<'_> {
    fn add_region(&mut self, name: String) -> usize {
        self.made.regions.push(Region::new(name));
        self.made.regions.len() - 1
    }

    fn add_doors(&mut self) {
        let doors = self.dungeon.doors.iter();
        let doors = doors.filter(|door| !door.only_needs_keys());
        for (door, tiles) in Door::wholes(doors) {
            let region = self.add_region(format!("Door {}", door.pos));
            self.doors.insert(region, door);
            (self.door_at).extend(tiles.into_iter().map(|pos| (pos, region)));
        }
    }

    /// Rooms may share a title, but no two areas share a centre.
    fn add_area(&mut self, area: AreaId) {
        let centre = self.areas[area].centre;
        let name = match self.areas[area].kind {
            AreaKind::Room(room) => format!("{} {centre}", self.dungeon.rooms[room].title()),
            AreaKind::Junction => format!("Junction {centre}"),
            AreaKind::Door => format!("Door {centre}"),
        };
        let door = self.door_at.get(&centre).copied();
        let region = door.unwrap_or_else(|| self.add_region(name));
        self.made.of_area.push(region);
    }

    /// Cuts `passage` at each door that is a region.
    fn add_passage(&mut self, passage: &Passage) {
        let way = [&passage.mouths[..1], &passage.tiles, &passage.mouths[1..]].concat();
        let [first, last] = passage.ends.map(|end| self.made.of_area[end.index()]);
        let stair = passage.stair.map(|stair| &self.dungeon.stairs[stair]);
        let (is_stair, is_one_way) = (stair.is_some(), stair.is_some_and(|stair| stair.one_way));
        let doors = (1..).zip(&passage.tiles);
        let doors = doors.filter_map(|(index, pos)| Some((index, *self.door_at.get(pos)?)));
        let mut stops = vec![(0, first)];
        stops.extend(doors.chain([(way.len() - 1, last)]));
        for &[(begin, from), (end, to)] in stops.array_windows() {
            if from == to {
                continue;
            }
            let heading = |step: usize| way[step].direction_to(way[step + 1]).filter(|_| !is_stair);
            let headings = [heading(begin), heading(end - 1)];
            let needs = |mouth: usize| {
                // An area may itself be a lock, such as half of a double door.
                let tiles = way[begin + 1..end].iter().chain([&way[mouth]]);
                Rule::all(tiles.filter_map(|pos| Some(Rule::clone(self.locks.get(pos)?))))
            };
            let (onward, back) = (needs(end), (!is_one_way).then(|| needs(begin)));
            // Each of two doors in a row may charge, but a pair of regions charges only once.
            if self.doors.contains_key(&from) && self.doors.contains_key(&to) {
                let between = self.add_region(format!("Between {} and {}", way[begin], way[end]));
                let free = back.as_ref().map(|_| Rule::default());
                self.join([from, between], [headings[0]; 2], Rule::default(), back);
                self.join([between, to], [headings[1]; 2], onward, free);
            } else {
                self.join([from, to], headings, onward, back);
            }
        }
    }

    fn join(&mut self, [a, b]: [usize; 2], headings: Headings, onward: Rule, back: Option<Rule>) {
        let crossing = |from, to, headings, rule| Crossing {
            from,
            to,
            rule,
            headings,
            spends: None,
        };
        let turned = [headings[1], headings[0]].map(|heading| heading.map(Direction::opposite));
        self.crossings.push(crossing(a, b, headings, onward));
        (self.crossings).extend(back.map(|rule| crossing(b, a, turned, rule)));
    }

    fn finish(mut self) -> Regions {
        let mut crossings = self.crossings;
        crossings.retain(|crossing| {
            let ends = [crossing.from, crossing.to].into_iter();
            ends.zip(crossing.headings).all(|(end, heading)| {
                let passing = self.doors.get(&end).map(|door| door.passing);
                !matches!(passing, Some(Passing::OneWay(only)) if heading != Some(only))
            })
        });
        let mut at_door: BTreeMap<usize, Vec<&mut Crossing>> = BTreeMap::new();
        for crossing in &mut crossings {
            let mut ends = [crossing.from, crossing.to].into_iter();
            if let Some(door) = ends.find(|end| self.doors.contains_key(end)) {
                at_door.entry(door).or_default().push(crossing);
            }
        }
        for (region, crossings) in at_door {
            let (door, within) = (self.doors[&region], &mut self.made.regions[region]);
            within.locations.extend(bar(door));
            self.made.caveats.extend(guard(door, region, crossings));
        }
        for crossing in crossings {
            let mut exit = Exit::new(&self.made.regions[crossing.to].name, crossing.rule);
            exit.spends = crossing.spends;
            self.made.regions[crossing.from].exits.push(exit);
        }
        self.made
    }
}
