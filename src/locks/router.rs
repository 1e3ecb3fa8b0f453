//! The way from one site to another: an A* search that breaks a door only where it must.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{
    AreaId, Graph,
    genome::{KeyLevel, Site},
    graph::Zones,
};
use crate::{Cancel, Cancelled, Pos};

/// A way, taken in one direction. Hop `2w` and hop `2w + 1` are the two directions of way `w`.
///
/// The search runs over hops and not over areas, since the steps across a room depend on the
/// doors by which it is entered and left.
#[derive(Clone, Copy)]
struct Hop {
    leaves: Pos,
    arrives: Pos,
    length: u32,
    area: AreaId,
    zone: u32,
    /// The way on from `area`, where there is no choice.
    only_next: u32,
}

const NO_HOP: u32 = u32::MAX;

/// Few legs enter more areas than this.
const USUAL_LEG: usize = 24;

/// Dearer than any walk.
const BROKEN_DOOR: u64 = 1 << 40;

/// How to go on to one site from the end of a hop, if every door were open.
#[derive(Clone, Copy)]
struct Signpost {
    steps: u32,
    next: u32,
}

/// The cheapest way to a hop that the search numbered `search` has found.
#[derive(Clone, Copy, Default)]
struct Visit {
    search: u32,
    before: u32,
    cost: u64,
}

/// The route from one site to the next.
#[derive(Debug, Default)]
pub(super) struct Leg {
    pub ends: [Site; 2],
    /// Each area entered, in order.
    pub areas: Vec<AreaId>,
    pub steps: u64,
    /// The keys that were lacking, summed over the areas that were broken into.
    pub keys_lacking: u32,
    /// No door was to be broken, and the `obstacles` leave no other way.
    pub is_cut_off: bool,
    /// The shut zones that the search met, each with the keys that were lacking there.
    pub obstacles: Vec<(u32, KeyLevel)>,
}

impl Leg {
    fn cut_off(ends: [Site; 2], walls: impl Iterator<Item = u32>) -> Self {
        Self {
            ends,
            is_cut_off: true,
            obstacles: walls.map(|zone| (zone, 1)).collect(),
            ..Self::default()
        }
    }
}

pub(super) struct Router<'a> {
    graph: &'a Graph,
    sites: &'a [AreaId],
    hops: Vec<Hop>,
    /// The hops out of each area, but for those into dead ends with no site.
    exits: Vec<Vec<u32>>,
    /// For each site, a signpost at each hop.
    signposts: Vec<Vec<Signpost>>,
    visits: Vec<Visit>,
    searches: u32,
    /// Each estimate above its hop, as one number, which compares without a branch.
    frontier: BinaryHeap<Reverse<u128>>,
    /// The latest search in which the signposts from each hop led to a shut door.
    misleads: Vec<u32>,
    pocket: Pocket,
}

/// The open areas round a target, explored in step with the search. If they are few, that proves
/// the target cut off long before the search has tried the rest of the level.
#[derive(Default)]
struct Pocket {
    /// The latest search that found each area.
    found_by: Vec<u32>,
    areas: Vec<AreaId>,
    explored: usize,
    /// The shut zones round it.
    walls: Vec<u32>,
    holds_origin: bool,
}

impl Pocket {
    fn begin(&mut self, target: AreaId, search: u32) {
        self.found_by[target.index()] = search;
        self.areas.clear();
        self.areas.push(target);
        self.walls.clear();
        (self.explored, self.holds_origin) = (0, false);
    }
}

impl<'a> Router<'a> {
    pub fn new(
        graph: &'a Graph,
        zones: &Zones,
        sites: &'a [AreaId],
        cancel: &Cancel,
    ) -> Result<Self, Cancelled> {
        let hops = graph.ways.iter().flat_map(|way| {
            [[0, 1], [1, 0]].map(|[from, to]| Hop {
                leaves: way.ends[from].1,
                arrives: way.ends[to].1,
                length: way.length,
                area: way.ends[to].0,
                zone: zones.of(way.ends[to].0) as u32,
                only_next: NO_HOP,
            })
        });
        let mut hops: Vec<Hop> = hops.collect();
        let exits = useful_exits(graph, &hops, sites);
        for pair in &exits {
            if let [a, b] = pair[..] {
                hops[a as usize ^ 1].only_next = b;
                hops[b as usize ^ 1].only_next = a;
            }
        }
        let mut router = Self {
            graph,
            sites,
            exits,
            signposts: Vec::new(),
            visits: vec![Visit::default(); hops.len()],
            misleads: vec![0; hops.len()],
            pocket: Pocket {
                found_by: vec![0; graph.areas.len()],
                ..Pocket::default()
            },
            hops,
            searches: 0,
            frontier: BinaryHeap::new(),
        };
        for &site in sites {
            cancel.check()?;
            router.signposts.push(router.signposts_to(site));
        }
        Ok(router)
    }

    /// Dijkstra's algorithm, backwards from `site`.
    fn signposts_to(&self, site: AreaId) -> Vec<Signpost> {
        let (steps, next) = (u32::MAX, NO_HOP);
        let mut posts = vec![Signpost { steps, next }; self.hops.len()];
        let mut frontier = BinaryHeap::new();
        for entry in self.exits[site.index()].iter().map(|exit| exit ^ 1) {
            let steps = self.hops[entry as usize]
                .arrives
                .manhattan(self.graph.pos(site));
            posts[entry as usize].steps = steps;
            frontier.push(Reverse((steps, entry)));
        }
        while let Some(Reverse((steps, next))) = frontier.pop() {
            let origin = self.hops[next as usize ^ 1].area;
            if steps > posts[next as usize].steps || origin == site {
                continue;
            }
            let hop = self.hops[next as usize];
            for entry in self.exits[origin.index()].iter().map(|exit| exit ^ 1) {
                let across = self.hops[entry as usize].arrives.manhattan(hop.leaves);
                let steps = steps.saturating_add(across + hop.length);
                if steps < posts[entry as usize].steps {
                    posts[entry as usize] = Signpost { steps, next };
                    frontier.push(Reverse((steps, entry)));
                }
            }
        }
        posts
    }

    /// The shortest way between two sites with `held` keys, given the key level of each zone.
    /// Unless it `may_break` doors, the target's own zone must be open.
    pub fn leg(
        &mut self,
        ends: [Site; 2],
        held: KeyLevel,
        levels: &[KeyLevel],
        may_break: bool,
    ) -> Leg {
        let mut leg = Leg {
            ends,
            ..Leg::default()
        };
        if ends[0] == ends[1] {
            return leg;
        }
        let lacking = |hop: &Hop| levels[hop.zone as usize].saturating_sub(held);
        let [origin, target] = ends.map(|site| self.sites[site]);
        self.searches += 1;
        self.frontier.clear();
        self.pocket.begin(target, self.searches);
        self.expand(NO_HOP, &mut leg, lacking);
        while let Some(Reverse(entry)) = self.frontier.pop() {
            let (estimate, hop) = ((entry >> 32) as u64, entry as u32);
            if !may_break && estimate >= BROKEN_DOOR {
                return Leg::cut_off(ends, leg.obstacles.iter().map(|&(zone, _)| zone));
            }
            // The estimate is exact once the signposts lead through no shut door.
            if self.is_open_ahead(hop, ends[1], lacking) {
                leg.areas.reserve(USUAL_LEG);
                leg.areas.extend(self.behind(hop).map(|hop| hop.area));
                leg.areas.reverse();
                leg.areas
                    .extend(self.ahead(hop, ends[1]).map(|hop| hop.area));
                leg.steps = estimate % BROKEN_DOOR;
                leg.keys_lacking = (estimate / BROKEN_DOOR) as u32;
                break;
            }
            if !may_break && self.closes_pocket(origin, lacking) {
                return Leg::cut_off(ends, self.pocket.walls.iter().copied());
            }
            self.expand(hop, &mut leg, lacking);
        }
        leg
    }

    /// Whether the signposts from `from` to `target` pass no shut door.
    fn is_open_ahead(
        &mut self,
        from: u32,
        target: Site,
        lacking: impl Fn(&Hop) -> KeyLevel,
    ) -> bool {
        let posts = &self.signposts[target];
        let mut hop = from;
        // An open way ends the search, so each hop can be marked before that is known.
        while std::mem::replace(&mut self.misleads[hop as usize], self.searches) != self.searches {
            hop = posts[hop as usize].next;
            match self.hops.get(hop as usize) {
                None => return true,
                Some(next) if lacking(next) > 0 => break,
                Some(_) => {}
            }
        }
        false
    }

    /// Explores one more area of the pocket. Says whether it has none left, and no way to `origin`.
    fn closes_pocket(&mut self, origin: AreaId, lacking: impl Fn(&Hop) -> KeyLevel) -> bool {
        let pocket = &mut self.pocket;
        if pocket.holds_origin {
            return false;
        }
        let Some(area) = pocket.areas.get(pocket.explored) else {
            return true;
        };
        pocket.explored += 1;
        for &exit in &self.exits[area.index()] {
            let hop = &self.hops[exit as usize];
            let found_by = std::mem::replace(&mut pocket.found_by[hop.area.index()], self.searches);
            pocket.holds_origin |= hop.area == origin;
            match lacking(hop) {
                _ if found_by == self.searches => {}
                0 => pocket.areas.push(hop.area),
                _ => pocket.walls.push(hop.zone),
            }
        }
        false
    }

    /// Puts the hops that can follow `before` on the frontier.
    fn expand(&mut self, before: u32, leg: &mut Leg, lacking: impl Fn(&Hop) -> KeyLevel) {
        let [origin, target] = leg.ends;
        let (area, pos, cost) = match self.hops.get(before as usize) {
            Some(hop) => (hop.area, hop.arrives, self.visits[before as usize].cost),
            None => (self.sites[origin], self.graph.pos(self.sites[origin]), 0),
        };
        let search = self.searches;
        let exits = self.exits[area.index()].iter();
        for &first in exits.filter(|&exit| exit ^ 1 != before) {
            let (mut exit, mut before, mut pos, mut cost) = (first, before, pos, cost);
            loop {
                let hop = &self.hops[exit as usize];
                let toll = u64::from(lacking(hop)) * BROKEN_DOOR;
                cost += u64::from(pos.manhattan(hop.leaves) + hop.length) + toll;
                let visit = &mut self.visits[exit as usize];
                if visit.search == search && visit.cost <= cost {
                    break;
                }
                *visit = Visit {
                    search,
                    before,
                    cost,
                };
                // Most areas offer only one way on, so they need no turn on the frontier.
                if hop.only_next != NO_HOP && toll == 0 && hop.area != self.sites[target] {
                    (before, exit, pos) = (exit, hop.only_next, hop.arrives);
                    continue;
                }
                let estimate = cost + u64::from(self.signposts[target][exit as usize].steps);
                self.frontier
                    .push(Reverse(u128::from(estimate) << 32 | u128::from(exit)));
                let obstacle = (hop.zone, lacking(hop));
                if toll > 0 && !leg.obstacles.contains(&obstacle) {
                    leg.obstacles.push(obstacle);
                }
                break;
            }
        }
    }

    /// The hops that the signposts give from the end of `hop` to `target`.
    fn ahead(&self, mut hop: u32, target: Site) -> impl Iterator<Item = &Hop> {
        let posts = &self.signposts[target];
        std::iter::from_fn(move || {
            hop = posts[hop as usize].next;
            self.hops.get(hop as usize)
        })
    }

    /// `hop`, and the hops by which the search came to it, backwards.
    fn behind(&self, mut hop: u32) -> impl Iterator<Item = &Hop> {
        std::iter::from_fn(move || {
            let this = self.hops.get(hop as usize)?;
            hop = self.visits[hop as usize].before;
            Some(this)
        })
    }
}

/// The hops out of each area, with the dead ends that hold no site pruned away.
fn useful_exits(graph: &Graph, hops: &[Hop], sites: &[AreaId]) -> Vec<Vec<u32>> {
    let exits_of = |area: AreaId| -> Vec<u32> {
        let ways = graph.areas[area.index()].ways.iter();
        let outward = |hop: u32| hop + u32::from(hops[hop as usize].area == area);
        ways.map(|way| outward(2 * way.0)).collect()
    };
    let mut exits: Vec<Vec<u32>> = graph.area_ids().map(exits_of).collect();
    for mut area in graph.area_ids() {
        while let [only] = exits[area.index()][..]
            && !sites.contains(&area)
        {
            exits[area.index()].clear();
            area = hops[only as usize].area;
            exits[area.index()].retain(|&exit| exit != only ^ 1);
        }
    }
    exits
}

#[cfg(test)]
mod tests {
    use petgraph::{algo::dijkstra, graph::DiGraph};

    use super::*;
    use crate::{Seed, locks::Role, seed::Draw};

    const AREAS: usize = 30;

    #[test]
    fn legs_cost_what_dijkstra_finds_and_are_cut_off_only_if_a_door_must_break() {
        let mut cut_off = 0;
        for seed in 0..200 {
            let rng = &mut Seed(seed).stream("graph");
            let levels: Vec<KeyLevel> = (0..AREAS)
                .map(|area| (area > 3 && rng.below(5) == 0).into())
                .collect();
            let (mut graph, mut plain) = (Graph::default(), DiGraph::<(), u64>::new());
            let areas = [(); AREAS].map(|()| graph.add_area(Role::MainRoom, Pos::default()));
            let nodes = [(); AREAS].map(|()| plain.add_node(()));
            for way in 1..AREAS + 8 {
                let a = if way < AREAS {
                    way
                } else {
                    1 + rng.below(AREAS - 1)
                };
                let (b, length) = (rng.below(a), 1 + rng.below(20) as u16);
                // Scrambled, so that the sites are not all at the root of the tree.
                let [a, b] = [a, b].map(|area| (area * 7 + 11) % AREAS);
                graph.add_way(areas[a], areas[b], length);
                for (from, to) in [(a, b), (b, a)] {
                    let cost = u64::from(length) + u64::from(levels[to]) * BROKEN_DOOR;
                    plain.add_edge(nodes[from], nodes[to], cost);
                }
            }
            let mut router =
                Router::new(&graph, &graph.zones(), &areas[..4], &Cancel::default()).unwrap();
            let costs = dijkstra(&plain, nodes[0], None, |edge| *edge.weight());
            for target in 1..4 {
                let expected = costs[&nodes[target]];
                let cost = |leg: Leg| {
                    (!leg.is_cut_off)
                        .then_some(leg.steps + u64::from(leg.keys_lacking) * BROKEN_DOOR)
                };
                let [breaking, careful] = [true, false]
                    .map(|may_break| cost(router.leg([0, target], 0, &levels, may_break)));
                assert_eq!(breaking, Some(expected));
                assert_eq!(careful, breaking.filter(|&cost| cost < BROKEN_DOOR));
                cut_off += u32::from(careful.is_none());
            }
        }
        assert!(cut_off > 50);
    }
}
