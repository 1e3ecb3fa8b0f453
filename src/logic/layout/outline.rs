//! A world as a tree of the shortest ways from its start, with one region to a row.
//!
//! Real games have long chains of regions and hubs with hundreds, which no drawing on a plane keeps
//! readable. Here a chain runs straight down, and only a side branch is set in.

use std::collections::VecDeque;

use crate::logic::{Exit, Returning, World};

/// A graph of more regions than this has no room for their names on a small screen.
const MOST_IN_A_GRAPH: usize = 60;
/// The same where regions are only numbered, and where they have long names or many locations.
const MOST_NUMBERED: usize = 150;
const MOST_BULKY: usize = 15;

#[derive(Clone, Debug, Default)]
pub(crate) struct Outline {
    /// By the region's index.
    pub entries: Vec<Entry>,
    /// The regions from top to bottom. All that lies beyond one follows it directly.
    order: Vec<usize>,
}

/// How a region hangs in the tree.
#[derive(Clone, Debug, Default)]
pub(crate) struct Entry {
    /// The start has none, nor has a region that nothing leads to.
    pub entrance: Option<Entrance>,
    /// A side branch has at most half of what lies beyond its parent, so this stays under 16.
    pub indent: u8,
    /// Whether it begins a side branch, and whether any leaves it.
    pub is_branch: bool,
    pub is_fork: bool,
    /// How many regions lie beyond it.
    pub beyond: usize,
    /// The exits that no line of the tree stands for: each one's index, and where it leads.
    pub other_exits: Vec<(usize, usize)>,
    position: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Entrance {
    pub from: usize,
    /// Its index among the exits of that region.
    pub exit: usize,
    /// Whether no exit leads straight back, in a world with no return to the start.
    pub is_one_way: bool,
}

/// A region that is shown, with the lines of the tree beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Row {
    pub region: usize,
    /// A bit for each indent at which a line comes from the row above, and goes to the row below.
    pub above: u32,
    pub below: u32,
    /// How many regions are folded into it.
    pub hidden: usize,
}

impl Outline {
    /// Whether `world` reads better as an outline than as a graph. One laid out by hand does not.
    pub fn suits(world: &World) -> bool {
        let regions = || world.regions.iter();
        let longest = regions().map(|it| it.name.chars().count()).max();
        let most = match (longest, regions().map(|it| it.locations.len()).max()) {
            (Some(18..), _) | (_, Some(13..)) => MOST_BULKY,
            (Some(..=4), _) => MOST_NUMBERED,
            _ => MOST_IN_A_GRAPH,
        };
        regions().len() > most && regions().all(|region| region.cell.is_none())
    }

    pub fn of(world: &World) -> Self {
        let indices = world.region_indices();
        let exits = world.regions.iter().enumerate().map(|(from, region)| {
            let ends = region.exits.iter().map(|exit| indices.get(&*exit.to));
            let known = (0..).zip(ends).filter_map(|(exit, to)| Some((exit, *to?)));
            Entry {
                other_exits: known.filter(|&(_, to)| to != from).collect(),
                ..Entry::default()
            }
        });
        let mut outline = Self {
            entries: exits.collect(),
            order: Vec::new(),
        };
        let found = outline.find_entrances(indices.get(&*world.start).copied());
        outline.put_in_order(&found);
        outline.leave_out_the_lines(world);
        outline
    }

    /// A row for each region but those beyond one that `is_folded`.
    pub fn rows(&self, is_folded: impl Fn(usize) -> bool) -> Vec<Row> {
        let (mut shown, mut position) = (Vec::new(), 0);
        while let Some(&region) = self.order.get(position) {
            let hidden = usize::from(is_folded(region)) * self.entries[region].beyond;
            shown.push((region, hidden));
            position += 1 + hidden;
        }
        self.with_lines(shown)
    }

    /// A row for each of `regions`, and for each region on the way to one.
    #[cfg(feature = "editor")]
    pub fn rows_leading_to(&self, regions: impl IntoIterator<Item = usize>) -> Vec<Row> {
        let mut is_shown = vec![false; self.entries.len()];
        for region in regions {
            for on_the_way in self.way_back(region) {
                if std::mem::replace(&mut is_shown[on_the_way], true) {
                    break;
                }
            }
        }
        let shown = self.order.iter().filter(|&&region| is_shown[region]);
        self.with_lines(shown.map(|&region| (region, 0)).collect())
    }

    /// The region of `row`, and those that are folded into it.
    pub fn regions_in(&self, row: Row) -> &[usize] {
        &self.order[self.entries[row.region].position..][..=row.hidden]
    }

    /// `region`, and each region before it on its way from the start.
    #[cfg(feature = "editor")]
    pub fn way_back(&self, region: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(region), |&region| self.parent(region))
    }

    pub fn parent(&self, region: usize) -> Option<usize> {
        Some(self.entries[region].entrance?.from)
    }

    /// Breadth first, from the start and then from what it does not reach. Gives that order.
    fn find_entrances(&mut self, start: Option<usize>) -> Vec<usize> {
        let count = self.entries.len();
        let (mut is_entered, mut is_found) = (vec![false; count], vec![false; count]);
        for &(_, to) in self.entries.iter().flat_map(|entry| &entry.other_exits) {
            is_entered[to] = true;
        }
        let sources = (0..count).filter(|&region| !is_entered[region]);
        let mut found = Vec::new();
        for root in start.into_iter().chain(sources).chain(0..count) {
            let is_new = !std::mem::replace(&mut is_found[root], true);
            let mut queue = VecDeque::from_iter(is_new.then_some(root));
            while let Some(from) = queue.pop_front() {
                found.push(from);
                for (exit, to) in self.entries[from].other_exits.clone() {
                    if !std::mem::replace(&mut is_found[to], true) {
                        self.entries[to].entrance = Some(Entrance {
                            from,
                            exit,
                            is_one_way: false,
                        });
                        queue.push_back(to);
                    }
                }
            }
        }
        found
    }

    /// Side branches come first, in the order of their exits. The main way carries on below them.
    fn put_in_order(&mut self, found: &[usize]) {
        let (mut children, mut stack) = (vec![Vec::new(); found.len()], Vec::new());
        for &region in found.iter().rev() {
            let Some(parent) = self.parent(region) else {
                stack.push(region);
                continue;
            };
            self.entries[parent].beyond += 1 + self.entries[region].beyond;
            children[parent].push(region);
        }
        while let Some(region) = stack.pop() {
            let Entry { indent, beyond, .. } = self.entries[region];
            self.entries[region].position = self.order.len();
            self.entries[region].is_fork = children[region].len() > 1;
            self.order.push(region);
            for &child in &children[region] {
                let entry = &mut self.entries[child];
                entry.is_branch = 2 * (1 + entry.beyond) <= beyond;
                entry.indent = indent + u8::from(entry.is_branch);
            }
            children[region].sort_by_key(|&child| self.entries[child].is_branch);
            stack.extend(&children[region]);
        }
    }

    /// A line stands for an entrance, and for an exit straight back that costs the same.
    fn leave_out_the_lines(&mut self, world: &World) {
        let entrances = Vec::from_iter(self.entries.iter().map(|entry| entry.entrance));
        let can_strand = world.returning() != Returning::Always;
        for (region, entry) in self.entries.iter_mut().enumerate() {
            let (exits, others) = (&world.regions[region].exits, &mut entry.other_exits);
            others.retain(|&(exit, to)| {
                entrances[to].is_none_or(|it| (it.from, it.exit) != (region, exit))
            });
            if let Some(entrance) = &mut entry.entrance {
                let Exit { rule, spends, .. } = entrance.exit(world);
                let is_alike = |back: &Exit| (&back.rule, &back.spends) == (rule, spends);
                entrance.is_one_way = can_strand && others.iter().all(|it| it.1 != entrance.from);
                others.retain(|&(exit, to)| to != entrance.from || !is_alike(&exits[exit]));
            }
        }
    }

    /// From the bottom up: each row sends a line to its parent, at the parent's indent.
    fn with_lines(&self, shown: Vec<(usize, usize)>) -> Vec<Row> {
        let bit = |region: usize| 1 << self.entries[region].indent;
        let mut above = 0;
        let mut rows = Vec::from_iter(shown.into_iter().rev().map(|(region, hidden)| {
            let below = above;
            above = below & !bit(region) | self.parent(region).map_or(0, bit);
            Row {
                region,
                above,
                below,
                hidden,
            }
        }));
        rows.reverse();
        rows
    }
}

impl Entrance {
    pub fn exit(self, world: &World) -> &Exit {
        &world.regions[self.from].exits[self.exit]
    }
}

impl Row {
    /// The indents at which a line runs through its upper half, or its lower.
    pub fn lines(bits: u32) -> impl Iterator<Item = u8> {
        (0..16).filter(move |indent| bits >> indent & 1 == 1)
    }
}
