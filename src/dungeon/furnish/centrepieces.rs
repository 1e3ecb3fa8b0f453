//! Furniture that goes by the room's axis: at its head, in its middle, and in rows.

use super::{
    chamber::{Chamber, Placing},
    floor::Fill,
    kinds::Form,
    walls::spaced,
};
use crate::{Direction, Pos, Rect, dungeon::theme::piece::Size, grid::touching};

impl Chamber<'_> {
    /// The tiles of `rect`, which is in the room's own coordinates.
    fn tiles_of(&self, rect: Rect) -> Vec<Pos> {
        Vec::from_iter(rect.positions().map(|it| self.frame.at(it.x, it.y)))
    }

    /// The bounds of `tiles`, in the room's own coordinates.
    fn bounds_of(&self, tiles: &[Pos]) -> Option<Rect> {
        let local = Vec::from_iter(tiles.iter().map(|&pos| self.frame.local(pos)));
        (!local.is_empty()).then(|| Rect::holding(&local))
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
        let margin = |reach: i32| 1 + i32::from(reach > 2 + i32::from(placing.fill == Fill::Cover));
        let mut x = size[0].min(across - margin(across)).max(0);
        let mut y = size[1].min(along - margin(along)).max(0);
        // A broad table needs a broad room.
        if placing.fill == Fill::Solid && across.min(along) < 4 {
            *(if across > along { &mut y } else { &mut x }) = 0;
        }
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
            let corners = corners.map(|(x, y)| self.frame.at(x, y));
            if !corners.iter().any(|&pos| self.is_by_pillar(pos)) && self.put(placing, &corners) {
                return;
            }
        }
    }

    /// Toward the head, from the door at the foot, or failing that from the doors at the sides.
    pub(super) fn along_aisle(&mut self, placing: &mut Placing) {
        let (heart, ahead) = (self.frame.at(0, 0), self.frame.ahead);
        let end = |heading| heart.stepped(heading, self.reach(heart, heading));
        let has_door = |&heading: &Direction| {
            let mut ways = self.site.ways.iter().filter(|way| !way.is_secret);
            ways.any(|way| (way.inside, way.heading) == (end(heading), heading))
        };
        let mut legs = Vec::from_iter(ahead.sides().into_iter().filter(has_door));
        let is_through = legs.len() == 2 && self.is_free(end(ahead));
        if legs.is_empty() || has_door(&ahead.opposite()) {
            legs = vec![ahead.opposite(), ahead];
        } else if !is_through {
            legs.push(ahead);
        }
        let is_straight = legs == [ahead.opposite(), ahead];
        let is_wide = is_straight && self.reach(heart, self.frame.right()) >= 5;
        let mut tiles = Vec::new();
        for heading in legs {
            let line = (0..=self.reach(heart, heading)).map(|steps| heart.stepped(heading, steps));
            let is_clear = |pos: &Pos| self.takes(*pos, placing.fill);
            tiles.extend(line.skip_while(|pos| !is_clear(pos)).take_while(is_clear));
        }
        for &pos in tiles.iter().filter(|_| tiles.len() > 3) {
            match is_straight {
                true => self.put_matched(placing, &[pos]),
                false => self.put(placing, &[pos]),
            };
            if is_wide {
                self.put_matched(placing, &[pos.step(self.frame.right())]);
            }
        }
    }
}
