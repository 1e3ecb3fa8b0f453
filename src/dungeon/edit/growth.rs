//! Growing the map for an edit that reaches past its edge. Floors all grow alike.

use std::collections::BTreeSet;

use super::{Brush, DungeonEdit, Outcome, Piece};
use crate::{Pos, Rect, dungeon::Dungeon};

/// The tiles to add round each floor.
#[derive(Clone, Copy)]
struct Growth {
    /// The floor that the edit is on.
    frame: Rect,
    /// At the left and the top.
    before: Pos,
    /// At the right and the bottom.
    after: Pos,
}

impl Growth {
    /// How far what is in `frame` moves, once the floors to its left and above it have grown too.
    fn shift(self, frame: Rect, frames: &[Rect]) -> Pos {
        let passed = |along: fn(&Rect) -> i32| {
            let earlier = frames.iter().map(along).filter(|&at| at < along(&frame));
            earlier.collect::<BTreeSet<_>>().len() as i32
        };
        let Pos { x, y } = self.before + self.after;
        self.before + Pos::new(passed(|rect| rect.x) * x, passed(|rect| rect.y) * y)
    }
}

impl Dungeon {
    /// The rectangle of the floor that is nearest to `pos`, or else the whole map's.
    pub(super) fn frame_near(&self, pos: Pos) -> Rect {
        let frames = self.floors.iter().map(|floor| floor.rect);
        (frames.min_by_key(|frame| frame.distance(pos))).unwrap_or(self.tiles.bounds())
    }

    /// How far the coordinates round `edit` move, because the map must grow for it.
    pub(crate) fn shift_for(&self, edit: &DungeonEdit) -> Pos {
        let shift = |growth: Growth| growth.shift(growth.frame, &self.frames());
        self.growth(edit).map(shift).unwrap_or_default()
    }

    fn growth(&self, edit: &DungeonEdit) -> Option<Growth> {
        let spread = |tiles: &[Pos]| tiles.iter().map(|&pos| Rect::at(pos)).reduce(Rect::union);
        let room = |id| self.floor_of(id).ok();
        let (anchor, floor) = match *Some(edit).filter(|edit| edit.is_in_reach())? {
            DungeonEdit::AddRoom(rect) => (rect.centre(), rect),
            DungeonEdit::ResizeRoom(id, rect) => (room(id)?.centre(), rect),
            DungeonEdit::Move(Piece::Room(id), Pos { x, y }) => {
                (room(id)?.centre(), Rect { x, y, ..room(id)? })
            }
            DungeonEdit::Paint(Brush::Floor, ref tiles) => (*tiles.first()?, spread(tiles)?),
            DungeonEdit::Paint(Brush::Room(id), ref tiles) => (room(id)?.centre(), spread(tiles)?),
            _ => return None,
        };
        let (frame, needed) = (self.frame_near(anchor), floor.grown(1));
        // Even, so that generated rooms stay on their lattice.
        let even = |lack: i32| (lack.max(0) + 1) & !1;
        let before = Pos::new(even(frame.x - needed.x), even(frame.y - needed.y));
        let after = Pos::new(
            (needed.right() - frame.right()).max(0),
            (needed.bottom() - frame.bottom()).max(0),
        );
        (before + after != Pos::default()).then_some(Growth {
            frame,
            before,
            after,
        })
    }

    pub(super) fn grow_for(&mut self, edit: &DungeonEdit) -> Outcome {
        let Some(growth) = self.growth(edit) else {
            return Ok(());
        };
        let frames = self.frames();
        let shifts: Vec<_> = (frames.iter())
            .map(|&frame| (frame, growth.shift(frame, &frames)))
            .collect();
        let new_place = |pos: Pos| {
            let nearest = shifts.iter().min_by_key(|(frame, _)| frame.distance(pos));
            nearest.map_or(pos, |&(_, shift)| pos + shift)
        };
        let grown = |rect: Rect| {
            let last = new_place(Pos::new(rect.right() - 1, rect.bottom() - 1));
            Rect::spanning(
                new_place(rect.corner()) - growth.before,
                last + growth.after,
            )
        };
        for floor in &mut self.floors {
            floor.rect = grown(floor.rect);
        }
        let floors = self.floors.iter().map(|floor| floor.rect);
        self.relocate(
            floors.fold(grown(self.tiles.bounds()), Rect::union),
            new_place,
        )
    }

    /// Makes the map as large as `needed`, and gives all on it but the floors its `new_place`.
    pub(super) fn relocate(&mut self, needed: Rect, new_place: impl Fn(Pos) -> Pos) -> Outcome {
        self.regrid(needed, &new_place)?;
        for room in &mut self.rooms {
            let middle = room.rect.centre();
            room.rect = room.rect.moved(new_place(middle) - middle);
        }
        for door in &mut self.doors {
            door.pos = new_place(door.pos);
        }
        self.move_anchors(|pos| Some(new_place(pos)));
        self.move_things(new_place);
        Ok(())
    }
}
