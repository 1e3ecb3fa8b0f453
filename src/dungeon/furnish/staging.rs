//! The places in a room for what is played with: keys, the boss, chests and guards.

use super::{
    chamber::Chamber,
    floor::{Fill, Kept},
};
use crate::{Pos, dungeon::theme::furnishing::Situation};

/// So many leave one for the goal, whatever the centrepiece takes.
const PLACES_FOR_GOAL: usize = 4;

impl Chamber<'_> {
    /// A tile for a chest, and then those beside it, of the ones that `is_slot` allows.
    pub fn cache(&self, is_slot: impl Fn(Pos) -> bool) -> Vec<Pos> {
        let slots = || self.vacancies().filter(|&pos| is_slot(pos));
        let Some(chest) = self.most_honoured(slots()) else {
            return Vec::new();
        };
        let mut tiles = Vec::from_iter(slots().filter(|pos| pos.chebyshev(chest) <= 2));
        tiles.sort_by_key(|&pos| {
            let Pos { x, y } = self.frame.local(pos) - self.frame.local(chest);
            2 * x.abs() + 3 * y.abs()
        });
        tiles
    }

    /// Tiles for `count` guards, in pairs before the locked door, or else before the room's head.
    pub fn posts(&mut self, count: u32, is_slot: impl Fn(Pos) -> bool) -> Vec<Pos> {
        let is_entrance = |inside| self.site.entrance.is_some_and(|way| way.inside == inside);
        let has_prize = self.site.is(Situation::Boss) || self.site.is(Situation::Key);
        let mut locks = self.site.ways.iter().filter(|way| way.is_locked);
        let lock = locks.find(|way| !has_prize && !is_entrance(way.inside));
        let (mut front, heading, apart) = match lock {
            Some(way) => (way.inside, way.heading, 1),
            None => (self.frame.at(0, self.head() - 1), self.frame.ahead, 2),
        };
        let mut posts = Vec::new();
        for guard in 0..count as usize {
            if guard % 2 == 0 {
                front = front.step(heading.opposite());
            }
            let ideal = front.stepped(heading.sides()[guard % 2], apart);
            let slots = self.vacancies().filter(|&pos| is_slot(pos));
            if let Some(post) = slots.min_by_key(|pos| pos.manhattan(ideal)) {
                self.floor.keep(post, Kept::Thing);
                posts.push(post);
            }
        }
        posts
    }

    /// Keeps furniture from the tiles that `count` things will need, if there are that many.
    pub(super) fn leave_room_for(&mut self, count: usize) -> bool {
        let Some(spare) = self.vacancies().count().checked_sub(count) else {
            return false;
        };
        self.spare = self.spare.min(spare);
        true
    }

    /// Takes the place of honour for a thing, and keeps it in view.
    pub(super) fn honour(&mut self, kept: Kept) -> Option<Pos> {
        let passable = (self.vacancies()).filter(|&pos| kept != Kept::Goal || self.suits_goal(pos));
        let pos =
            (self.most_honoured(passable)).or_else(|| self.most_honoured(self.vacancies()))?;
        self.floor.keep(pos, kept);
        (self.floor).keep(pos.step(self.frame.ahead.opposite()), Kept::Way);
        Some(pos)
    }

    /// Whether it is so narrow that a centrepiece could take the last place for the goal.
    pub(super) fn is_too_narrow_for_goal(&self) -> bool {
        let mut places = self.vacancies().filter(|&pos| self.suits_goal(pos));
        places.nth(PLACES_FOR_GOAL - 1).is_none()
    }

    fn suits_goal(&self, pos: Pos) -> bool {
        self.can_spare(pos) && !self.is_doorway(pos)
    }

    fn is_doorway(&self, pos: Pos) -> bool {
        self.site.ways.iter().any(|way| way.inside == pos)
    }

    /// The tiles that a thing could stand on.
    fn vacancies(&self) -> impl Iterator<Item = Pos> {
        self.site.tiles.iter().copied().filter(|&pos| {
            let cell = self.floor.cell(pos);
            cell.fill <= Fill::Cover && cell.kept <= Kept::Way
        })
    }

    /// The one that the eye goes to: on the axis, at the head or before what stands there.
    fn most_honoured(&self, tiles: impl Iterator<Item = Pos>) -> Option<Pos> {
        let head = self.head();
        tiles.min_by_key(|&pos| {
            let Pos { x, y } = self.frame.local(pos);
            let is_in_the_way = self.floor.cell(pos).kept == Kept::Way;
            let off = 4 * x.abs() + (y - head).abs() + i32::from(y > head);
            (
                is_in_the_way && self.is_doorway(pos),
                off + 3 * i32::from(is_in_the_way),
            )
        })
    }
}
