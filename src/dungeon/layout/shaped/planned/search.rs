//! Trying a floor again, and ever more loosely, until no way needs stairs that could do without.

use super::{
    attempt::{Attempt, First, Orders},
    drawing::Drawing,
    faces::Faces,
    graph::Graph,
};
use crate::{Cancel, Cancelled, Seed, dungeon::layout::shaped::corridor::Style, seed::Rng};

/// The most attempts, times the number of rooms and ways.
const PATIENCE: usize = 16_000;
const MOST_ATTEMPTS: usize = 80;
/// A small floor takes the most compact of this many, though the first needs no stairs.
const FOR_LOOKS: usize = 3;
/// Its rooms, times those attempts, are at most this many.
const SMALL: usize = 110;
/// A floor whose corridors are longer than this on average is worth so many attempts.
const SPRAWLING: u32 = 5;
const FOR_SPRAWL: usize = 14;
/// How many attempts start from the places that the rooms had.
const FROM_BEFORE: usize = 4;
/// The most edges of a graph that is laid flat by its faces, which takes quadratic time.
const MOST_EDGES_FOR_FACES: usize = 1200;
/// The looseness of the last attempt, which the others rise to.
const LOOSEST: f64 = 3.0;
/// An underpass is as bad as this many tiles of corridor.
const UNDERPASS: u32 = 60;

struct Search<'a> {
    graph: &'a Graph,
    drawing: Drawing<'a>,
    rng: Rng,
    /// The number of attempts at which it gives up.
    most: usize,
    has_places: bool,
    /// The fewest pairs of rooms that had to cross, once a flat drawing has had some.
    crossings: Option<usize>,
}

/// The best attempt. One that keeps the rooms' places is good enough with `allowed` underpasses.
pub fn search<'a>(
    graph: &'a Graph,
    styles: &'a [Style],
    allowed: usize,
    seed: Seed,
    cancel: &Cancel,
) -> Result<Attempt<'a>, Cancelled> {
    let count = graph.nodes.len();
    let mut search = Search {
        graph,
        drawing: Drawing::new(graph, &mut seed.stream("springs")),
        rng: seed.stream("drawings"),
        most: (PATIENCE / (1 + count + graph.edges.len())).clamp(5, MOST_ATTEMPTS),
        has_places: graph.nodes.iter().any(|node| node.before.is_some()),
        crossings: None,
    };
    let mut best: Option<Attempt> = None;
    let mut tried = 0;
    loop {
        cancel.check()?;
        let most_underpasses = best.as_ref().map_or(usize::MAX, |best| best.underpasses);
        let next = Attempt::new(graph, styles, search.orders(tried, most_underpasses));
        best = best.into_iter().chain(next).min_by_key(Attempt::flaws);
        tried += 1;
        let is_settled = |best: &mut Attempt| match search.crossings {
            _ if search.has_places && best.underpasses <= allowed => true,
            // It cannot lie flat, and a looser layout would not be worth a stair less.
            Some(crossings) => best.underpasses <= crossings || tried >= search.most / 4,
            None if best.underpasses > 0 => false,
            None if best.length() > SPRAWLING * graph.edges.len() as u32 => {
                tried >= FOR_SPRAWL.min(search.most / 4)
            }
            None => tried >= FOR_LOOKS || count * (tried + 1) > SMALL,
        };
        if let Some(best) = best.take_if(|best| tried >= search.most || is_settled(best)) {
            return Ok(best);
        }
    }
}

impl Search<'_> {
    fn orders(&mut self, number: usize, most_underpasses: usize) -> Orders {
        let (graph, rng) = (self.graph, &mut self.rng);
        // Once one attempt is flat, the rest can only win by being tighter.
        let rung = if most_underpasses == 0 {
            number % 6
        } else {
            number
        };
        let progress = rung.saturating_sub(FOR_LOOKS - 1) as f64 / (self.most - FOR_LOOKS) as f64;
        // A large floor seldom has luck everywhere at once, so it starts with more space.
        let tightest = if graph.nodes.len() > SMALL { 1.4 } else { 1.0 };
        let looseness = tightest + (LOOSEST - tightest) * progress;
        let keeps_places = self.has_places && number < FROM_BEFORE;
        let may_move = !keeps_places && graph.nodes.iter().all(|node| node.fixed.is_none());
        let by_faces = may_move
            && number >= FOR_LOOKS
            && number % 4 != 2
            && graph.edges.len() <= MOST_EDGES_FOR_FACES;
        let faces = by_faces.then(|| Faces::of(graph, rng)).flatten();
        match &faces {
            Some(faces) => self.drawing.by_faces(faces, number % 2 == 1, rng),
            None => self.drawing.by_distances(looseness, keeps_places, rng),
        }
        let late = faces.map(|faces| faces.crossing).unwrap_or_default();
        if !late.is_empty() {
            self.crossings = Some(late.len().min(self.crossings.unwrap_or(usize::MAX)));
        }
        Orders {
            targets: self.drawing.targets(looseness),
            first: match number {
                0 if keeps_places => First::AsBefore,
                _ if progress > 0.2 && number.is_multiple_of(2) => First::Loops,
                _ => First::Nothing,
            },
            late,
            is_snug: number % 3 != 2 && (progress < 0.5 || number.is_multiple_of(3)),
            most_underpasses,
        }
    }
}

impl Attempt<'_> {
    fn length(&self) -> u32 {
        let ways = self.passages.iter();
        ways.map(|way| way.as_ref().map_or(UNDERPASS, |way| way.length))
            .sum()
    }

    fn flaws(&self) -> (bool, u32) {
        let area = self.site.bounds.map_or(0, |bounds| bounds.area() as u32);
        (self.underpasses > 0, self.length() + area / 30)
    }
}
