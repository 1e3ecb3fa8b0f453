//! The ways that Tiled writes a tileset, and what is wrong with one.

use std::fs;

use serde_json::json;

use super::{art::png, *};

/// The picture of the hall, painted from a tileset.
fn picture(text: &str, png: &[u8]) -> Vec<u8> {
    let tileset = formats::parse_tileset("cave.tsx", text.as_bytes(), png).unwrap();
    let (folder, mut export) = (TempDir::new().unwrap(), Export::default());
    export.painter = Some(Painter::new(&tileset, &MOSS_AND_ROCK).unwrap());
    let saved = export
        .save(&Level::Dungeon(hall()), folder.path().join("hall.png"))
        .unwrap();
    assert_eq!(saved.warnings, [""; 0]);
    fs::read(&saved.files[0]).unwrap()
}

#[test]
fn every_spelling_of_a_tileset_paints_alike() {
    let art = cave();
    let (usual, tiles) = (
        picture(&art.tsx(), &art.png()),
        art.tiles.iter().enumerate(),
    );
    let tileset =
        |body: String| format!(r#"<tileset tilewidth="12" tileheight="12">{body}</tileset>"#);
    let image = r#"<image source="cave.png"/>"#;

    let wangtiles = tiles
        .clone()
        .map(|(id, it)| json!({"tileid": id, "wangid": it}));
    let tsj = json!({"type": "tileset", "tilewidth": 12, "tileheight": 12, "image": "cave.png", "wangsets": [
        {"name": "Cave", "type": "corner", "colors": [{"name": "moss"}, {"name": "rock"}],
         "wangtiles": Vec::from_iter(wangtiles)}]});

    let hexadecimal = String::from_iter(tiles.clone().map(|(id, it)| {
        let digits = String::from_iter(it.iter().rev().map(u8::to_string));
        format!(r#"<wangtile tileid="{id}" wangid="0x{digits}"/>"#)
    }));
    let before_1_5 = tileset(format!(
        r#"{image}<wangsets><wangset name="Cave"><wangedgecolor name="path"/>
        <wangcornercolor name="moss"/><wangcornercolor name="rock"/>{hexadecimal}</wangset></wangsets>"#
    ));

    let terrains = String::from_iter(tiles.clone().map(|(id, it)| {
        let corners = [7, 1, 5, 3].map(|point| (it[point] - 1).to_string());
        format!(r#"<tile id="{id}" terrain="{}"/>"#, corners.join(","))
    }));
    let before_wang = tileset(format!(
        r#"{image}<terraintypes><terrain name="moss"/><terrain name="rock"/></terraintypes>{terrains}"#
    ));

    let parts = String::from_iter(tiles.map(|(id, _)| {
        let [x, y] = [id % 8 * 12, id / 8 * 12];
        format!(r#"<tile id="{id}" x="{x}" y="{y}" width="12" height="12">{image}</tile>"#)
    }));
    let tsx = art.tsx();
    let sets = &tsx[tsx.find("<wangsets>").unwrap()..tsx.find("</tileset>").unwrap()];

    for text in [
        tsj.to_string(),
        before_1_5,
        before_wang,
        tileset(parts + sets),
    ] {
        assert!(picture(&text, &art.png()) == usual, "{text}");
    }
    let spaced = Art {
        margin: 3,
        spacing: 2,
        ..cave()
    };
    assert!(picture(&spaced.tsx(), &spaced.png()) == usual);
}

#[test]
fn every_colour_type_of_png_is_read_and_a_colour_may_stand_for_clear() {
    let art = Art::corners(&[[MOSS, MOSS], [ROCK, art::AIR]]);
    let (usual, (size, pixels)) = (picture(&art.tsx(), &art.png()), art.picture());
    let keyed = art.tsx().replace("<image ", r#"<image trans="000000" "#);
    let rgb = Vec::from_iter(pixels.iter().flat_map(|it| &it[..3]).copied());
    assert!(
        picture(
            &keyed,
            &png(size, &rgb, |it| it.set_color(png::ColorType::Rgb))
        ) == usual
    );

    let deep = Vec::from_iter(pixels.as_flattened().iter().flat_map(|&it| [it; 2]));
    let deep = png(size, &deep, |it| {
        it.set_color(png::ColorType::Rgba);
        it.set_depth(png::BitDepth::Sixteen);
    });
    let index = |pixel| art::PIXELS.iter().position(|it| it == pixel).unwrap_or(0) as u8;
    let indexed = png(size, &Vec::from_iter(pixels.iter().map(index)), |it| {
        it.set_color(png::ColorType::Indexed);
        it.set_palette(art::PIXELS.map(|[r, g, b, _]| [r, g, b]).concat());
        it.set_trns(art::PIXELS.map(|it| it[3]).to_vec());
    });
    assert!(
        [deep, indexed]
            .iter()
            .all(|png| picture(&art.tsx(), png) == usual)
    );

    let greys = Vec::from_iter(pixels.iter().map(|it| it[1]));
    let as_rgb = Vec::from_iter(greys.iter().flat_map(|&it| [it; 3]));
    let grey = png(size, &greys, |it| it.set_color(png::ColorType::Grayscale));
    let as_rgb = png(size, &as_rgb, |it| it.set_color(png::ColorType::Rgb));
    assert!(picture(&keyed, &grey) == picture(&keyed, &as_rgb));
}

#[test]
fn a_tileset_with_no_wang_set_paints_by_the_classes_floor_and_wall() {
    let art = cave();
    let text = r#"<tileset tilewidth="12" tileheight="12"><image source="cave.png"/>
        <tile id="0" class="floor"/><tile id="15" class="Wall"/></tileset>"#;
    let tileset = formats::parse_tileset("cave.tsx", text.as_bytes(), &art.png()).unwrap();
    let mut studio = Studio::new(art);
    studio.export.painter = Some(Painter::new(&tileset, &[]).unwrap());
    assert_eq!(studio.save(&hall(), "hall.png"), [""; 0]);
    let (_, pixels) = decoded(&studio.path("hall.png"));
    assert!(
        [MOSS, ROCK]
            .iter()
            .all(|&it| pixels.contains(&art::PIXELS[usize::from(it)]))
    );
}

#[test]
fn an_error_names_the_file_the_place_and_the_cause() {
    let (tsx, png) = (cave().tsx(), cave().png());
    let refusal = |text: &str, png: &[u8]| {
        formats::parse_tileset("cave.tsx", text.as_bytes(), png)
            .unwrap_err()
            .to_string()
    };
    let slips = [
        (
            "0,1,0,1,0,1,0,1",
            "0,1,0,1",
            "line 6: wangid must be 8 colours",
        ),
        (
            "0,1,0,1,0,1,0,1",
            "0,9,0,1,0,1,0,1",
            "line 6: the set has no colour 9",
        ),
        (
            r#"tileid="1""#,
            r#"tileid="99""#,
            "line 7: tile 99 is not among the 24",
        ),
        (
            r#"type="corner""#,
            r#"type="round""#,
            r#"line 5: "round" is not a type of Wang set"#,
        ),
        (
            r#"probability="1""#,
            r#"probability="NaN""#,
            "line 5: probability is NaN",
        ),
        (
            r#"tilewidth="12""#,
            r#"tilewidth="0""#,
            "tilewidth is 0, but must be from 1 to 256",
        ),
        (
            r#"margin="0""#,
            r#"margin="4000""#,
            "the number of tiles in the image is 0",
        ),
        ("<image ", "<picture ", "the tileset names no image"),
        ("wangsets>", "sets>", "the tileset has no Wang set"),
        ("tileset", "map", "line 2: this is not a Tiled tileset"),
        ("</tileset>", "", "cut short"),
    ];
    for (right, wrong, cause) in slips {
        let error = refusal(&tsx.replace(right, wrong), &png);
        assert!(
            error.starts_with("cave.tsx: ") && error.contains(cause),
            "{error}"
        );
    }
    assert!(refusal(HALL, &png).contains("not a Tiled tileset"));
    assert!(
        refusal(&tsx, b"GIF89a")
            .ends_with("its image cave.png cannot be read: it is not a PNG; save it as one")
    );
    assert!(refusal(&tsx, &png[..png.len() / 2]).contains("its image cave.png cannot be read"));
    let long = art::png([20_000, 1], &[0; 20_000], |_| {});
    assert!(refusal(&tsx, &long).contains("its longer side is 20000"));
}

#[test]
fn colours_are_guessed_only_where_their_names_are_clear() {
    let painter = |names, colours: &[_]| {
        let art = Art {
            names,
            ..Art::corners(&[[MOSS, ROCK], [MOSS, art::SAND]])
        };
        let tileset = formats::parse_tileset("cave.tsx", art.tsx().as_bytes(), &art.png()).unwrap();
        Painter::new(&tileset, colours).map_err(|error| error.to_string())
    };
    let right = painter(art::NAMES, &MOSS_AND_ROCK);
    assert!(right.is_ok());
    assert_eq!(painter(["Stone floor", "Walls", "sand", "air"], &[]), right);
    assert_eq!(painter(["Floor", "wall", "wet floor", "air"], &[]), right);
    let by_number = [(Terrain::Floor, "cave:1"), (Terrain::Wall, "Cave/ROCK")];
    assert_eq!(painter(["", "rock", "", ""], &by_number), right);

    let listing =
        "Its sets and their colours are:\n  Cave (corner set): dry floor, wall, wet floor";
    let error = painter(["dry floor", "wall", "wet floor", "air"], &[]).unwrap_err();
    assert_eq!(
        error,
        format!(
            "cave.tsx: no colour is chosen for the floor, and no name makes it clear. {listing}"
        )
    );
    let twice = painter(
        art::NAMES,
        &[(Terrain::Floor, "moss"), (Terrain::Wall, "moss")],
    );
    assert!(
        twice
            .unwrap_err()
            .contains("the floor and the walls are both moss")
    );
}
