//! The value of a property as the JSON of an unknown field, and back.

use serde::Deserialize;
use serde_json::{Value, json};

use super::properties::Property;
use crate::formats::{limits::MAX_DEPTH, native::compact_json};

/// In a field, what holds the type of a property that JSON lacks, such as a colour.
const TYPE: &str = "tiled_type";

pub(super) fn field(property: &Property) -> String {
    let Property {
        kind,
        propertytype,
        value,
        members,
        ..
    } = property;
    compact_json(&match (kind.as_str(), value.as_f64()) {
        _ if !members.is_empty() => {
            json!({TYPE: kind, "of": propertytype, "value": value, "members": members})
        }
        _ if !propertytype.is_empty() => json!({TYPE: kind, "of": propertytype, "value": value}),
        ("float", Some(number)) => json!(number),
        ("" | "string" | "bool" | "int" | "float", _) => value.clone(),
        _ => json!({TYPE: kind, "value": value}),
    })
}

pub(super) fn property(name: &str, json: &str) -> Option<Property> {
    let is_typed = json.starts_with(&format!("{{\"{TYPE}\":"));
    let is_scalar = !json.starts_with(['[', '{']);
    let value: Value = (is_typed || is_scalar).then(|| json.parse().ok())??;
    let property = match &value {
        Value::Object(typed) => Property {
            kind: typed[TYPE].as_str()?.into(),
            propertytype: value["of"].as_str().unwrap_or_default().into(),
            members: Vec::deserialize(&value["members"]).unwrap_or_default(),
            ..Property::new(name, value["value"].clone())
        },
        _ => Property::new(name, value),
    };
    (fits(&property, MAX_DEPTH / 4) && field(&property) == json).then_some(property)
}

/// Whether a map can hold `property`, with classes and lists up to `depth` deep.
fn fits(property: &Property, depth: usize) -> bool {
    let parts_fit = || depth > 0 && property.parts().iter().all(|it| fits(it, depth - 1));
    match &property.value {
        Value::Null => false,
        Value::Bool(_) => true,
        Value::Number(number) => {
            number.is_f64() || number.as_i64().is_some_and(|it| i32::try_from(it).is_ok())
        }
        Value::String(text) => is_plain_text(text),
        Value::Object(_) => parts_fit(),
        Value::Array(items) => {
            let is_typed = |item: &Value| item["type"].is_string();
            property.kind == "list" && items.iter().all(is_typed) && parts_fit()
        }
    }
}

pub(super) fn is_plain_text(text: &str) -> bool {
    !text.contains(|it| matches!(it, '\0'..='\t' | '\u{b}'..' ' | '\u{fffe}' | '\u{ffff}'))
}
