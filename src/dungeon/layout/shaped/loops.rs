//! Ways between spaces that already stand.

use super::{
    corridor::{Corridor, Style},
    outline::Opening,
    site::{Site, SpaceId},
};

/// How far apart two spaces may lie for a loop to be tried between them.
const REACHES: [i32; 2] = [9, 22];
/// A loop must save a walk through more spaces than this. Each is tried in turn.
const DETOURS: [usize; 2] = [3, 2];
/// Costs, against 1 for each step.
const BEND: u32 = 5;

impl Site {
    /// Digs the best free corridor of at most `longest` steps between two spaces, if there is one.
    pub fn join(&mut self, [a, b]: [SpaceId; 2], style: Style, longest: u32) -> bool {
        let doors = [a, b].map(|space| &self.spaces[space].openings[..]);
        let best = self.best_corridor(doors, style, longest);
        best.map(|(_, corridor)| self.add_way(corridor, [a, b]))
            .is_some()
    }

    /// The best free corridor from one set of `doors` to the other, after its cost.
    pub fn best_corridor(
        &self,
        doors: [&[Opening]; 2],
        style: Style,
        longest: u32,
    ) -> Option<(u32, Corridor)> {
        let mut best: Option<(u32, Corridor)> = None;
        for &from in doors[0] {
            for &to in doors[1] {
                let least = from.cost + to.cost + from.pos.manhattan(to.pos);
                if best.is_some_and(|(cost, _)| cost <= least) {
                    continue;
                }
                // A bent corridor can reach a better door, so it has no need of a poor one.
                let corridor = Corridor::between(from, to, style).filter(|corridor| {
                    corridor.bends == 0 || from.is_balanced() && to.is_balanced()
                });
                let Some(corridor) = corridor else { continue };
                let cost = from.cost + to.cost + corridor.length() + BEND * corridor.bends;
                if corridor.length() <= longest
                    && best.is_none_or(|(least, _)| cost < least)
                    && self.can_dig(&corridor)
                {
                    best = Some((cost, corridor));
                }
            }
        }
        best
    }

    /// Adds up to `count` loops, between spaces that lie close together but far apart by foot.
    pub fn add_loops(&mut self, mut count: usize, mut style: impl FnMut() -> Style) {
        for reach in REACHES {
            let pairs = if count > 0 { self.pairs(reach) } else { return };
            for (detour, &pair) in DETOURS
                .iter()
                .flat_map(|&d| pairs.iter().map(move |p| (d, p)))
            {
                if count > 0
                    && !self.is_within(pair, detour)
                    && self.join(pair, style(), 2 * reach as u32)
                {
                    count -= 1;
                }
            }
        }
    }

    /// Each room with each space within `reach` of it, the most promising first. Small rooms come
    /// late, since they make the best dead ends.
    fn pairs(&self, reach: i32) -> Vec<[SpaceId; 2]> {
        let smallness = |space: SpaceId| match self.spaces[space].room() {
            Some(room) if room.main => 0,
            Some(room) if room.outline.rect.area() <= 15 => 8,
            _ => 3,
        };
        let mut pairs = Vec::new();
        for (a, space) in self.spaces.iter().enumerate() {
            if space.room().is_some() && self.is_reached(a) {
                let near = self.near(space.rect, reach).into_iter();
                let near = near
                    .filter(|&b| self.is_reached(b) && (a < b || self.spaces[b].room().is_none()));
                pairs.extend(near.map(|b| {
                    let gap = space.rect.gap(self.spaces[b].rect);
                    (gap + smallness(a) + smallness(b), [a, b])
                }));
            }
        }
        pairs.sort_unstable();
        pairs.into_iter().map(|(_, pair)| pair).collect()
    }

    /// Whether at most `ways` ways lead from one space to the other.
    fn is_within(&self, [from, to]: [SpaceId; 2], ways: usize) -> bool {
        let mut onward = self.spaces[from].neighbours.iter();
        from == to || ways > 0 && onward.any(|&next| self.is_within([next, to], ways - 1))
    }
}
