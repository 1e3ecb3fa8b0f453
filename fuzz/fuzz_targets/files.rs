//! Any bytes are a level, a preset, a share code or an error. What is read can be checked, and
//! is the same after it is written and read again.

#![no_main]

use undercroft::formats::{self, Levels, ShareCode};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The reader tells RON, JSON, TMX, TMJ and DOT apart by their content.
    let levels = Levels::new("fuzz.ron", bytes).into_iter().flatten();
    for level in levels.flatten() {
        level.check();
        let line = formats::json_line(&level);
        assert_eq!(formats::parse("again", line.as_bytes()), Ok(level));
    }
    let _ = formats::parse_recipe("fuzz.json", bytes);
    if let Ok(code) = String::from_utf8_lossy(bytes).parse::<ShareCode>() {
        assert_eq!(code.to_string().parse(), Ok(code));
    }
});
