//! Any part of a map, with its fields under their names in TMJ.

use serde_json::{Map, Value};

use crate::formats::read::whole;

pub type Element = Map<String, Value>;

/// The element that a `json!` object spells.
pub fn element(value: Value) -> Element {
    match value {
        Value::Object(fields) => fields,
        _ => Element::new(),
    }
}

/// A whole number has no decimal point, as Tiled writes it.
pub fn number(number: f64) -> Value {
    whole(number).map_or(number.into(), Value::from)
}

/// Reading fields that a hand may have changed. One that is missing or wrong is zero or empty.
pub trait Fields {
    fn number(&self, name: &str) -> f64;
    fn text(&self, name: &str) -> &str;
    fn list(&self, name: &str) -> &[Value];
    fn set(&mut self, name: &str, value: impl Into<Value>);

    /// An id, a count or a tile id.
    fn whole(&self, name: &str) -> u32 {
        self.number(name) as u32
    }

    fn pair(&self, names: [&str; 2]) -> [f64; 2] {
        names.map(|name| self.number(name))
    }

    /// Adds `by` to the two fields with these `names`.
    fn shift(&mut self, names: [&str; 2], by: [f64; 2]) {
        for (name, by) in names.into_iter().zip(by).filter(|&(_, by)| by != 0.0) {
            // Or moving there and back would leave a trail of digits.
            let moved = ((self.number(name) + by) * 1e6).round() / 1e6;
            self.set(name, number(moved));
        }
    }
}

impl Fields for Element {
    fn number(&self, name: &str) -> f64 {
        let read = |it: &Value| it.as_f64().or_else(|| it.as_str()?.trim().parse().ok());
        self.get(name).and_then(read).unwrap_or_default()
    }

    fn text(&self, name: &str) -> &str {
        self.get(name).and_then(Value::as_str).unwrap_or_default()
    }

    fn list(&self, name: &str) -> &[Value] {
        (self.get(name).and_then(Value::as_array)).map_or(&[], Vec::as_slice)
    }

    fn set(&mut self, name: &str, value: impl Into<Value>) {
        self.insert(name.to_owned(), value.into());
    }
}
