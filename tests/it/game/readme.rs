//! The README's lines for a game, compiled and run.

include!("readme_lines.rs");

const IS_THE_GAME: &str = "UNDERCROFT_TEST_IS_THE_GAME";

/// It runs itself again as the game, to read what that prints.
#[test]
fn the_readme_s_ten_lines_count_the_rooms_and_doors() {
    if std::env::var_os(IS_THE_GAME).is_some() {
        return main();
    }
    let lines = include_str!("readme_lines.rs");
    let readme = include_str!("../../../README.md");
    assert!(readme.contains(&format!("```rust\n{lines}```")));
    assert!(lines.lines().count() <= 10);

    let game = assert_cmd::Command::new(std::env::current_exe().unwrap())
        .args(["the_readme_s_ten_lines", "--nocapture"])
        .env(IS_THE_GAME, "yes")
        .timeout(std::time::Duration::from_secs(120))
        .unwrap();
    let dungeon = undercroft::dungeon::Dungeon::generate(&Recipe::default(), Seed(7)).unwrap();
    let (rooms, doors) = (dungeon.rooms.len(), dungeon.doors.len());
    let printed = String::from_utf8(game.stdout).unwrap();
    let counts = format!("{rooms} rooms and {doors} doors\n");
    assert!(printed.contains(&counts), "{printed}");
}
