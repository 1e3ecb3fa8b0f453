//! DOT graphs, read back by `graphviz-rust`.

use graphviz_rust::dot_structures::{Attribute, Graph, Id, Stmt};

use super::*;

/// The labels of the nodes and of the edges, with escapes undone.
fn labels(level: &Level) -> [Vec<String>; 2] {
    let graph = graphviz_rust::parse(&Saved::new(level, "dot").text()).unwrap();
    let (Graph::Graph { stmts, .. } | Graph::DiGraph { stmts, .. }) = graph;
    let label = |attributes: &[Attribute]| {
        let found = attributes
            .iter()
            .find(|attribute| attribute.0 == Id::Plain("label".to_owned()));
        match found {
            Some(Attribute(_, Id::Escaped(text))) => serde_json::from_str(text).unwrap(),
            Some(other) => panic!("{other:?} is not quoted"),
            None => String::new(),
        }
    };
    let (mut nodes, mut edges) = (Vec::new(), Vec::new());
    for statement in stmts {
        match statement {
            Stmt::Node(node) => nodes.push(label(&node.attributes)),
            Stmt::Edge(edge) => edges.push(label(&edge.attributes)),
            _ => {}
        }
    }
    [nodes, edges]
}

#[test]
fn a_dungeon_is_its_areas_with_their_keys_and_locks() {
    let [mut nodes, mut edges] = labels(&parse(AWKWARD));
    nodes.sort();
    edges.sort();
    let rooms = [
        "",
        "<b>&\"\nstart\n=1+1",
        "=1+1\ngoal",
        "Clé\nkey <b>&\" (shrine)\nmonster",
        "Room 2\nkey Clé\nchest",
    ];
    assert_eq!(nodes, rooms);
    assert_eq!(edges, ["", "", "needs \"<b>&\\\"\" and Clé", "needs Clé"]);
}

#[test]
fn a_generated_graph_has_the_loops_that_the_report_counts() {
    let [_, generated] = dungeons().map(Level::Dungeon);
    let [nodes, edges] = labels(&generated);
    assert_eq!(
        generated.metrics().number("cycles"),
        Some((edges.len() + 1 - nodes.len()) as f64)
    );
}

#[test]
fn a_world_is_its_regions_and_exits() {
    let [nodes, edges] = labels(&parse(AWKWARD_WORLD));
    assert_eq!(nodes, ["<b>&\"\nPot \\N: Clé", "=1+1\nThrone: Crown"]);
    assert_eq!(edges, ["needs Clé", ""]);
}
