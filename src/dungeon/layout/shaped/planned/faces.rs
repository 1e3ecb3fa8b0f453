//! Laying the loops of a graph flat, by the path addition of Demoucron, Malgrange and Pertuiset.

use std::collections::{BTreeSet, VecDeque};

use super::graph::Graph;
use crate::seed::{Draw, Rng};

/// A part of a graph that no one node parts, laid flat.
pub struct Faces<'a> {
    graph: &'a Graph,
    /// Each as the nodes round it. Any may be taken as the outside.
    pub rims: Vec<Vec<usize>>,
    /// The pairs of nodes that cannot be joined without a crossing.
    pub crossing: BTreeSet<[usize; 2]>,
    /// For each node, the faces that it lies on.
    faces_of: Vec<Vec<usize>>,
    joined: BTreeSet<[usize; 2]>,
}

/// An edge or a clump of nodes that is not yet laid, and the laid nodes that it hangs from.
struct Piece {
    inner: Vec<usize>,
    anchors: Vec<usize>,
}

pub fn pair(a: usize, b: usize) -> [usize; 2] {
    [a.min(b), a.max(b)]
}

impl<'a> Faces<'a> {
    /// Lays the part that a random loop lies in. If that is planar, nothing is left crossing.
    pub fn of(graph: &'a Graph, rng: &mut Rng) -> Option<Self> {
        let is_core = graph.core();
        let ends = graph.edges.iter().map(|edge| edge.way.ends());
        let mut ends: Vec<[usize; 2]> = ends.filter(|&[a, b]| is_core[a] && is_core[b]).collect();
        rng.shuffle(&mut ends);
        let rim = (ends.into_iter().take(16)).find_map(|[a, b]| detour(graph, a, b, |_| true))?;
        let mut faces = Self {
            graph,
            rims: Vec::new(),
            crossing: BTreeSet::new(),
            faces_of: vec![Vec::new(); graph.nodes.len()],
            joined: BTreeSet::new(),
        };
        faces.add_face(rim.clone());
        faces.add_face(rim);
        // A piece that fits only one face must go first. The choice for any other is free.
        while let Some((fitting, piece)) = (faces.pieces().into_iter())
            .map(|piece| (faces.fitting(&piece.anchors), piece))
            .min_by_key(|(fitting, _)| fitting.len())
        {
            let longest = fitting.iter().max_by_key(|&&face| faces.rims[face].len());
            match longest.filter(|_| rng.below(4) > 0).or(rng.pick(&fitting)) {
                Some(&face) => faces.split(face, &piece)?,
                None => faces.give_up(&piece),
            }
        }
        Some(faces)
    }

    pub fn is_laid(&self, node: usize) -> bool {
        !self.faces_of[node].is_empty()
    }

    fn open_links(&self, node: usize) -> impl Iterator<Item = usize> {
        let is_open = move |&next: &usize| {
            !self.joined.contains(&pair(node, next)) && !self.crossing.contains(&pair(node, next))
        };
        self.graph.links(node).map(|(_, next)| next).filter(is_open)
    }

    /// Those that hang from two nodes or more.
    fn pieces(&self) -> Vec<Piece> {
        let (mut pieces, mut is_seen) = (Vec::new(), vec![false; self.faces_of.len()]);
        for node in 0..is_seen.len() {
            if self.is_laid(node) {
                let chords = self
                    .open_links(node)
                    .filter(|&next| node < next && self.is_laid(next));
                pieces.extend(chords.map(|next| Piece {
                    inner: Vec::new(),
                    anchors: vec![node, next],
                }));
                continue;
            }
            let (mut inner, mut anchors, mut stack) = (Vec::new(), BTreeSet::new(), vec![node]);
            while let Some(node) = stack.pop() {
                if self.is_laid(node) {
                    anchors.insert(node);
                } else if !std::mem::replace(&mut is_seen[node], true) {
                    inner.push(node);
                    stack.extend(self.open_links(node));
                }
            }
            let anchors = Vec::from_iter(anchors);
            pieces.extend((anchors.len() > 1).then_some(Piece { inner, anchors }));
        }
        pieces
    }

    /// The faces that have all of `anchors` on their rims.
    fn fitting(&self, anchors: &[usize]) -> Vec<usize> {
        let has_all = |face: &usize| anchors.iter().all(|&at| self.faces_of[at].contains(face));
        self.faces_of[anchors[0]]
            .iter()
            .copied()
            .filter(has_all)
            .collect()
    }

    /// Cuts `piece` loose from the last node that it hangs from.
    fn give_up(&mut self, piece: &Piece) {
        let last = piece.anchors[piece.anchors.len() - 1];
        let others = if piece.inner.is_empty() {
            &piece.anchors[..1]
        } else {
            &piece.inner
        };
        let cut = self
            .graph
            .links(last)
            .filter(|(_, next)| others.contains(next));
        self.crossing.extend(cut.map(|(_, next)| pair(last, next)));
    }

    /// Lays a path of `piece` across `face`.
    fn split(&mut self, face: usize, piece: &Piece) -> Option<()> {
        let [a, b] = [piece.anchors[0], piece.anchors[1]];
        let inner: BTreeSet<usize> = piece.inner.iter().copied().collect();
        let path = match inner.is_empty() {
            true => vec![b, a],
            false => detour(self.graph, a, b, |node| inner.contains(&node))?,
        };
        let mut rim = std::mem::take(&mut self.rims[face]);
        for &node in &rim {
            self.faces_of[node].retain(|&other| other != face);
        }
        let first = rim.iter().position(|&node| node == a)?;
        rim.rotate_left(first);
        let (near, far) = rim.split_at(rim.iter().position(|&node| node == b)?);
        let back = path[1..].iter().rev();
        self.add_face([near, &path[..path.len() - 1]].concat());
        self.add_face(far.iter().chain(back).copied().collect());
        Some(())
    }

    fn add_face(&mut self, rim: Vec<usize>) {
        for (&node, &next) in rim.iter().zip(rim.iter().cycle().skip(1)) {
            self.faces_of[node].push(self.rims.len());
            self.joined.insert(pair(node, next));
        }
        self.rims.push(rim);
    }
}

/// A shortest path from `last` back to `first`, by at least one node that `may_pass`.
fn detour(
    graph: &Graph,
    first: usize,
    last: usize,
    may_pass: impl Fn(usize) -> bool,
) -> Option<Vec<usize>> {
    let (mut before, mut queue) = (vec![None; graph.nodes.len()], VecDeque::from([first]));
    while let Some(node) = queue.pop_front().filter(|_| before[last].is_none()) {
        for (_, next) in graph.links(node) {
            let is_allowed = if next == last {
                node != first
            } else {
                next != first && may_pass(next)
            };
            if is_allowed && before[next].is_none() {
                before[next] = Some(node);
                queue.push_back(next);
            }
        }
    }
    before[last]?;
    Some(std::iter::successors(Some(last), |&node| before[node]).collect())
}
