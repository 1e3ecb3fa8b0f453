//! Reading a large world: its outline, its pictures, folding and search.

use std::fmt::Write;

use tempfile::TempDir;
use undercroft::{Level, formats, logic::World};

use super::sketch;
use crate::cli::Run;

/// A hub with 200 shops, a road of 100 stages, and 2,000 locations, a third of them in one museum.
pub fn large_world() -> World {
    let mut lines = "Town -> Market\nTown / Well || Lantern\nTown -> Museum\n".to_owned();
    for shop in 0..200 {
        writeln!(lines, "Market -> {}", shop_name(shop)).unwrap();
        (0..4).for_each(|shelf| {
            writeln!(lines, "{} / Shelf {shop}.{shelf}", shop_name(shop)).unwrap()
        });
    }
    (0..700).for_each(|case| writeln!(lines, "Museum / Case {case} | Lantern | Coin").unwrap());
    let mut from = "Town".to_owned();
    for stage in 1..=100 {
        let to = format!("Stage {stage} of the road");
        writeln!(
            lines,
            "{from} -> {to} | Has(Pass,{})",
            (stage - 1) / 10 * 10
        )
        .unwrap();
        writeln!(lines, "{to} / Gate {stage} || Pass").unwrap();
        (0..4).for_each(|bush| writeln!(lines, "{to} / Bush {stage}.{bush}").unwrap());
        from = to;
    }
    let mut world = sketch(
        &format!("{lines}{from} / End || Goal\n{from} -> Market"),
        &[],
    );
    world.returns_to_start = Some(true);
    world
}

pub fn shop_name(number: u32) -> String {
    format!("The little shop of curiosities no. {number}")
}

fn show(flags: &str, world: World) -> Run {
    let file = formats::json_line(&Level::World(world));
    Run::piped(format!("show - {flags}").trim(), &file)
}

fn exported(world: &World, name: &str) -> String {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join(name);
    formats::save(&Level::World(world.clone()), &path, &Default::default()).unwrap();
    std::fs::read_to_string(path).unwrap()
}

fn village() -> World {
    sketch(
        "Gate -> Inn | Oar\nInn -> Gate | Oar\nGate -> Road\nGate -> Mill\nMill -> Loft\nLoft -> Inn | Rope
         Road -> Ford\nFord -> Hill\nHill -> Cave\nHill -> Peak\nIsle -> Reef
         Gate / Post || Oar\nInn / Bar || Coin\nInn / Bed || Coin\nLoft / Oar rack | Oar\nPeak / Top || Goal",
        &["Rope"],
    )
}

#[test]
fn an_outline_runs_down_the_main_way_with_side_branches_set_in_and_folds() {
    let expected = "\
● Gate (start), 1 location
│   has Oar
├─● Inn, 2 locations
│     needs Oar
│     has Coin ×2
├─+ Mill and 1 region beyond it, 1 location
│     one-way
● Road
│   one-way
● Ford
│   one-way
● Hill
│   one-way
├─● Cave
│     one-way
└─● Peak (goal), 1 location
      one-way
      has Goal
● Isle
● Reef
    one-way
";
    assert_eq!(show("--fold Mill", village()).fine(), expected);
    assert!(
        show("--fold Isle", village())
            .fine()
            .contains("also to Inn, needs Rope")
    );
    show("--fold Mil", village()).fails(2, "no region; did you mean \"Mill\"?");
}

#[test]
fn a_search_finds_names_items_and_what_needs_them() {
    let expected = "\
Locations (1)
  Loft / Oar rack  [Oar]
Items (1)
  Gate / Post: Oar
Exits that need it (2)
  Gate -> Inn  [Oar]
  Inn -> Gate  [Oar]
Locations that need it (1)
  Loft / Oar rack  [Oar]
";
    assert_eq!(show("--find oAR", village()).fine(), expected);
    assert!(
        show("--find rop", village())
            .fine()
            .starts_with("Items at no location (1)\n  Rope\n")
    );
    assert_eq!(
        show("--find ill", village()).fine(),
        "Regions (2)\n  Mill\n  Hill\n"
    );
    show("--find Rpoe", village()).fails(1, "did you mean \"Rope\"?");
}

#[test]
fn a_large_world_is_an_outline_in_the_terminal_unless_all_is_asked_for() {
    let outline = show("", large_world()).fine();
    assert!(outline.contains("● Museum, 700 locations\n") && outline.contains("has Coin ×700"));
    assert!(outline.lines().count() < 600 && !outline.contains("Case 699"));
    assert!(
        show("--full", large_world())
            .fine()
            .contains("  Case 699: Coin  [Lantern]\n")
    );
}

#[test]
fn the_picture_of_a_large_world_has_every_name_whole_and_none_over_another() {
    let world = large_world();
    let svg = exported(&world, "world.svg");
    let document = roxmltree::Document::parse(&svg).unwrap();
    let texts = document
        .descendants()
        .filter(|node| node.has_tag_name("text"));
    let texts = Vec::from_iter(texts.filter_map(|node| {
        let [x, y, size] =
            ["x", "y", "font-size"].map(|it| node.attribute(it).unwrap().parse::<f32>().unwrap());
        let text = node.text()?;
        Some((
            text,
            [x, x + 0.6 * size * text.chars().count() as f32],
            [y - size * 0.8, y],
        ))
    }));
    for region in &world.regions {
        let is_title = |text: &str| text.split(" (").next() == Some(&region.name);
        assert!(
            texts.iter().any(|(text, ..)| is_title(text)),
            "{}",
            region.name
        );
    }
    let meet = |a: [f32; 2], b: [f32; 2]| a[0] < b[1] && b[0] < a[1];
    for (index, one) in texts.iter().enumerate() {
        let covered = texts[..index]
            .iter()
            .find(|it| meet(it.1, one.1) && meet(it.2, one.2));
        assert_eq!(covered, None, "{one:?}");
    }
}

#[test]
fn a_large_worlds_dot_counts_locations_and_keeps_their_names_in_tooltips() {
    let dot = exported(&large_world(), "world.dot");
    graphviz_rust::parse(&dot).unwrap();
    assert!(dot.contains(r#"label="Museum\n700 locations\nCoin ×700", tooltip="Case 0: Coin"#));
}
