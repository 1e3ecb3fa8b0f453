//! JSON that remembers the line of each value, and keeps a key that is written twice.

use std::fmt;

use serde::{Deserialize, Deserializer, de};
use serde_json::value::RawValue;

use crate::formats::error::Flaw;

/// No field of the format lies deeper, so what does is not looked into.
const MAX_DEPTH: usize = 8;

#[derive(Debug, Default)]
pub(super) struct Json {
    pub line: usize,
    pub value: Value,
}

#[derive(Debug, Default)]
pub(super) enum Value {
    #[default]
    Null,
    Bool(bool),
    Number(f64),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn parse(text: &str) -> Result<Self, Flaw> {
        let breaks = text.match_indices('\n').map(|(at, _)| at).collect();
        let lines = Lines { text, breaks };
        lines.read(lines.parse(text)?, 0)
    }

    /// The value of a field, unless that is null. As in Python, the last of a name counts.
    pub fn get(&self, name: &str) -> Option<&Self> {
        let (_, json) = self.fields().iter().rfind(|(key, _)| key == name)?;
        (!matches!(json.value, Value::Null)).then_some(json)
    }

    pub fn fields(&self) -> &[(String, Self)] {
        match &self.value {
            Value::Object(fields) => fields,
            _ => &[],
        }
    }

    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    /// A whole number, which may be written as text.
    pub fn whole(&self) -> Option<i64> {
        match &self.value {
            Value::Number(number) => (number.fract() == 0.0).then_some(*number as i64),
            Value::Text(text) => text.trim().parse().ok(),
            Value::Bool(is_on) => Some((*is_on).into()),
            _ => None,
        }
    }

    /// About how many names it holds.
    pub fn weight(&self) -> usize {
        match &self.value {
            Value::Text(text) => 1 + text.len() / 16,
            Value::List(entries) => entries.iter().map(|it| it.weight().max(1)).sum(),
            _ => (self.fields().iter().map(|it| it.1.weight().max(1))).sum(),
        }
    }

    /// Whether Python takes it for true.
    pub fn is_truthy(&self) -> bool {
        match &self.value {
            Value::Null => false,
            Value::Bool(is_on) => *is_on,
            Value::Number(number) => *number != 0.0,
            Value::Text(text) => !text.is_empty(),
            Value::List(entries) => !entries.is_empty(),
            Value::Object(fields) => !fields.is_empty(),
        }
    }
}

/// As a message quotes it.
impl fmt::Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.value {
            Value::Null => f.write_str("null"),
            Value::Bool(is_on) => is_on.fmt(f),
            Value::Number(number) => number.fmt(f),
            Value::Text(text) => write!(f, "\"{text}\""),
            Value::List(entries) => {
                let entries: Vec<_> = entries.iter().take(20).map(Self::to_string).collect();
                write!(f, "[{}]", entries.join(", "))
            }
            Value::Object(_) => f.write_str("{…}"),
        }
    }
}

struct Lines<'a> {
    text: &'a str,
    breaks: Vec<usize>,
}

impl<'a> Lines<'a> {
    /// The line on which `part` of the text begins.
    fn line(&self, part: &str) -> usize {
        let offset = part.as_ptr().addr() - self.text.as_ptr().addr();
        self.breaks.partition_point(|&at| at < offset) + 1
    }

    fn parse<T: Deserialize<'a>>(&self, part: &'a str) -> Result<T, Flaw> {
        serde_json::from_str(part).map_err(|error| {
            let (line, words) = (self.line(part) + error.line().max(1) - 1, error.to_string());
            let cause = words.rsplit_once(" at line ").map_or(&*words, |it| it.0);
            let line_start = line.checked_sub(2).and_then(|it| self.breaks.get(it));
            let at = (line_start.map_or(0, |it| it + 1) + error.column()).saturating_sub(1);
            let (before, there) = self.text.split_at_checked(at).unwrap_or_default();
            let cause = match there.chars().next() {
                Some('/') => "JSON has no comments",
                Some(']' | '}') if before.trim_end().ends_with(',') => {
                    "JSON has no comma after a last entry"
                }
                _ if self.text.trim().is_empty() => "it is blank",
                _ => cause,
            };
            Flaw::new(cause).on_line(line)
        })
    }

    fn read(&self, raw: &'a RawValue, depth: usize) -> Result<Json, Flaw> {
        let (part, inner) = (raw.get(), |raw| self.read(raw, depth + 1));
        let value = match part.as_bytes().first() {
            _ if depth > MAX_DEPTH => Value::Null,
            Some(b'[') => {
                let entries = self.parse::<Vec<_>>(part)?.into_iter();
                Value::List(entries.map(inner).collect::<Result<_, _>>()?)
            }
            Some(b'{') => {
                let fields = self.parse::<Fields>(part)?.0.into_iter();
                let fields = fields.map(|(name, raw)| Ok((name, inner(raw)?)));
                Value::Object(fields.collect::<Result<_, Flaw>>()?)
            }
            Some(b'"') => Value::Text(self.parse(part)?),
            Some(b't' | b'f') => Value::Bool(part == "true"),
            _ => part.parse().map_or(Value::Null, Value::Number),
        };
        let line = self.line(part);
        Ok(Json { line, value })
    }
}

#[derive(Default)]
struct Fields<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Fields<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'de> de::Visitor<'de> for Fields<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: de::MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(field) = map.next_entry()? {
            self.0.push(field);
        }
        Ok(self)
    }
}
