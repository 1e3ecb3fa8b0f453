//! Benchmarks of the layout stage, with its tiles and its proof.

use divan::Bencher;
use undercroft::{
    Seed,
    dungeon::{self, LayoutSettings, SmallRooms},
};

const MODES: [SmallRooms; 4] = [
    SmallRooms::Along,
    SmallRooms::All,
    SmallRooms::None,
    SmallRooms::Labyrinth,
];

/// Each sample is another seed.
#[divan::bench(consts = [300, 3000], args = MODES, sample_size = 1)]
fn generate_and_prove<const ROOMS: u32>(bencher: Bencher, mode: SmallRooms) {
    let mut settings = LayoutSettings::default();
    (settings.rooms, settings.small_rooms) = (Some(ROOMS), mode);
    let mut seed = 0;
    bencher.bench_local(|| {
        seed += 1;
        let level = dungeon::generate(&settings, Seed(seed)).expect("the settings are in range");
        assert!(level.check().is_empty());
        level
    });
}
