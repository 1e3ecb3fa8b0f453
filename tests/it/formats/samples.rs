//! The sample levels, and files saved by each version of the format.

use std::{fs, path::Path};

use serde_json::{Map, Value};
use undercroft::{Kind, Problem};

use super::*;

/// Users hold files like these, so they are never rewritten.
const VERSION_1: &str = "tests/it/formats/fixtures/v1";
const VERSION_2: &str = "tests/it/formats/fixtures/v2";

fn files_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let files: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    assert!(!files.is_empty(), "{folder} is empty");
    files
}

#[test]
fn there_are_sound_samples_and_version_1_files_of_each_kind() {
    for folder in ["levels", VERSION_1] {
        let mut kinds = Vec::new();
        for path in files_in(folder) {
            let level = formats::open(&path).unwrap();
            assert!(
                !level.check().iter().any(Problem::is_fault),
                "{}",
                path.display()
            );
            kinds.push(level.kind());
        }
        assert!(
            [Kind::Dungeon, Kind::Cube, Kind::World]
                .iter()
                .all(|kind| kinds.contains(kind))
        );
    }
}

#[test]
fn kept_files_of_one_level_agree() {
    for path in [VERSION_1, VERSION_2].into_iter().flat_map(files_in) {
        let json = formats::open(path.with_extension("json"));
        assert_eq!(
            formats::open(&path),
            Ok(json.unwrap()),
            "{}",
            path.display()
        );
    }
}

#[test]
fn kept_files_open_whole() {
    let first = ["dungeon", "cube", "world"].map(|kind| (VERSION_1, kind));
    let second = ["dungeon", "world"].map(|kind| (VERSION_2, kind));
    for (folder, kind) in first.into_iter().chain(second) {
        let path = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join(folder)
            .join(kind)
            .with_extension("json");
        let saved: Map<String, Value> = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        let again: Value = formats::json_line(&formats::open(&path).unwrap())
            .parse()
            .unwrap();
        for (field, value) in saved {
            let names_the_writer = field == "version" || field == "generator" && value.is_string();
            assert!(
                names_the_writer || again[&field] == value,
                "{folder}, {kind}: {field}"
            );
        }
    }
}
