//! What must hold of any world that a reader gives.

use undercroft::{Cancel, Level, Seed, formats, logic::FillSettings};

/// It is the same after it is written and read again, and a safe fill of it has no fault.
pub fn exercise(name: &str, bytes: &[u8]) {
    let Ok(level @ Level::World(world)) = &formats::parse(name, bytes) else {
        return;
    };
    let line = formats::json_line(level);
    assert_eq!(formats::parse("again", line.as_bytes()).as_ref(), Ok(level));
    if let Ok(filled) = world.fill(&FillSettings::default(), Seed(1), &Cancel::default()) {
        let problems = filled.check();
        assert!(!problems.iter().any(|it| it.is_fault()), "{problems:?}");
    }
}
