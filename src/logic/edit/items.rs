//! Edits to the item pool, and to where items lie.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::change::{Outcome, WorldEditError, new_name};
use crate::{
    limits::within,
    logic::{Exit, Importance, Item, Rule, Spot, World, did_you_mean},
};

impl World {
    pub(super) fn pooled(&self, name: &str) -> Outcome<&Item> {
        self.items
            .iter()
            .find(|item| item.name == name)
            .ok_or_else(|| WorldEditError::UnknownItem {
                name: name.to_owned(),
                hint: did_you_mean(name, self.pool().into_keys()),
            })
    }

    /// The locations that hold `name`, those that are not pinned first.
    fn holders(&self, name: &str) -> Vec<Spot> {
        let holders = self
            .locations()
            .filter(|(_, location)| location.holds(name));
        let mut spots: Vec<Spot> = holders.map(|(spot, _)| spot).collect();
        spots.sort_by_key(|&spot| self[spot].pinned);
        spots
    }

    fn copies(&self, name: &str) -> usize {
        self.items.iter().filter(|item| item.name == name).count()
    }

    pub(crate) fn place(&mut self, spot: Spot, name: Option<&str>) -> Outcome {
        let displaced = self.location_mut(spot)?.item.take();
        let Some(name) = name else {
            self[spot].pinned = false;
            return Ok(());
        };
        self.pooled(name)?;
        let left = self.leftovers().find(|item| item.name == name).cloned();
        self[spot].item = match self.holders(name).first() {
            _ if left.is_some() => left,
            Some(&other) if !self[other].pinned => {
                std::mem::replace(&mut self[other].item, displaced)
            }
            _ => return Err(WorldEditError::AllPinned(name.to_owned())),
        };
        Ok(())
    }

    pub(crate) fn set_item(&mut self, name: &str, importance: Importance, copies: u32) -> Outcome {
        new_name("", name, [])?;
        within("the copies", copies as usize, 0..=Self::MAX_PARTS)?;
        let grows = copies as usize > self.copies(name);
        self.set_copies(name, importance, copies);
        self.forget_if_gone(name);
        if grows && importance != Importance::Junk {
            self.drop_spare_junk();
        }
        Ok(())
    }

    fn set_copies(&mut self, name: &str, importance: Importance, copies: u32) {
        let (copies, holders) = (copies as usize, self.holders(name));
        for &spot in &holders[..holders.len().saturating_sub(copies)] {
            (self[spot].item, self[spot].pinned) = (None, false);
        }
        let mut kept = 0;
        self.items.retain(|item| {
            kept += usize::from(item.name == name);
            item.name != name || kept <= copies
        });
        self.items.extend(vec![
            Item::new(name, importance);
            copies.saturating_sub(kept)
        ]);
        self.every_item()
            .filter(|item| item.name == name)
            .for_each(|item| (item.importance, item.is_spare) = (importance, false));
    }

    /// The items that lie nowhere.
    fn leftovers(&self) -> impl Iterator<Item = &Item> {
        let mut placed: BTreeMap<(&str, bool), u32> = BTreeMap::new();
        for item in self.locations().filter_map(|(_, at)| at.item.as_ref()) {
            *placed.entry((&item.name, item.is_spare)).or_default() += 1;
        }
        (self.items.iter()).filter(move |item| {
            match placed.get_mut(&(&*item.name, item.is_spare)) {
                Some(copies @ 1..) => {
                    *copies -= 1;
                    false
                }
                _ => true,
            }
        })
    }

    /// Puts the items that lie nowhere, but for the goal, in the first empty locations that allow them.
    pub(super) fn place_leftovers(&mut self) {
        let leftovers = self.leftovers().filter(|item| item.name != self.goal);
        let mut leftovers: VecDeque<Item> = leftovers.cloned().collect();
        let locations = self
            .regions
            .iter_mut()
            .flat_map(|region| &mut region.locations);
        let mut empty: Vec<_> = locations.filter(|at| at.item.is_none()).collect();
        empty.sort_by_key(|at| at.excluded);
        for at in empty {
            let allowed = (leftovers.iter()).position(|item| !at.forbids.contains(&item.name));
            at.item = allowed.and_then(|index| leftovers.remove(index));
        }
    }

    /// Junk only pads the pool, so it gives way when there are more items than locations.
    pub(super) fn drop_spare_junk(&mut self) {
        while let excess @ 1.. = self.excess() as u32
            && let Some((name, copies)) = self.junk().into_iter().max_by_key(|&(_, copies)| copies)
        {
            let name = name.to_owned();
            self.set_copies(&name, Importance::Junk, copies.saturating_sub(excess));
        }
    }

    /// Takes an item that the world no longer has out of what is spent, summed and forbidden. A
    /// rule that needs it outright is left for the check to point at.
    pub(super) fn forget_if_gone(&mut self, name: &str) {
        if self.supply().contains_key(name) {
            return;
        }
        for exit in self.every_exit() {
            exit.spends.take_if(|spent| spent == name);
        }
        self.every_rule().for_each(|rule| rule.stop_summing(name));
        (self.every_ban()).for_each(|names| names.retain(|other| other != name));
    }

    /// Lets no location forbid an item that the world does not have.
    pub(crate) fn forget_idle_bans(&mut self) {
        let known: BTreeSet<String> = self.supply().into_keys().map(str::to_owned).collect();
        (self.every_ban()).for_each(|names| names.retain(|name| known.contains(name)));
    }

    /// What each location forbids.
    pub(super) fn every_ban(&mut self) -> impl Iterator<Item = &mut Vec<String>> {
        let locations = self.regions.iter_mut().flat_map(|it| &mut it.locations);
        locations.map(|at| &mut at.forbids)
    }

    pub(super) fn every_exit(&mut self) -> impl Iterator<Item = &mut Exit> {
        self.regions.iter_mut().flat_map(|region| &mut region.exits)
    }

    pub(super) fn every_rule(&mut self) -> impl Iterator<Item = &mut Rule> {
        self.regions.iter_mut().flat_map(|region| {
            let exits = region.exits.iter_mut().map(|exit| &mut exit.rule);
            exits.chain(region.locations.iter_mut().map(|at| &mut at.rule))
        })
    }

    /// The pool, and the copies of it that lie at locations.
    pub(super) fn every_item(&mut self) -> impl Iterator<Item = &mut Item> {
        let locations = self
            .regions
            .iter_mut()
            .flat_map(|region| &mut region.locations);
        self.items
            .iter_mut()
            .chain(locations.filter_map(|at| at.item.as_mut()))
    }
}
