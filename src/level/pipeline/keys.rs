//! The names of a puzzle's keys, and the pinned keys that it is built round.

use std::collections::{BTreeMap, BTreeSet};

use super::floor_plan::FloorPlan;
use crate::{
    dungeon::{Dungeon, Item},
    locks::{AreaId, LockSettings, Pin, PuzzleKind, key_name},
    logic::Rule,
};

/// Takes out the old puzzle: unlocks every door, and removes the keys that are not pinned.
///
/// Doors that spend, are one-way, barred or secret stay so, and the keys that they spend stay too.
pub(super) fn clear(dungeon: &mut Dungeon) {
    let spent = spent(dungeon);
    let keys: BTreeSet<String> = dungeon.keys().map(|key| key.name.clone()).collect();
    let is_key = |item: &Item| keys.contains(&item.name) || turn_of(&item.name).is_some();
    dungeon
        .items
        .retain(|item| item.pinned || spent.contains(&item.name) || !is_key(item));
    for door in &mut dungeon.doors {
        door.requires = None;
    }
}

fn spent(dungeon: &Dungeon) -> BTreeSet<String> {
    let doors = dungeon.doors.iter();
    doors.filter_map(|door| door.spends.clone()).collect()
}

/// How many keys come before the one called `name`, if it is named as ours are.
fn turn_of(name: &str) -> Option<usize> {
    (0..LockSettings::MOST_KEYS as usize).find(|&turn| key_name(turn) == name)
}

/// The pinned keys. Those that no door can part are bunched, and open their doors together.
pub(super) struct Pinned {
    bunches: Vec<(AreaId, Vec<String>)>,
}

/// One step of a puzzle: the keys found in an area, and the rule of the doors that they open.
pub(super) struct Find {
    /// The name of the key to put there, unless the keys there are pinned.
    pub new_key: Option<String>,
    pub opens: Rule,
}

impl Pinned {
    /// Takes as many as `settings` ask for, by name. Any others stay where they are, but open nothing.
    pub fn of(dungeon: &Dungeon, plan: &FloorPlan, settings: &LockSettings) -> Self {
        let most = settings.keys.unwrap_or(LockSettings::MOST_KEYS);
        let zones = plan.graph.zones();
        let spent = spent(dungeon);
        let has_own_use = |item: &Item| match settings.puzzle {
            PuzzleKind::Keys => spent.contains(&item.name),
            PuzzleKind::Adventure => item.name == Item::SMALL_KEY || item.is_lever(),
        };
        let is_kept_key = |item: &&Item| item.pinned && !has_own_use(item);
        let pinned = dungeon.items.iter().filter(is_kept_key);
        let mut keys: Vec<(&Item, AreaId)> = pinned
            .filter_map(|item| Some((item, plan.area_at(item.pos)?)))
            .collect();
        keys.sort_by_key(|(item, _)| (item.name.len(), &item.name, item.pos));
        let mut bunches: Vec<(AreaId, Vec<String>)> = Vec::new();
        for (item, area) in keys.into_iter().take(most as usize) {
            let name = item.name.clone();
            match bunches
                .iter_mut()
                .find(|(other, _)| zones.of(*other) == zones.of(area))
            {
                Some((_, names)) => names.push(name),
                None => bunches.push((area, vec![name])),
            }
        }
        Self { bunches }
    }

    pub fn keys(&self) -> u32 {
        self.bunches
            .iter()
            .map(|(_, names)| names.len() as u32)
            .sum()
    }

    /// How many keys share a bunch with an earlier one, and so need no place of their own.
    pub fn bunched(&self) -> u32 {
        self.keys() - self.bunches.len() as u32
    }

    pub fn pins(&self) -> Vec<Pin> {
        let pin = |(area, names): &(AreaId, Vec<String>)| Pin {
            area: *area,
            turn: turn_of(&names[0]),
        };
        self.bunches.iter().map(pin).collect()
    }

    /// What is found in each of `areas`. New keys take the first names that no item has.
    pub fn finds(&self, dungeon: &Dungeon, areas: &[AreaId]) -> Vec<Find> {
        let is_unused = |name: &String| dungeon.items.iter().all(|item| item.name != *name);
        let mut unused = (0..).map(key_name).filter(is_unused);
        let mut held = BTreeMap::<String, u32>::new();
        let mut find = |area: &AreaId| {
            let bunch = self.bunches.iter().find(|(pinned, _)| pinned == area);
            let new_key = bunch.is_none().then(|| unused.next()).flatten();
            let names = bunch
                .into_iter()
                .flat_map(|(_, names)| names)
                .chain(&new_key);
            let needs = names.map(|name| {
                let count = held.entry(name.clone()).or_default();
                *count += 1;
                Rule::has(name, *count)
            });
            let opens = Rule::all(needs);
            Find { new_key, opens }
        };
        areas.iter().map(&mut find).collect()
    }
}
