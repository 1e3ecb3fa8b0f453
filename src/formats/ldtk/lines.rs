//! JSON that is made as it is written, since a tree of a million tiles would fill the memory.

use serde::{
    Serialize, Serializer,
    ser::{Error, SerializeMap, SerializeSeq},
};
use serde_json::{
    Value,
    ser::PrettyFormatter,
    value::{RawValue, to_raw_value},
};

/// A list with each entry on one line.
pub(super) struct Lines<I>(pub I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Lines<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut list = serializer.serialize_seq(None)?;
        for entry in self.0.clone() {
            list.serialize_element(&to_raw_value(&entry).map_err(S::Error::custom)?)?;
        }
        list.end()
    }
}

/// A value on one line.
pub(super) struct Line<T>(pub T);

impl<T: Serialize> Serialize for Line<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let line: Box<RawValue> = to_raw_value(&self.0).map_err(S::Error::custom)?;
        line.serialize(serializer)
    }
}

/// An object whose field `name` is `value`, whatever `fields` has by that name.
pub(super) struct With<T> {
    pub fields: Value,
    pub name: &'static str,
    pub value: T,
}

impl<T: Serialize> Serialize for With<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        let fields = self.fields.as_object().into_iter().flatten();
        for (name, value) in fields.filter(|(name, _)| *name != self.name) {
            object.serialize_entry(name, value)?;
        }
        object.serialize_entry(self.name, &self.value)?;
        object.end()
    }
}

/// Indented with tabs, as LDtk does.
pub(super) fn text(value: &impl Serialize) -> serde_json::Result<Vec<u8>> {
    let (mut text, tabs) = (Vec::new(), PrettyFormatter::with_indent(b"\t"));
    value.serialize(&mut serde_json::Serializer::with_formatter(&mut text, tabs))?;
    text.push(b'\n');
    Ok(text)
}
