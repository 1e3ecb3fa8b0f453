//! Tests of the layout generator.

mod command;
mod looks;
mod plans;
mod soundness;
mod theme_files;
mod themed;

use undercroft::{
    Seed,
    dungeon::{self, Dungeon, Graph, LayoutSettings, Shape, SmallRooms},
};

/// The default settings, but for what `change` does.
fn settings(change: impl FnOnce(&mut LayoutSettings)) -> LayoutSettings {
    let mut settings = LayoutSettings::default();
    change(&mut settings);
    settings
}

fn levels(settings: &LayoutSettings, seeds: u64) -> impl Iterator<Item = Dungeon> {
    (0..seeds).map(|seed| dungeon::generate(settings, Seed(seed)).unwrap())
}

const MODES: [SmallRooms; 4] = [
    SmallRooms::Along,
    SmallRooms::All,
    SmallRooms::None,
    SmallRooms::Labyrinth,
];

/// Each slider at both ends, each shape and each graph, in the small-room mode `mode`.
fn variations(mode: SmallRooms) -> Vec<LayoutSettings> {
    let mut all = vec![LayoutSettings::default()];
    for end in [0.0, 100.0] {
        all.extend([
            settings(|s| s.length = end * 0.7),
            settings(|s| s.verticality = end),
            settings(|s| s.spread = end),
            settings(|s| s.complexity = end),
            settings(|s| s.relative_size = end),
        ]);
    }
    all.extend([Shape::Rectangle, Shape::Ring, Shape::Line].map(|x| settings(|s| s.shape = x)));
    all.push(settings(|s| s.graph = Some(Graph::Random)));
    for settings in &mut all {
        settings.small_rooms = mode;
    }
    all
}

#[test]
fn golden_seeds_give_the_same_tiles() {
    let fingerprint = |mode| {
        let level = dungeon::generate(&settings(|s| s.small_rooms = mode), Seed(7)).unwrap();
        let symbols: String = level.tiles.iter().map(|(_, tile)| tile.symbol()).collect();
        Seed::from_text(&symbols).0
    };
    assert_eq!(
        MODES.map(fingerprint),
        [
            965390416674863292,
            17667837247705758240,
            7614456137299985881,
            3237680208960636893
        ]
    );
}
