//! Furniture that goes by the room's axis: at its head, in its middle, and in rows.

use super::{
    chamber::{Chamber, Placing},
    floor::Fill,
    kinds::Form,
    walls::spaced,
};
use crate::{Pos, Rect, dungeon::theme::furnishing::Size, grid::touching};

/// The most tiles in one pew or table of a row.
const LONGEST_RUN: i32 = 4;

impl Chamber<'_> {
    /// The tiles of `rect`, which is in the room's own coordinates.
    fn tiles_of(&self, rect: Rect) -> Vec<Pos> {
        Vec::from_iter(rect.positions().map(|it| self.frame.at(it.x, it.y)))
    }

    /// The bounds of `tiles`, in the room's own coordinates.
    fn bounds_of(&self, tiles: &[Pos]) -> Option<Rect> {
        let each = tiles.iter().map(|&pos| Rect::at(self.frame.local(pos)));
        each.reduce(Rect::union)
    }

    pub(super) fn at_head(&mut self, placing: &mut Placing) {
        let head = self.head();
        let shapes: &[[i32; 2]] = match placing.form {
            Form::Long => &[[1, 2]],
            form if form.joins() => &[[3, 1], [1, 1]],
            _ => &[[1, 1]],
        };
        for y in [head, head - 1, 0] {
            for &[w, h] in shapes {
                if self.put(placing, &self.tiles_of(Rect::new(-w / 2, y + 1 - h, w, h))) {
                    return;
                }
            }
        }
    }

    /// As large as leaves a way round it, and lying along the room.
    pub(super) fn in_middle(&mut self, placing: &mut Placing) {
        let heart = self.frame.at(0, 0);
        let [across, along] = [self.frame.right(), self.frame.ahead]
            .map(|heading| (self.reach(heart, heading)).min(self.reach(heart, heading.opposite())));
        if placing.form == Form::Long {
            let ends = [[1, 0], [0, -1], [0, 1]].map(|[x, y]| self.frame.at(x, y));
            let mut ends = ends.into_iter().skip(usize::from(across <= along));
            ends.any(|end| self.put(placing, &[heart, end]));
            return;
        }
        let mut size = placing
            .piece
            .size
            .unwrap_or([1, 1])
            .map(|it| (it as i32 - 1) / 2);
        size.sort_unstable();
        if across > along {
            size.reverse();
        }
        let margin = |reach: i32| 1 + i32::from(reach > 2 && placing.fill > Fill::Cover);
        let mut x = size[0].min(across - margin(across)).max(0);
        let mut y = size[1].min(along - margin(along)).max(0);
        let skew = self
            .frame
            .mirror
            .filter(|_| placing.form.joins())
            .unwrap_or(0);
        while x >= 0 {
            let rect = Rect::spanning(Pos::new(skew.min(0) - x, -y), Pos::new(skew.max(0) + x, y));
            let mut tiles = self.tiles_of(rect);
            if placing.fill == Fill::Cover && tiles.iter().all(|&pos| self.is_floor(pos)) {
                tiles.retain(|&pos| self.takes(pos, Fill::Cover));
            }
            // A rug of one tile is only a stain.
            if (placing.fill == Fill::Cover && tiles.len() < 3) || self.put(placing, &tiles) {
                return;
            }
            if y > x { y -= 1 } else { x -= 1 }
        }
    }

    pub(super) fn flanking(&mut self, placing: &mut Placing, before: &[Pos]) {
        let Some(rect) = self.bounds_of(before) else {
            return;
        };
        let top = rect.bottom() - 1;
        let gaps = if self.size == Size::Large {
            [2, 1]
        } else {
            [1, 2]
        };
        for y in [top, top - 1] {
            for gap in gaps {
                let pair = [rect.x - gap, rect.right() - 1 + gap].map(|x| self.frame.at(x, y));
                if self.put(placing, &pair) {
                    return;
                }
            }
        }
    }

    pub(super) fn seating(&mut self, placing: &mut Placing, before: &[Pos]) {
        for table in touching(before) {
            let Some(rect) = self.bounds_of(&table) else {
                continue;
            };
            let usual = if placing.form.joins() { 1 } else { 2 };
            let every = placing.piece.every.unwrap_or(usual);
            for step in spaced(rect.w.max(rect.h) as usize, every) {
                let step = step as i32;
                let seats = match rect.w > rect.h {
                    true => [rect.y - 1, rect.bottom()].map(|y| self.frame.at(rect.x + step, y)),
                    false => [rect.x - 1, rect.right()].map(|x| self.frame.at(x, rect.y + step)),
                };
                for seat in seats {
                    self.put(placing, &[seat]);
                }
            }
        }
    }

    pub(super) fn around(&mut self, placing: &mut Placing, before: &[Pos]) {
        let Some(rect) = self.bounds_of(before) else {
            return;
        };
        if placing.form == Form::Cover {
            for pos in self.tiles_of(rect.grown(1)) {
                self.put(placing, &[pos]);
            }
            return;
        }
        let widest = if self.size == Size::Large { 2 } else { 1 };
        for ring in (1..=widest).rev().map(|gap| rect.grown(gap)) {
            let (right, top) = (ring.right() - 1, ring.bottom() - 1);
            let corners = [
                (ring.x, ring.y),
                (right, ring.y),
                (ring.x, top),
                (right, top),
            ];
            if self.put(placing, &corners.map(|(x, y)| self.frame.at(x, y))) {
                return;
            }
        }
    }

    /// From the foot of the room to the first thing in its way.
    pub(super) fn along_aisle(&mut self, placing: &mut Placing) {
        let heart = self.frame.at(0, 0);
        let foot = -self.reach(heart, self.frame.ahead.opposite());
        let axis = (foot..=self.reach(heart, self.frame.ahead)).map(|y| self.frame.at(0, y));
        let is_clear = |pos: &Pos| self.takes(*pos, placing.fill);
        let axis = Vec::from_iter(axis.skip_while(|pos| !is_clear(pos)).take_while(is_clear));
        if axis.len() < 3 {
            return;
        }
        let is_wide = self.reach(heart, self.frame.right()) >= 5;
        for &pos in &axis {
            self.put_matched(placing, &[pos]);
            if is_wide {
                self.put_matched(placing, &[pos.step(self.frame.right())]);
            }
        }
    }

    /// Leaves an aisle on the axis, and where the room is wide enough, one by each wall.
    pub(super) fn in_rows(&mut self, placing: &mut Placing) {
        let Some(bounds) = self.bounds_of(&self.site.tiles) else {
            return;
        };
        let every = placing.piece.every.unwrap_or(2) as i32;
        // Even spacings straddle the heart, and so leave a way between the side doors.
        let offset = if every % 2 == 0 { every / 2 } else { 0 };
        let mut ranks = Vec::from_iter((bounds.y..bounds.bottom()).rev());
        ranks.retain(|y| (y - offset) % every == 0);
        ranks.sort_by_key(|y| y.abs());
        let half = bounds.w / 2;
        let (length, least) = match placing.form {
            Form::Long => (2, 2),
            form if form.joins() => (LONGEST_RUN, 2),
            _ => (1, 1),
        };
        let first = if half >= 2 + least { 2 } else { 1 };
        let stride = (length + 1).max(every * i32::from(length == 1));
        for (y, side) in ranks.into_iter().flat_map(|y| [(y, 1), (y, -1)]) {
            let axis = (self.frame.mirror.unwrap_or(0) * side).max(0);
            let at = |x: i32, y| self.frame.at(side * (x + axis), y);
            let suits = |x| {
                let has_aisle = half <= least || self.is_floor(at(x + 1, y));
                let has_legroom = self.is_open(at(x, y + 1)) && self.is_floor(at(x, y - 1));
                self.is_free(at(x, y)) && has_aisle && has_legroom
            };
            let first = if length == LONGEST_RUN && half < 5 {
                1
            } else {
                first
            };
            let piece = |from: i32| {
                let span = (from..from + length).skip_while(|&x| !suits(x));
                Vec::from_iter(span.take_while(|&x| suits(x)).map(|x| at(x, y)))
            };
            let pieces = Vec::from_iter((first..=bounds.w).step_by(stride as usize).map(piece));
            for tiles in pieces.iter().filter(|tiles| tiles.len() as i32 >= least) {
                self.put_matched(placing, tiles);
            }
        }
    }
}
