//! What is drawn, checked against the tiles and the pixels.

use std::collections::BTreeSet;

use super::{Furniture::*, sheet, *};
use crate::{
    Direction::{self, *},
    Pos, Rect, Seed,
    dungeon::{Dungeon, Icon, Prop, Recipe, Theme, Tile, sketch::sketch, theme::drawings::LETTERS},
};

fn skins() -> impl Iterator<Item = Skin> {
    Theme::built_in().iter().map(|theme| Skin::new(Some(theme)))
}

fn wearing(theme: &Theme, dungeon: Dungeon) -> Dungeon {
    let recipe = Some(Recipe {
        theme: Some(theme.clone()),
        ..Recipe::default()
    });
    Dungeon { recipe, ..dungeon }
}

fn generated(theme: &Theme) -> Dungeon {
    let recipe = Recipe {
        theme: Some(theme.clone()),
        ..Recipe::opening()
    };
    Dungeon::generate(&recipe, Seed(3)).unwrap()
}

fn painted(dungeon: &Dungeon) -> Image {
    let [width, height] = [dungeon.tiles.width(), dungeon.tiles.height()].map(|n| n as u32 * CELL);
    let mut image = Image::clear(width, height);
    paint_ground(&mut image, dungeon, CELL, 0);
    image
}

/// The poses of the props in a room, where each of `kinds` stands on its initial in `picture`.
fn poses(picture: &str, kinds: &[Furniture]) -> Vec<Pose> {
    let room = sketch(&picture.replace(char::is_alphabetic, "."));
    let mut room = wearing(&Theme::built_in()[0], room);
    for (y, row) in (1..).zip(picture.lines()) {
        for (x, letter) in (1..).zip(row.chars()) {
            let kind = kinds.iter().find(|kind| kind.name().starts_with(letter));
            room.props
                .extend(kind.map(|kind| Prop::new(Pos::new(x, y), kind.name(), false)));
        }
    }
    Look::of(&room)
        .pieces
        .iter()
        .filter_map(|piece| piece.pose)
        .collect()
}

fn joined(pose: &Pose) -> (Direction, Vec<Direction>) {
    (
        pose.facing,
        Direction::ALL
            .into_iter()
            .filter(|&side| pose.joins(side))
            .collect(),
    )
}

#[test]
fn every_sprite_has_its_own_place_and_its_own_picture() {
    for skin in [Skin::PLAIN].into_iter().chain(skins()) {
        let mut seen = BTreeSet::new();
        for (index, &sprite) in (0..).zip(skin.sprites()) {
            assert_eq!(sprite.index(), index);
            let pixels = skin.image(sprite).pixels;
            let is_opaque = pixels.iter().all(|pixel| pixel[3] == 255);
            assert!(is_opaque || sprite.tile().is_none(), "{sprite:?}");
            // A pose may look like another, and so may a theme's flagstones and walls.
            let may_repeat = skin.is_themed()
                && matches!(
                    sprite,
                    Sprite::Posed(..) | Sprite::Floor(_) | Sprite::Wall(_)
                );
            assert!(may_repeat || seen.insert(pixels), "{sprite:?}");
        }
    }
    // A designer's own tilesets follow ours from this id.
    assert!(Sprite::all().len() < 1000);
}

#[test]
fn a_theme_may_use_just_the_letters_that_have_a_colour() {
    let has_colour = |letter: u8| letter == b'.' || sheet::colour(letter.into()) != [0; 4];
    let letters = BTreeSet::from_iter((0..128).filter(|&letter| has_colour(letter)));
    assert_eq!(letters, LETTERS.bytes().collect());
    for (name, drawing) in sheet::PLAIN.iter().chain(sheet::SHARED.iter()) {
        assert!(
            drawing.iter().all(|letter| letters.contains(letter)),
            "{name}"
        );
    }
}

#[test]
fn themes_differ_in_their_drawings_and_not_only_in_their_colours() {
    for name in ["floor_0", "corridor_0", "wall", "bricks_0"] {
        let drawings = skins().map(|skin| skin.paints().unwrap().drawings[name].clone());
        assert_eq!(BTreeSet::from_iter(drawings).len(), 6, "{name}");
    }
}

#[test]
fn a_kind_is_known_by_its_last_whole_words() {
    let kinds = [
        "Water barrel",
        "oak_tables",
        "stable",
        "Coffin 2",
        "old broken columns",
        "anvil",
    ];
    let faces = |skin: Skin| {
        kinds.map(|kind| match skin.prop(kind, true) {
            Sprite::Furniture(kind) => Some(kind),
            _ => None,
        })
    };
    let keep = skins().next().unwrap();
    let plain = [
        Some(Barrel),
        Some(Table),
        None,
        Some(Tomb),
        Some(Pillar),
        None,
    ];
    let themed = [
        Some(Barrel),
        Some(Table),
        None,
        Some(Coffin),
        Some(BrokenColumn),
        Some(Anvil),
    ];
    assert_eq!([faces(Skin::PLAIN), faces(keep.clone())], [plain, themed]);
    assert_eq!(
        ["giant rat", "rat trap"].map(|kind| keep.object(&sketch("@>"), kind)),
        [Sprite::Creature(Creature::Rat), Sprite::Icon(Icon::Trap)]
    );
}

#[test]
fn chairs_face_their_table_pews_their_altar_and_shelves_the_room() {
    let facings = |picture, kinds| Vec::from_iter(poses(picture, kinds).iter().map(|it| it.facing));
    assert_eq!(
        facings(".c.\nctc\n.c.", &[Chair, Table]),
        [South, East, South, West, North]
    );
    assert_eq!(
        facings(".a..\n....\n.pp.\n....", &[Altar, Pew]),
        [South, North, North]
    );
    let shelves = poses(".ss.\n...s\n...s\n....", &[Shelf]);
    assert_eq!(
        Vec::from_iter(shelves.iter().map(joined)),
        [
            (South, vec![East]),
            (South, vec![West]),
            (West, vec![South]),
            (West, vec![North])
        ]
    );
}

#[test]
fn beds_pair_up_with_their_heads_to_the_wall() {
    let beds = poses(".......\nb.....b\n..bbb..\n..bbb..", &[Bed]);
    let (foot, head) = ((North, vec![South]), (North, vec![North]));
    let singles = [(East, vec![]), (West, vec![])];
    let expected = [&singles[..], &vec![foot; 3], &vec![head; 3]].concat();
    assert_eq!(Vec::from_iter(beds.iter().map(joined)), expected);
}

#[test]
fn a_carpet_has_a_border_all_round_and_none_within() {
    let mut room = wearing(&Theme::built_in()[0], sketch(&".......\n".repeat(7)));
    let tiles = [(3, 3), (4, 3), (3, 4), (4, 4), (5, 4)].map(|(x, y)| Pos::new(x, y));
    let bare = painted(&room);
    room.props
        .extend(tiles.map(|pos| Prop::new(pos, "carpet", false)));
    let (laid, gold) = (painted(&room), Skin::of(&room).pixel(b'y'));
    for Pos { x, y } in Rect::new(32, 32, 80, 64).positions() {
        let is_off = |at: Pos| !tiles.contains(&Pos::new(at.x / 16, at.y / 16));
        let depth = (0..4).find(|&n| Rect::new(x, y, 1, 1).grown(n).positions().any(is_off));
        assert_eq!(
            laid.at(x, y) == bare.at(x, y),
            matches!(depth, Some(0 | 1)),
            "{x} {y}"
        );
        assert!(depth != Some(3) || laid.at(x, y) == gold, "{x} {y}");
    }
}

#[test]
fn no_wall_hides_the_middle_of_a_tile_and_a_window_shows_what_the_whole_map_does() {
    for theme in Theme::built_in() {
        let (dungeon, skin) = (generated(theme), Skin::new(Some(theme)));
        let window = Rect::new(11, 13, 23, 17);
        let sprites = |area| {
            let mut sprites = Vec::new();
            ground(&dungeon, &skin, area, |pos, sprite| {
                sprites.push((pos, sprite))
            });
            sprites
        };
        let mut whole = sprites(dungeon.tiles.bounds());
        let is_open = |pos| matches!(dungeon.tile(pos), Tile::Floor | Tile::Corridor);
        let reliefs = whole
            .iter()
            .filter(|(pos, it)| is_open(*pos) && matches!(it, Sprite::Relief(_)));
        for sprite in BTreeSet::from_iter(reliefs.map(|&(_, sprite)| sprite)) {
            assert!(skin.image(sprite).at(8, 8)[3] < 128, "{theme:?} {sprite:?}");
        }
        whole.retain(|&(pos, _)| window.contains(pos));
        assert!(!whole.is_empty() && sprites(window) == whole, "{theme:?}");
    }
}

#[test]
fn a_secret_door_is_drawn_as_the_wall_that_it_seems() {
    for theme in Theme::built_in() {
        let mut secret = wearing(theme, sketch("...#...\n.@.+.>.\n...#..."));
        secret.doors[0].secret = true;
        let walled = wearing(theme, sketch("...#...\n.@.#.>.\n...#..."));
        assert!(painted(&secret) == painted(&walled), "{theme:?}");
    }
}
