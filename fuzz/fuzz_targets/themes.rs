//! Any bytes are a theme or an error, and a dungeon in a theme that was read is sound.

#![no_main]

use undercroft::{
    Seed,
    dungeon::{Dungeon, Recipe},
    formats,
};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let path = std::env::temp_dir().join(format!("undercroft-fuzz-{}.ron", std::process::id()));
    std::fs::write(&path, bytes).unwrap();
    let theme = formats::read_theme(&path);
    std::fs::remove_file(&path).unwrap();
    let Ok(theme) = theme else { return };
    let mut recipe = Recipe::default();
    recipe.layout.rooms = Some(12);
    recipe.theme = Some(theme);
    if let Ok(dungeon) = Dungeon::generate(&recipe, Seed(1)) {
        let problems = dungeon.check();
        assert!(!problems.iter().any(|it| it.is_fault()), "{problems:?}");
    }
});
