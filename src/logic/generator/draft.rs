//! Drawing one world as the thesis does: a start, a hub, ordinary regions, and the goal's.

use petgraph::unionfind::UnionFind;

use super::{
    WorldSettings,
    rules::{key_name, maybe_locked, naming},
};
use crate::{
    logic::{Exit, Importance, Item, Location, Region, Rule, World},
    seed::{Draw, Rng},
};

const START: usize = 0;
const HUB: usize = 1;
/// A region with this many exits is not chosen for another.
const CROWDED: usize = 4;
const GOAL: &str = "Goal";

pub(super) fn draw(settings: &WorldSettings, rng: &mut Rng) -> World {
    let count = settings.regions as usize;
    let regions = (0..count)
        .map(|index| Region::new(format!("Region-{index}")))
        .collect();
    let mut draft = Draft {
        settings,
        rng,
        regions,
        joined: UnionFind::new(count),
        last: count - 1,
    };
    draft.draw_start();
    draft.draw_hub();
    (HUB + 1..draft.last).for_each(|region| draft.draw_ordinary(region));
    draft.connect();
    draft.into_world()
}

struct Draft<'a> {
    settings: &'a WorldSettings,
    rng: &'a mut Rng,
    regions: Vec<Region>,
    /// Which regions are joined other than through the goal's, which every key locks.
    joined: UnionFind<usize>,
    /// The goal's region.
    last: usize,
}

impl Draft<'_> {
    fn draw_start(&mut self) {
        self.link(START, HUB, Rule::default());
        self.add_exit(START, 1);
        if self.flip() {
            let keys = self.flip().into();
            self.add_exit(START, keys);
        }
        let locations = 3 + usize::from(self.flip());
        self.add_locations(START, &[0, 0, 0, 1][..locations]);
    }

    fn draw_hub(&mut self) {
        for keys in [0, 0, 1, 1, 1] {
            self.add_exit(HUB, keys);
        }
        self.add_locations(HUB, &[0, 0, 1, 2]);
    }

    fn draw_ordinary(&mut self, region: usize) {
        // Exits that other regions drew to this one count toward its one or two.
        for _ in self.regions[region].exits.len()..1 + usize::from(self.flip()) {
            let rule = self.exit_rule();
            self.link_anywhere(region, rule);
        }
        for _ in 0..self.settings.locations as usize - 1 + self.rng.below(3) {
            let rule = maybe_locked(
                self.settings.locked_locations,
                self.settings.items,
                self.rng,
            );
            self.add_location(region, rule);
        }
    }

    /// Joins every region that is still cut off to one that is not.
    fn connect(&mut self) {
        for region in HUB + 1..=self.last {
            let is_cut_off = match region == self.last {
                true => self.regions[region].exits.is_empty(),
                false => !self.joined.equiv(START, region),
            };
            if is_cut_off {
                let mut anchors: Vec<_> = (0..self.last)
                    .filter(|&other| self.joined.equiv(START, other))
                    .collect();
                self.rng.shuffle(&mut anchors);
                let roomy = anchors
                    .iter()
                    .find(|&&anchor| self.regions[anchor].exits.len() < CROWDED);
                let (anchor, rule) = (*roomy.unwrap_or(&HUB), self.exit_rule());
                self.link(anchor, region, rule);
            }
        }
    }

    fn into_world(mut self) -> World {
        let goal = Item::new(GOAL, Importance::Goal);
        let mut boss = Location::new("Final Boss", Rule::default());
        boss.item = Some(goal.clone());
        self.regions[self.last].locations.push(boss);
        let mut world = World::new(&self.regions[START].name, GOAL);
        world.regions = self.regions;
        world.items.push(goal);
        world
            .items
            .extend((0..self.settings.items).map(|key| Item::new(key_name(key), Importance::Key)));
        let spare = world.locations().count().saturating_sub(world.items.len());
        let helpful = (0..spare).filter(|_| self.rng.below(2) == 0).count();
        world
            .items
            .extend(vec![Item::new("Heart", Importance::Helpful); helpful]);
        world
            .items
            .extend(vec![Item::new("Gold", Importance::Junk); spare - helpful]);
        world
    }

    fn flip(&mut self) -> bool {
        self.rng.below(2) == 0
    }

    fn exit_rule(&mut self) -> Rule {
        maybe_locked(self.settings.locked_exits, self.settings.items, self.rng)
    }

    fn rule_naming(&mut self, keys: u32) -> Rule {
        match keys {
            0 => Rule::default(),
            _ => naming(keys, self.settings.items, self.rng),
        }
    }

    fn add_exit(&mut self, from: usize, keys: u32) {
        let rule = self.rule_naming(keys);
        self.link_anywhere(from, rule);
    }

    fn link_anywhere(&mut self, from: usize, rule: Rule) {
        let exits = &self.regions[from].exits;
        let is_free = |&to: &usize| {
            let region = &self.regions[to];
            to != from
                && region.exits.len() < CROWDED
                && exits.iter().all(|exit| exit.to != region.name)
        };
        let free: Vec<usize> = (HUB + 1..=self.last).filter(is_free).collect();
        if let Some(&to) = self.rng.pick(&free) {
            self.link(from, to, rule);
        }
    }

    /// Adds an exit each way. Those of the goal's region need every key, whatever `rule` is.
    fn link(&mut self, from: usize, to: usize, mut rule: Rule) {
        if to == self.last {
            rule = Rule::all((0..self.settings.items).map(|key| Rule::item(key_name(key))));
        } else {
            self.joined.union(from, to);
        }
        for (from, to) in [(from, to), (to, from)] {
            let exit = Exit::new(&self.regions[to].name, rule.clone());
            self.regions[from].exits.push(exit);
        }
    }

    fn add_locations(&mut self, region: usize, keys_named: &[u32]) {
        for &keys in keys_named {
            let rule = self.rule_naming(keys);
            self.add_location(region, rule);
        }
    }

    fn add_location(&mut self, region: usize, rule: Rule) {
        let region = &mut self.regions[region];
        let name = format!("{}_Location-{}", region.name, region.locations.len());
        region.locations.push(Location::new(name, rule));
    }
}
