//! Exports of one floor, and of a file for each.

use std::{fs, num::NonZeroU32};

use serde_json::{Value, json};
use undercroft::formats::{Export, ExportView, Format};

use super::*;
use crate::cli::Run;

fn of_floor(number: u32) -> ExportOptions {
    let mut options = ExportOptions::default();
    options.floor = NonZeroU32::new(number);
    options
}

/// Exports the manual's level to `name` in `folder`, with `flags`.
fn export(folder: &TempDir, name: &str, flags: &str) -> Run {
    let path = folder.path().join(name);
    let line = format!("export - -o {} {flags}", path.display());
    Run::piped(line.trim(), SYMBOLS)
}

fn names(folder: &TempDir) -> Vec<String> {
    let entries = fs::read_dir(folder.path()).unwrap();
    let mut names = Vec::from_iter(entries.map(|it| it.unwrap().file_name().display().to_string()));
    names.sort();
    names
}

#[test]
fn every_export_of_a_floor_is_the_same_whatever_lies_on_the_others() {
    let dungeon = as_dungeon(parse(SYMBOLS));
    let mut changed = dungeon.clone();
    changed
        .objects
        .push(undercroft::dungeon::Object::new(Pos::new(3, 3), "dragon"));
    let is_plain = |format: &&Format| !format.is_native() && format.extension() != "html";
    for format in Format::ALL.iter().filter(is_plain) {
        let is_same = |floor| {
            let [a, b] = [&dungeon, &changed].map(|dungeon| {
                let level = Level::Dungeon(dungeon.clone());
                Saved::with(&level, format.extension(), of_floor(floor)).bytes()
            });
            a == b
        };
        assert_eq!([1, 2].map(is_same), [false, true], "{format}");
    }
}

#[test]
fn a_floor_s_stairs_keep_their_numbers_and_say_where_they_lead() {
    let mut dungeon = as_dungeon(parse(SYMBOLS));
    let within = undercroft::dungeon::Stair::new(Pos::new(3, 3), Pos::new(10, 4));
    dungeon.stairs.insert(0, within);
    let level = Level::Dungeon(dungeon);
    for (floor, words, absent) in [
        (
            1,
            ["2: down to Crypt", "3: down to Crypt", "drop"],
            "to Ground",
        ),
        (
            2,
            ["2: up to Ground", "3: from Ground", "stairs up"],
            "stairs down",
        ),
    ] {
        let svg = Saved::with(&level, "svg", of_floor(floor)).text();
        assert!(
            words.iter().all(|it| svg.contains(it)) && !svg.contains(absent),
            "{floor}"
        );
    }
    let svg = Saved::with(&parse(SYMBOLS), "svg", of_floor(2)).text();
    assert!(svg.contains("route, on this floor"));
    let dot = Saved::with(&level, "dot", of_floor(2)).text();
    assert!(
        dot.contains(r"stair 2\nup to Ground") && dot.contains("goal") && !dot.contains("start")
    );
}

#[test]
fn a_tabletop_gets_a_file_for_each_floor_cropped_to_what_is_used() {
    let folder = TempDir::new().unwrap();
    let run = export(&folder, "crypt.dd2vtt", "");
    assert!(
        run.status == 0 && run.err.contains("crypt-2.dd2vtt"),
        "{}",
        run.err
    );
    assert_eq!(names(&folder), ["crypt-1.dd2vtt", "crypt-2.dd2vtt"]);
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    let map: Value = read("crypt-2.dd2vtt").parse().unwrap();
    assert_eq!(map["resolution"]["pixels_per_grid"], 64);
    assert_eq!(map["resolution"]["map_size"]["x"], 16);
    let markers = map["markers"].as_array().unwrap();
    let stair = json!({"type": "stair", "name": "1", "x": 13, "y": 10, "end": "to", "other_floor": "Ground"});
    assert!(markers.contains(&stair), "{markers:?}");
    assert!(markers.iter().all(|marker| marker["type"] != "start"));

    export(&folder, "lower.uvtt", "--floor 2").fine();
    assert_eq!(read("lower.uvtt"), read("crypt-2.dd2vtt"));
}

#[test]
fn a_mark_in_the_name_gives_any_export_a_file_for_each_floor() {
    let folder = TempDir::new().unwrap();
    export(&folder, "{floor}.tmx", "").fine();
    assert_eq!(names(&folder)[..2], ["1.tmx", "2.tmx"]);
    let map = tiled::Loader::new()
        .load_tmx_map(folder.path().join("2.tmx"))
        .unwrap();
    assert_eq!([map.width, map.height], [24, 13]);
}

#[test]
fn a_floor_that_cannot_be_had_is_refused() {
    let folder = TempDir::new().unwrap();
    export(&folder, "a.png", "--floor 3").fails(2, "no floor 3: the dungeon has 2 floors");
    export(&folder, "a.png", "--floor 0").fails(2, "--floor");
    for name in ["a.ron", "a.jsonl"] {
        export(&folder, name, "--floor 1").fails(2, "hold the whole level");
    }
    export(&folder, "{floor}.json", "").fails(2, "holds the whole level");
    let refusal = |level: Level, options| {
        let saved = Export::new(options).save(&level, folder.path().join("{floor}.svg"));
        saved.unwrap_err().to_string()
    };
    assert!(refusal(cube(), of_floor(1)).contains("a cube has no floors"));
    assert!(refusal(parse(AWKWARD), of_floor(2)).contains("has 1 floor"));
    let mut dungeon = as_dungeon(parse(SYMBOLS));
    dungeon.floors[1].rect.y = 5;
    assert!(refusal(Level::Dungeon(dungeon), of_floor(0)).contains("overlap"));
    assert_eq!(names(&folder), [""; 0]);

    let [whole, first] = [0, 1].map(|it| Saved::with(&parse(AWKWARD), "svg", of_floor(it)).text());
    assert_eq!(whole, first);
}

#[test]
fn a_floor_that_only_a_secret_leads_to_gets_no_handout_and_the_rest_keep_their_numbers() {
    let level = parse(
        r########"{"version": 2, "kind": "dungeon",
        "tiles": ["#######", "#..+..#", "#######", "#######", "####..#", "#######", "#######", "#..####", "#######"],
        "doors": [{"x": 3, "y": 1, "secret": true}], "start": [2, 1], "goal": [2, 7],
        "floors": [{"name": "", "x": 0, "y": 0, "w": 7, "h": 3}, {"name": "", "x": 0, "y": 3, "w": 7, "h": 3},
                   {"name": "", "x": 0, "y": 6, "w": 7, "h": 3}],
        "stairs": [{"from": [5, 1], "to": [5, 4]}, {"from": [1, 1], "to": [1, 7]}]}"########,
    );
    let (folder, mut options) = (TempDir::new().unwrap(), of_floor(0));
    options.view = ExportView::Player;
    let save = |options| Export::new(options).save(&level, folder.path().join("{floor}.svg"));
    save(options).unwrap();
    assert_eq!(names(&folder), ["1.svg", "3.svg"]);
    options.floor = NonZeroU32::new(2);
    assert!(
        save(options)
            .unwrap_err()
            .to_string()
            .contains("shows nothing")
    );
}
