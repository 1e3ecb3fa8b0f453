//! Universal VTT maps.

mod flood;
mod sight;

use std::collections::BTreeSet;

use base64::{Engine, engine::general_purpose::STANDARD};
use serde_json::Value;
use undercroft::{
    Grid,
    dungeon::{Prop, Theme},
    formats::{Export, ExportView},
};

use self::flood::*;
use super::*;

fn themed(theme: &Theme, seed: u64) -> Dungeon {
    let mut recipe = Recipe::opening();
    (recipe.theme, recipe.layout.floors) = (Some(theme.clone()), 1);
    Dungeon::generate(&recipe, Seed(seed)).unwrap()
}

/// The first floor of the manual's level, as a dungeon with no floors.
fn upper_floor() -> Dungeon {
    let mut dungeon = as_dungeon(parse(SYMBOLS));
    dungeon.floors.clear();
    dungeon
}

/// The map and the warnings, or else the error.
fn export_at(dungeon: &Dungeon, side: u32, view: ExportView) -> Result<(Value, String), String> {
    let (folder, mut options) = (TempDir::new().unwrap(), ExportOptions::default());
    (options.tile_size, options.view) = (side, view);
    let (level, path) = (
        Level::Dungeon(dungeon.clone()),
        folder.path().join("a.uvtt"),
    );
    let done = (Export::new(options).save(&level, &path)).map_err(|error| error.to_string())?;
    let map = std::fs::read_to_string(path).unwrap().parse().unwrap();
    Ok((map, done.warnings.join("\n")))
}

fn export(dungeon: &Dungeon) -> Value {
    export_at(dungeon, 32, ExportView::Designer).unwrap().0
}

/// The width, the height and the RGB pixels.
fn image(map: &Value) -> (u32, u32, Vec<u8>) {
    decode_png(&STANDARD.decode(map["image"].as_str().unwrap()).unwrap())
}

#[test]
fn the_image_has_furniture_but_nothing_that_the_game_master_keeps_back() {
    for dungeon in [upper_floor(), themed(&Theme::built_in()[0], 2)] {
        assert!(dungeon.doors.iter().any(|door| door.secret));
        let mut emptied = dungeon.clone();
        emptied.items.clear();
        emptied.objects.clear();
        emptied.goal = emptied.start;
        emptied.props.retain(|prop| prop.kind != "cracks");
        for door in emptied.doors.extract_if(.., |door| door.secret) {
            emptied.tiles[door.pos] = Tile::Wall;
        }
        for door in &mut emptied.doors {
            *door = undercroft::dungeon::Door::new(door.pos, None);
        }
        let shown = export(&dungeon)["image"].take();
        assert!(export(&emptied)["image"] == shown);
        emptied.props.clear();
        assert!(export(&emptied)["image"] != shown);
    }
}

#[test]
fn the_markers_hold_what_the_image_leaves_out_unless_the_view_is_the_player_s() {
    for dungeon in dungeons() {
        let map = export(&dungeon);
        let place = |marker: &Value| Pos::new(point(marker).x / 16, point(marker).y / 16);
        let markers = list(&map, "markers").iter();
        let found = markers.filter_map(|marker| thing_in(marker, place(marker)));
        assert_eq!(Vec::from_iter(found), things(&dungeon));
    }
    let [designer, player] = [ExportView::Designer, ExportView::Player]
        .map(|view| export_at(&upper_floor(), 32, view).unwrap());
    assert!(
        designer.1.contains("mark as secret: (3, 6)"),
        "{}",
        designer.1
    );
    assert_eq!(player.1, "");
    assert_eq!(
        list(&player.0, "portals").len() + 1,
        list(&designer.0, "portals").len()
    );
}

#[test]
fn each_flame_has_a_light_that_no_line_shuts_in() {
    let dungeon = themed(&Theme::built_in()[0], 2);
    let map = export(&dungeon);
    let flames = ["torch", "brazier", "hearth", "forge", "candles", "campfire"];
    let flames = dungeon
        .props
        .iter()
        .filter(|it| flames.contains(&&*it.kind));
    let flames = Vec::from_iter(flames.map(|prop| prop.pos));
    let lights = list(&map, "lights").iter().map(|it| point(&it["position"]));
    assert!(!flames.is_empty() && lights.eq(flames.iter().map(|&pos| middle(pos))));
    let lit = Barriers::of(&map, &["line_of_sight", "objects_line_of_sight"]).reach(dungeon.start);
    assert!(flames.iter().all(|flame| lit.contains(flame)));
    let ambient = |map: &Value| map["environment"]["ambient_light"].clone();
    assert_ne!(ambient(&map), "ffffffff");
    assert_eq!(ambient(&export(&dungeons()[1])), "ffffffff");
}

#[test]
fn a_square_never_has_fewer_than_twenty_pixels() {
    let hall = |width: i32, used: i32| {
        let mut tiles = Grid::new(width, 1, Tile::Void);
        (0..used).for_each(|x| tiles[Pos::new(x, 0)] = Tile::Floor);
        Dungeon::new(tiles, Pos::new(0, 0), Pos::new(1, 0))
    };
    for (width, used, asked, side, warning) in [
        (4, 4, 70, 70, ""),
        (4, 4, 20, 20, ""),
        (
            4,
            4,
            16,
            64,
            "64 pixels and not 16, since tabletops need at least 20",
        ),
        (300, 300, 64, 32, "32 pixels and not 64"),
        (600, 600, 16, 20, "20 pixels and not 16"),
        (4096, 4, 64, 64, ""),
    ] {
        let (map, warnings) = export_at(&hall(width, used), asked, ExportView::Designer).unwrap();
        assert_eq!(map["resolution"]["pixels_per_grid"], side);
        assert!(warnings.contains(warning) && warning.is_empty() == warnings.is_empty());
        let ((width, height, _), size) = (image(&map), point(&map["resolution"]["map_size"]));
        assert_eq!(
            [width, height],
            [size.x, size.y].map(|it| it as u32 / 16 * side)
        );
    }
    let refusal = export_at(&hall(700, 700), 64, ExportView::Designer).unwrap_err();
    assert!(refusal.contains("700 by 1 tiles") && refusal.contains("floors"));
}

#[test]
fn an_enlarged_image_is_the_art_pixel_for_pixel() {
    let [small, large] = [32, 96].map(|side| {
        image(
            &export_at(&dungeons()[0], side, ExportView::Designer)
                .unwrap()
                .0,
        )
    });
    let at = |(width, _, pixels): &(u32, u32, Vec<u8>), x: u32, y: u32| {
        pixels.as_chunks::<3>().0[(y * width + x) as usize]
    };
    let mut points = (0..small.1).flat_map(|y| (0..small.0).map(move |x| (x, y)));
    assert!(points.all(|(x, y)| at(&small, x, y) == at(&large, 3 * x + 2, 3 * y + 1)));
}
