//! The short code that carries a seed with its settings.
//!
//! It reads `uc1.SEED.DATA`. The data is a checksum and the settings that differ from the
//! defaults, deflated, in URL-safe base64. Settings that need version 2 give `uc2`, in which a
//! change may also add a setting that the defaults leave out.

use std::{fmt, io::Read, str::FromStr};

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use flate2::{
    Compression, Crc,
    read::{DeflateDecoder, DeflateEncoder},
};
use serde_json::{Map, Value};

use super::{ReadError, error::Flaw, native::compact_json};
use crate::{Seed, dungeon::Recipe};

const PREFIX: &str = "uc";
const NEWEST: u32 = 2;
const MAX_INFLATED: u64 = 1 << 20;

/// A seed with its settings, which prints as a short code and parses from one.
#[derive(Clone, Debug, PartialEq)]
pub struct ShareCode {
    /// The seed.
    pub seed: Seed,
    /// The settings.
    pub recipe: Recipe,
}

impl ShareCode {
    /// Whether `text` begins as a code does, even if it is damaged or from a newer release.
    pub(crate) fn is_meant_by(text: &str) -> bool {
        let is_number = |part: &str| part.parse::<u64>().is_ok();
        let text = unlinked(text).trim().to_ascii_lowercase();
        let parts = text.strip_prefix(PREFIX).unwrap_or_default().splitn(3, '.');
        matches!(Vec::from_iter(parts)[..], [version, seed, _] if is_number(version) && is_number(seed))
    }
}

/// New values by JSON pointer.
type Changes = Map<String, Value>;

impl fmt::Display for ShareCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (version, mut changes) = (self.recipe.format_version(), Changes::new());
        let (usual, chosen) = (tree(&Recipe::default()), tree(&self.recipe));
        compare("", &usual, chosen, version > 1, &mut changes);
        let mut deflated = Vec::new();
        if !changes.is_empty() {
            DeflateEncoder::new(compact_json(&changes).as_bytes(), Compression::best())
                .read_to_end(&mut deflated)
                .map_err(|_| fmt::Error)?;
        }
        let data = [&checksum(self.seed, &deflated), &deflated[..]].concat();
        write!(
            f,
            "{PREFIX}{version}.{}.{}",
            self.seed,
            URL_SAFE_NO_PAD.encode(data)
        )
    }
}

impl FromStr for ShareCode {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        // Mail and chat wrap long words.
        let text: String = unlinked(text).split_whitespace().collect();
        read(&text).map_err(|flaw| flaw.in_file("share code"))
    }
}

/// The code in a link to the editor, or else all of `text`.
fn unlinked(text: &str) -> &str {
    let link = text
        .split_once('#')
        .filter(|(page, _)| page.contains("://"));
    link.map_or(text, |(_, code)| code)
}

fn read(text: &str) -> Result<ShareCode, Flaw> {
    let (prefix, rest) = text.split_once('.').unwrap_or_default();
    match (prefix.to_ascii_lowercase().strip_prefix(PREFIX)).map(str::parse) {
        Some(Ok(1..=NEWEST)) => {}
        Some(Ok(1..)) => return Err(Flaw::new("it is from a newer Undercroft")),
        _ => return Err(Flaw::new("a code begins with `uc1.` or `uc2.`")),
    }
    let damaged = || Flaw::new("it is mistyped or cut short");
    let (seed, changes) = unpack(rest).ok_or_else(damaged)?;
    let mut settings = tree(&Recipe::default());
    for (pointer, value) in changes {
        let unknown = || Flaw::new(format!("this Undercroft has no setting `{pointer}`"));
        *setting(&mut settings, &pointer).ok_or_else(unknown)? = value;
    }
    let recipe: Recipe = serde_json::from_value(settings).map_err(Flaw::new)?;
    recipe.validate().map_err(Flaw::new)?;
    Ok(ShareCode { seed, recipe })
}

/// The place of a setting, which is made if the defaults leave it out.
fn setting<'a>(settings: &'a mut Value, pointer: &str) -> Option<&'a mut Value> {
    if settings.pointer(pointer).is_some() {
        return settings.pointer_mut(pointer);
    }
    let (holder, name) = pointer.rsplit_once('/')?;
    let holder = settings.pointer_mut(holder)?.as_object_mut()?;
    Some(holder.entry(name).or_insert(Value::Null))
}

fn unpack(text: &str) -> Option<(Seed, Changes)> {
    let (seed, data) = text.split_once('.')?;
    let seed = Seed(seed.parse().ok()?);
    let data = URL_SAFE_NO_PAD.decode(data).ok()?;
    let (sum, deflated) = data.split_first_chunk()?;
    if *sum != checksum(seed, deflated) {
        return None;
    }
    if deflated.is_empty() {
        return Some((seed, Changes::new()));
    }
    let json = DeflateDecoder::new(deflated).take(MAX_INFLATED);
    Some((seed, serde_json::from_reader(json).ok()?))
}

fn checksum(seed: Seed, data: &[u8]) -> [u8; 3] {
    let mut crc = Crc::new();
    crc.update(&seed.0.to_le_bytes());
    crc.update(data);
    let [a, b, c, _] = crc.sum().to_le_bytes();
    [a, b, c]
}

/// Goes through text, which keeps an `f32` as short as it was typed.
fn tree(recipe: &Recipe) -> Value {
    serde_json::from_str(&compact_json(recipe)).unwrap_or_default()
}

fn compare(pointer: &str, usual: &Value, chosen: Value, may_add: bool, changes: &mut Changes) {
    // A designer's word, such as a kind of object, could not stand in a pointer as it is.
    let goes_by_field = |usual: &Changes, chosen: &Changes| match may_add && !usual.is_empty() {
        true => usual.keys().all(|key| chosen.contains_key(key)),
        false => usual.keys().eq(chosen.keys()),
    };
    match (usual, chosen) {
        (Value::Object(fields), Value::Object(chosen)) if goes_by_field(fields, &chosen) => {
            for (key, chosen) in chosen {
                let pointer = format!("{pointer}/{key}");
                compare(&pointer, &usual[&key], chosen, may_add, changes);
            }
        }
        (usual, chosen) if *usual == chosen => {}
        (_, chosen) => drop(changes.insert(pointer.to_owned(), chosen)),
    }
}
