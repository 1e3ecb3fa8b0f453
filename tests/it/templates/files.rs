//! Templates in files, recipes and commands, and the refusal of bad ones.

use std::fs;

use undercroft::{
    Level, Seed,
    dungeon::{Dungeon, RoomId, Templates},
    formats::{self, ExportOptions, ShareCode},
};

use super::{ELL, HALL, THREE, folder, is_drawn_as, recipe, set};
use crate::cli::Run;

#[test]
fn a_bad_drawing_is_refused_with_its_file_place_and_cause() {
    let wide = format!("{0}\n+{1}#\n{0}", "#".repeat(65), ".".repeat(63));
    let cases = [
        ("", "it has no floor"),
        ("####\n#..#\n####", "it has no door"),
        (
            "#+####\n#..#.#\n######",
            "line 2: column 5: this floor is cut off",
        ),
        (
            "\n#+##\n#..\n####",
            "line 3: column 3: the floor is open to the void",
        ),
        (
            "#+##\n#.x#\n####",
            "line 2: column 3: 'x' is neither a tile",
        ),
        ("#+##\n#.,#\n####", "line 2: column 3: this is corridor"),
        ("\t#+#\n\t#.#", "line 1: column 1: a tab"),
        (
            "+###\n#..#\n####",
            "line 1: column 1: the door has no floor beside it",
        ),
        (
            "#+###\n#.+.#\n#...#\n#####",
            "line 2: column 3: the door has floor on two sides",
        ),
        (
            "######\n#.+#.#\n#.##.#\n#....#\n######",
            "no space for a corridor",
        ),
        (
            "T: table\n#+###\n#T..#\n#####",
            "line 3: column 2: the table blocks a door",
        ),
        (
            "T: table\n#+####\n#..T.#\n######",
            "column 5: solid furniture cuts this floor off",
        ),
        (
            "c: chair\n#+##\n#.c#\n####",
            "at least 2 tiles of clear floor",
        ),
        (
            "T: table\nT: throne",
            "line 2: 'T' already stands for \"table\"",
        ),
        (".: table", "line 1: '.' cannot stand for furniture"),
        ("T:", "line 1: 'T' needs a kind"),
        ("turn: maybe", "line 1: `turn` is yes or no"),
        ("role: a\nRole: b", "line 2: `role` is set twice"),
        ("rotate: no", "line 1: \"rotate\" is not a setting"),
        (
            "#+##\n#..#\n####\n\n####",
            "line 5: a second drawing begins",
        ),
        (&wide, "it is too large"),
    ];
    for (text, cause) in cases {
        let folder = folder(&[("hall", HALL), ("bad", text)]);
        let error = formats::read_templates(folder.path()).unwrap_err();
        let error = error.to_string();
        assert!(
            error.contains("bad.txt: ") && error.contains(cause),
            "{error}"
        );
    }
}

#[test]
fn a_drawing_reads_alike_however_an_editor_saved_it() {
    let wide = ELL.encode_utf16().flat_map(u16::to_le_bytes);
    let spellings = [
        format!("\u{feff}{}", ELL.replace('\n', " \r\n")).into_bytes(),
        ELL.replace('\n', "\r").into_bytes(),
        format!("// A corner.\n{}\n\n", ELL.replace(": ", " = ")).into_bytes(),
        ELL.replace("table", "table, Solid // oak").into_bytes(),
        [0xff, 0xfe].into_iter().chain(wide).collect(),
    ];
    for bytes in spellings {
        let folder = folder(&[("README", "Our rooms."), ("._ell", "?")]);
        fs::write(folder.path().join("ell.TXT"), bytes).unwrap();
        fs::write(folder.path().join("tiles.png"), "?").unwrap();
        let read = formats::read_templates(folder.path());
        assert_eq!(read, Ok(set(&[("ell", ELL)])));
    }
}

#[test]
fn a_level_a_preset_and_a_code_hold_their_templates() {
    let folder = folder(&[]);
    for templates in [set(&THREE), Templates::standard()] {
        let (seed, recipe) = (Seed(3), recipe(&templates, "none"));
        let level = Dungeon::generate(&recipe, seed).unwrap();
        for extension in ["ron", "json", "tmx", "tmj"] {
            let path = folder.path().join(format!("level.{extension}"));
            let level = Level::Dungeon(level.clone());
            formats::save(&level, &path, &ExportOptions::default()).unwrap();
            assert!(formats::open(&path).unwrap() == level, "{extension}");
        }
        let path = folder.path().join("preset.ron");
        formats::save_recipe(&recipe, &path).unwrap();
        assert_eq!(formats::read_recipe(&path).as_ref(), Ok(&recipe));
        let code = ShareCode { seed, recipe };
        assert!(code.to_string().starts_with("uc2."));
        assert_eq!(code.to_string().parse(), Ok(code));
    }
}

#[test]
fn a_recipe_with_a_bad_template_is_refused() {
    let cases = [
        (r#""gothic""#, "a list of templates, or \"standard\""),
        ("[]", "the number of templates"),
        (
            r#"[{"name": "pit", "tiles": [".."]}]"#,
            "\"pit\": at (0, 0), the floor is open",
        ),
    ];
    for (templates, cause) in cases {
        let text = format!(r#"{{"templates": {templates}}}"#);
        let error = formats::parse_recipe("preset", text.as_bytes()).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_dungeon_file_is_refused_at_the_place_on_its_map() {
    let cases = [
        (r#""rotate": false"#, "rotate: unknown field"),
        (r#""turn": 4"#, "turn: 4 is not true or false"),
        (
            r#""props": [{"x": 3, "y": 2, "kind": "urn"}]"#,
            "furniture needs `version` 2",
        ),
        (
            r#""version": 2, "props": [{"x": 3, "y": 2, "kind": "urn", "solid": true}]"#,
            "at (3, 2), the urn blocks a door",
        ),
    ];
    let tiles = r#"["", "  #####", "  +...#", "  #####"]"#;
    for (field, cause) in cases {
        let folder = folder(&[]);
        let text = format!(r#"{{"tiles": {tiles}, "start": [4, 2], "goal": [5, 2], {field}}}"#);
        fs::write(folder.path().join("pit.json"), text).unwrap();
        let error = formats::read_templates(folder.path()).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_saved_room_is_built_again_from_every_format() {
    let mut plain = recipe(&Templates::standard(), "temple");
    plain.templates = None;
    let level = Dungeon::generate(&plain, Seed(2)).unwrap();
    let folders = ["txt", "ron", "json", "tmx", "tmj"].map(|extension| {
        let folder = folder(&[]);
        for room in level.rooms.iter().filter(|room| room.main) {
            let path = folder.path().join(format!("{}.{extension}", room.id));
            formats::save_template(&level, room.id, path).unwrap();
        }
        folder
    });
    let build = |folder: &tempfile::TempDir| {
        let templates = formats::read_templates(folder.path()).unwrap();
        let mut level = Dungeon::generate(&recipe(&templates, "none"), Seed(5)).unwrap();
        level.recipe = None;
        level
    };
    let built = folders.each_ref().map(build);
    assert!(built.iter().all(|other| *other == built[0]));
    for room in built[0].rooms.iter().filter(|room| room.main) {
        let text = fs::read_to_string(folders[0].path().join(format!("{}.txt", room.template)));
        let text = text
            .unwrap()
            .replace(", walkable", "")
            .replace(", solid", "");
        let is_source = |old: &&undercroft::dungeon::Room| old.id.to_string() == room.template;
        let source = level.rooms.iter().find(is_source).unwrap();
        assert!(is_drawn_as(&level, source, &text) && is_drawn_as(&built[0], room, &text));
        assert_eq!(room.role, source.role);
    }
    let error = formats::save_template(&level, RoomId(999), "none.txt").unwrap_err();
    assert!(error.to_string().contains("there is no room 999"));
}

#[test]
fn a_tiled_map_needs_no_start_and_may_forbid_turning() {
    let folder = folder(&THREE);
    let dir = folder.path().display();
    Run::of(&format!(
        "templates {dir}/cell.txt -o {dir}/maps --format tmj"
    ))
    .fine();
    let path = folder.path().join("maps/cell.tmj");
    let text = fs::read_to_string(&path).unwrap();
    let mut map: serde_json::Value = serde_json::from_str(&text).unwrap();
    let mut removed = 0;
    for layer in map["layers"].as_array_mut().unwrap() {
        if let Some(objects) = layer.get_mut("objects").and_then(|it| it.as_array_mut()) {
            let is_end = |it: &mut serde_json::Value| it["type"] == "start" || it["type"] == "goal";
            removed += objects.extract_if(.., is_end).count();
        }
    }
    assert_eq!(removed, 2);
    fs::write(&path, map.to_string()).unwrap();
    assert_eq!(
        Run::of(&format!("templates {dir}/maps")).fine(),
        "cell: 3 by 3 tiles, 1 door, role \"oubliette\", never turned, never mirrored\n"
    );
}

#[test]
fn the_standard_set_is_copied_out_and_gives_the_same_level() {
    let folder = folder(&[]);
    let dir = folder.path().display();
    let level = |set: &str| {
        Run::of(&format!(
            "dungeon --rooms 30 --seed 1 -o - --templates {set}"
        ))
    };
    level(&dir.to_string()).fails(2, "this folder holds no template");
    level("gothic").fails(2, "there is no folder \"gothic\"");
    Run::of(&format!("templates -o {dir}")).fine();
    Run::of(&format!("templates -o {dir}")).fails(2, "barracks.txt: it exists");
    assert_eq!(level(&dir.to_string()).fine(), level("standard").fine());
    assert!(!level("none").fine().contains("template"));

    Run::of(&format!("templates {dir}/crypt.txt -o {dir} --format ron")).fine();
    level(&dir.to_string()).fails(2, "two templates are called \"crypt\"");
    Run::of(&format!("dungeon --rooms 30 -o {dir}/crypt.ron")).fine();
    level(&dir.to_string()).fails(2, "rooms, but a template holds one");
}
