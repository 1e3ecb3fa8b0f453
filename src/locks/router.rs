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
    /// The shut zones that the search met, each with the keys that were lacking there.
    pub obstacles: Vec<(u32, KeyLevel)>,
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
    frontier: BinaryHeap<Reverse<(u64, u32)>>,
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
            })
        });
        let hops: Vec<Hop> = hops.collect();
        let mut router = Self {
            graph,
            sites,
            exits: useful_exits(graph, &hops, sites),
            signposts: Vec::new(),
            visits: vec![Visit::default(); hops.len()],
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
    pub fn leg(&mut self, ends: [Site; 2], held: KeyLevel, levels: &[KeyLevel]) -> Leg {
        let mut leg = Leg {
            ends,
            ..Leg::default()
        };
        if ends[0] == ends[1] {
            return leg;
        }
        let lacking = |hop: &Hop| levels[hop.zone as usize].saturating_sub(held);
        self.searches += 1;
        self.frontier.clear();
        self.expand(NO_HOP, &mut leg, lacking);
        while let Some(Reverse((estimate, hop))) = self.frontier.pop() {
            // The estimate is exact once the signposts lead through no shut door.
            if self.ahead(hop, ends[1]).all(|hop| lacking(hop) == 0) {
                leg.areas.reserve(USUAL_LEG);
                leg.areas.extend(self.behind(hop).map(|hop| hop.area));
                leg.areas.reverse();
                leg.areas
                    .extend(self.ahead(hop, ends[1]).map(|hop| hop.area));
                leg.steps = estimate % BROKEN_DOOR;
                leg.keys_lacking = (estimate / BROKEN_DOOR) as u32;
                break;
            }
            self.expand(hop, &mut leg, lacking);
        }
        leg
    }

    /// Puts the hops that can follow `before` on the frontier.
    fn expand(&mut self, before: u32, leg: &mut Leg, lacking: impl Fn(&Hop) -> KeyLevel) {
        let [origin, target] = leg.ends;
        let (area, pos, cost) = match self.hops.get(before as usize) {
            Some(hop) => (hop.area, hop.arrives, self.visits[before as usize].cost),
            None => (self.sites[origin], self.graph.pos(self.sites[origin]), 0),
        };
        let search = self.searches;
        for &exit in self.exits[area.index()]
            .iter()
            .filter(|&exit| exit ^ 1 != before)
        {
            let hop = &self.hops[exit as usize];
            let toll = u64::from(lacking(hop)) * BROKEN_DOOR;
            let cost = cost + u64::from(pos.manhattan(hop.leaves) + hop.length) + toll;
            let visit = &mut self.visits[exit as usize];
            if visit.search != search || cost < visit.cost {
                *visit = Visit {
                    search,
                    before,
                    cost,
                };
                let estimate = cost + u64::from(self.signposts[target][exit as usize].steps);
                self.frontier.push(Reverse((estimate, exit)));
                let obstacle = (hop.zone, lacking(hop));
                if toll > 0 && !leg.obstacles.contains(&obstacle) {
                    leg.obstacles.push(obstacle);
                }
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
