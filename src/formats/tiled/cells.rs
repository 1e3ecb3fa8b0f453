//! The tile ids of a layer, in each of the encodings that Tiled offers.

use std::{borrow::Cow, fmt, io::Read};

use base64::{Engine, engine::general_purpose::STANDARD};
use flate2::read::{GzDecoder, ZlibDecoder};
use ruzstd::decoding::StreamingDecoder;
use serde::de::{Deserialize, Deserializer, SeqAccess, Visitor};

use crate::formats::{error::Flaw, read::Whole};

pub(super) enum Cells {
    Plain(Vec<u32>),
    Base64(String),
}

impl Cells {
    /// Exactly `count` ids. No more than that is ever inflated.
    pub fn gids(&self, compression: &str, count: usize) -> Result<Cow<'_, [u32]>, Flaw> {
        let gids: Cow<[u32]> = match self {
            Self::Plain(gids) => gids.into(),
            Self::Base64(text) => unpack(text, compression, count + 1)?.into(),
        };
        if gids.len() != count {
            let fault = if gids.len() < count { "fewer" } else { "more" };
            return Err(Flaw::new(format!(
                "the layer has {fault} tiles than the {count} of its size"
            )));
        }
        Ok(gids)
    }
}

fn unpack(text: &str, compression: &str, most: usize) -> Result<Vec<u32>, Flaw> {
    let damaged =
        |error: &dyn fmt::Display| Flaw::new(format!("the layer's data is damaged: {error}"));
    let text: String = text.split_whitespace().collect();
    let packed = STANDARD.decode(text).map_err(|error| damaged(&error))?;
    let source: Box<dyn Read> = match compression {
        "" => Box::new(&packed[..]),
        "zlib" => Box::new(ZlibDecoder::new(&packed[..])),
        "gzip" => Box::new(GzDecoder::new(&packed[..])),
        "zstd" => Box::new(StreamingDecoder::new(&packed[..]).map_err(|error| damaged(&error))?),
        other => {
            let advice = "set the map's Tile Layer Format to CSV or zlib";
            return Err(Flaw::new(format!(
                "{other} compression cannot be read; {advice}"
            )));
        }
    };
    let mut bytes = Vec::new();
    source
        .take(4 * most as u64)
        .read_to_end(&mut bytes)
        .map_err(|error| damaged(&error))?;
    Ok(bytes
        .as_chunks()
        .0
        .iter()
        .copied()
        .map(u32::from_le_bytes)
        .collect())
}

impl<'de> Deserialize<'de> for Cells {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        struct Either;

        impl<'de> Visitor<'de> for Either {
            type Value = Cells;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a list of tile ids, or base64 text")
            }

            fn visit_str<E>(self, text: &str) -> Result<Cells, E> {
                Ok(Cells::Base64(text.to_owned()))
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Cells, A::Error> {
                let mut gids = Vec::new();
                while let Some(Whole(gid)) = list.next_element()? {
                    gids.push(gid);
                }
                Ok(Cells::Plain(gids))
            }
        }

        input.deserialize_any(Either)
    }
}
