//! The pose of each prop, worked out from what stands beside it. Files hold none.

use std::{
    cell::Cell,
    collections::{BTreeMap, BTreeSet},
};

use super::{
    Form, Furniture, Pose, Sprite,
    pose::{AROUND, corners_between},
    terrain::noise,
};
use crate::{
    Direction::{self, East, North, South, West},
    Pos, Rect,
    dungeon::{Dungeon, Tile},
};

/// The longest row of beds that is followed to its start, in tiles.
const LONGEST_ROW: usize = 32;

/// The furniture of a dungeon, by where it stands.
pub(super) struct Arrangement<'a> {
    dungeon: &'a Dungeon,
    /// A tile may hold both a carpet and a chair.
    placed: BTreeMap<Furniture, BTreeSet<Pos>>,
    /// Props are listed room by room, so this spares most searches.
    last_room: Cell<Option<Rect>>,
}

impl<'a> Arrangement<'a> {
    pub fn new(dungeon: &'a Dungeon, props: impl Iterator<Item = (Pos, Sprite)>) -> Self {
        let mut placed = BTreeMap::<_, BTreeSet<_>>::new();
        for (pos, sprite) in props {
            if let Sprite::Furniture(kind) = sprite {
                placed.entry(kind).or_default().insert(pos);
            }
        }
        Self {
            dungeon,
            placed,
            last_room: Cell::new(None),
        }
    }

    pub fn pose(&self, kind: Furniture, pos: Pos) -> Pose {
        let is_joined = |side: &Direction| self.has(kind, pos.step(*side));
        let off_wall = || {
            self.wall_beside(pos, [North, West, East, South])
                .map(Direction::opposite)
        };
        let facing = |facing: Option<Direction>| Pose::facing(facing.unwrap_or(South));
        match kind.form() {
            Form::Standing | Form::Hung => facing(off_wall()),
            Form::Seat => facing(self.table_beside(pos, Direction::ALL).or_else(off_wall)),
            Form::Wild | Form::Litter => Pose {
                is_varied: noise(pos) % 2 == 1,
                ..Pose::ALONE
            },
            // It is drawn in the north-west.
            Form::Corner => {
                let is_wall = |side| self.is_wall(pos.step(side));
                facing(Some(
                    match (is_wall(South) && !is_wall(North), is_wall(East)) {
                        (false, false) => South,
                        (false, true) => West,
                        (true, true) => North,
                        (true, false) => East,
                    },
                ))
            }
            Form::Table | Form::Cover => self.patch(kind, pos),
            Form::Run => {
                let facing = self.front_of_run(kind, pos);
                let is_alike =
                    |side: &Direction| self.front_of_run(kind, pos.step(*side)) == facing;
                Pose::facing(facing).joining(
                    facing
                        .sides()
                        .into_iter()
                        .filter(is_joined)
                        .filter(is_alike),
                )
            }
            Form::Long => self.long(kind, pos).unwrap_or_else(|| facing(off_wall())),
        }
    }

    fn has(&self, kind: Furniture, pos: Pos) -> bool {
        self.placed.get(&kind).is_some_and(|all| all.contains(&pos))
    }

    fn room_at(&self, pos: Pos) -> Option<Rect> {
        let last = self.last_room.get().filter(|room| room.contains(pos));
        self.last_room
            .set(last.or_else(|| Some(self.dungeon.room_at(pos)?.rect)));
        self.last_room.get()
    }

    fn is_wall(&self, pos: Pos) -> bool {
        self.dungeon.tile(pos) == Tile::Wall
    }

    fn wall_beside<const N: usize>(&self, pos: Pos, sides: [Direction; N]) -> Option<Direction> {
        sides.into_iter().find(|&side| self.is_wall(pos.step(side)))
    }

    fn table_beside<const N: usize>(&self, pos: Pos, sides: [Direction; N]) -> Option<Direction> {
        let tables = [
            Furniture::Table,
            Furniture::Desk,
            Furniture::Campfire,
            Furniture::Hearth,
        ];
        let is_there = |&side: &Direction| tables.iter().any(|&it| self.has(it, pos.step(side)));
        sides.into_iter().find(is_there)
    }

    fn patch(&self, kind: Furniture, pos: Pos) -> Pose {
        let spreads = kind.spreads();
        let is_part = |pos| self.has(kind, pos) || spreads && self.is_wall(pos);
        let bit = |(nth, &by): (usize, &Pos)| u8::from(is_part(pos + by)) << nth;
        let joins: u8 = AROUND.iter().enumerate().map(bit).sum();
        Pose {
            joins: joins & (15 | corners_between(joins & 15)),
            is_varied: (spreads || kind == Furniture::Table) && noise(pos) % 2 == 1,
            ..Pose::ALONE
        }
    }

    /// Across the run: toward a table or an altar if it is a seat, and else away from a wall.
    fn front_of_run(&self, kind: Furniture, pos: Pos) -> Direction {
        let runs = |sides: [Direction; 2]| sides.iter().any(|&side| self.has(kind, pos.step(side)));
        let is_seat = matches!(kind, Furniture::Bench | Furniture::Pew);
        let front = |sides: [Direction; 2]| {
            let seen = || {
                self.table_beside(pos, sides)
                    .or_else(|| self.toward_altar(kind, pos, sides))
            };
            let seen = is_seat.then(seen).flatten();
            seen.or_else(|| self.wall_beside(pos, sides).map(Direction::opposite))
        };
        let (across, along) = (front([North, South]), front([West, East]));
        match (runs([West, East]), runs([North, South])) {
            (true, false) => across.unwrap_or(South),
            (false, true) => along.unwrap_or(East),
            _ => across.or(along).unwrap_or(South),
        }
    }

    /// Which of `sides` leads toward what a pew at `pos` is there to watch.
    fn toward_altar(&self, kind: Furniture, pos: Pos, sides: [Direction; 2]) -> Option<Direction> {
        const NAVE: i32 = 24;
        let kinds = [
            Furniture::Altar,
            Furniture::Throne,
            Furniture::Lectern,
            Furniture::Statue,
        ];
        let columns = Pos::new(pos.x - NAVE, 0)..Pos::new(pos.x + NAVE, 0);
        let room = (kind == Furniture::Pew).then(|| self.room_at(pos))??;
        let in_room = |kind| {
            self.placed
                .get(kind)?
                .range(columns.clone())
                .find(|&&at| room.contains(at))
        };
        let altar = *kinds.iter().find_map(in_room)?;
        sides
            .into_iter()
            .find(|&side| pos.step(side).manhattan(altar) < pos.manhattan(altar))
    }

    /// The pose of one half of a pair, if `pos` has a partner that agrees.
    fn long(&self, kind: Furniture, pos: Pos) -> Option<Pose> {
        let side = self.partner(kind, pos)?;
        let other = pos.step(side);
        let is_head = match (
            self.is_wall(pos.step(side.opposite())),
            self.is_wall(other.step(side)),
        ) {
            (here, there) if here != there => here,
            _ => matches!(side, South | East),
        };
        let facing = if is_head { side } else { side.opposite() };
        (self.partner(kind, other) == Some(side.opposite()))
            .then(|| Pose::facing(facing).joining([side]))
    }

    /// The side on which the other half of a two-tile piece should lie.
    fn partner(&self, kind: Furniture, pos: Pos) -> Option<Direction> {
        let reach = |side| {
            let tiles = std::iter::successors(Some(pos.step(side)), |at| Some(at.step(side)));
            tiles
                .take(LONGEST_ROW)
                .take_while(|&at| self.has(kind, at))
                .count()
        };
        // A row of two is one piece. So is each pair in a longer row, if there is no better way.
        let pairs = [North, West].map(|back| (back, reach(back), reach(back.opposite())));
        let pairs = pairs
            .into_iter()
            .filter(|&(_, before, after)| (before + after) % 2 == 1);
        let (back, before, _) = pairs.min_by_key(|&(_, before, after)| before + after)?;
        Some(if before % 2 == 1 {
            back
        } else {
            back.opposite()
        })
    }
}
