//! The distance between any two tiles, in memory that grows only with the floor.

use std::sync::OnceLock;

use super::{
    Distance,
    field::{Field, Flood, LANDMARKS, Ruler, Spot},
};

/// Up to this many tiles, walks are remembered, which takes at most 32 MB.
const SMALL_FLOOR: usize = 4096;

impl Field {
    pub(super) fn ruler(&self) -> &Ruler {
        self.ruler.get_or_init(|| Ruler::new(self))
    }
}

impl Ruler {
    pub fn new(field: &Field) -> Self {
        match field.distance {
            Distance::Straight => Self::Straight,
            Distance::Walking if field.len() <= SMALL_FLOOR => {
                Self::Exact(vec![OnceLock::new(); field.len()])
            }
            Distance::Walking => Self::landmarks(field),
        }
    }

    /// Takes as each landmark the tile furthest from those before it.
    fn landmarks(field: &Field) -> Self {
        let mut flood = Flood::new(field);
        let mut steps_to = vec![[0; LANDMARKS]; field.len()];
        let mut clearance = flood.steps(0);
        for landmark in 0..LANDMARKS {
            let furthest = (0..).zip(&clearance).max_by_key(|&(_, steps)| steps);
            let steps = flood.steps(furthest.map_or(0, |(spot, _)| spot));
            for ((row, clearance), steps) in steps_to.iter_mut().zip(&mut clearance).zip(steps) {
                row[landmark] = steps;
                *clearance = steps.min(*clearance);
            }
        }
        Self::Landmarks(steps_to)
    }

    /// The distance. Asking about many tiles from one `from` is the cheap way round.
    pub fn between(&self, field: &Field, from: Spot, to: Spot) -> f64 {
        match self {
            Self::Straight => field.straight(from, to).into(),
            Self::Exact(rows) => {
                let walk = || {
                    let steps = Flood::new(field).steps(from);
                    steps.into_iter().map(|steps| steps as u16).collect()
                };
                rows[from as usize].get_or_init(walk)[to as usize].into()
            }
            Self::Landmarks(steps_to) => {
                let pairs = steps_to[from as usize].iter().zip(steps_to[to as usize]);
                let open_floor = field.fewest_steps(from, to);
                let bounds = pairs.map(|(a, b)| a.abs_diff(b));
                bounds.fold(open_floor, u32::max).into()
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Grid, Pos};

    /// Two strips of floor, joined only at their right ends.
    fn hairpin(length: i32) -> Field {
        let mut floor = Grid::new(length, 3, true);
        for x in 0..length - 1 {
            floor[Pos::new(x, 1)] = false;
        }
        Field::new(&floor, Distance::Walking)
    }

    #[test]
    fn the_way_takes_a_stair_on_small_floors_and_large() {
        for length in [20, 3000] {
            let ends = [Pos::new(0, 0), Pos::new(length / 2, 2)];
            let field = hairpin(length).with_stairs([ends]);
            let [a, b] = ends.map(|pos| field.spot(pos).unwrap());
            assert_eq!(field.ruler().between(&field, b, a), 1.0);
        }
    }

    #[test]
    fn the_way_goes_round_a_wall_on_small_floors_and_large() {
        for length in [10, 3000] {
            let field = hairpin(length);
            let [a, b] = [0, 2].map(|y| field.spot(Pos::new(4, y)).unwrap());
            let expected = 2 * (length - 1 - 4) + 2;
            assert_eq!(field.ruler().between(&field, a, b), f64::from(expected));
        }
    }
}
