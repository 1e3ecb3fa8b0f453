//! Furniture in ranks on both sides of the axis.

use super::{
    chamber::{Chamber, Placing},
    kinds::Form,
};
use crate::Rect;

/// The most tiles in one pew or table of a row.
const LONGEST_RUN: i32 = 4;
/// Fewer tiles than this do not read as rows.
const FEWEST: usize = 4;

/// One way to rule a room for rows. Its shape, its pillars and its doors decide which suits it.
#[derive(Clone, Copy)]
struct Ruling {
    /// The `y` of one rank, and the step to the next.
    rank: i32,
    every: i32,
    /// The `x` at which the ranks begin.
    first: i32,
    /// Whether a piece of two tiles lies along the axis.
    is_lengthwise: bool,
    /// Whether pieces may touch the walls.
    is_tight: bool,
}

impl Chamber<'_> {
    /// Takes the roomiest ruling that holds nearly as much as any.
    pub(super) fn in_rows(&mut self, placing: &mut Placing) {
        let tiles = Vec::from_iter(self.site.tiles.iter().map(|&pos| self.frame.local(pos)));
        let bounds = Rect::holding(&tiles);
        for is_tight in [false, true] {
            let rulings = rulings(placing, is_tight);
            let trial = |ruling: &Ruling| {
                self.trial(placing, |it, placing| it.rule(placing, bounds, *ruling))
            };
            let counts = Vec::from_iter(rulings.iter().map(trial));
            let most = counts.iter().copied().max().unwrap_or(0);
            let good = counts.iter().position(|count| 4 * count >= 3 * most);
            if let Some(index) = good.filter(|_| most >= FEWEST || is_tight) {
                return self.rule(placing, bounds, rulings[index]);
            }
        }
    }

    fn rule(&mut self, placing: &mut Placing, bounds: Rect, ruling: Ruling) {
        let Ruling {
            every, is_tight, ..
        } = ruling;
        let mut ranks = Vec::from_iter((bounds.y..bounds.bottom()).rev());
        ranks.retain(|y| (y - ruling.rank) % every == 0);
        ranks.sort_by_key(|y| y.abs());
        let depth = 1 + i32::from(ruling.is_lengthwise);
        let (length, least, stride) = match placing.form {
            Form::Long if ruling.is_lengthwise => (1, 1, 2),
            Form::Long => (2, 2, 3),
            form if form.joins() => (LONGEST_RUN, 2 - usize::from(is_tight), LONGEST_RUN + 1),
            _ => (1, 1, every.max(2)),
        };
        for (y, side) in ranks.into_iter().flat_map(|y| [(y, 1), (y, -1)]) {
            let frame = self.frame;
            let axis = (frame.mirror.unwrap_or(0) * side).max(0);
            let at = |x: i32, y| frame.at(side * (x + axis), y);
            for from in (ruling.first..bounds.w).step_by(stride as usize) {
                let suits = |&x: &i32| {
                    let is_clear = |x, y| self.is_open(at(x, y)) || self.is_pillar(at(x, y));
                    let has_aisles = is_clear(x + 1, y) && is_clear(x, y - depth);
                    self.is_free(at(x, y)) && is_clear(x, y + 1) && (has_aisles || is_tight)
                };
                let span = (from..from + length)
                    .skip_while(|x| !suits(x))
                    .take_while(suits);
                let column = |x| (0..depth).map(move |back| at(x, y - back));
                let tiles = Vec::from_iter(span.flat_map(column));
                let is_crowded = placing.form == Form::Block && self.is_by_pillar(at(from, y));
                if tiles.len() >= least && !is_crowded {
                    self.put_matched(placing, &tiles);
                }
            }
        }
    }
}

/// From the most stately to the least.
fn rulings(placing: &Placing, is_tight: bool) -> Vec<Ruling> {
    let mut rulings = Vec::new();
    for is_lengthwise in [false, true]
        .into_iter()
        .take(1 + usize::from(placing.form == Form::Long))
    {
        let every = placing.piece.every.unwrap_or(2) as i32 + i32::from(is_lengthwise);
        // Ranks that straddle the heart leave a way between the side doors.
        let mut ranks = vec![every / 2, 0, every - 1];
        ranks.truncate(every as usize);
        for (first, &rank) in [2, 1]
            .into_iter()
            .flat_map(|x| ranks.iter().map(move |y| (x, y)))
        {
            rulings.push(Ruling {
                rank,
                every,
                first,
                is_lengthwise,
                is_tight,
            });
        }
    }
    rulings
}
