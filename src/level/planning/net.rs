//! A dungeon's world as a graph that sheds the regions which are only forks and doors.

use std::collections::BTreeSet;

use crate::logic::{Item, Rule, World};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Way {
    pub to: usize,
    pub rule: Rule,
    pub spends: Option<String>,
}

#[derive(Default)]
pub(super) struct Node {
    pub ways: BTreeSet<Way>,
    pub items: Vec<Item>,
    /// Those that it leads to, and those that lead to it.
    neighbours: BTreeSet<usize>,
    is_gone: bool,
}

/// Its nodes are the world's regions, in their order.
pub(super) struct Net {
    pub nodes: Vec<Node>,
    pub start: usize,
}

impl Way {
    fn open(to: usize) -> Self {
        let (rule, spends) = Default::default();
        Self { to, rule, spends }
    }

    fn is_secret(&self) -> bool {
        self.rule == Rule::any([])
    }
}

impl Net {
    pub fn of(world: &World) -> Self {
        let indices = world.region_indices();
        let mut net = Self {
            nodes: world.regions.iter().map(|_| Node::default()).collect(),
            start: indices.get(&*world.start).copied().unwrap_or(usize::MAX),
        };
        for (from, region) in world.regions.iter().enumerate() {
            let items = region.locations.iter().filter_map(|at| at.item.clone());
            net.nodes[from].items = items.collect();
            for exit in &region.exits {
                let (rule, spends) = (exit.rule.clone(), exit.spends.clone());
                let to = indices[&*exit.to];
                net.add(from, Way { to, rule, spends });
            }
        }
        net
    }

    pub fn kept(&self) -> impl Iterator<Item = usize> {
        (0..self.nodes.len()).filter(|&node| !self.nodes[node].is_gone)
    }

    /// Takes out each node that is no room, unless that would change where a player can go.
    pub fn dissolve(&mut self, is_room: impl Fn(usize) -> bool) {
        let others = Vec::from_iter(self.kept().filter(|&node| !is_room(node)));
        for &node in &others {
            let neighbours = self.nodes[node].neighbours.iter().copied();
            let hosts = neighbours.filter(|&host| self.can_merge(node, host));
            // The room with the fewest ways has the most wall to spare.
            let host = hosts.min_by_key(|&host| (!is_room(host), self.nodes[host].ways.len()));
            if let Some(host) = host {
                self.merge(node, host);
            }
        }
        others.into_iter().for_each(|node| self.bypass(node));
    }

    /// Opens the secret ways to what has no other way in, and takes out the rest.
    pub fn settle_secrets(&mut self) {
        let (mut reached, mut secrets) = (BTreeSet::new(), Vec::new());
        let mut queue = Vec::from_iter(self.kept().filter(|&node| node == self.start));
        loop {
            while let Some(node) = queue.pop() {
                if reached.insert(node) {
                    let ways = self.nodes[node].ways.iter();
                    ways.for_each(|way| match way.is_secret() {
                        true => secrets.push((node, way.to)),
                        false => queue.push(way.to),
                    });
                }
            }
            let Some((from, to)) = secrets.pop() else {
                break;
            };
            if !reached.contains(&to) {
                self.add(from, Way::open(to));
                if self.ways(to, from).any(Way::is_secret) {
                    self.add(to, Way::open(from));
                }
                queue.push(to);
            }
        }
        (self.nodes.iter_mut()).for_each(|node| node.ways.retain(|way| !way.is_secret()));
    }

    /// Where the way into `node` asks for `rule` and the way out is open, both come to ask for it.
    pub fn ask_both_ways(&mut self, node: usize, rule: &Rule) {
        for to in self.nodes[node].neighbours.clone() {
            let is_asked =
                (self.ways(to, node)).any(|way| way.rule == *rule && way.spends.is_none());
            if is_asked && self.nodes[node].ways.remove(&Way::open(to)) {
                let rule = rule.clone();
                self.add(
                    node,
                    Way {
                        rule,
                        ..Way::open(to)
                    },
                );
            }
        }
    }

    fn add(&mut self, from: usize, way: Way) {
        if from != way.to {
            self.nodes[way.to].neighbours.insert(from);
            self.nodes[from].neighbours.insert(way.to);
            self.nodes[from].ways.insert(way);
        }
    }

    fn ways(&self, from: usize, to: usize) -> impl Iterator<Item = &Way> {
        self.nodes[from].ways.iter().filter(move |way| way.to == to)
    }

    /// A world pays once between two regions, so two doors that spend must not come to share them.
    fn spends_between(&self, one: usize, other: usize) -> bool {
        let mut ways = self.ways(one, other).chain(self.ways(other, one));
        ways.any(|way| way.spends.is_some())
    }

    fn can_merge(&self, node: usize, host: usize) -> bool {
        let is_open = |from: usize, to| self.nodes[from].ways.contains(&Way::open(to));
        let is_paid_twice =
            |&other: &usize| self.spends_between(other, node) && self.spends_between(other, host);
        is_open(node, host)
            && is_open(host, node)
            && !self.nodes[node].neighbours.iter().any(is_paid_twice)
    }

    fn merge(&mut self, node: usize, host: usize) {
        let (old, ways_in) = self.remove(node);
        self.nodes[host].items.extend(old.items);
        old.ways.into_iter().for_each(|way| self.add(host, way));
        for (from, way) in ways_in {
            self.add(from, Way { to: host, ..way });
        }
        if self.start == node {
            self.start = host;
        }
    }

    /// Joins the two neighbours of an empty node directly, by ways that ask for all that it did.
    fn bypass(&mut self, node: usize) {
        let [one, other] = *Vec::from_iter(self.nodes[node].neighbours.iter().copied()) else {
            return;
        };
        let pairs = [(one, node), (node, other), (one, other)].into_iter();
        let tolls = pairs.filter(|&(from, to)| self.spends_between(from, to));
        if tolls.count() > 1 || node == self.start || !self.nodes[node].items.is_empty() {
            return;
        }
        let (old, ways_in) = self.remove(node);
        for (from, first) in ways_in {
            for second in &old.ways {
                let way = Way {
                    to: second.to,
                    rule: Rule::all([first.rule.clone(), second.rule.clone()]),
                    spends: first.spends.clone().or(second.spends.clone()),
                };
                self.add(from, way);
            }
        }
    }

    /// Gives it as it was, and the ways that led to it, each with where it began.
    fn remove(&mut self, node: usize) -> (Node, Vec<(usize, Way)>) {
        let (old, mut ways_in) = (std::mem::take(&mut self.nodes[node]), Vec::new());
        self.nodes[node].is_gone = true;
        for &from in &old.neighbours {
            let neighbour = &mut self.nodes[from];
            neighbour.neighbours.remove(&node);
            let ways = neighbour.ways.extract_if(.., |way| way.to == node);
            ways_in.extend(ways.map(|way| (from, way)));
        }
        (old, ways_in)
    }
}
