//! The custom properties of a map, a tile or an object.

use std::{borrow::Cow, fmt::Display, str::FromStr};

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{
    formats::{error::Flaw, read::whole},
    spelling::is_same_name,
};

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub(super) struct Properties(pub Vec<Property>);

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Property {
    pub name: String,
    #[serde(default, rename = "type")]
    pub kind: String,
    /// The name of the designer's own enum or class, if it is of one.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub propertytype: String,
    #[serde(default)]
    pub value: Value,
}

impl Property {
    /// A property of the type that suits `value`.
    pub fn new(name: impl Into<String>, value: impl Into<Value>) -> Self {
        let value = value.into();
        let kind = match &value {
            Value::Bool(_) => "bool",
            Value::Number(number) if number.is_f64() => "float",
            Value::Number(_) => "int",
            Value::Object(_) => "class",
            _ => "string",
        };
        Self {
            name: name.into(),
            kind: kind.into(),
            propertytype: String::new(),
            value,
        }
    }
}

impl Properties {
    /// The property called `name` as text, unless it is absent or empty. The first one counts.
    pub fn text(&self, name: &str) -> Option<Cow<'_, str>> {
        let property = self.0.iter().find(|it| is_same_name(&it.name, name))?;
        match &property.value {
            Value::Null => None,
            Value::String(text) => (!text.is_empty()).then(|| text.into()),
            other => {
                let whole = other.as_f64().and_then(whole);
                Some(
                    whole
                        .map_or_else(|| other.to_string(), |it| it.to_string())
                        .into(),
                )
            }
        }
    }

    pub fn string(&self, name: &str) -> String {
        self.text(name).unwrap_or_default().into_owned()
    }

    pub fn read<T, E: Display>(
        &self,
        name: &str,
        read: impl FnOnce(&str) -> Result<T, E>,
    ) -> Result<Option<T>, Flaw> {
        let value = self.text(name).map(|text| read(&text)).transpose();
        value.map_err(|error| Flaw::new(format!("the property `{name}`: {error}")))
    }

    pub fn parse<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Option<T>, Flaw> {
        self.read(name, str::parse)
    }

    pub fn flag(&self, name: &str) -> Result<bool, Flaw> {
        Ok(self.parse(name)?.unwrap_or(false))
    }
}
