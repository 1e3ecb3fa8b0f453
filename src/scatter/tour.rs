//! How widely objects lie: a tour of them all, and the gaps between them.

use std::ops::ControlFlow;

use super::{
    Distance, Field,
    field::{Flood, Spot},
};
use crate::Pos;

/// A visit to every object that can be reached, always going on to the nearest.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Tour {
    /// Where it began, and then each object.
    pub stops: Vec<Pos>,
    pub length: f64,
}

/// A set of objects that can be asked for the nearest.
struct Targets<'a> {
    field: &'a Field,
    flood: Flood<'a>,
    spots: Vec<Spot>,
    present: Vec<bool>,
}

impl Field {
    pub(crate) fn tour(&self, from: Pos, objects: &[Pos]) -> Tour {
        let mut targets = Targets::new(self, objects);
        let mut tour = Tour::default();
        let mut next = self.spot(from).map(|spot| (spot, 0.0));
        while let Some((spot, distance)) = next {
            tour.stops.push(self.pos(spot));
            tour.length += distance;
            targets.present[spot as usize] = false;
            next = targets.nearest(spot);
        }
        tour
    }

    /// The distance from each object to its nearest neighbour.
    pub(crate) fn gaps(&self, objects: &[Pos]) -> Vec<f64> {
        let mut targets = Targets::new(self, objects);
        let spots = targets.spots.clone().into_iter();
        spots
            .filter_map(|spot| Some(targets.nearest(spot)?.1))
            .collect()
    }
}

impl<'a> Targets<'a> {
    fn new(field: &'a Field, objects: &[Pos]) -> Self {
        let spots: Vec<Spot> = objects.iter().filter_map(|&pos| field.spot(pos)).collect();
        let mut present = vec![false; field.len()];
        for &spot in &spots {
            present[spot as usize] = true;
        }
        Self {
            field,
            flood: Flood::new(field),
            spots,
            present,
        }
    }

    /// The nearest but for `from` itself, with its distance.
    fn nearest(&mut self, from: Spot) -> Option<(Spot, f64)> {
        let wanted = |spot: Spot| spot != from && self.present[spot as usize];
        match self.field.distance {
            Distance::Walking => self.flood.walk(from, |spot, steps| match wanted(spot) {
                true => ControlFlow::Break((spot, steps.into())),
                false => ControlFlow::Continue(()),
            }),
            Distance::Straight => {
                let others = self.spots.iter().copied().filter(|&spot| wanted(spot));
                let measured = others.map(|spot| (spot, self.field.straight(from, spot).into()));
                measured.min_by(|a: &(Spot, f64), b| a.1.total_cmp(&b.1))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Grid;

    #[test]
    fn a_tour_takes_the_nearest_object_next() {
        let objects = [Pos::new(9, 4), Pos::new(3, 4), Pos::new(9, 0)];
        for (distance, length) in [(Distance::Walking, 17.0), (Distance::Straight, 15.0)] {
            let field = Field::new(&Grid::new(10, 5, true), distance);
            let tour = field.tour(Pos::new(0, 0), &objects);
            assert_eq!(tour.stops[1..], [objects[1], objects[0], objects[2]]);
            assert_eq!(tour.length, length);
            assert_eq!(field.gaps(&objects), [4.0, 6.0, 4.0]);
        }
    }
}
