//! The rooms and corridors that stand so far, on an endless plane.

use rustc_hash::FxHashMap;

use super::{
    corridor::Corridor,
    outline::{Opening, Outline},
};
use crate::{Direction, Pos, Rect, dungeon::layout::ground::Ground};

/// Spaces are looked up by squares of two to this power of tiles.
const SQUARE: i32 = 4;

/// An index into [`Site::spaces`].
pub(super) type SpaceId = usize;

/// Something that a corridor can lead from: a room, or a straight stretch of another corridor.
pub(super) struct Space {
    pub rect: Rect,
    pub openings: Vec<Opening>,
    pub kind: SpaceKind,
    /// The spaces that it opens onto.
    pub neighbours: Vec<SpaceId>,
}

pub(super) enum SpaceKind {
    Room(PlacedRoom),
    /// Part of this one of [`Site::ways`].
    Corridor(usize),
}

pub(super) struct PlacedRoom {
    /// Its index among the spawned rooms, and then the held ones.
    pub index: usize,
    pub outline: Outline,
    pub main: bool,
}

/// A corridor, with the spaces at its ends.
pub(super) struct Way {
    pub corridor: Corridor,
    pub ends: [SpaceId; 2],
    /// Whether another way leads off it.
    pub forked: bool,
}

pub(super) struct Site {
    pub spaces: Vec<Space>,
    pub ways: Vec<Way>,
    /// The room that all others are reached from.
    pub first: SpaceId,
    /// The rectangle round all floor.
    pub bounds: Option<Rect>,
    /// The least wall between two doors.
    pub between_doors: i32,
    ground: Ground,
    squares: FxHashMap<Pos, Vec<SpaceId>>,
}

impl Space {
    pub fn room(&self) -> Option<&PlacedRoom> {
        match &self.kind {
            SpaceKind::Room(room) => Some(room),
            SpaceKind::Corridor(_) => None,
        }
    }
}

impl Site {
    /// An empty site, where no wall may have a coordinate below `least`.
    pub fn new(least: i32) -> Self {
        Self {
            spaces: Vec::new(),
            ways: Vec::new(),
            first: 0,
            bounds: None,
            between_doors: 2,
            ground: Ground::new(least),
            squares: FxHashMap::default(),
        }
    }

    pub fn rooms(&self) -> impl Iterator<Item = &PlacedRoom> {
        self.spaces.iter().filter_map(Space::room)
    }

    /// Whether a way leads to `space`. Only a held room may have none.
    pub fn is_reached(&self, space: SpaceId) -> bool {
        space == self.first || !self.spaces[space].neighbours.is_empty()
    }

    /// The room that `space` is, or else the one that its corridor leads to.
    pub fn room_of(&self, mut space: SpaceId) -> &PlacedRoom {
        loop {
            match &self.spaces[space].kind {
                SpaceKind::Room(room) => return room,
                SpaceKind::Corridor(way) => space = self.ways[*way].ends[0],
            }
        }
    }

    /// Whether `floor` would have a wall between it and all that stands.
    pub fn has_room_for(&self, floor: Rect) -> bool {
        self.ground.is_free(floor.grown(1))
    }

    /// Whether there is wall enough to each side of `opening`.
    pub fn can_open(&self, opening: Opening) -> bool {
        let [left, right] =
            (opening.heading.sides()).map(|side| opening.pos.stepped(side, self.between_doors));
        self.ground.is_free(Rect::spanning(left, right))
    }

    pub fn can_dig(&self, corridor: &Corridor) -> bool {
        corridor.ends.iter().all(|&end| self.can_open(end))
            && corridor.legs().iter().all(|&leg| self.has_room_for(leg))
    }

    /// Whether a new room fits at `rect`, with `corridor` leading to it.
    pub fn can_build(&self, rect: Rect, corridor: &Corridor) -> bool {
        let is_clear = |&leg: &Rect| self.has_room_for(leg) && !leg.grown(1).overlaps(rect);
        self.has_room_for(rect)
            && corridor.ends.iter().all(|&end| self.can_open(end))
            && corridor.legs().iter().all(is_clear)
    }

    pub fn add_room(&mut self, room: PlacedRoom) -> SpaceId {
        let (rect, openings) = (room.outline.rect, room.outline.openings());
        self.add_space(rect, openings, SpaceKind::Room(room))
    }

    pub fn add_way(&mut self, corridor: Corridor, ends: [SpaceId; 2]) {
        for end in corridor.ends {
            self.claim(Rect::at(end.pos));
        }
        for end in ends {
            if let SpaceKind::Corridor(way) = self.spaces[end].kind {
                self.ways[way].forked = true;
            }
        }
        self.connect(ends);
        for leg in corridor.legs() {
            if corridor.style.winding {
                self.claim(leg);
                continue;
            }
            let kind = SpaceKind::Corridor(self.ways.len());
            let space = self.add_space(leg, openings_along(leg), kind);
            ends.into_iter().for_each(|end| self.connect([space, end]));
        }
        self.ways.push(Way {
            corridor,
            ends,
            forked: false,
        });
    }

    /// The spaces with openings that lie within `reach` of `area`, the nearest first.
    pub fn near(&self, area: Rect, reach: i32) -> Vec<SpaceId> {
        let seen = (area.grown(reach)).intersection(self.bounds.unwrap_or_default());
        let listed = squares(seen).filter_map(|square| self.squares.get(&square));
        let mut found: Vec<(u32, SpaceId)> = (listed.flatten())
            .filter(|&&space| self.spaces[space].rect.overlaps(seen))
            .map(|&space| (self.spaces[space].rect.gap(area), space))
            .collect();
        found.sort_unstable();
        found.dedup();
        found.into_iter().map(|(_, space)| space).collect()
    }

    fn add_space(&mut self, rect: Rect, openings: Vec<Opening>, kind: SpaceKind) -> SpaceId {
        let id = self.spaces.len();
        self.claim(rect);
        for square in squares(rect).filter(|_| !openings.is_empty()) {
            self.squares.entry(square).or_default().push(id);
        }
        self.spaces.push(Space {
            rect,
            openings,
            kind,
            neighbours: Vec::new(),
        });
        id
    }

    pub fn claim(&mut self, rect: Rect) {
        self.ground.claim(rect);
        self.bounds = Some(self.bounds.map_or(rect, |bounds| bounds.union(rect)));
    }

    fn connect(&mut self, [a, b]: [SpaceId; 2]) {
        self.spaces[a].neighbours.push(b);
        self.spaces[b].neighbours.push(a);
    }
}

fn squares(area: Rect) -> impl Iterator<Item = Pos> {
    let square = |x: i32, y: i32| Pos::new(x >> SQUARE, y >> SQUARE);
    let last = square(area.right() - 1, area.bottom() - 1);
    Rect::spanning(square(area.x, area.y), last).positions()
}

/// The openings in the long sides of a stretch of corridor, short of its ends.
fn openings_along(leg: Rect) -> Vec<Opening> {
    let mut openings = Vec::new();
    for heading in Direction::ALL {
        let side = leg.side(heading);
        if side.area() > leg.w.min(leg.h).max(3) {
            let inner = side.positions().take(side.area() as usize - 1).skip(1);
            openings.extend(inner.map(|pos| Opening {
                pos: pos.step(heading),
                heading,
                cost: 0,
            }));
        }
    }
    openings
}
