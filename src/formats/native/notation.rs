//! Writing plain data as JSON or RON.

use serde::Serialize;

use crate::formats::{pretty::lay_out, read::ron_options};

/// One of the two ways to write a native file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats) enum Notation {
    Json,
    Ron,
}

impl Notation {
    pub(super) fn compact(self, value: &impl Serialize) -> String {
        match self {
            Self::Json => compact_json(value),
            Self::Ron => {
                let text = ron_options().without_recursion_limit().to_string(value);
                text.expect("plain data is valid RON")
            }
        }
    }

    pub(super) fn laid_out(self, compact: &str) -> String {
        match self {
            Self::Json => lay_out(compact),
            Self::Ron => format!("#![enable(implicit_some)]\n{}", lay_out(compact)),
        }
    }
}

pub(in crate::formats) fn compact_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("plain data with text keys is valid JSON")
}

pub(in crate::formats) fn json(value: &impl Serialize) -> String {
    lay_out(&compact_json(value))
}

pub(in crate::formats) fn ron(value: &impl Serialize) -> String {
    Notation::Ron.laid_out(&Notation::Ron.compact(value))
}
