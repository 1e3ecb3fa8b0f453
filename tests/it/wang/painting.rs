//! Which tile goes where.

use undercroft::{Grid, Rect};

use super::{
    art::{AIR, SAND},
    *,
};

const ALL_MOSS: Pattern = [0, MOSS, 0, MOSS, 0, MOSS, 0, MOSS];

/// Walls and floors at random, which has every shape that a level can.
fn rubble() -> Dungeon {
    let mut tiles = Grid::new(60, 60, Tile::Wall);
    for pos in Rect::new(1, 1, 58, 58).positions() {
        if Seed::from_text(&format!("at {pos}")).0 >> 24 & 1 == 1 {
            tiles[pos] = Tile::Floor;
        }
    }
    // A blob set has no tile for a floor that nothing adjoins.
    for pos in tiles.bounds().positions() {
        if pos
            .neighbours()
            .iter()
            .all(|&near| tiles.get(near) != Some(&Tile::Floor))
        {
            tiles[pos] = Tile::Wall;
        }
    }
    let open = tiles.iter().find(|it| *it.1 == Tile::Floor).unwrap().0;
    Dungeon::new(tiles, open, open)
}

#[test]
fn with_each_kind_of_set_neighbours_agree_and_each_tile_shows_its_terrain() {
    let arts = [
        cave(),
        Art::blob([MOSS, ROCK]),
        Art::edges([MOSS, ROCK]),
        // Walls that are drawn on nothing, to lie over any floor.
        Art::corners(&[[MOSS, MOSS], [ROCK, AIR]]),
        Art::corners(&[[MOSS, MOSS], [ROCK, 0]]),
        Art {
            size: [18, 12],
            more: r#"<tileoffset x="3" y="-2"/>"#.into(),
            ..cave()
        },
    ];
    let dungeons = Vec::from_iter(dungeons().into_iter().chain([rubble()]));
    for studio in arts.map(Studio::new) {
        for dungeon in &dungeons {
            assert_shows(&studio.painted(dungeon), &studio.art, dungeon);
        }
    }
}

#[test]
fn a_floor_at_the_edge_of_the_map_is_painted_whole() {
    let studio = Studio::new(cave());
    let row = Dungeon::new(Grid::new(3, 1, Tile::Floor), Pos::new(0, 0), Pos::new(2, 0));
    let coats = studio.painted(&row);
    assert_eq!(
        Vec::from_iter(coats.iter().map(|it| it.offset)),
        [[-0.5; 2], [0.5; 2]]
    );
    assert_eq!(
        coats[1].tiles[&Pos::new(2, 0)].1,
        [0, ROCK, 0, ROCK, 0, ROCK, 0, MOSS]
    );
    assert_eq!(
        studio.painted(&as_dungeon(formats::open(studio.path("map.tmx")).unwrap())),
        coats
    );
}

#[test]
fn a_pillar_shows_though_a_blob_set_of_walls_has_no_tile_for_one() {
    // The middle of a tile has its lowest colour, so here that is the wall's.
    let colours = [(Terrain::Floor, "rock"), (Terrain::Wall, "moss")];
    let (studio, hall) = (Studio::with(Art::blob([MOSS, ROCK]), &colours), hall());
    let coats = studio.painted(&hall);
    assert_eq!((disagreements(&coats), coats[0].offset), (0, [0.0; 2]));
    for pos in hall.tiles.bounds().positions() {
        let colour = if is_open(&hall, pos) { ROCK } else { MOSS };
        assert_eq!(seen(&coats, &studio.art, pos), Some(colour), "at {pos}");
    }
}

#[test]
fn corridors_and_the_void_may_have_colours_of_their_own() {
    let art = Art::corners(&[[MOSS, SAND], [ROCK, AIR]]);
    let with = |terrain, colour| {
        let studio = Studio::with(
            art.clone(),
            &[MOSS_AND_ROCK[0], MOSS_AND_ROCK[1], (terrain, colour)],
        );
        let coats = studio.painted(&hall());
        assert_eq!(disagreements(&coats), 0);
        [(2, 2), (6, 6), (6, 7), (15, 3)]
            .map(|(x, y)| seen(&coats, &art, Pos::new(x, y)).unwrap_or(0))
    };
    assert_eq!(with(Terrain::Corridor, "sand"), [MOSS, SAND, ROCK, ROCK]);
    assert_eq!(with(Terrain::Void, "sand"), [MOSS, MOSS, ROCK, SAND]);
    assert_eq!(with(Terrain::Void, "none"), [MOSS, MOSS, ROCK, 0]);
}

#[test]
fn a_third_colour_lies_between_two_that_no_tile_joins() {
    let studio = Studio::new(Art::corners(&[[MOSS, SAND], [SAND, ROCK]]));
    let warnings = studio.save(&hall(), "map.tmx");
    assert!(
        matches!(&warnings[..], [it] if it.ends_with("so sand lies along the walls")),
        "{warnings:?}"
    );
    let coats = coats(&studio.path("map.tmx"), &studio.art);
    assert_eq!(disagreements(&coats), 0);
    assert_eq!(seen(&coats, &studio.art, Pos::new(1, 1)), Some(SAND));
}

#[test]
fn a_missing_transition_gets_the_nearest_tile_and_one_warning() {
    let (mut art, diagonal) = (cave(), [0, MOSS, 0, ROCK, 0, MOSS, 0, ROCK]);
    art.tiles.retain(|&it| it != diagonal);
    let studio = Studio::new(art);
    let warnings = studio.save(&hall(), "map.tmx");
    let expected = "cave.tsx: missing 1 transition, so the nearest tile is used in 1 place; \
        the first, at (10, 4), needs moss and rock as wangid 0,1,0,2,0,1,0,2";
    assert!(
        matches!(&warnings[..], [it] if it.ends_with(expected)),
        "{warnings:?}"
    );
    let (_, shown) = coats(&studio.path("map.tmx"), &studio.art)[0].tiles[&Pos::new(10, 4)];
    // It closes the gap rather than opening one.
    assert_eq!(shown.iter().filter(|&&it| it == ROCK).count(), 3);
    assert_eq!([shown[3], shown[7]], [ROCK; 2]);
}

#[test]
fn tiles_are_flipped_and_turned_only_as_the_tileset_allows() {
    let mut art = cave();
    let shapes = [
        [1, 1, 1, 1],
        [2, 1, 1, 1],
        [2, 2, 1, 1],
        [2, 1, 2, 1],
        [2, 2, 2, 1],
        [2, 2, 2, 2],
    ];
    art.tiles = shapes.map(|[a, b, c, d]| [0, a, 0, b, 0, c, 0, d]).into();
    let allowing = |flags: &str| {
        Studio::new(Art {
            more: format!("<transformations {flags}/>"),
            ..art.clone()
        })
    };
    for flags in [
        r#"rotate="1""#,
        r#"rotate="1" hflip="1" preferuntransformed="1""#,
    ] {
        let studio = allowing(flags);
        assert_shows(&studio.painted(&rubble()), &studio.art, &rubble());
    }
    // No flip turns an upright edge into a level one.
    let warnings = allowing(r#"hflip="1" vflip="1""#).save(&rubble(), "map.tmx");
    assert!(
        warnings[0].contains("missing 2 transitions"),
        "{warnings:?}"
    );
}

/// With three more tiles of moss, whose probabilities are 3, 0 and 0.25.
pub fn varied() -> Art {
    let mut art = cave();
    art.tiles.extend([ALL_MOSS; 3]);
    art.more = r#"<tile id="16" probability="3"/><tile id="17" probability="0"/><tile id="18" probability="0.25"/>"#.into();
    art
}

#[test]
fn tiles_are_drawn_by_their_probabilities_and_an_edit_changes_only_its_own() {
    let studio = Studio::new(varied());
    let mut field = Dungeon::new(
        Grid::new(101, 101, Tile::Floor),
        Pos::new(1, 1),
        Pos::new(2, 2),
    );
    let before = studio.painted(&field).remove(0).tiles;
    for (id, probability) in [
        (studio.art.id_of(ALL_MOSS), 1.0),
        (16, 3.0),
        (17, 0.0),
        (18, 0.25),
    ] {
        let count = before.values().filter(|it| it.0 == id).count() as f64;
        let expected = 10_000.0 * probability / 4.25;
        assert!(
            (count - expected).abs() <= 3.0 * f64::sqrt(expected),
            "{count} of tile {id}"
        );
    }
    field.tiles[Pos::new(50, 50)] = Tile::Wall;
    let changed = |field: &Dungeon| {
        let after = studio.painted(field).remove(0).tiles;
        before
            .iter()
            .filter(|&(pos, tile)| after[pos] != *tile)
            .count()
    };
    assert_eq!(changed(&field), 4);
    field.seed = Some(Seed(9));
    assert!(changed(&field) > 3000);
}
