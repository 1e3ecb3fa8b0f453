//! DOT read as worlds: plain plans, and Zelda graphs.

use graphviz_rust::{
    dot_structures as dot,
    printer::{DotPrinter, PrinterContext},
};
use proptest::{prelude::*, test_runner::RngSeed};
use undercroft::logic::World;

use super::*;

fn world(text: &str) -> World {
    match parse(text) {
        Level::World(world) => world,
        other => panic!("a {} is not a world", other.kind()),
    }
}

/// Each exit as `from>to: rule`, and then what it spends.
fn exits(world: &World) -> Vec<String> {
    let of_regions = world.regions.iter().flat_map(|region| {
        region.exits.iter().map(|exit| {
            let spends = exit.spends.iter().map(|name| format!(" -{name}"));
            let spends = String::from_iter(spends);
            format!("{}>{}: {}{spends}", region.name, exit.to, exit.rule)
        })
    });
    of_regions.collect()
}

/// Each item as `region: name`.
fn items(world: &World) -> Vec<String> {
    let placed = world.locations().map(|(spot, at)| {
        let name = &at.item.as_ref().unwrap().name;
        format!("{}: {name}", world.regions[spot.region].name)
    });
    placed.collect()
}

fn is_sound(world: &World) -> bool {
    !world.check().iter().any(|problem| problem.is_fault())
}

#[test]
fn a_plan_gives_its_rooms_items_and_gates() {
    let plan = world(
        r#"graph { hall [start=true, role=hall, template="great"]; vault [goal=yes]
           cell [item="Boss key, Coin, Coin"]; hall -- cell; cell -- cell
           hall -- vault [requires="Boss key", spends=Coin, color=red] }"#,
    );
    assert_eq!((&*plan.start, plan.returns_to_start), ("hall", Some(false)));
    assert_eq!(
        items(&plan),
        ["vault: Goal", "cell: Boss key", "cell: Coin", "cell: Coin"]
    );
    let locked = "\"Boss key\" -Coin";
    let expected = [
        "hall>cell: None".to_owned(),
        format!("hall>vault: {locked}"),
        format!("vault>hall: {locked}"),
        "cell>hall: None".to_owned(),
    ];
    assert_eq!(exits(&plan), expected);
    assert!(is_sound(&plan));
    let level = Level::World(plan);
    let json = formats::json_line(&level);
    assert!(
        json.contains(r#""Role":"hall","Template":"great""#),
        "{json}"
    );
    assert_eq!(parse(&json), level);
}

#[test]
fn the_whole_language_is_read() {
    let plan = world(
        "# 1 \"plan.gv\"\n/* { */ STRICT DiGraph \"my plan\" { rankdir=LR; graph [splines=true]
         node [shape=box]; nodes [label=<<b>Way {in</b>>] [Start=TRUE] // not }
         { rank=same; edge [requires=A]; nodes:p:n -> { été; \"a \\\"b\\\"\" } }
         subgraph cluster_1 { node [item=A] -1.5 } été -> -1.5 -> \"gra\" + \"ph\";;
         été -> -1.5 [spends=A]; \"graph\" [goal=1] }",
    );
    let expected = [
        "nodes>été: A",
        "nodes>a \"b\": A",
        "été>-1.5: None -A",
        "-1.5>graph: None",
    ];
    assert_eq!(exits(&plan), expected);
    assert_eq!(items(&plan), ["-1.5: A", "graph: Goal"]);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn what_another_library_prints_is_read(
        edges in prop::collection::vec(("[a-c{;é ]{1,2}", "[x-z}#/]{1,2}"), 1..12),
    ) {
        let quoted = |name: &str| dot::Id::Escaped(format!("\"{name}\""));
        let vertex = |name| dot::Vertex::N(dot::NodeId(quoted(name), None));
        let stmts = edges.iter().map(|(from, to)| {
            let ty = dot::EdgeTy::Pair(vertex(from), vertex(to));
            dot::Stmt::Edge(dot::Edge { ty, attributes: Vec::new() })
        });
        let graph = dot::Graph::DiGraph { id: quoted("g"), strict: false, stmts: stmts.collect() };
        let mut read = exits(&world(&graph.print(&mut PrinterContext::default())));
        let mut given = Vec::from_iter(edges.iter().map(|(from, to)| format!("{from}>{to}: None")));
        read.sort();
        given.sort();
        prop_assert_eq!(read, given);
    }
}

#[test]
fn unmarked_ends_are_far_apart_and_heed_arrows_and_locks() {
    let cases = [
        ("graph { b -- c -- d; b -- a; c -- x }", "d", "a"),
        ("digraph { c -> d; b -> c; a -> b }", "a", "d"),
        ("graph { a -- b -- c -- d; b [start=true] }", "b", "d"),
        ("graph { a -- b -- c -- d; b [goal=true] }", "d", "b"),
        (
            "graph { v -- h [requires=A]; h -- c; c [item=A] }",
            "c",
            "v",
        ),
        ("graph { 1 -- 2 }", "1", "2"),
        ("graph { only }", "only", "only"),
    ];
    for (text, start, goal) in cases {
        let plan = world(text);
        assert_eq!(plan.start, start, "{text}");
        assert!(items(&plan).contains(&format!("{goal}: Goal")), "{text}");
        assert!(is_sound(&plan), "{text}");
    }
    let steps = (150..300)
        .chain(0..150)
        .map(|at| format!("n{at} -> n{};", at + 1));
    let long = world(&format!("digraph {{ {} }}", String::from_iter(steps)));
    assert_eq!((&*long.start, &*items(&long)[0]), ("n0", "n300: Goal"));
}

const ZELDA: &str = r#"digraph {
0 [label="s,e"]
1 [label="p,k,k
"]
2 [label="I, K,S2,,27"]
3 [label="t"]
0 -> 1 [label="b"]
0 -> 1 [label="I"]
1 -> 0 [label="l"]
1 -> 1 [label=""]
1 -> 2 [label="k"]
2 -> 1 [label="k"]
2 -> 3 [label="K,S2"]
3 -> 0 [label="s"]
0 -> 3 [label="S7"]
}"#;

#[test]
fn a_zelda_graph_s_marks_become_items_and_gates() {
    let zelda = world(ZELDA);
    assert_eq!((&*zelda.start, zelda.returns_to_start), ("0", Some(false)));
    #[rustfmt::skip]
    assert_eq!(items(&zelda), [
        "1: Small key", "1: Small key", "2: Key item", "2: Boss key", "2: Switch 2", "3: Goal",
    ]);
    #[rustfmt::skip]
    assert_eq!(exits(&zelda), [
        "0>1: None", "0>1: \"Key item\"", "0>3: false", "1>0: None", "1>2: None -Small key",
        "2>1: None -Small key", "2>3: \"Boss key\" and \"Switch 2\"",
    ]);
    assert!(is_sound(&zelda));
    assert!(!is_sound(&world(&ZELDA.replace("p,k,k", "p"))));
}

#[test]
fn a_graph_that_is_no_world_says_where_and_why() {
    let zelda = |good, bad| ZELDA.replace(good, bad);
    let plan = |line: &str| format!("graph {{\n{line}\n}}");
    #[rustfmt::skip]
    let cases = [
        (zelda("s,e", "e"), "this Zelda graph has no start"),
        (zelda("\"t\"", "\"\""), "this Zelda graph has no goal"),
        (zelda("\"t\"", "\"t,s\""), "line 6: there are several starts: rooms \"0\" and \"3\""),
        (zelda("1 -> 1", "1 -> 9"), "line 10: an arrow names room \"9\", which is not declared"),
        (plan(""), "the graph has no nodes"),
        (plan("a, b [start=true]"), "line 2: there are several starts: \"a\" and \"b\""),
        (plan("a [goal=maybe]"), "line 2: goal: \"maybe\" is neither true nor false"),
        (plan("a -- b [requires=\"A and\"]"), "line 2: requires: "),
        (plan("a -- b [require=A]"), "line 2: unknown attribute \"require\"; did you mean `requires`?"),
        (plan("a [requires=A]"), "line 2: `requires` belongs on an edge"),
        (plan("a -> b"), "line 2: a `digraph` joins nodes with `->`"),
        (plan("a [start]"), "line 2: found \"]\", but expected `=` and a value"),
        (plan("a -- 2b"), "line 2: found \"2b\", but expected a name"),
        (plan("a [item=\"A]"), "line 2: a quotation mark is never closed"),
        (plan("a } graph { b"), "line 2: found \"graph\", but expected nothing after"),
        ("graph {\na -- b\n".into(), "line 2: the text is cut short"),
        ("graphics".into(), "line 1: this is not a level"),
    ];
    for (text, expected) in cases {
        let message = refusal(text);
        assert!(
            message.starts_with(&format!("test.json: {expected}")),
            "{message}"
        );
    }
}

#[test]
fn a_graph_past_a_limit_is_refused() {
    let graph = |body: String| refusal(format!("graph {{ {body} }}"));
    let nodes = |count| String::from_iter((0..count).map(|at| format!("n{at} ")));
    assert!(graph("{".repeat(100_000)).contains("nest more than 64 deep"));
    assert!(graph("<".repeat(100_000)).contains("expected a node"));
    assert!(graph(" ".repeat(5 << 20)).contains("may take 4 MiB at most"));
    assert!(graph(nodes(10_001)).contains("the number of nodes is 10001"));
    assert!(graph(format!("{{{0}}} -- {{{0}}}", nodes(9000))).contains("the number of edges"));
    let default = format!("node [role={}] {}", "a".repeat(10_000), nodes(9000));
    assert!(graph(default).contains("would take more than 16 MiB"));
}

#[test]
fn an_exported_graph_is_not_taken_for_a_plan() {
    for level in [parse(AWKWARD), parse(GATES), parse(AWKWARD_WORLD)] {
        let error = formats::open(Saved::new(&level, "dot").path).unwrap_err();
        assert!(
            error.to_string().contains("open the JSON or RON file"),
            "{error}"
        );
    }
}
