//! The value of `--seed`.

use crate::{Seed, formats::ShareCode};

/// A share code would be hashed like any text, and give a level that its sender never saw.
pub(super) fn seed(text: &str) -> Result<Seed, &'static str> {
    match ShareCode::is_meant_by(text) {
        true => Err("this is a share code; give it to `undercroft dungeon --code`"),
        false => Ok(Seed::from_text(text)),
    }
}
