//! Reading JSON and RON as other programs write them, and keeping the fields that they add.
//!
//! [`Lenient`] stands between a parser and a derived `Deserialize`. It takes `1.0` and `"1"` for
//! a whole number, field names in any letter case, and a RON map for a struct.

use std::{cell::Cell, fmt};

use serde::de::{
    DeserializeSeed, Deserializer, Error, IntoDeserializer, MapAccess, SeqAccess, Visitor,
    value::MapDeserializer,
};

use super::{number::Number, unknown::UnknownValue};
use crate::{foreign::Foreign, spelling::is_same_name};

/// The most list entries and unknown fields in one document.
pub(in crate::formats) const MAX_VALUES: usize = 4_000_000;

/// A field of a struct, and how a file spells it.
#[derive(Clone, Copy)]
pub(in crate::formats) struct Spelt<'a> {
    /// The struct's name, as serde knows it.
    pub owner: &'static str,
    pub field: &'static str,
    pub written: &'a str,
}

/// How one document is read.
pub(super) struct Reading {
    /// Whether a field is read, or counts as unknown.
    pub reads: fn(Spelt) -> bool,
    pub ignores_case: bool,
    /// Whether unknown fields are kept, or left for their struct to skip or refuse.
    pub keeps_unknown: bool,
    /// Whether a bare word, which only RON has, is kept as text.
    pub keeps_words: bool,
    pub values: Cell<usize>,
}

/// Where in a document a value is being read.
pub(super) struct Context<'a> {
    pub reading: &'a Reading,
    /// Gets the unknown fields that the value holds.
    pub foreign: &'a mut Foreign,
    pub depth: usize,
}

impl<'a> Context<'a> {
    /// Wraps a deserializer, or one of serde's helpers to it.
    pub fn wrap<T>(self, inner: T) -> Lenient<'a, T> {
        Lenient { inner, at: self }
    }

    /// Lets `read` read the part of the value that is called `step`.
    fn part<T>(&mut self, step: impl ToString, read: impl FnOnce(Context) -> T) -> T {
        let mut foreign = Foreign::new();
        let value = read(Context {
            reading: self.reading,
            foreign: &mut foreign,
            depth: self.depth + 1,
        });
        self.foreign.put(step, foreign);
        value
    }

    fn count<E: Error>(&self) -> Result<(), E> {
        let values = &self.reading.values;
        values.set(values.get() + 1);
        if values.get() <= MAX_VALUES {
            return Ok(());
        }
        Err(E::custom(format_args!(
            "a level may hold {MAX_VALUES} entries at most, in all its lists"
        )))
    }
}

pub(super) struct Lenient<'a, T> {
    inner: T,
    at: Context<'a>,
}

impl<'de, S: DeserializeSeed<'de>> DeserializeSeed<'de> for Lenient<'_, S> {
    type Value = S::Value;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<S::Value, D::Error> {
        self.inner.deserialize(self.at.wrap(input))
    }
}

/// Writes methods of [`Deserializer`] that each hand `$visitor` to the parser's `$to`.
macro_rules! forward {
    ($($method:ident)* => |$this:ident, $visitor:ident| $to:ident($wrapped:expr)) => {$(
        fn $method<V: Visitor<'de>>($this, $visitor: V) -> Result<V::Value, D::Error> {
            $this.inner.$to($wrapped)
        }
    )*};
    ($($method:ident)*) => {$(forward!($method => |self, visitor| $method(visitor));)*};
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Lenient<'_, D> {
    type Error = D::Error;

    forward!(deserialize_any deserialize_bool deserialize_char deserialize_str deserialize_string);
    forward!(deserialize_bytes deserialize_byte_buf deserialize_unit deserialize_map);
    forward!(deserialize_identifier deserialize_ignored_any);
    forward!(deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64
        => |self, visitor| deserialize_any(Number::Whole(visitor)));
    forward!(deserialize_f32 deserialize_f64
        => |self, visitor| deserialize_any(Number::Real(visitor)));
    forward!(deserialize_option => |self, visitor| deserialize_option(self.at.wrap(visitor)));
    forward!(deserialize_seq => |self, visitor| deserialize_seq(self.at.wrap(visitor)));

    /// RON has `(1, 2)` where JSON has `[1, 2]`, and either will do.
    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Parsed<'de, V, D> {
        self.inner.deserialize_any(self.at.wrap(visitor))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        owner: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Parsed<'de, V, D> {
        self.inner.deserialize_any(Struct {
            visitor: self.at.wrap(visitor),
            owner,
            names,
        })
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Parsed<'de, V, D> {
        self.inner.deserialize_unit_struct(name, visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Parsed<'de, V, D> {
        self.inner.deserialize_newtype_struct(name, visitor)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        length: usize,
        visitor: V,
    ) -> Parsed<'de, V, D> {
        self.inner.deserialize_tuple_struct(name, length, visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Parsed<'de, V, D> {
        self.inner.deserialize_enum(name, variants, visitor)
    }
}

type Parsed<'de, V, D> = Result<<V as Visitor<'de>>::Value, <D as Deserializer<'de>>::Error>;

/// Visits an option or a list.
impl<'de, V: Visitor<'de>> Visitor<'de> for Lenient<'_, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.inner.expecting(f)
    }

    fn visit_none<E: Error>(self) -> Result<V::Value, E> {
        self.inner.visit_none()
    }

    fn visit_some<D: Deserializer<'de>>(self, input: D) -> Result<V::Value, D::Error> {
        self.inner.visit_some(self.at.wrap(input))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<V::Value, A::Error> {
        let (at, index) = (self.at, 0);
        self.inner.visit_seq(Entries { list, at, index })
    }
}

struct Entries<'a, A> {
    list: A,
    at: Context<'a>,
    index: usize,
}

impl<'de, A: SeqAccess<'de>> SeqAccess<'de> for Entries<'_, A> {
    type Error = A::Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        self.at.count()?;
        self.index += 1;
        (self.at).part(self.index - 1, |at| {
            self.list.next_element_seed(at.wrap(seed))
        })
    }
}

struct Struct<'a, V> {
    visitor: Lenient<'a, V>,
    owner: &'static str,
    names: &'static [&'static str],
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Struct<'_, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("named fields")
    }

    /// RON's `()` is a struct with no fields.
    fn visit_unit<E: Error>(self) -> Result<V::Value, E> {
        let nothing = std::iter::empty::<((), ())>();
        self.visitor.inner.visit_map(MapDeserializer::new(nothing))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<V::Value, A::Error> {
        self.visitor.visit_seq(list)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.visitor.inner.visit_map(Fields {
            map,
            at: self.visitor.at,
            owner: self.owner,
            names: self.names,
            current: "",
        })
    }
}

struct Fields<'a, A> {
    map: A,
    at: Context<'a>,
    owner: &'static str,
    names: &'static [&'static str],
    current: &'static str,
}

impl<A> Fields<'_, A> {
    fn known(&self, written: &str) -> Option<&'static str> {
        let (owner, reading) = (self.owner, self.at.reading);
        let mut names = self.names.iter().copied();
        let field = names
            .clone()
            .find(|&name| name == written)
            .or_else(|| names.find(|name| reading.ignores_case && is_same_name(written, name)))?;
        let spelt = Spelt {
            owner,
            field,
            written,
        };
        (reading.reads)(spelt).then_some(field)
    }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Fields<'_, A> {
    type Error = A::Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        while let Some(written) = self.map.next_key::<String>()? {
            if let Some(field) = self.known(&written) {
                self.current = field;
                return seed.deserialize(field.into_deserializer()).map(Some);
            }
            if !self.at.reading.keeps_unknown {
                let key: Result<_, A::Error> = seed.deserialize(written.into_deserializer());
                // A refusal is raised at the value, where the parser knows the field's path.
                return key.map(Some).map_err(|error| {
                    let Err(placed) = self.map.next_value_seed(Refusal(error));
                    placed
                });
            }
            self.at.count()?;
            let json = self.map.next_value_seed(UnknownValue {
                keeps_words: self.at.reading.keeps_words,
                depth: self.at.depth + 1,
            })?;
            self.at.foreign.push(written, json);
        }
        Ok(None)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, A::Error> {
        (self.at).part(self.current, |at| self.map.next_value_seed(at.wrap(seed)))
    }
}

struct Refusal<E>(E);

impl<'de, E: fmt::Display> DeserializeSeed<'de> for Refusal<E> {
    type Value = std::convert::Infallible;

    fn deserialize<D: Deserializer<'de>>(self, _: D) -> Result<Self::Value, D::Error> {
        Err(D::Error::custom(self.0))
    }
}
