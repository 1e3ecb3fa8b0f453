//! The sphere search: what each round of collecting newly opens.

use super::{LocationId, Logic, Placement, Reach, RegionId};
use crate::logic::World;

/// A filled world's locations, in rounds. Sphere 0 is what the starting items open.
pub(crate) struct Spheres<'a> {
    /// What is open after the last round.
    pub reach: Reach<'a>,
    /// How many locations are open after each round.
    ends: Vec<usize>,
}

impl<'a> Spheres<'a> {
    pub fn of(logic: &'a Logic<'a>, placement: &Placement) -> Self {
        Self::watching(logic, placement, |_| {})
    }

    /// Shows `observer` what is open in each sphere, before its items are taken.
    fn watching(
        logic: &'a Logic<'a>,
        placement: &Placement,
        mut observer: impl FnMut(&Reach),
    ) -> Self {
        let (mut reach, mut ends, mut taken) = (Reach::new(logic), Vec::new(), 0);
        loop {
            observer(&reach);
            let end = reach.open().len();
            if end == taken {
                return Self { reach, ends };
            }
            for index in taken..end {
                if let Some(item) = placement[reach.open()[index]] {
                    reach.give(item);
                }
            }
            ends.push(end);
            taken = end;
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &[LocationId]> {
        let starts = std::iter::once(&0).chain(&self.ends);
        starts
            .zip(&self.ends)
            .map(|(&start, &end)| &self.reach.open()[start..end])
    }
}

impl World {
    /// For each region, the sphere in which the player first enters it. An unsound world has none.
    pub(crate) fn region_spheres(&self) -> Vec<Option<u32>> {
        let (mut entered, mut sphere) = (vec![None; self.regions.len()], 0);
        let Ok(logic) = Logic::new(self) else {
            return entered;
        };
        Spheres::watching(&logic, &logic.placed, |reach| {
            for region in RegionId::all(entered.len()).filter(|&region| reach.enters(region)) {
                entered[logic.regions[region].index].get_or_insert(sphere);
            }
            sphere += 1;
        });
        entered
    }
}
