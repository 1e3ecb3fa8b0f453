//! A Wang set: tiles that are known by the colours at their edges and corners.

use std::collections::{BTreeMap, BTreeSet};

use super::stamp::{Stamp, Turns};
use crate::Pos;

/// A colour for each edge and corner, clockwise from the top edge. Colours count from 1; 0 is none.
pub(crate) type Pattern = [u8; 8];

/// The points of a tile that a set gives colours to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Corner,
    Edge,
    Mixed,
    /// No Wang set at all, but the tiles whose class is `floor`, `wall` or the like.
    Classes,
}

impl Kind {
    /// The pattern that has `colour` at each point which counts.
    pub fn pattern(self, colour: impl Fn(usize) -> u8) -> Pattern {
        std::array::from_fn(|point| match (self, point % 2) {
            (Self::Corner, 0) | (Self::Edge, 1) => 0,
            _ => colour(point),
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Colour {
    pub name: String,
    pub probability: f64,
}

#[derive(Debug)]
pub(crate) struct WangSet {
    pub name: String,
    pub kind: Kind,
    pub colours: Vec<Colour>,
    /// The colours that some tile has.
    pub used: BTreeSet<u8>,
    /// The tiles that show each pattern, with their probabilities.
    stamps: BTreeMap<Pattern, Vec<(Stamp, f64)>>,
    patterns: BTreeMap<u32, Pattern>,
}

impl WangSet {
    /// Each of `tiles` is an id, a pattern of `colours` and a probability.
    pub fn new(
        name: String,
        kind: Kind,
        colours: Vec<Colour>,
        tiles: &[(u32, Pattern, f64)],
        turns: Turns,
    ) -> Self {
        let is_unused = |first| {
            let points = tiles.iter().map(|tile| tile.1.into_iter().skip(first));
            (points.flat_map(|points| points.step_by(2))).all(|colour| colour == 0)
        };
        let kind = match kind {
            Kind::Mixed if is_unused(0) => Kind::Corner,
            Kind::Mixed if is_unused(1) => Kind::Edge,
            kind => kind,
        };
        let (mut stamps, mut patterns) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::new());
        for &(id, pattern, probability) in tiles {
            let pattern = kind.pattern(|point| pattern[point]);
            if pattern == Pattern::default() || patterns.contains_key(&id) {
                continue;
            }
            patterns.insert(id, pattern);
            for stamp in turns.of(id) {
                let alike = stamps.entry(turned(pattern, stamp)).or_default();
                alike.push((stamp, probability));
            }
        }
        for alike in stamps.values_mut() {
            alike.sort_by_key(|&(stamp, _)| stamp);
            let is_plain = |&(stamp, chance): &(Stamp, f64)| !stamp.is_turned() && chance > 0.0;
            if turns.are_last_resort && alike.iter().any(is_plain) {
                alike.retain(is_plain);
            }
        }
        Self {
            name,
            kind,
            colours,
            used: (patterns.values().flatten().copied().filter(|&it| it > 0)).collect(),
            stamps,
            patterns,
        }
    }

    /// The pattern of a tile that is all `colour`.
    pub fn whole(&self, colour: u8) -> Pattern {
        self.kind.pattern(|_| colour)
    }

    pub fn has(&self, pattern: Pattern) -> bool {
        self.stamps.contains_key(&pattern)
    }

    /// What `stamp` shows, if it is of this set.
    pub fn pattern_of(&self, stamp: Stamp) -> Option<Pattern> {
        Some(turned(*self.patterns.get(&stamp.id())?, stamp))
    }

    /// Whether any tile has both colours.
    pub fn joins(&self, one: u8, other: u8) -> bool {
        (self.patterns.values()).any(|pattern| pattern.contains(&one) && pattern.contains(&other))
    }

    /// The tiles that show `wanted`, or else those nearest to it. To lose the colour `firm` at a
    /// point is worse than to gain it, so that no gap opens in a wall.
    pub fn nearest(&self, wanted: Pattern, firm: u8) -> &[(Stamp, f64)] {
        let distance = |pattern: &Pattern| -> u32 {
            let points = wanted.into_iter().zip(*pattern);
            let wrong = points.filter(|(asked, shown)| asked != shown);
            let is_stray = |shown| u32::from(!wanted.contains(&shown));
            (wrong.map(|(asked, shown)| 4 + u32::from(asked == firm) + 2 * is_stray(shown))).sum()
        };
        let found = self.stamps.get(&wanted).or_else(|| {
            let all = self.stamps.iter().map(|it| (distance(it.0), it));
            let nearest = all.min_by(|(near, (one, _)), (far, (other, _))| {
                let likelier = || self.probability(other).total_cmp(&self.probability(one));
                near.cmp(far).then_with(likelier)
            });
            nearest.map(|(_, (_, stamps))| stamps)
        });
        found.map_or(&[], Vec::as_slice)
    }

    /// That of its colours together. Tiles of one pattern share it, so it matters only among others.
    fn probability(&self, pattern: &Pattern) -> f64 {
        let colour = |&colour: &u8| self.colours.get(usize::from(colour).checked_sub(1)?);
        let colours = pattern.iter().filter_map(colour);
        colours.map(|colour| colour.probability).product()
    }
}

fn turned(pattern: Pattern, stamp: Stamp) -> Pattern {
    let points = Pos::default().ring().map(|point| [point.x, point.y]);
    points.map(|point| {
        let source = points.iter().position(|&it| it == stamp.source(point));
        source.map_or(0, |source| pattern[source])
    })
}
