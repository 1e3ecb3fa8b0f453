//! Edits to the item pool, and to where items lie.

use std::collections::BTreeMap;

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
        let (item, holders) = (self.pooled(name)?.clone(), self.holders(name));
        self[spot].item = match holders.first() {
            _ if holders.len() < self.copies(name) => Some(item),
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
            .for_each(|item| item.importance = importance);
    }

    /// Puts the items that lie nowhere, but for the goal, in the first empty locations.
    pub(super) fn place_leftovers(&mut self) {
        let mut placed: BTreeMap<&str, u32> = BTreeMap::new();
        for item in self.locations().filter_map(|(_, at)| at.item.as_ref()) {
            *placed.entry(&item.name).or_default() += 1;
        }
        let is_left = |item: &&Item| match placed.get_mut(&*item.name) {
            Some(copies @ 1..) => {
                *copies -= 1;
                false
            }
            _ => item.name != self.goal,
        };
        let leftovers: Vec<Item> = self.items.iter().filter(is_left).cloned().collect();
        let locations = self
            .regions
            .iter_mut()
            .flat_map(|region| &mut region.locations);
        let mut empty: Vec<_> = locations.filter(|at| at.item.is_none()).collect();
        empty.sort_by_key(|at| at.excluded);
        empty
            .into_iter()
            .zip(leftovers)
            .for_each(|(at, item)| at.item = Some(item));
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

    /// Takes an item that the world no longer has out of what is spent and summed. A rule that
    /// needs it outright is left for the check to point at.
    pub(super) fn forget_if_gone(&mut self, name: &str) {
        if self.supply().contains_key(name) {
            return;
        }
        for exit in self.every_exit() {
            exit.spends.take_if(|spent| spent == name);
        }
        self.every_rule().for_each(|rule| rule.stop_summing(name));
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
