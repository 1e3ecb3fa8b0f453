//! Pictures in ink.

use std::{collections::BTreeSet, num::NonZeroU32};

use roxmltree::{Document, Node};
use undercroft::{
    dungeon::Theme,
    formats::{ExportStyle, ExportView},
};

use super::{themed::generated, *};

pub(super) fn in_ink(view: ExportView, floor: u32) -> ExportOptions {
    let mut options = ExportOptions::default();
    (options.style, options.view) = (ExportStyle::Ink, view);
    options.floor = NonZeroU32::new(floor);
    options
}

fn svg(level: &Level, view: ExportView, floor: u32) -> String {
    Saved::with(level, "svg", in_ink(view, floor)).text()
}

pub(super) fn words<'a>(within: Node<'a, '_>) -> Vec<&'a str> {
    let texts = within
        .descendants()
        .filter(|node| node.has_tag_name("text"));
    texts.filter_map(|node| node.text()).collect()
}

/// The name of each drawing that is used, with its place in hundredths of a tile.
fn stamps<'a>(svg: &'a Document) -> Vec<(&'a str, [f32; 2])> {
    let stamp = |node: Node<'a, '_>| {
        let name = node.attribute(("http://www.w3.org/1999/xlink", "href"))?;
        let numbers = node.attribute("transform")?.split(['(', ' ', ')']);
        let numbers = Vec::<f32>::from_iter(numbers.flat_map(str::parse::<f32>));
        Some((&name[1..], *numbers.last_chunk()?))
    };
    svg.descendants().filter_map(stamp).collect()
}

#[test]
fn each_thing_stands_on_its_tile_and_the_png_has_what_the_svg_has() {
    let dungeon = as_dungeon(parse(GATES));
    let mut one_floor = dungeon.clone();
    one_floor.floors.clear();
    let level = Level::Dungeon(one_floor);
    let text = svg(&level, ExportView::Designer, 0);
    let svg = Document::parse(&text).unwrap();
    let stamps = stamps(&svg);
    let start = stamps.iter().find(|(name, _)| *name == "start").unwrap().1;
    let place = |pos: Pos| {
        let by = pos - dungeon.start;
        [
            start[0] + 100.0 * by.x as f32,
            start[1] + 100.0 * by.y as f32,
        ]
    };
    for (class, pos, _) in things(&dungeon) {
        let is_there = |at: [f32; 2]| (0..2).all(|axis| (at[axis] - place(pos)[axis]).abs() < 2.0);
        assert!(
            stamps.iter().any(|&(_, at)| is_there(at)),
            "{class} at {pos}"
        );
    }

    let png = Saved::with(&level, "png", in_ink(ExportView::Designer, 0));
    let (width, height, pixels) = decode_png(&png.bytes());
    let size = ["width", "height"].map(|it| svg.root_element().attribute(it).unwrap());
    assert_eq!([width, height].map(|it| it.to_string()), size);
    let darkest_near = |[x, y]: [f32; 2]| {
        let [x, y] = [x, y].map(|units| (units * 0.16) as u32);
        let near = (y - 1..=y + 1).flat_map(|y| (x - 1..=x + 1).map(move |x| y * width + x));
        near.map(|at| pixels[4 * at as usize]).min().unwrap()
    };
    let (mut walls, mut inked) = (0, 0);
    for pos in dungeon
        .floor()
        .filter(|it| dungeon.tile(*it - Pos::new(0, 1)) == Tile::Wall)
    {
        let [x, y] = place(pos);
        (walls, inked) = (
            walls + 1,
            inked + u32::from(darkest_near([x, y - 50.0]) < 40),
        );
    }
    // A few lie under a label.
    assert!(walls > 5 && inked * 10 >= walls * 8, "{inked} of {walls}");
}

#[test]
fn every_kind_of_level_is_black_on_white() {
    for level in [parse(SYMBOLS), cube(), parse(AWKWARD_WORLD)] {
        let png = Saved::with(&level, "png", in_ink(ExportView::Designer, 0));
        let pixels = decode_png(&png.bytes()).2;
        assert!(pixels.chunks(4).all(|it| it[0] == it[1] && it[1] == it[2]));
        let count = |shades: std::ops::RangeInclusive<u8>| {
            pixels
                .chunks(4)
                .filter(|it| shades.contains(&it[0]))
                .count()
        };
        let (white, black) = (count(255..=255), count(0..=60));
        assert!(
            white > pixels.len() / 8 && black > white / 500,
            "{white} and {black}"
        );
    }
}

#[test]
fn the_legend_explains_each_symbol_of_the_floor_and_no_other() {
    let [ground, crypt] = [1, 2].map(|floor| svg(&parse(SYMBOLS), ExportView::Designer, floor));
    let [ground, crypt] = [&ground, &crypt].map(|text| Document::parse(text).unwrap());
    let [ground, crypt] = [&ground, &crypt].map(|svg| words(svg.root()));
    for word in [
        "start",
        "secret door",
        "barred door",
        "pit",
        "anvil",
        "to 7",
    ] {
        assert!(ground.contains(&word) && !crypt.contains(&word), "{word}");
    }
    for word in ["goal", "stairs up", "water", "Chapel", "no way back"] {
        assert!(crypt.contains(&word) && !ground.contains(&word), "{word}");
    }
}

#[test]
fn players_see_furniture_and_names_but_no_symbol_of_the_puzzle() {
    let hidden = [
        "goal",
        "key",
        "small-key",
        "lever",
        "shrine",
        "monster",
        "chest",
        "trap",
        "cracks",
        "locked-door",
        "small-lock",
        "barred",
        "one-way",
        "secret-door",
        "secret-wall",
    ];
    let mut shown_to_designers = BTreeSet::new();
    let themed = Theme::built_in().iter().map(|theme| generated(theme, 1));
    for dungeon in themed.chain([SYMBOLS, AWKWARD].map(|it| as_dungeon(parse(it)))) {
        let level = Level::Dungeon(dungeon);
        let told = |text: &str| hidden.map(|it| text.contains(&format!("\"#{it}\"")).then_some(it));
        shown_to_designers.extend(
            told(&svg(&level, ExportView::Designer, 0))
                .into_iter()
                .flatten(),
        );
        let text = svg(&level, ExportView::Player, 0);
        assert_eq!(told(&text), hidden.map(|_| None));
        // A room's number would tell the order of the route.
        let svg = Document::parse(&text).unwrap();
        let is_telling = |word: &&str| word.parse::<u32>().is_ok() || word.contains("seed");
        assert_eq!(words(svg.root()).into_iter().find(is_telling), None);
    }
    assert_eq!(shown_to_designers, BTreeSet::from(hidden));
    let text = svg(&parse(SYMBOLS), ExportView::Player, 0);
    assert!(
        ["Chapel", "#altar", "to Crypt"]
            .iter()
            .all(|it| text.contains(it))
    );
}
