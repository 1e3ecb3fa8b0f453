//! Finding the line of a field, by parsing up to it and failing there.

use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};

use crate::spelling::is_same_name;

/// Fails at the value that a path such as `doors[3].requires` leads to.
#[derive(Clone, Copy)]
pub(super) struct Seek<'a>(pub &'a str);

impl<'a> Seek<'a> {
    /// The path's first key or index, and the rest of it.
    fn split<E: Error>(self) -> Result<(&'a str, Self), E> {
        let path = self.0.trim_start_matches(['.', '[', ']']);
        let (step, rest) = path.split_at(path.find(['.', '[', ']']).unwrap_or(path.len()));
        if step.is_empty() {
            return Err(E::custom("found"));
        }
        Ok((step, Self(rest)))
    }
}

impl<'de> DeserializeSeed<'de> for Seek<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<(), D::Error> {
        input.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Seek<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let (wanted, rest) = self.split()?;
        while let Some(key) = map.next_key::<String>()? {
            if is_same_name(&key, wanted) {
                // Stopping at the key gives its own line, where its value may take many.
                rest.split()?;
                return map.next_value_seed(rest);
            }
            map.next_value::<IgnoredAny>()?;
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        let (index, rest) = self.split()?;
        for _ in 0..index.parse().unwrap_or(0) {
            list.next_element::<IgnoredAny>()?;
        }
        list.next_element_seed(rest).map(drop)
    }
}
