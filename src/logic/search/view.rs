//! What the simulated player sees beyond an exit.

use std::ops::Range;

use super::{ExitId, Logic, Reach, RegionId};

/// A location that is `depth` exits away is worth 1/depth, down to 1/8. These are in 840ths.
const WORTH: [u32; 8] = [840, 420, 280, 210, 168, 140, 120, 105];
/// How many regions he weighs beyond one exit.
const SIGHT: u32 = 512;

/// He crosses the same exits many times between two keys, so each view is kept until the next.
pub(super) struct Views<'a> {
    logic: &'a Logic<'a>,
    /// Where each region's open exits lead: its part of `ends`.
    open: Vec<Range<u32>>,
    ends: Vec<RegionId>,
    /// By exit. One is out of date unless it is of this `age`.
    views: Vec<View>,
    age: u32,
    /// The regions in view that had something open, each with the worth of a location there.
    sights: Vec<(RegionId, u32)>,
    /// The `look` at which each region was last seen, which spares clearing it.
    seen: Vec<u32>,
    look: u32,
}

#[derive(Clone, Default)]
struct View {
    age: u32,
    regions: u32,
    sights: Range<usize>,
}

impl<'a> Views<'a> {
    pub fn new(logic: &'a Logic<'a>, reach: &Reach) -> Self {
        let mut views = Self {
            logic,
            open: Vec::new(),
            ends: Vec::new(),
            views: vec![View::default(); logic.exits.len()],
            age: 0,
            sights: Vec::new(),
            seen: vec![0; logic.regions.len()],
            look: 0,
        };
        views.forget(reach);
        views
    }

    /// Something has opened.
    pub fn forget(&mut self, reach: &Reach) {
        self.age += 1;
        self.sights.clear();
        self.open.clear();
        self.ends.clear();
        for region in &self.logic.regions {
            let (first, open) = (
                self.ends.len(),
                region.exits().filter(|&it| reach.passes(it)),
            );
            self.ends.extend(open.map(|exit| self.logic.exits[exit].to));
            self.open.push(first as u32..self.ends.len() as u32);
        }
    }

    /// The worth of the `waiting` locations beyond `exit`, and how many regions he sees there.
    pub fn beyond(&mut self, exit: ExitId, waiting: &[u32]) -> (u32, u32) {
        if self.views[exit].age != self.age {
            let (info, first, mut regions) = (&self.logic.exits[exit], self.sights.len(), 0);
            self.look += 1;
            self.seen[info.from] = self.look;
            self.weigh(info.to, 0, &mut regions, waiting);
            self.views[exit] = View {
                age: self.age,
                regions,
                sights: first..self.sights.len(),
            };
        }
        let view = &self.views[exit];
        let sights = self.sights[view.sights.clone()].iter();
        let worth = sights.map(|&(region, worth)| waiting[usize::from(region)] * worth);
        (worth.sum(), view.regions)
    }

    /// Looks at `region` and beyond it, depth first.
    fn weigh(&mut self, region: RegionId, depth: usize, regions: &mut u32, waiting: &[u32]) {
        self.seen[region] = self.look;
        *regions += 1;
        if waiting[usize::from(region)] > 0 {
            self.sights
                .push((region, WORTH[depth.min(WORTH.len() - 1)]));
        }
        for end in self.open[region].clone() {
            let to = self.ends[end as usize];
            if self.seen[to] != self.look && *regions < SIGHT {
                self.weigh(to, depth + 1, regions, waiting);
            }
        }
    }
}
