//! Doors and things in the designer's tiles, in maps and in pictures.

use super::{
    art::{AIR, PIXELS},
    *,
};

/// With spare tiles of the classes door, locked door, key, chest and barrel.
pub fn furnished() -> Art {
    let classes = ["door", "LockedDoor", "key", "Chest", "barrel"]
        .into_iter()
        .zip(16..);
    let more = classes.map(|(class, id)| format!(r#"<tile id="{id}" type="{class}"/>"#));
    Art {
        more: more.collect(),
        ..cave()
    }
}

#[test]
fn doors_and_things_take_the_tiles_of_their_class_and_otherwise_ours() {
    let studio = Studio::new(furnished());
    studio.painted(&hall());
    let map = tiled::Loader::new()
        .load_tmx_map(studio.path("map.tmx"))
        .unwrap();
    let objects = (map.layers().filter_map(|it| it.as_object_layer())).flat_map(|it| it.objects());
    let own = objects.filter_map(|object| {
        let tile = object
            .get_tile()
            .filter(|it| it.get_tileset().name == "cave")?;
        Some((tile.id(), (object.x as i32 / 12, object.y as i32 / 12 - 1)))
    });
    let expected = [
        (16, (3, 4)),
        (17, (6, 2)),
        (18, (8, 6)),
        (19, (8, 1)),
        (20, (5, 3)),
    ];
    assert_eq!(BTreeMap::from_iter(own), expected.into());
}

#[test]
fn a_picture_has_the_pixels_that_the_map_shows() {
    const MARGIN: usize = 24;
    for art in [
        furnished(),
        Art::blob([MOSS, ROCK]),
        Art::corners(&[[MOSS, MOSS], [ROCK, AIR]]),
    ] {
        let (mut studio, hall) = (Studio::new(art), hall());
        studio.export.options.tile_size = 48;
        studio.export.options.view = formats::ExportView::Player;
        assert_eq!(studio.save(&hall, "map.png"), [""; 0]);
        let (width, pixels) = decoded(&studio.path("map.png"));
        let pixel =
            |x: usize, y: usize| pixels[(MARGIN + y * 48 + 24) * width + MARGIN + x * 48 + 24];
        let [moss, rock] = [MOSS, ROCK].map(|it| PIXELS[usize::from(it)]);
        assert_eq!(
            [pixel(2, 3), pixel(3, 2), pixel(6, 6), pixel(6, 5)],
            [moss, rock, moss, rock]
        );
        assert_eq!(pixel(12, 5), rock, "a secret door");
        assert_eq!(
            pixel(3, 4) == [255, 0, 16, 255],
            !studio.art.more.is_empty(),
            "a door"
        );
        studio.save(&hall, "map.svg");
        assert!(
            std::fs::read_to_string(studio.path("map.svg"))
                .unwrap()
                .contains("#5ac83c")
        );
    }
}

#[test]
fn things_stay_where_they_were_when_the_tileset_that_aligns_them_is_gone() {
    for alignment in ["center", "topleft", "right"] {
        let studio = Studio::new(furnished());
        let (map, tileset) = (studio.path("map.tmx"), studio.path("../art/cave.tsx"));
        let aligned = format!(r#"<tileset objectalignment="{alignment}" "#);
        let text = std::fs::read_to_string(&tileset).unwrap();
        assert!(text.contains("<tileset "));
        std::fs::write(&tileset, text.replace("<tileset ", &aligned)).unwrap();
        let mut export = Export::default();
        let read = formats::read_tileset(&tileset).unwrap();
        export.painter = Some(Painter::new(&read, &MOSS_AND_ROCK).unwrap());
        export.save(&Level::Dungeon(hall()), &map).unwrap();
        std::fs::remove_file(tileset).unwrap();
        let (read, hall) = (as_dungeon(formats::open(&map).unwrap()), hall());
        assert_eq!(read.tiles, hall.tiles, "{alignment}");
        assert_eq!((read.items, read.props), (hall.items, hall.props));
    }
}
