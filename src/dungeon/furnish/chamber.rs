//! One room while it is being furnished. It refuses whatever would be in the way.

use super::{
    floor::{Fill, FloorSpace, Kept},
    frame::{Frame, is_pillar},
    kinds::{Form, Kind},
    site::Site,
};
use crate::{
    Direction, Pos,
    dungeon::{
        Dungeon, Prop,
        theme::piece::{Piece, Relation, Size},
    },
};

/// The percentage of a room's floor that furniture may take, besides what lies flat.
const FULLEST: usize = 50;

pub(crate) struct Chamber<'a> {
    dungeon: &'a Dungeon,
    pub(super) floor: &'a mut FloorSpace,
    pub(super) site: &'a Site,
    pub(super) frame: Frame,
    pub(super) size: Size,
    /// How many more tiles furniture may take.
    pub(super) spare: usize,
    /// The most props of any kind that it may get.
    pub(super) allowance: usize,
    pub(super) props: Vec<Prop>,
}

/// A piece while it is being put down.
pub(super) struct Placing<'a> {
    pub piece: &'a Piece,
    pub form: Form,
    pub fill: Fill,
    /// The tiles that it has so far.
    pub tiles: Vec<Pos>,
    /// How many more of it there may be.
    pub left: u32,
}

impl<'a> Placing<'a> {
    pub fn new(piece: &'a Piece) -> Self {
        let is_spread = matches!(piece.at, Relation::Aisle | Relation::Patch | Relation::Pool);
        let form = match Kind::called(&piece.put).form {
            // A kind of the designer's own.
            Form::Block if is_spread && piece.solid.is_none() => Form::Cover,
            form => form,
        };
        Self {
            piece,
            form,
            fill: Fill::of(&piece.put, piece.solid.unwrap_or(form.is_solid())),
            tiles: Vec::new(),
            left: piece.most.unwrap_or(u32::MAX),
        }
    }

    /// Whether none of it lies within `gap` tiles of `pos`.
    pub fn is_apart(&self, pos: Pos, gap: u32) -> bool {
        self.tiles.iter().all(|tile| tile.chebyshev(pos) > gap)
    }
}

impl<'a> Chamber<'a> {
    pub fn new(dungeon: &'a Dungeon, site: &'a Site, floor: &'a mut FloorSpace) -> Self {
        let is_floor = |pos| floor.cell(pos).room == Some(site.room as u32);
        Self {
            frame: Frame::of(dungeon, site, is_floor),
            size: site.size(dungeon),
            spare: site.tiles.len() * FULLEST / 100,
            allowance: usize::MAX,
            props: Vec::new(),
            dungeon,
            floor,
            site,
        }
    }

    #[inline]
    pub(super) fn is_floor(&self, pos: Pos) -> bool {
        self.floor.cell(pos).room == Some(self.site.room as u32)
    }

    /// Whether it is floor with nothing solid on it.
    pub(super) fn is_open(&self, pos: Pos) -> bool {
        self.is_floor(pos) && self.floor.cell(pos).fill != Fill::Solid
    }

    /// Whether it is floor with nothing on it, and no reason to stay so.
    pub(super) fn is_free(&self, pos: Pos) -> bool {
        let cell = self.floor.cell(pos);
        self.is_floor(pos) && (cell.fill, cell.kept) == (Fill::Bare, Kept::Not)
    }

    /// Whether it is part of the room's outline, and neither a way out nor a pillar.
    pub(super) fn is_wall(&self, pos: Pos) -> bool {
        !self.dungeon.tile(pos).is_walkable() && !self.is_pillar(pos)
    }

    pub(super) fn is_pillar(&self, pos: Pos) -> bool {
        !self.is_floor(pos) && is_pillar(pos, |pos| self.is_floor(pos))
    }

    /// Whether something that stood at `pos` would crowd a pillar.
    pub(super) fn is_by_pillar(&self, pos: Pos) -> bool {
        pos.ring().into_iter().any(|near| self.is_pillar(near))
    }

    /// The sides on which `pos` has a wall.
    pub(super) fn walls(&self, pos: Pos) -> impl Iterator<Item = Direction> {
        (Direction::ALL.into_iter()).filter(move |&side| self.is_wall(pos.step(side)))
    }

    /// How many tiles lie between `from` and the outline.
    pub(super) fn reach(&self, from: Pos, heading: Direction) -> i32 {
        let line = std::iter::successors(Some(from), |pos| Some(pos.step(heading))).skip(1);
        let is_inside = |&pos: &Pos| self.is_floor(pos) || self.is_pillar(pos);
        line.take_while(is_inside).count() as i32
    }

    /// The `y` of the head: by the far wall, or if that has a door, in the middle.
    pub(super) fn head(&self) -> i32 {
        let y = self.reach(self.frame.at(0, 0), self.frame.ahead);
        y * i32::from(self.is_wall(self.frame.at(0, y + 1)))
    }

    /// Whether the floor round `pos` stays joined without it. Keeping to that at each step keeps
    /// the whole room joined, and every way round a pillar open, with no search.
    pub(super) fn can_spare(&self, pos: Pos) -> bool {
        pos.has_way_round(|pos| self.is_open(pos) && self.floor.cell(pos).kept != Kept::Goal)
    }

    /// Whether `pos` is the last open side of the goal, which [`Self::can_spare`] takes for solid.
    fn shuts_in_goal(&self, pos: Pos) -> bool {
        let is_goal = |side: &Pos| self.floor.cell(*side).kept == Kept::Goal;
        let is_other_way = |side: Pos| side != pos && self.is_open(side);
        let goal = pos.neighbours().into_iter().find(is_goal);
        goal.is_some_and(|goal| !goal.neighbours().into_iter().any(is_other_way))
    }

    pub(super) fn takes(&self, pos: Pos, fill: Fill) -> bool {
        match fill {
            Fill::Bare | Fill::Cover => {
                self.is_floor(pos) && self.floor.cell(pos).fill == Fill::Bare
            }
            Fill::Loose => self.is_free(pos),
            Fill::Solid => self.is_free(pos) && self.can_spare(pos) && !self.shuts_in_goal(pos),
        }
    }

    /// Fills all of `tiles`, in that order, or none.
    fn claim(&mut self, tiles: impl Iterator<Item = Pos> + Clone, fill: Fill) -> bool {
        for (done, pos) in tiles.clone().enumerate() {
            if !self.takes(pos, fill) {
                tiles.take(done).for_each(|pos| self.floor.empty(pos));
                return false;
            }
            self.floor.fill(pos, fill);
        }
        true
    }

    /// Puts down `count` pieces on all of `tiles`, or on none.
    fn put_counted(&mut self, placing: &mut Placing, tiles: &[Pos], count: u32) -> bool {
        let cost = tiles.len() * usize::from(placing.fill > Fill::Cover);
        let is_too_much = cost > self.spare || self.props.len() + tiles.len() > self.allowance;
        if tiles.is_empty() || count > placing.left || is_too_much {
            return false;
        }
        // A piece that touches a wall must grow out from that end.
        let (fill, forward) = (placing.fill, tiles.iter().copied());
        if !self.claim(forward.clone(), fill) && !self.claim(forward.rev(), fill) {
            return false;
        }
        let prop = |&pos: &Pos| Prop::new(pos, &placing.piece.put, placing.fill == Fill::Solid);
        self.props.extend(tiles.iter().map(prop));
        placing.tiles.extend(tiles);
        placing.left -= count;
        self.spare -= cost;
        true
    }

    /// How many tiles `lay` would put down. It leaves the room as it was.
    pub(super) fn trial(
        &mut self,
        placing: &Placing,
        lay: impl Fn(&mut Self, &mut Placing),
    ) -> usize {
        let (props, spare) = (self.props.len(), self.spare);
        lay(self, &mut Placing::new(placing.piece));
        self.spare = spare;
        let undone = self.props.drain(props..);
        let count = undone.len();
        undone.for_each(|prop| self.floor.empty(prop.pos));
        count
    }

    /// Puts down one piece on all of `tiles`, or on none.
    pub(super) fn put(&mut self, placing: &mut Placing, tiles: &[Pos]) -> bool {
        self.put_counted(placing, tiles, 1)
    }

    /// Puts down a piece and its match across the axis, or neither. A closet has no space for
    /// such rigour, and a lone piece no match.
    pub(super) fn put_matched(&mut self, placing: &mut Placing, tiles: &[Pos]) -> bool {
        let images = tiles.iter().filter_map(|&pos| self.frame.image(pos));
        let images = images.filter(|image| !tiles.contains(image));
        let both = Vec::from_iter(tiles.iter().copied().chain(images));
        let count = 1 + u32::from(both.len() > tiles.len());
        let may_be_odd = self.size == Size::Small || placing.piece.most == Some(1);
        self.put_counted(placing, &both, count) || may_be_odd && self.put(placing, tiles)
    }
}
