//! Every export of a level with a theme.

use std::{collections::BTreeSet, fs};

use undercroft::{
    dungeon::{Prop, Theme},
    formats::ExportView,
};

use super::*;

pub(super) fn generated(theme: &Theme, floors: u32) -> Dungeon {
    let mut recipe = Recipe::opening();
    (recipe.theme, recipe.layout.floors) = (Some(theme.clone()), floors);
    Dungeon::generate(&recipe, Seed(2)).unwrap()
}

/// The map's picture of tiles, by its file's name.
fn tileset(map: &Saved) -> (String, Vec<u8>) {
    let map = tiled::Loader::new().load_tmx_map(&map.path).unwrap();
    let (set, image) = (
        &map.tilesets()[0],
        map.tilesets()[0].image.as_ref().unwrap(),
    );
    let (width, height, pixels) = decode_png(&fs::read(&image.source).unwrap());
    assert_eq!(width * height, set.tilecount * 16 * 16);
    let objects = map.layers().filter_map(|layer| layer.as_object_layer());
    let mut tiles = objects
        .flat_map(|layer| layer.objects())
        .filter_map(|it| it.get_tile());
    assert!(tiles.all(|tile| tile.get_tile().is_some()));
    (
        image.source.file_name().unwrap().display().to_string(),
        pixels,
    )
}

fn count(pixels: &[u8], colour: [u8; 3]) -> usize {
    pixels
        .chunks(4)
        .filter(|pixel| pixel[..3] == colour)
        .count()
}

#[test]
fn a_tiled_map_has_its_theme_s_tileset_and_reads_back_whole() {
    let mut pictures = BTreeSet::new();
    for theme in Theme::built_in() {
        let level = Level::Dungeon(generated(theme, 1));
        let [tmx, tmj, ldtk] =
            ["tmx", "tmj", "ldtk"].map(|extension| Saved::new(&level, extension));
        let (name, pixels) = tileset(&tmx);
        assert_eq!(name, format!("undercroft-{}-16.png", theme.name()));
        assert!(pictures.insert(pixels));
        assert!(ldtk.text().contains(&name) && ldtk.folder.path().join(&name).exists());
        for map in [tmx, tmj] {
            assert_eq!(written(&formats::open(&map.path).unwrap()), written(&level));
        }
    }
}

#[test]
fn a_designer_s_colour_and_drawing_reach_pictures_and_tilesets() {
    const PINK: [u8; 3] = [255, 0, 170];
    let folder = TempDir::new().unwrap();
    let level = |floor: &str| {
        let idol = "..ZZZZZZZZZZ....\n".repeat(16);
        let colours = format!(r##"{{"floor": "{floor}", "Z": "#ff00aa"}}"##);
        let text = format!(
            r#"(name: "../My Den", art: (colours: {colours}, drawings: "jade_idol\n{idol}"))"#
        );
        let path = folder.path().join("den.ron");
        fs::write(&path, text).unwrap();
        let mut dungeon = as_dungeon(parse(SYMBOLS));
        dungeon.recipe.get_or_insert_default().theme = Some(formats::read_theme(&path).unwrap());
        dungeon.props = vec![Prop::new(Pos::new(2, 5), "Cracked jade idol", true)];
        Level::Dungeon(dungeon)
    };
    let mut handout = ExportOptions::default();
    handout.view = ExportView::Player;
    let (_, _, picture) = decode_png(&Saved::with(&level("#112233"), "png", handout).bytes());
    // Once on the map, and once in the legend.
    assert_eq!(count(&picture, PINK), 2 * 10 * 16);
    assert!(count(&picture, [0x11, 0x22, 0x33]) > 1000);

    let svg = Saved::new(&level("#112233"), "svg").text();
    let svg = roxmltree::Document::parse(&svg).unwrap();
    let fills = BTreeSet::from_iter(svg.descendants().filter_map(|node| node.attribute("fill")));
    assert!(fills.contains("#ff00aa") && fills.contains("#112233"));
    let ids = Vec::from_iter(svg.descendants().filter_map(|node| node.attribute("id")));
    assert_eq!(BTreeSet::from_iter(&ids).len(), ids.len());

    let [first, second] =
        ["#112233", "#112234"].map(|floor| tileset(&Saved::new(&level(floor), "tmx")));
    assert!(first.0.starts_with("undercroft-myden-") && first.0 != second.0);
    assert_eq!(count(&first.1, PINK), 10 * 16);
}

#[test]
fn a_handout_shows_no_hint_of_a_secret() {
    let dungeon = generated(&Theme::built_in()[0], 1);
    assert!(dungeon.props.iter().any(|prop| prop.kind == "cracks"));
    let mut handout = ExportOptions::default();
    handout.view = ExportView::Player;
    let map = Saved::with(&Level::Dungeon(dungeon), "tmj", handout).text();
    assert!(!map.contains("cracks") && map.contains("undercroft-keep-16.png"));
}
