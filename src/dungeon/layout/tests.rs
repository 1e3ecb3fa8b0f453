//! Tests of the stages that a finished dungeon does not show.

use super::*;
use crate::{Cancelled, Pos, dungeon::Tile};

fn traced(settings: &LayoutSettings, seed: u64) -> (Dungeon, Trace) {
    let mut trace = Trace::default();
    let level = generate_around(
        &Recipe::bare(settings, None),
        Seed(seed),
        None,
        &Cancel::default(),
        Some(&mut trace),
    );
    (level.unwrap(), trace)
}

fn with_graph(graph: Graph) -> LayoutSettings {
    LayoutSettings {
        graph: Some(graph),
        main_rooms: Some(30),
        ..LayoutSettings::default()
    }
}

fn centres(trace: &Trace, edge: Edge) -> [Pos; 2] {
    edge.map(|room| trace.rooms[room].rect.centre())
}

fn length(trace: &Trace, edge: Edge) -> f64 {
    let [a, b] = centres(trace, edge);
    libm::hypot((a.x - b.x).into(), (a.y - b.y).into())
}

fn main_pairs(trace: &Trace) -> Vec<Edge> {
    let main = || (0..trace.rooms.len()).filter(|&room| trace.rooms[room].main);
    let pairs = main().flat_map(|a| main().filter(move |&b| a < b).map(move |b| [a, b]));
    pairs.collect()
}

/// Kruskal's algorithm, with labels in place of a union-find.
fn least_tree_weight(trace: &Trace, mut edges: Vec<Edge>) -> f64 {
    edges.sort_by(|&a, &b| length(trace, a).total_cmp(&length(trace, b)));
    let mut labels: Vec<usize> = (0..trace.rooms.len()).collect();
    let mut weight = 0.0;
    for edge in edges {
        let [kept, merged] = edge.map(|room| labels[room]);
        if kept != merged {
            weight += length(trace, edge);
            let members = labels.iter_mut().filter(|label| **label == merged);
            members.for_each(|label| *label = kept);
        }
    }
    weight
}

#[test]
fn the_tree_weighs_what_kruskals_does() {
    for (seed, graph) in (0..40).zip([Graph::Delaunay, Graph::Random].into_iter().cycle()) {
        let (_, trace) = traced(&with_graph(graph), seed);
        // Delaunay's graph holds the least tree of the complete graph.
        let edges = match graph {
            Graph::Delaunay => main_pairs(&trace),
            Graph::Random => trace.edges.candidates.clone(),
        };
        let weight: f64 = trace.edges.tree.iter().map(|&e| length(&trace, e)).sum();
        assert_eq!(trace.edges.tree.len(), 29);
        assert!((weight - least_tree_weight(&trace, edges)).abs() < 1e-9);
    }
}

#[test]
fn the_random_graph_is_as_full_as_delaunays_and_never_crosses_itself() {
    let side =
        |[a, b]: [Pos; 2], c: Pos| ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)).signum();
    let straddles = |line, [c, d]: [Pos; 2]| side(line, c) * side(line, d) < 0;
    for seed in 0..20 {
        let (_, delaunay) = traced(&with_graph(Graph::Delaunay), seed);
        let (_, random) = traced(&with_graph(Graph::Random), seed);
        let (usual, edges) = (&delaunay.edges.candidates, &random.edges.candidates);
        assert_eq!(edges.len(), usual.len());
        assert!(edges.iter().any(|edge| !usual.contains(edge)));
        let lines = || edges.iter().map(|&edge| centres(&random, edge));
        assert!(!lines().any(|a| lines().any(|b| straddles(a, b) && straddles(b, a))));
    }
}

#[test]
fn thirty_five_percent_of_the_other_edges_are_kept_by_default() {
    let Edges {
        candidates,
        tree,
        extra,
    } = traced(&with_graph(Graph::Delaunay), 1).1.edges;
    let share = extra.len() as f64 / (candidates.len() - tree.len()) as f64;
    assert!((share - 0.35).abs() < 0.015, "{share}");
}

#[test]
fn areas_fit_the_wald_distribution_and_no_other() {
    for relative_size in [0.0, 50.0, 100.0] {
        let settings = LayoutSettings {
            relative_size,
            rooms: Some(20_000),
            ..LayoutSettings::default()
        };
        let parameters = settings.resolve();
        let bodies = spawn::Cloud::spawn(&parameters, Seed(1)).bodies;
        let areas: Vec<f64> = bodies.iter().map(|body| body.area).collect();
        let (wald, limit) = (parameters.wald(), 1.628 / 20_000_f64.sqrt());
        assert!(wald.distance(areas.clone()) < limit);
        let shape = wald.shape * 1.2;
        assert!(Wald { shape, ..wald }.distance(areas) > limit);
    }
}

#[test]
fn the_cumulative_is_the_integral_of_the_papers_density() {
    let wald = LayoutSettings::default().resolve().wald();
    let integral: f64 = (0..5000)
        .map(|i| wald.density((f64::from(i) + 0.5) / 100.0))
        .sum();
    assert!((integral / 100.0 - wald.cumulative(50.0)).abs() < 1e-6);
}

#[test]
fn main_rooms_are_the_largest_by_count_or_by_size() {
    let by_size = LayoutSettings {
        main_threshold: Some(2.0),
        ..LayoutSettings::default()
    };
    let rooms = traced(&by_size, 1).1.rooms;
    assert!(rooms.iter().any(|room| room.main) && rooms.iter().any(|room| !room.main));
    assert!(
        rooms
            .iter()
            .all(|room| room.main == (room.rect.area() >= 64))
    );

    let rooms = traced(&LayoutSettings::default(), 1).1.rooms;
    let areas = |main| (rooms.iter().filter(move |room| room.main == main)).map(|r| r.rect.area());
    assert_eq!(areas(true).count(), 20);
    assert!(areas(true).min() >= areas(false).max());
}

#[test]
fn the_trace_lies_on_the_finished_map_and_changes_nothing() {
    let settings = LayoutSettings::default();
    let (level, trace) = traced(&settings, 5);
    assert_eq!(Ok(&level), generate(&settings, Seed(5)).as_ref());
    let is_listed = |rect| level.rooms.iter().any(|room| room.rect == rect);
    assert!(
        trace
            .rooms
            .iter()
            .all(|room| room.kept == is_listed(room.rect))
    );
    assert!(trace.corridors.iter().flatten().count() > 100);
    assert!((trace.corridors.iter().flatten()).all(|&pos| level.tile(pos) != Tile::Void));
    let last = trace.frames.last().unwrap().iter().zip(&trace.rooms);
    let at_rest =
        last.filter(|(at, room)| room.rect.contains(Pos::new(at[0] as i32, at[1] as i32)));
    assert!(at_rest.count() > 180);
}

#[test]
fn a_cancelled_layout_stops() {
    let cancel = Cancel::default();
    cancel.cancel();
    let result = generate_around(
        &Recipe::bare(&LayoutSettings::default(), None),
        Seed(1),
        None,
        &cancel,
        None,
    );
    assert_eq!(result, Err(Cancelled.into()));
}
