//! Writing unknown fields back into the text of the known ones.
//!
//! Serde can only add fields to a struct by making it a map, which in RON is other syntax.

use std::borrow::Cow;

use serde::Serialize;
use serde_transcode::Transcoder;

use super::notation::{Notation, compact_json};
use crate::{foreign::Foreign, formats::compact::parts};

impl Notation {
    /// The fields of `known` and then those of `foreign`, with no white space.
    pub fn with(self, known: &impl Serialize, foreign: &Foreign) -> String {
        let known = self.compact(known);
        if foreign.is_empty() {
            return known;
        }
        with_unknown(&known, foreign, self).into_owned()
    }
}

/// The compact value `known`, with `foreign` after its own fields at every depth.
fn with_unknown<'a>(known: &'a str, foreign: &Foreign, notation: Notation) -> Cow<'a, str> {
    if foreign.is_empty() || !known.starts_with(['{', '[', '(']) {
        return known.into();
    }
    let inside = &known[1..known.len() - 1];
    let entries = parts(inside).filter(|entry| !entry.is_empty());
    let within = |step: &str, value: &'a str| match foreign.part(step) {
        Some(part) => with_unknown(value, part, notation),
        None => value.into(),
    };
    if known.starts_with('[') {
        let entries = entries.enumerate();
        let entries: Vec<_> = (entries.map(|(at, entry)| within(&at.to_string(), entry))).collect();
        return format!("[{}]", entries.join(",")).into();
    }
    // Our own names hold no colon, and need no escapes.
    let ours = entries.filter_map(|entry| entry.split_once(':'));
    let ours = ours.map(|(name, value)| (name.trim_matches('"'), value));
    let ours = ours.map(|(name, value)| (name, within(name, value)));
    let theirs = (foreign.fields()).map(|(name, json)| (name, translated(json, notation)));
    let is_struct = known.starts_with('(') && foreign.keys().all(|name| is_identifier(name));
    let field = |(name, value): (&str, Cow<str>)| match notation {
        _ if is_struct => format!("{name}:{value}"),
        Notation::Json => format!("{}:{value}", compact_json(&name)),
        Notation::Ron => format!("{}:{value}", notation.compact(&name)),
    };
    let fields: Vec<_> = ours.map(field).chain(theirs.map(field)).collect();
    let [open, close] = if is_struct { ['(', ')'] } else { ['{', '}'] };
    format!("{open}{}{close}", fields.join(",")).into()
}

fn translated(json: &str, notation: Notation) -> Cow<'_, str> {
    if notation == Notation::Json {
        return json.into();
    }
    let mut parser = serde_json::Deserializer::from_str(json);
    notation.compact(&Transcoder::new(&mut parser)).into()
}

fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
        && (name.bytes()).all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}
