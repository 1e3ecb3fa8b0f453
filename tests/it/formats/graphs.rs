//! DOT graphs, read back by `graphviz-rust`.

use std::collections::BTreeMap;

use graphviz_rust::dot_structures::{Attribute, EdgeTy, Graph, Id, Stmt, Vertex};

use super::*;

/// A node with its id, or an edge with those of its two nodes.
pub(super) struct Statement {
    pub ends: Vec<String>,
    attributes: BTreeMap<String, String>,
}

impl Statement {
    fn new(ends: &[&Id], attributes: &[Attribute]) -> Self {
        let pair = |Attribute(name, value): &Attribute| (text(name), text(value));
        Self {
            ends: ends.iter().copied().map(text).collect(),
            attributes: attributes.iter().map(pair).collect(),
        }
    }

    pub fn get(&self, name: &str) -> &str {
        self.attributes.get(name).map_or("", String::as_str)
    }
}

/// With escapes undone.
fn text(id: &Id) -> String {
    match id {
        Id::Escaped(text) => serde_json::from_str(text).unwrap(),
        Id::Plain(text) => text.clone(),
        other => panic!("{other:?} is not text"),
    }
}

/// The nodes and the edges.
pub(super) fn statements(level: &Level) -> (Vec<Statement>, Vec<Statement>) {
    let graph = graphviz_rust::parse(&Saved::new(level, "dot").text()).unwrap();
    let (Graph::Graph { stmts, .. } | Graph::DiGraph { stmts, .. }) = graph;
    let (mut nodes, mut edges) = (Vec::new(), Vec::new());
    for statement in stmts {
        match statement {
            Stmt::Node(node) => nodes.push(Statement::new(&[&node.id.0], &node.attributes)),
            Stmt::Edge(edge) => {
                let EdgeTy::Pair(Vertex::N(from), Vertex::N(to)) = &edge.ty else {
                    panic!("{edge:?} does not join two nodes");
                };
                edges.push(Statement::new(&[&from.0, &to.0], &edge.attributes));
            }
            _ => {}
        }
    }
    (nodes, edges)
}

/// The labels of the nodes and of the edges.
fn labels(level: &Level) -> [Vec<String>; 2] {
    let label = |statement: &Statement| statement.get("label").to_owned();
    <[_; 2]>::from(statements(level)).map(|list| list.iter().map(label).collect())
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
