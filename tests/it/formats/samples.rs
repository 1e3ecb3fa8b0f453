//! The sample levels, and files saved by each version of the format.

use std::{fs, path::Path};

use undercroft::{Kind, Problem};

use super::*;

fn files_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    entries.map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn there_are_sound_samples_and_version_1_files_of_each_kind() {
    for folder in ["levels", "tests/it/formats/fixtures/v1"] {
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
fn version_1_files_of_one_level_agree() {
    for path in files_in("tests/it/formats/fixtures/v1") {
        let json = formats::open(path.with_extension("json"));
        assert_eq!(formats::open(&path), json, "{}", path.display());
    }
}
