//! Folders and archives, and the files in them.

use std::io::{Cursor, Write};

use serde_json::json;
use undercroft::formats;
use zip::{ZipWriter, write::SimpleFileOptions};

use super::{Game, pool, world};
use crate::cli::Run;

fn game() -> Game {
    Game::of_keys(&["Clé"])
}

/// An archive of the game in `folder`, and of `others`.
fn archive(folder: &str, others: &[(&str, &[u8])]) -> Vec<u8> {
    let (game, mut archive) = (game(), ZipWriter::new(Cursor::new(Vec::new())));
    let own = (game.0.iter()).map(|(file, text)| (format!("{folder}{file}.json"), text.as_bytes()));
    for (path, bytes) in own.chain(others.iter().map(|&(path, bytes)| (path.to_owned(), bytes))) {
        archive
            .start_file(path, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn refusal(bytes: &[u8]) -> String {
    formats::parse("test.apworld", bytes)
        .unwrap_err()
        .to_string()
}

#[test]
fn the_files_may_lie_in_data_or_one_folder_down_or_in_an_archive() {
    let expected = game().world();
    for inner in ["", "data/", "manual_test/", "manual_test/data/"] {
        let folder = game().written(inner);
        for path in [
            folder.path().to_owned(),
            folder.path().join(inner).join("game.json"),
        ] {
            assert_eq!(world(formats::open(path).unwrap()), expected);
        }
        assert_eq!(
            world(formats::parse("any name", &archive(inner, &[])).unwrap()),
            expected
        );
    }
    let windows = archive("manual_test\\data\\", &[]);
    assert_eq!(
        world(formats::parse("a.apworld", &windows).unwrap()),
        expected
    );
}

#[test]
fn a_folder_of_no_world_or_of_two_is_refused() {
    let folder = game().written("one");
    let open = |inner: &str| formats::open(folder.path().join(inner));
    std::fs::create_dir(folder.path().join("two")).unwrap();
    assert!(
        open("two")
            .unwrap_err()
            .to_string()
            .contains("no game.json")
    );
    std::fs::write(folder.path().join("two/game.json"), "{}").unwrap();
    assert!(
        open("")
            .unwrap_err()
            .to_string()
            .contains("2 Manual worlds (one, two)")
    );
}

#[test]
fn a_level_called_game_json_is_still_a_level() {
    let folder = tempfile::tempdir().unwrap();
    let (path, level) = (
        folder.path().join("game.json"),
        undercroft::Level::World(game().world()),
    );
    formats::save(&level, &path, &Default::default()).unwrap();
    assert_eq!(formats::open(path), Ok(level));
}

#[test]
fn three_files_are_required_and_the_others_count_as_empty() {
    for file in ["items", "locations"] {
        let mut game = game();
        game.0.remove(file);
        game.is_refused(&format!("{file}.json: the file is missing"));
    }
    for file in ["game", "items", "locations"] {
        game()
            .with_text(file, "{\n\"a\" 1}")
            .is_refused(&format!("{file}.json: line 2"));
    }
    for file in ["regions", "categories", "options", "events"] {
        let broken = game().with_text(file, "{\n// none yet\n}");
        assert_eq!(broken.world(), game().world());
        broken.warns(&format!("{file}.json: line 2: JSON has no comments"));
    }
}

#[test]
fn an_unparsable_file_is_told_before_the_faults_that_it_causes() {
    let game = game().with_text("regions", "{\"Bay\": {},\n}");
    let run = game
        .at(json!([{"name": "Pier", "region": "Bay"}]))
        .run("check GAME");
    let told = Vec::from_iter(run.err.lines().skip(1));
    assert!(
        told[0].contains("regions.json: line 2: JSON has no comma after"),
        "{told:?}"
    );
    assert!(told[1].contains(r#"there is no region "Bay""#));
}

#[test]
fn lists_may_be_wrapped_and_unknown_fields_are_ignored() {
    let item = json!({"name": "Clé", "progression": true, "sort-key": [[[[[[[[[[1]]]]]]]]]]});
    let dressed = game()
        .with("items", json!({"$schema": "x", "data": [item]}))
        .with("regions", json!({"$schema": "x", "_comment": ["y"]}))
        .with("events", json!({"$schema": "x"}));
    assert_eq!(dressed.world(), game().world());
    let marked = format!("\u{feff}{}", game().0["items"].replace('\n', "\r\n"));
    assert_eq!(
        pool(&game().with_text("items", &marked).world()),
        "Clé Dust Dust Dust"
    );
}

#[test]
fn hooks_are_warned_of_and_never_run() {
    let folder = tempfile::tempdir().unwrap();
    let (path, mark) = (
        folder.path().join("test.apworld"),
        folder.path().join("ran"),
    );
    let hook = format!("open({mark:?}, 'w')");
    std::fs::write(
        &path,
        archive("m/data/", &[("m/hooks/World.py", hook.as_bytes())]),
    )
    .unwrap();
    let run = Run::of(&format!("check --strict {}", path.display()));
    run.fails(0, "hooks may change the real game");
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn an_archives_paths_and_sizes_are_checked_before_it_is_read() {
    for path in [
        "../evil.py",
        "/evil.py",
        "m/../../evil.py",
        "..\\evil.py",
        "C:/evil.py",
    ] {
        assert!(refusal(&archive("m/", &[(path, b"")])).contains("leads out of the archive"));
    }
    let bomb = archive("m/", &[("m/docs/blank.md", &vec![b' '; 2 << 20])]);
    assert!(refusal(&bomb).contains("over 200 times its size"));
    let mut crowd = ZipWriter::new(Cursor::new(Vec::new()));
    for number in 0..=10_000 {
        crowd
            .add_directory(number.to_string(), SimpleFileOptions::default())
            .unwrap();
    }
    assert!(refusal(crowd.finish().unwrap().get_ref()).contains("10001 entries"));
}

#[test]
fn a_damaged_archive_or_one_that_understates_a_size_is_refused() {
    let mut bytes = archive("", &[]);
    assert!(refusal(&bytes[..bytes.len() / 2]).contains("the archive cannot be read"));
    assert!(refusal(b"not a zip").contains("the archive cannot be read"));
    let listing = bytes.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    bytes[listing + 24] = 5;
    assert!(refusal(&bytes).contains("game.json"), "{}", refusal(&bytes));
}

#[test]
fn the_sample_is_sound_and_fills_with_every_algorithm() {
    let sample = concat!(env!("CARGO_MANIFEST_DIR"), "/levels/beacon-manual");
    Run::of(&format!("check --strict {sample}")).fine();
    for algorithm in [
        "random --retry",
        "forward --retry",
        "assumed --retry",
        "safe",
    ] {
        let fills = Run::of(&format!(
            "fill {sample} --seed 1 --count 10 -o - --algorithm {algorithm}"
        ));
        Run::piped("check -", &fills.fine()).fine();
    }
}
