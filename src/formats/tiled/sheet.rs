//! The tile ids of one layer.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::tilesets::is_empty;
use crate::{Pos, Rect};

/// The most tiles in all layers together.
pub(super) const MAX_CELLS: usize = 1 << 26;

/// The side of one piece of an infinite map.
const CHUNK: i32 = 16;

/// Further than any layer of a map that opens can lie.
const FAR: i32 = 1 << 18;

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(into = "Saved", try_from = "Saved")]
pub struct Sheet {
    pub rect: Rect,
    /// Row by row.
    pub gids: Vec<u32>,
}

impl Sheet {
    pub fn blank(rect: Rect) -> Self {
        let gids = vec![0; rect.w as usize * rect.h as usize];
        Self { rect, gids }
    }

    /// The smallest sheet that holds `cells`, and all of the rectangle `least`.
    pub fn of(cells: impl Iterator<Item = (Pos, u32)> + Clone, least: Option<Rect>) -> Self {
        let rects = cells.clone().map(|(pos, _)| Rect::at(pos)).chain(least);
        let mut sheet = Self::blank(rects.reduce(Rect::union).unwrap_or_default());
        cells.for_each(|(pos, gid)| sheet.set(pos, gid));
        sheet
    }

    /// Those that are not empty.
    pub fn cells(&self) -> impl Iterator<Item = (Pos, u32)> + Clone {
        let all = self.rect.positions().zip(self.gids.iter().copied());
        all.filter(|&(_, gid)| !is_empty(gid))
    }

    pub fn get(&self, pos: Pos) -> u32 {
        self.index(pos).map_or(0, |index| self.gids[index])
    }

    /// A tile outside it stays empty.
    pub fn set(&mut self, pos: Pos, gid: u32) {
        if let Some(index) = self.index(pos) {
            self.gids[index] = gid;
        }
    }

    fn index(&self, pos: Pos) -> Option<usize> {
        let Pos { x, y } = pos - self.rect.corner();
        (self.rect.contains(pos)).then(|| y as usize * self.rect.w as usize + x as usize)
    }

    /// The ids with commas between them, and `row_end` between their rows.
    pub fn csv(&self, row_end: &str) -> String {
        let mut csv = String::with_capacity(3 * self.gids.len());
        for (index, gid) in self.gids.iter().enumerate() {
            csv.push_str(match (index, index % self.rect.w as usize) {
                (0, _) => "",
                (_, 0) => row_end,
                _ => ",",
            });
            let _ = write!(csv, "{gid}");
        }
        csv
    }

    /// The pieces that an infinite map holds it in.
    pub fn chunks(&self) -> impl Iterator<Item = Self> {
        let chunk = |x: i32, y: i32| Pos::new(x.div_euclid(CHUNK), y.div_euclid(CHUNK));
        let first = chunk(self.rect.x, self.rect.y);
        let last = chunk(self.rect.right(), self.rect.bottom());
        let cut = |Pos { x, y }| {
            let rect = Rect::new(x * CHUNK, y * CHUNK, CHUNK, CHUNK);
            let gids = rect.positions().map(|pos| self.get(pos)).collect();
            Self { rect, gids }
        };
        let all = Rect::spanning(first, last).positions().map(cut);
        all.filter(|chunk| chunk.cells().next().is_some())
    }
}

/// A sheet in a level's own file. As text, its ids count as one value.
#[derive(Serialize, Deserialize)]
struct Saved {
    rect: [i32; 4],
    ids: String,
}

impl From<Sheet> for Saved {
    fn from(sheet: Sheet) -> Self {
        let Rect { x, y, w, h } = sheet.rect;
        Self {
            rect: [x, y, w, h],
            ids: sheet.csv(","),
        }
    }
}

impl TryFrom<Saved> for Sheet {
    type Error = &'static str;

    fn try_from(saved: Saved) -> Result<Self, Self::Error> {
        let [x, y, w, h] = saved.rect;
        let gids: Result<Vec<u32>, _> = saved.ids.split_terminator(',').map(str::parse).collect();
        let is_near = saved.rect.iter().all(|it| (-FAR..FAR).contains(it)) && w.min(h) >= 0;
        let gids = (gids.ok()).filter(|gids| is_near && gids.len() == w as usize * h as usize);
        Ok(Self {
            rect: Rect::new(x, y, w, h),
            gids: gids.ok_or("a layer's tile ids do not fit its rectangle")?,
        })
    }
}
