//! Words for furniture, and for where it really stands.

use super::{
    english::{agreeing, counted, plural},
    frame::is_pillar,
    kinds::{Form, Kind},
};
use crate::{
    Direction, Pos, Rect,
    dungeon::{Dungeon, Room},
    grid::touching,
};

/// Of more tiles than this, nothing is said but that they are there. Placing them is quadratic.
const MOST_PLACED: usize = 400;

/// All the props of one kind in a room.
pub(super) struct Group<'a> {
    dungeon: &'a Dungeon,
    room: &'a Room,
    kind: Kind<'a>,
    tiles: &'a [Pos],
    bounds: Rect,
    /// How many pieces a player would count.
    count: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Whereabouts {
    Niches,
    Heap,
    Corners,
    Wall(Direction),
    Walls,
    Middle,
    Rows,
    Anywhere,
}

/// One sentence about the first of `groups`, what attends it, and one more.
pub(super) fn tell<'a>(mut groups: impl Iterator<Item = Group<'a>>) -> Option<String> {
    let (first, mut next) = (groups.next()?, groups.next());
    let company = next.as_ref().and_then(|next| next.attending(&first));
    // What stands says more of a room than what lies under it.
    if company.is_some() || next.as_ref().is_some_and(Group::is_flat) {
        let flat = next.take().filter(|_| company.is_none());
        next = groups.find(|group| !group.is_flat()).or(flat);
    }
    let company = company.unwrap_or_default();
    Some(match next {
        None => first.clause() + &company,
        Some(next) if company.is_empty() && first.is_like(&next) => {
            let place = match first.whereabouts() {
                Whereabouts::Heap if !first.bounds.grown(1).overlaps(next.bounds) => {
                    Whereabouts::Corners
                }
                place => place,
            };
            let (verb, place) = (first.kind.verb, place.words(false));
            format!("{} and {} {verb} {place}", first.subject(), next.subject())
        }
        Some(next) => format!("{}{company}, and {}", first.clause(), next.clause()),
    })
}

impl Whereabouts {
    fn words(self, is_one: bool) -> String {
        let (one, several) = match self {
            Self::Wall(side) if is_one => return format!("by the {} wall", side.name()),
            Self::Wall(side) => return format!("along the {} wall", side.name()),
            Self::Niches => ("in a niche", "in niches"),
            Self::Heap => ("in a corner", "in one corner"),
            Self::Corners => ("in a corner", "in the corners"),
            Self::Walls => ("by the wall", "along the walls"),
            Self::Middle => ("in the middle", "in the middle"),
            Self::Rows => ("in the open", "in rows"),
            Self::Anywhere => ("in the open", "here and there"),
        };
        if is_one { one } else { several }.to_owned()
    }
}

impl<'a> Group<'a> {
    pub fn new(dungeon: &'a Dungeon, room: &'a Room, kind: Kind<'a>, tiles: &'a [Pos]) -> Self {
        let count = match kind.form {
            Form::Block | Form::Loose | Form::Cover => tiles.len(),
            Form::Run | Form::LooseRun => touching(tiles).len(),
            Form::Long => touching(tiles).iter().map(|it| it.len().div_ceil(2)).sum(),
        };
        Self {
            bounds: Rect::holding(tiles),
            dungeon,
            room,
            kind,
            tiles,
            count,
        }
    }

    fn is_flat(&self) -> bool {
        self.kind.form == Form::Cover
    }

    /// Whether one verb and one place would do for both.
    fn is_like(&self, other: &Self) -> bool {
        self.kind.verb == other.kind.verb && self.whereabouts() == other.whereabouts()
    }

    fn subject(&self) -> String {
        counted(self.count, self.kind.noun)
    }

    /// As in "six coffins lie in rows".
    fn clause(&self) -> String {
        let Kind { noun, verb, .. } = self.kind;
        if self.is_flat() {
            return verb.to_owned();
        }
        match self.whereabouts() {
            Whereabouts::Walls if verb == "stand" && self.count > 1 && self.tiles.len() >= 6 => {
                format!("{} line the walls", plural(noun))
            }
            Whereabouts::Heap if verb == "stand" => format!("{} crowd a corner", self.subject()),
            place => {
                let (verb, place) = (agreeing(self.count, verb), place.words(self.count == 1));
                format!("{} {verb} {place}", self.subject())
            }
        }
    }

    /// As in " between two braziers", if it is arranged about the one piece of `other`.
    fn attending(&self, other: &Self) -> Option<String> {
        if other.count > 1 || other.is_flat() || other.tiles.len() > MOST_PLACED {
            return None;
        }
        if self.is_flat() {
            let (noun, Rect { w, h, .. }) = (self.kind.noun, self.bounds);
            let mut ring = other.bounds.grown(1).positions();
            let is_ring = ring.all(|pos| other.bounds.contains(pos) || self.tiles.contains(&pos));
            let is_strip = w.min(h) <= 3 && w.max(h) >= 2 * w.min(h) && self.count as i32 == w * h;
            let beyond_ends = match w > h {
                true => Rect::new(self.bounds.x - 1, self.bounds.y, w + 2, h),
                false => Rect::new(self.bounds.x, self.bounds.y - 1, w, h + 2),
            };
            return match (is_ring, is_strip && beyond_ends.overlaps(other.bounds)) {
                (true, _) => Some(format!(", ringed by {noun}")),
                (_, true) => Some(format!(", at the end of a strip of {noun}")),
                _ => None,
            };
        }
        let is_close = other.bounds.grown(2).intersection(self.bounds) == self.bounds;
        let is_around = is_close && self.bounds.contains(other.bounds.centre());
        let word = if self.count == 2 { "between" } else { "amid" };
        is_around.then(|| format!(" {word} {}", self.subject()))
    }

    fn whereabouts(&self) -> Whereabouts {
        let all = |holds: &dyn Fn(Pos) -> bool| self.tiles.iter().all(|&pos| holds(pos));
        // A bed stands by a wall if its head does.
        let each = |holds: &dyn Fn(Pos) -> bool| {
            let is_head =
                |side| self.kind.form == Form::Long && holds(side) && self.tiles.contains(&side);
            all(&|pos| holds(pos) || pos.neighbours().into_iter().any(is_head))
        };
        let walls = |pos: Pos| pos.neighbours().map(|side| self.is_wall(side));
        let sides = |pos| walls(pos).into_iter().filter(|&is_wall| is_wall).count();
        let is_corner = |pos| {
            let [north, east, south, west] = walls(pos);
            (north || south) && (east || west)
        };
        let is_by = |side: &Direction| each(&|pos| self.is_wall(pos.step(*side)));
        let is_heap = |corner: &Pos| is_corner(*corner) && all(&|pos| pos.manhattan(*corner) <= 3);
        let is_huddled = || self.tiles.len() < 16 && touching(self.tiles).len() <= self.count / 2;
        let is_in_line = |a: Pos| {
            let is_level = |b: &Pos| a.manhattan(*b) > 1 && (a.x == b.x || a.y == b.y);
            self.tiles.iter().any(is_level)
        };
        let rect = self.room.rect;
        let middle = Rect::at(rect.centre()).grown(rect.w.min(rect.h) / 7);
        if self.tiles.len() > MOST_PLACED {
            Whereabouts::Anywhere
        } else if all(&|pos| sides(pos) == 3) {
            Whereabouts::Niches
        } else if is_huddled() && self.tiles.iter().any(is_heap) {
            Whereabouts::Heap
        } else if each(&is_corner) && (self.count == 1 || self.kind.form != Form::Run) {
            Whereabouts::Corners
        } else if let Some(side) = Direction::ALL.into_iter().find(is_by) {
            Whereabouts::Wall(side)
        } else if each(&|pos| sides(pos) > 0) {
            Whereabouts::Walls
        } else if self.count == 1 && middle.overlaps(self.bounds) {
            Whereabouts::Middle
        } else if self.count >= 4 && self.kind.form != Form::Loose && all(&is_in_line) {
            Whereabouts::Rows
        } else {
            Whereabouts::Anywhere
        }
    }

    fn is_wall(&self, pos: Pos) -> bool {
        let is_open = |pos: Pos| self.dungeon.tile(pos).is_walkable();
        !is_open(pos) && !is_pillar(pos, is_open)
    }
}
