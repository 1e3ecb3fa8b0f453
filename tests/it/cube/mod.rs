//! Tests of the monk cube.

mod commands;
mod files;
mod generators;
mod plain;
mod rules;
mod solver;

use serde_json::{Value, json};
use undercroft::{
    Level, Method, Seed,
    cube::{Cube, CubeSettings, Move},
    formats,
};

const FACES: [&str; 6] = ["top", "front", "bottom", "back", "left", "right"];

/// The JSON of the cube whose tiles are `tiles`, face by face. Spaces are skipped, and what is
/// left out at the end is obstacle.
fn json_of(tiles: &str) -> Value {
    let tiles = format!("{:#<54}", tiles.replace(' ', ""));
    let face = |(index, name): (usize, &str)| {
        let rows = [0, 3, 6].map(|row| &tiles[index * 9 + row..][..3]);
        (name.to_owned(), json!(rows))
    };
    let faces: serde_json::Map<_, _> = FACES.into_iter().enumerate().map(face).collect();
    json!({"kind": "cube", "faces": faces})
}

fn read(json: &Value) -> Result<Cube, String> {
    match formats::parse("cube.json", json.to_string().as_bytes()) {
        Ok(Level::Cube(cube)) => Ok(cube),
        Ok(other) => panic!("read a {}", other.kind()),
        Err(error) => Err(error.to_string()),
    }
}

fn cube(tiles: &str) -> Cube {
    read(&json_of(tiles)).unwrap()
}

fn moves(names: &str) -> Vec<Move> {
    names
        .split_whitespace()
        .map(|name| name.parse().unwrap())
        .collect()
}

fn generate(method: Method, difficulty: u32, seed: u64) -> Cube {
    let mut settings = CubeSettings::at_difficulty(difficulty);
    settings.method = method;
    Cube::generate(&settings, Seed(seed)).unwrap()
}
