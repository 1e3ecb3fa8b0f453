//! Taking down the value of an unknown field, as compact JSON.

use serde::{
    Deserialize, Deserializer,
    de::{DeserializeSeed, Error},
};

use crate::formats::{compact::nesting, limits::MAX_DEPTH};

pub(super) struct UnknownValue {
    /// Whether a bare word, which only RON has, is kept as text.
    pub keeps_words: bool,
    /// How many brackets enclose it.
    pub depth: usize,
}

impl<'de> DeserializeSeed<'de> for UnknownValue {
    type Value = String;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<String, D::Error> {
        let Json(json) = if self.keeps_words {
            let Buffered::Any(json) = Buffered::deserialize(input)?;
            json
        } else {
            Json::deserialize(input)?
        };
        if self.depth + nesting(&json) > MAX_DEPTH {
            let cause = format_args!("brackets nest more than {MAX_DEPTH} deep");
            return Err(D::Error::custom(cause));
        }
        Ok(json)
    }
}

struct Json(String);

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let json = serde_json::to_string(&serde_transcode::Transcoder::new(input));
        json.map(Self).map_err(D::Error::custom)
    }
}

/// RON tells the names of enum variants only to serde's own buffer, which this fills.
#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "the value cannot be kept: a map's keys must be text or numbers"
)]
enum Buffered {
    Any(Json),
}
