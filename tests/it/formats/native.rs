//! Saving as RON and JSON.

use std::fs;

use proptest::{prelude::*, test_runner::RngSeed};
use undercroft::{
    dungeon::{Item, Object},
    logic::Rule,
};

use super::*;

#[test]
fn every_kind_is_equal_after_saving_and_opening() {
    for level in levels() {
        for extension in ["ron", "json", "RON", "Json"] {
            let saved = Saved::new(&level, extension);
            assert_eq!(formats::open(&saved.path).unwrap(), level, "{extension}");
        }
        assert_eq!(parse(&formats::json_line(&level)), level);
    }
}

#[test]
fn json_is_written_as_other_programs_read_it() {
    let text = Saved::new(&parse(AWKWARD), "json").text();
    let written: serde_json::Value = serde_json::from_str(&text).unwrap();
    let given: serde_json::Value = serde_json::from_str(AWKWARD).unwrap();
    for field in [
        "format", "version", "kind", "seed", "tiles", "rooms", "doors", "start", "goal",
    ] {
        assert_eq!(written[field], given[field], "{field}");
    }
    assert_eq!(
        written["items"][1]["shrine"]["faces"],
        given["items"][1]["shrine"]["faces"]
    );
    assert!(text.contains("\n    {\"x\": 6, \"y\": 2, \"requires\": null},\n"));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 48, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn an_unsound_dungeon_with_any_text_survives(
        text in prop::collection::vec(any::<char>(), 1..20),
        (x, y) in (0..20, 0..12),
        difficulty in 0f32..1.0,
    ) {
        let (text, pos) = (String::from_iter(text), Pos::new(x, y));
        let mut dungeon = as_dungeon(parse(AWKWARD));
        dungeon.tiles[pos] = Tile::Void;
        dungeon.start = pos;
        dungeon.items.push(Item::new(pos, &text));
        dungeon.objects.push(Object::new(pos, &text));
        dungeon.doors[0].requires = Some(Rule::item(&text));
        dungeon.rooms[0].note = text;
        dungeon.rooms[0].difficulty = Some(difficulty);
        dungeon.recipe = Some(Recipe::default());
        let level = Level::Dungeon(dungeon);
        for extension in ["ron", "json"] {
            prop_assert_eq!(&formats::open(&Saved::new(&level, extension).path).unwrap(), &level);
        }
    }
}

#[test]
fn a_failed_save_leaves_the_old_file_whole_and_no_litter() {
    let saved = Saved::new(&parse(AWKWARD), "json");
    let before = saved.text();
    let mut permissions = fs::metadata(&saved.path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&saved.path, permissions).unwrap();

    let error = formats::save(&cube(), &saved.path, &ExportOptions::default()).unwrap_err();
    assert!(
        error
            .to_string()
            .ends_with("la clé & co.json: the file is read-only")
    );
    assert_eq!(saved.text(), before);
    assert_eq!(fs::read_dir(saved.folder.path()).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn saving_through_a_link_changes_its_target() {
    let saved = Saved::new(&parse(AWKWARD), "json");
    let link = saved.folder.path().join("link.json");
    std::os::unix::fs::symlink(&saved.path, &link).unwrap();
    formats::save(&cube(), &link, &ExportOptions::default()).unwrap();
    assert!(link.is_symlink());
    assert_eq!(formats::open(&saved.path).unwrap(), cube());
}

#[cfg(unix)]
#[test]
fn saving_through_a_dangling_link_makes_an_ordinary_file_at_its_end() {
    let plain = Saved::new(&cube(), "json");
    let [link, end] = ["link.json", "end.json"].map(|name| plain.folder.path().join(name));
    std::os::unix::fs::symlink("end.json", &link).unwrap();
    formats::save(&cube(), &link, &ExportOptions::default()).unwrap();
    let permissions = |path| fs::metadata(path).unwrap().permissions();
    assert!(link.is_symlink());
    assert_eq!(permissions(&end), permissions(&plain.path));
}

#[test]
fn a_save_removes_what_a_killed_one_left_and_nothing_else() {
    let folder = TempDir::new().unwrap();
    let kept = [
        ".a.json.241224",
        ".a.json.Backup",
        ".a.json.backup",
        ".b.json.x9KqZ2",
    ];
    for name in kept.iter().chain(&[".a.json.x9KqZ2", ".a.json.0bTTfw"]) {
        fs::write(folder.path().join(name), "{").unwrap();
    }
    formats::save(
        &cube(),
        folder.path().join("a.json"),
        &ExportOptions::default(),
    )
    .unwrap();
    let entries = fs::read_dir(&folder).unwrap();
    let mut names = Vec::from_iter(entries.map(|entry| entry.unwrap().file_name()));
    names.sort();
    assert_eq!(names, [&kept[..], &["a.json"]].concat());
}

#[test]
fn a_save_that_cannot_work_says_why() {
    let folder = TempDir::new().unwrap();
    let refusal = |name: &str, options| {
        let result = formats::save(&cube(), folder.path().join(name), &options);
        result.unwrap_err().to_string()
    };
    let mut options = ExportOptions::default();
    assert!(refusal("a.tmx", options).contains("a cube cannot be written as .tmx; use one of ron"));
    assert!(refusal("a.doc", options).contains("the extension names no format"));
    assert!(refusal("nowhere/a.ron", options).contains("its folder does not exist"));
    options.tile_size = 0;
    assert!(refusal("a.png", options).contains("the tile size is 0, but must be from 1 to 256"));
}
