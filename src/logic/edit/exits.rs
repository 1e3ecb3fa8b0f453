//! Edits to exits: what they need, what they spend, and whether they lead back.

use super::change::{Outcome, WorldEditError};
use crate::logic::{Exit, Rule, World};

/// Where an exit is in a [`World`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ExitAt {
    pub region: usize,
    pub index: usize,
}

impl Exit {
    /// Whether it asks the same of the player as `other` does.
    pub(crate) fn costs_as(&self, other: &Self) -> bool {
        self.rule == other.rule && self.spends == other.spends
    }
}

impl World {
    pub(crate) fn exit(&self, at: ExitAt) -> Option<&Exit> {
        self.regions.get(at.region)?.exits.get(at.index)
    }

    /// The exit that leads straight back. Of several, it is one that costs the same if any does.
    pub(crate) fn way_back(&self, at: ExitAt) -> Option<ExitAt> {
        let (exit, from) = (self.exit(at)?, &self.regions[at.region].name);
        let region = self.region_index(&exit.to).filter(|&to| to != at.region)?;
        let exits = self.regions[region].exits.iter().enumerate();
        let backs = exits.filter(|(_, back)| back.to == *from);
        let (index, _) = backs.min_by_key(|(_, back)| !back.costs_as(exit))?;
        Some(ExitAt { region, index })
    }

    fn exit_mut(&mut self, at: ExitAt) -> Outcome<&mut Exit> {
        let exits = &mut self.region_mut(at.region)?.exits;
        exits.get_mut(at.index).ok_or(WorldEditError::Gone("exit"))
    }

    pub(super) fn add_exit(&mut self, from: usize, to: usize, both_ways: bool) -> Outcome {
        let name = self.region_mut(to)?.name.clone();
        let exits = &mut self.region_mut(from)?.exits;
        if exits.iter().all(|exit| exit.to != name) {
            exits.push(Exit::new(name, Rule::default()));
        }
        if both_ways {
            self.add_exit(to, from, false)
        } else {
            Ok(())
        }
    }

    pub(super) fn remove_exit(&mut self, at: ExitAt) -> Outcome {
        self.exit_mut(at)?;
        self.regions[at.region].exits.remove(at.index);
        Ok(())
    }

    pub(super) fn change_exit(
        &mut self,
        at: ExitAt,
        both_ways: bool,
        change: impl Fn(&mut Exit),
    ) -> Outcome {
        let back = self.way_back(at).filter(|_| both_ways);
        let mut exits = [at].into_iter().chain(back);
        exits.try_for_each(|at| self.exit_mut(at).map(&change))
    }

    pub(super) fn set_two_way(&mut self, at: ExitAt, is_two_way: bool) -> Outcome {
        let exit = self.exit_mut(at)?.clone();
        if !is_two_way {
            while let Some(back) = self.way_back(at) {
                self.remove_exit(back)?;
            }
        } else if self.way_back(at).is_none() {
            let to = (self.region_index(&exit.to)).ok_or(WorldEditError::Gone("region"))?;
            let mut back = Exit::new(&self.regions[at.region].name, exit.rule);
            back.spends = exit.spends;
            self.regions[to].exits.push(back);
        }
        Ok(())
    }
}
