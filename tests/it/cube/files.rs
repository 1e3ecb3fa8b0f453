//! Cubes written by hand.

use serde_json::{Value, json};
use undercroft::{Level, formats};

use super::{json_of, read};

fn error_after(spoil: impl FnOnce(&mut Value)) -> String {
    let mut json = json_of("M.. ... ...");
    spoil(&mut json);
    read(&json).unwrap_err()
}

#[test]
fn errors_name_the_face_and_the_row() {
    let cases = [
        (
            "left",
            json!(["...", "..", "..."]),
            "left face, row 1 has 2 tiles",
        ),
        ("back", json!(["...", "..."]), "back face has 2 rows"),
        (
            "right",
            json!(["...", "...", ".é."]),
            "right face, row 2, column 1: unknown tile 'é'",
        ),
        (
            "top",
            json!(["...", "...", "..."]),
            "top face, row 0 has no monk",
        ),
        (
            "front",
            json!(["...", "M..", "..."]),
            "front face, row 1, column 0: the monk",
        ),
    ];
    for (face, rows, expected) in cases {
        let error = error_after(|json| json["faces"][face] = rows);
        assert!(error.contains(expected), "{error}");
    }
    let missing = error_after(|json| _ = json["faces"].as_object_mut().unwrap().remove("bottom"));
    assert!(missing.contains("bottom"), "{missing}");
}

#[test]
fn an_unknown_face_is_kept_like_any_unknown_field() {
    let mut json = json_of("M.. ... ...");
    json["faces"]["middle"] = json!(["...", "...", "..."]);
    let line = formats::json_line(&Level::Cube(read(&json).unwrap()));
    assert_eq!(line.parse::<Value>().unwrap()["faces"], json["faces"]);
}

#[test]
fn an_unknown_move_is_named() {
    let error = error_after(|json| json["solution"] = json!(["E", "R3"]));
    assert!(error.contains("move 2: \"R3\" is not a move"), "{error}");
}

#[test]
fn the_sample_cubes_are_sound() {
    for name in ["cube-first-turns", "cube-ambush", "cube-long-way"] {
        let path = format!("{}/levels/{name}.ron", env!("CARGO_MANIFEST_DIR"));
        let Level::Cube(cube) = formats::open(path).unwrap() else {
            panic!("{name} is not a cube");
        };
        assert_eq!(cube.check(), [], "{name}");
    }
}
