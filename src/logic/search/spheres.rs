//! The sphere search: what each round of collecting newly opens.

use super::{LocationId, Logic, Placement, Reach};

/// A filled world's locations, in rounds. Sphere 0 is what the starting items open.
pub(crate) struct Spheres<'a> {
    /// What is open after the last round.
    pub reach: Reach<'a>,
    /// How many locations are open after each round.
    ends: Vec<usize>,
}

impl<'a> Spheres<'a> {
    pub fn of(logic: &'a Logic<'a>, placement: &Placement) -> Self {
        let (mut reach, mut ends, mut taken) = (Reach::new(logic), Vec::new(), 0);
        loop {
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
