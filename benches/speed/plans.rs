//! Planned dungeons, with their proof but no loot, as Edgar has none. Each sample takes another seed.

use divan::Bencher;
use undercroft::{
    Level, Seed,
    dungeon::{Dungeon, Plan, Recipe, Templates},
    formats,
};

/// The plan that `UNDERCROFT_PLAN` names, or else a ring of six with a tail of four at each turn.
fn ways() -> Vec<[usize; 2]> {
    let Some(path) = std::env::var_os("UNDERCROFT_PLAN") else {
        let chain = (1..41).map(|room| [if room % 10 == 0 { room - 7 } else { room - 1 }, room]);
        return chain
            .chain((0..4).map(|ring| [10 * ring, 10 * ring + 5]))
            .collect();
    };
    let text = std::fs::read_to_string(path).expect("UNDERCROFT_PLAN names a file");
    serde_json::from_str(&text).expect("it is a JSON list of pairs of room numbers")
}

/// So many copies of the plan, each joined to one before it.
#[divan::bench(consts = [1, 10], args = [true, false], sample_count = 20)]
fn copies_with_templates<const COPIES: usize>(bencher: Bencher, has_templates: bool) {
    let ways = ways();
    let rooms = ways.iter().flatten().max().map_or(0, |last| last + 1);
    let copies = (0..COPIES).flat_map(|copy| {
        ways.iter()
            .map(move |way| way.map(|end| copy * rooms + end))
    });
    let joins = (1..COPIES).map(|copy| {
        [
            (copy - 1) / 2 * rooms + (rooms - 1) / (1 + copy % 2),
            copy * rooms,
        ]
    });
    let edges = String::from_iter(copies.chain(joins).map(|[a, b]| format!("{a} -- {b};")));
    let text = format!("graph {{ 0 [start=true]; {edges} }}");
    let Ok(Level::World(world)) = formats::parse("plan.dot", text.as_bytes()) else {
        panic!("the plan is a world");
    };
    let (mut recipe, mut seed) = (Recipe::default(), 0);
    recipe.scatter.kinds.clear();
    recipe.templates = has_templates.then(Templates::standard);
    bencher.bench_local(|| {
        seed += 1;
        recipe.plan = Plan::new(&world).ok();
        let level = Dungeon::generate(&recipe, Seed(seed)).expect("a plan is always built");
        assert!(level.check().is_empty());
        level
    });
}
