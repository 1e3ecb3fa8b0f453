//! PNG and SVG pictures, and the player's view.

use undercroft::{
    Grid, Rect,
    formats::{ExportView, Format},
};

use super::*;

const MARGIN: i32 = 24;

pub(super) fn texts(level: &Level) -> Vec<String> {
    let svg = Saved::new(level, "svg").text();
    let svg = roxmltree::Document::parse(&svg).unwrap();
    let texts = svg.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|node| node.text().unwrap().to_owned()).collect()
}

#[test]
fn svg_paths_cover_the_tiles_and_art_stands_on_each_thing() {
    for dungeon in dungeons() {
        let svg = Saved::dungeon(&dungeon, "svg").text();
        let svg = roxmltree::Document::parse(&svg).unwrap();
        let mut tiles = Grid::new(dungeon.tiles.width(), dungeon.tiles.height(), Tile::Void);
        for path in svg.descendants().filter(|node| node.has_attribute("class")) {
            for run in path.attribute("d").unwrap().split_terminator('z') {
                let numbers: Vec<i32> = run
                    .split(['M', ' ', 'h', 'v'])
                    .flat_map(str::parse)
                    .collect();
                for pos in
                    Rect::new(numbers[0] / 16, numbers[1] / 16, numbers[2] / 16, 1).positions()
                {
                    tiles[pos] = tile_named(path.attribute("class").unwrap());
                }
            }
        }
        assert_eq!(tiles, dungeon.tiles);

        let place = |node: roxmltree::Node| {
            ["x", "y"].map(|axis| node.attribute(axis).unwrap().parse::<i32>().unwrap())
        };
        let art: Vec<_> = svg
            .descendants()
            .filter(|node| node.has_tag_name("use"))
            .map(place)
            .collect();
        for (class, pos, rule) in things(&dungeon) {
            let is_drawn = art.contains(&[pos.x, pos.y].map(|tiles| MARGIN + tiles * 16));
            assert_eq!(
                is_drawn,
                class != "door" || !rule.is_empty(),
                "{class} at {pos}"
            );
        }
    }
}

#[test]
fn names_stay_text_and_each_kind_has_a_legend() {
    let has = |level: &Level, expected: &[&str]| {
        let found = texts(level);
        assert!(
            expected
                .iter()
                .all(|&text| found.iter().any(|each| each == text)),
            "{found:?}"
        );
    };
    has(
        &parse(AWKWARD),
        &[
            "<b>&\"",
            "=1+1",
            "key Clé",
            "key <b>&\", in a shrine",
            "chest × 1",
        ],
    );
    has(
        &parse(AWKWARD_WORLD),
        &["<b>&\"", "=1+1", "Clé", "holds Crown"],
    );
    has(&cube(), &["top", "bottom", "karma", "solution:"]);
}

#[test]
fn png_pixels_are_the_tileset_s_except_under_things() {
    let mut options = ExportOptions::default();
    options.view = ExportView::Player;
    let [_, dungeon] = dungeons();
    let level = Level::Dungeon(dungeon.clone());
    let (width, _, picture) = decode_png(&Saved::with(&level, "png", options).bytes());
    let saved = Saved::new(&level, "tmx");
    let map = tiled::Loader::new().load_tmx_map(&saved.path).unwrap();
    let (.., tileset) =
        decode_png(&std::fs::read(&map.tilesets()[0].image.as_ref().unwrap().source).unwrap());
    let terrain = map.get_layer(0).unwrap().as_tile_layer().unwrap();
    for pos in dungeon.tiles.bounds().positions() {
        let Some(id) = terrain.get_tile(pos.x, pos.y).map(|tile| tile.id() as i32) else {
            assert_eq!(dungeon.tile(pos), Tile::Void, "{pos}");
            continue;
        };
        let row = |pixels: &[u8], width: i32, x: i32, y: i32| {
            pixels[4 * (y * width + x) as usize..][..64].to_vec()
        };
        let drawn = row(
            &picture,
            width as i32,
            MARGIN + pos.x * 16,
            MARGIN + pos.y * 16 + 8,
        );
        let is_bare = drawn == row(&tileset, 128, id % 8 * 16, id / 8 * 16 + 8);
        assert_eq!(
            is_bare,
            pos != dungeon.start && pos != dungeon.goal,
            "{pos}"
        );
    }
}

#[test]
fn a_player_s_view_gives_nothing_away_in_any_format() {
    let mut options = ExportOptions::default();
    options.view = ExportView::Player;
    let secrets = [
        "Damp",
        "monster",
        "faces",
        "needs",
        "route",
        "and Cl",
        "18446744073709551615",
    ];
    for format in Format::ALL
        .iter()
        .filter(|format| !format.is_native() && **format != Format::Png)
    {
        let tells = |saved: Saved| {
            let text = String::from_utf8_lossy(&saved.bytes()).into_owned();
            secrets.iter().any(|secret| text.contains(secret))
        };
        assert!(
            tells(Saved::new(&parse(AWKWARD), format.extension())),
            "{format}"
        );
        assert!(
            !tells(Saved::with(&parse(AWKWARD), format.extension(), options)),
            "{format}"
        );
    }
    let native = Saved::with(&parse(AWKWARD), "ron", options);
    assert_eq!(formats::open(&native.path).unwrap(), parse(AWKWARD));
}

#[test]
fn the_smallest_and_the_longest_maps_export_in_every_format() {
    for (width, tile, tile_size) in [
        (1, Tile::Void, 1),
        (1, Tile::Floor, 256),
        (4096, Tile::Floor, 64),
    ] {
        let tiles = Grid::new(width, 1, tile);
        let level = Level::Dungeon(Dungeon::new(tiles, Pos::new(0, 0), Pos::new(width - 1, 0)));
        let mut options = ExportOptions::default();
        options.tile_size = tile_size;
        // A tabletop refuses a map whose squares would be too small.
        let takes = |format: &&Format| width == 1 || !format.extension().ends_with("vtt");
        for &format in Format::ALL.iter().filter(takes) {
            let bytes = Saved::with(&level, format.extension(), options).bytes();
            assert!(!bytes.is_empty() && (format != Format::Png || decode_png(&bytes).0 <= 16_384));
        }
    }
}
