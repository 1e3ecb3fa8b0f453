//! Archipelago Manual worlds: each field of the format, on small games written here.

mod check;
mod files;
mod items;
mod options;
mod places;
mod requires;

use std::collections::BTreeMap;

use serde_json::{Value, json};
use tempfile::TempDir;
use undercroft::{
    Level, formats,
    logic::{Location, World},
};

use crate::cli::Run;

/// A game's files, by name without `.json`.
#[derive(Clone)]
struct Game(BTreeMap<&'static str, String>);

impl Game {
    /// With `items`, four free locations called `1` to `4`, and a victory.
    fn of(items: Value) -> Self {
        let game =
            Self(BTreeMap::new()).with("game", json!({"game": "Test", "filler_item_name": "Dust"}));
        game.with("items", items).at(json!([]))
    }

    /// With a key for each of `names`.
    fn of_keys(names: &[&str]) -> Self {
        Self::of(
            (names
                .iter()
                .map(|name| json!({"name": name, "progression": true})))
            .collect(),
        )
    }

    /// With `locations` before the usual five.
    fn at(self, locations: Value) -> Self {
        let usual = ["1", "2", "3", "4"].map(|name| json!({"name": name}));
        let all = locations.as_array().unwrap().iter().cloned().chain(usual);
        self.with(
            "locations",
            all.chain([json!({"name": "Win", "victory": true})])
                .collect(),
        )
    }

    fn with(self, file: &'static str, json: Value) -> Self {
        self.with_text(file, &serde_json::to_string_pretty(&json).unwrap())
    }

    fn with_text(mut self, file: &'static str, text: &str) -> Self {
        self.0.insert(file, text.to_owned());
        self
    }

    /// A new folder, with the files in `inner`.
    fn written(&self, inner: &str) -> TempDir {
        let folder = TempDir::new().unwrap();
        let inner = folder.path().join(inner);
        std::fs::create_dir_all(&inner).unwrap();
        for (file, text) in &self.0 {
            std::fs::write(inner.join(format!("{file}.json")), text).unwrap();
        }
        folder
    }

    /// Runs a command line in which `GAME` stands for its folder.
    fn run(&self, line: &str) -> Run {
        let folder = self.written("");
        Run::of(&line.replace("GAME", folder.path().to_str().unwrap()))
    }

    fn world(&self) -> World {
        world(formats::open(self.written("").path()).unwrap())
    }

    /// With each of `options`, which are parted by spaces.
    fn world_with(&self, options: &str) -> World {
        let flags = String::from_iter(options.split(' ').map(|it| format!(" --option {it}")));
        worlds(self.run(&format!("export GAME -o -{flags}"))).remove(0)
    }

    /// The rule that `requires` becomes.
    fn rule(&self, requires: impl Into<Value>) -> String {
        let probe = json!([{"name": "Probe", "requires": requires.into()}]);
        location(&self.clone().at(probe).world(), "Probe")
            .rule
            .to_string()
    }

    #[track_caller]
    fn is_refused(&self, cause: &str) {
        let error = formats::open(self.written("").path()).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }

    #[track_caller]
    fn warns(&self, cause: &str) {
        let out = self.run("check GAME").fine();
        let says = |line: &str| line.contains("warning") && line.contains(cause);
        assert!(out.lines().any(says), "{out}");
    }
}

fn world(level: Level) -> World {
    match level {
        Level::World(world) => world,
        other => panic!("a {}", other.kind()),
    }
}

fn worlds(run: Run) -> Vec<World> {
    let read = |line: &str| world(formats::parse("line", line.as_bytes()).unwrap());
    run.fine().lines().map(read).collect()
}

fn location<'a>(world: &'a World, name: &str) -> &'a Location {
    let mut locations = world.locations().map(|(_, at)| at);
    locations.find(|at| at.name == name).unwrap()
}

fn has_location(world: &World, name: &str) -> bool {
    world.locations().any(|(_, at)| at.name == name)
}

fn item_at<'a>(world: &'a World, name: &str) -> &'a str {
    &location(world, name).item.as_ref().unwrap().name
}

/// The names in the pool, but for the goal, in order.
fn pool(world: &World) -> String {
    let items = world.items.iter().filter(|item| item.name != world.goal);
    let mut names = Vec::from_iter(items.map(|item| item.name.as_str()));
    names.sort_unstable();
    names.join(" ")
}
