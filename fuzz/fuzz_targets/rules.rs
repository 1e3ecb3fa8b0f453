//! Any text is a rule or an error, and a rule prints as text that means the same.

#![no_main]

use undercroft::logic::Rule;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.parse::<Rule>() {
        Ok(rule) => {
            let again: Rule = rule.to_string().parse().expect("a printed rule parses");
            let held = |name: &str| name.len() as u32 % 3;
            assert_eq!(again.is_met(&held), rule.is_met(&held));
            assert_eq!(again, rule);
        }
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});
