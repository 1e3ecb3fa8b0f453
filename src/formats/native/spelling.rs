//! Telling a misspelt field from one that another program added.

use std::marker::PhantomData;

use serde::de::{DeserializeOwned, DeserializeSeed};

use crate::formats::{error::Flaw, read::Document};

/// The fields that may be left out and yet bear on the proof, each after the list that holds it.
const OPTIONAL: &[(&str, &str)] = &[
    ("", "rooms"),
    ("", "doors"),
    ("", "items"),
    ("", "objects"),
    ("rooms", "main"),
    ("doors", "requires"),
    ("items", "shrine"),
];

/// Parses a `T`. Unknown fields are skipped, unless they look like a slip for a known one.
pub(super) fn parse<T: DeserializeOwned>(document: &Document) -> Result<T, Flaw> {
    let mut slip = None;
    match document.run(Watched(&mut slip, PhantomData)) {
        Ok(value) => slip.map_or(Ok(value), Err),
        Err(_) => document.parse(),
    }
}

fn slip_at(path: &str) -> Option<Flaw> {
    let (list, _) = path.split_once('.').unwrap_or_default();
    let written = path.rsplit('.').next()?;
    let is_near = |known: &str| {
        written.len().abs_diff(known.len()) <= 1
            && strsim::osa_distance(&written.to_lowercase(), &known.to_lowercase()) <= 1
    };
    let (_, meant) =
        (OPTIONAL.iter()).find(|&&(holder, known)| holder == list && is_near(known))?;
    Some(Flaw::new(format!("unknown field; did you mean `{meant}`?")).in_field(path))
}

struct Watched<'a, T>(&'a mut Option<Flaw>, PhantomData<T>);

impl<'de, T: DeserializeOwned> DeserializeSeed<'de> for Watched<'_, T> {
    type Value = T;

    fn deserialize<D: serde::Deserializer<'de>>(self, input: D) -> Result<T, D::Error> {
        serde_ignored::deserialize(input, |path| {
            if self.0.is_none() {
                *self.0 = slip_at(&path.to_string());
            }
        })
    }
}
