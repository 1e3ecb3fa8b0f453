//! Furniture that goes by the room's outline: along walls, in corners and niches, beside doors.

use std::cmp::Reverse;

use super::{
    chamber::{Chamber, Placing},
    kinds::Form,
};
use crate::{Direction, Pos};

/// What was meant for one wall must not take over all the others.
const MOST_ELSEWHERE: u32 = 4;

/// Free tiles in a line, each with a wall on the same side.
struct Stretch {
    wall: Direction,
    tiles: Vec<Pos>,
}

/// Places `every` so many apart among `length`, with the same margin at both ends if that can be.
pub(super) fn spaced(length: usize, every: u32) -> impl Iterator<Item = usize> {
    let (last, every) = (length.saturating_sub(1), every as usize);
    let slack = match last % every {
        slack if slack % 2 == 1 && every % 2 == 1 && last > every => slack + every,
        slack => slack,
    };
    (slack / 2..length - slack / 2).step_by(every)
}

impl Chamber<'_> {
    /// Those along `walls`, the longest first.
    fn stretches(&self, walls: &[Direction]) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        for &wall in walls {
            let is_by = |pos: &Pos| self.is_free(*pos) && self.is_wall(pos.step(wall));
            let [onward, back] = wall.sides();
            for &first in self
                .site
                .tiles
                .iter()
                .filter(|pos| is_by(pos) && !is_by(&pos.step(back)))
            {
                let line = std::iter::successors(Some(first), |pos| Some(pos.step(onward)));
                let tiles = line.take_while(is_by).collect();
                stretches.push(Stretch { wall, tiles });
            }
        }
        stretches.sort_by_key(|stretch| Reverse(stretch.tiles.len()));
        stretches
    }

    /// Along the `wanted` walls, or if they have no room for it, along the others.
    pub(super) fn along_walls(&mut self, placing: &mut Placing, wanted: &[Direction]) {
        self.line(placing, wanted, 2);
        for shortest in [2, 1] {
            if placing.tiles.is_empty() {
                placing.left = placing.left.min(MOST_ELSEWHERE);
                self.line(placing, &Direction::ALL, shortest);
            }
        }
    }

    /// An unbroken run needs a stretch of at least `shortest` tiles.
    fn line(&mut self, placing: &mut Placing, walls: &[Direction], shortest: usize) {
        let usual = if placing.form.joins() { 1 } else { 2 };
        let every = placing.piece.every.unwrap_or(usual);
        for Stretch { wall, mut tiles } in self.stretches(walls) {
            tiles.retain(|&pos| self.is_free(pos));
            let is_short = tiles.len() < 3;
            if tiles.len() >= if every == 1 { 5 } else { 3 } {
                tiles.retain(|&pos| self.walls(pos).count() == 1);
            }
            let length = tiles.len();
            for index in spaced(length, every) {
                let (pos, out) = (tiles[index], tiles[index].step(wall.opposite()));
                let is_wanted = match every {
                    // A long run is broken at intervals, for a torch or a banner.
                    1 if length >= 7 => (2 * index).abs_diff(length - 1) / 2 % 4 != 0,
                    1 => length >= shortest,
                    _ => placing.is_apart(pos, if is_short { every } else { 1 }),
                };
                if is_wanted && placing.form != Form::Long {
                    self.put_matched(placing, &[pos]);
                } else if is_wanted {
                    self.lay_out_from(placing, pos, out, wall);
                }
            }
        }
    }

    /// A bed's head goes to the wall, unless its foot would leave no gangway: then it lies along it.
    fn lay_out_from(&mut self, placing: &mut Placing, pos: Pos, out: Pos, wall: Direction) {
        let has_gangway = self.reach(pos, wall.opposite()) >= 4;
        let feet = has_gangway.then_some(out).into_iter();
        let along = wall.sides().map(|side| pos.step(side));
        for foot in feet.chain(along.into_iter().filter(|_| !has_gangway)) {
            let is_apart = placing.is_apart(pos, 1) && placing.is_apart(foot, 1);
            let image = self.frame.image(foot).filter(|&image| image != foot);
            let meets_its_match = image.is_some_and(|image| image.manhattan(foot) == 1);
            if is_apart && !meets_its_match && self.put_matched(placing, &[pos, foot]) {
                return;
            }
        }
    }

    /// The outermost free corner of each quarter of the room, from the head.
    pub(super) fn corners(&self) -> impl Iterator<Item = Pos> {
        let is_corner = |pos: Pos| {
            let is_wall = |side: Direction| self.is_wall(pos.step(side));
            (Direction::ALL.into_iter()).any(|side| is_wall(side) && is_wall(side.sides()[0]))
        };
        let corners = Vec::from_iter(
            self.site
                .tiles
                .iter()
                .copied()
                .filter(|&it| self.is_free(it) && is_corner(it)),
        );
        let quarters = [(1, 1), (-1, 1), (1, -1), (-1, -1)];
        quarters.into_iter().filter_map(move |(right, ahead)| {
            let outward = |&pos: &Pos| {
                let Pos { x, y } = self.frame.local(pos);
                let (x, y) = (x * right, y * ahead);
                (x > 0 && y > 0).then_some(((x + y, x.min(y), y), pos))
            };
            Some(corners.iter().filter_map(outward).max()?.1)
        })
    }

    pub(super) fn in_corners(&mut self, placing: &mut Placing) {
        placing.left = placing.left.min(4);
        for pos in Vec::from_iter(self.corners()) {
            if placing.form == Form::Long {
                let sides = Vec::from_iter(self.walls(pos));
                sides.into_iter().for_each(|wall| {
                    self.lay_out_from(placing, pos, pos.step(wall.opposite()), wall);
                });
            } else {
                self.put_matched(placing, &[pos]);
            }
        }
    }

    pub(super) fn in_niches(&mut self, placing: &mut Placing) {
        for &pos in &self.site.tiles {
            if self.is_free(pos)
                && self.walls(pos).count() == 3
                && !self.put_matched(placing, &[pos])
            {
                self.put(placing, &[pos]);
            }
        }
    }

    pub(super) fn beside_doors(&mut self, placing: &mut Placing) {
        let locks = self.site.ways.iter().filter(|way| way.is_locked);
        for way in locks
            .chain(&self.site.entrance)
            .filter(|way| !way.is_secret)
        {
            let pair = way.heading.sides().map(|side| way.inside.step(side));
            if pair.iter().all(|pos| self.is_wall(pos.step(way.heading))) {
                self.put(placing, &pair);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spaced_places_have_equal_margins_where_they_can() {
        let places = |length, every| Vec::from_iter(spaced(length, every));
        assert_eq!(places(5, 2), [0, 2, 4]);
        assert_eq!(places(9, 3), [1, 4, 7]);
        assert_eq!(places(8, 3), [2, 5]);
        assert_eq!((places(3, 4), places(0, 2)), (vec![1], vec![]));
    }
}
