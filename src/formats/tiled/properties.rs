//! The custom properties of a map, a tile or an object.

use std::{borrow::Cow, collections::BTreeMap, fmt::Display, str::FromStr};

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::names::name_in_map;
use crate::{
    formats::{error::Flaw, read::whole},
    spelling::is_same_name,
};

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub(super) struct Properties(pub Vec<Property>);

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Property {
    #[serde(default)]
    pub name: String,
    #[serde(default, rename = "type")]
    pub kind: String,
    /// The name of the designer's own enum or class, if it is of one.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub propertytype: String,
    #[serde(default, skip_serializing_if = "Value::is_null")]
    pub value: Value,
    /// The members of a class whose values do not tell their types, which only TMX records.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub members: Vec<Property>,
}

impl Property {
    /// A property of the type that suits `value`.
    pub fn new(name: impl Into<String>, value: impl Into<Value>) -> Self {
        let value = value.into();
        Self {
            name: name.into(),
            kind: Self::kind_of(&value).into(),
            propertytype: String::new(),
            value,
            members: Vec::new(),
        }
    }

    pub fn kind_of(value: &Value) -> &'static str {
        match value {
            Value::Bool(_) => "bool",
            Value::Number(number) if number.is_f64() => "float",
            Value::Number(_) => "int",
            Value::Object(_) => "class",
            Value::Array(_) => "list",
            _ => "string",
        }
    }

    /// The members of a class, or the items of a list.
    pub fn parts(&self) -> Vec<Self> {
        let types = BTreeMap::from_iter(self.members.iter().map(|it| (&it.name, it)));
        let member = |(name, value): (&String, &Value)| match types.get(name) {
            Some(&typed) => Self {
                value: value.clone(),
                ..typed.clone()
            },
            None => Self::new(name, value.clone()),
        };
        match &self.value {
            Value::Object(members) => members.iter().map(member).collect(),
            Value::Array(items) => items.iter().flat_map(Self::deserialize).collect(),
            _ => Vec::new(),
        }
    }

    /// Makes `parts` its items if it is a list, and else its members.
    pub fn set_parts(&mut self, mut parts: Vec<Self>) {
        if self.kind == "list" {
            let item = |part: &Self| {
                let mut item = json!(part);
                item.as_object_mut().map(|it| it.shift_remove("name"));
                item
            };
            self.value = parts.iter().map(item).collect();
            return;
        }
        let is_typed = |it: &Self| {
            !it.propertytype.is_empty()
                || !it.members.is_empty()
                || !["", Self::kind_of(&it.value)].contains(&&*it.kind)
        };
        self.value = parts
            .iter()
            .map(|it| (&it.name, it.value.clone()))
            .collect();
        parts.retain(is_typed);
        parts.iter_mut().for_each(|it| it.value = Value::Null);
        self.members = parts;
    }

    /// Gives `each` its value if it is of this `kind`, and so for each of its parts.
    pub fn visit(&mut self, kind: &str, each: &mut impl FnMut(&mut Value)) {
        if self.kind == kind {
            each(&mut self.value);
        } else if self.kind == "list" || !self.members.is_empty() {
            let mut parts = self.parts();
            parts.iter_mut().for_each(|part| part.visit(kind, each));
            self.set_parts(parts);
        }
    }
}

impl Properties {
    /// Gives the property with our `own` name the one that maps have for it, if it `is_ours`. The
    /// first release wrote its own names.
    pub fn rename(&mut self, own: &str, is_ours: impl Fn(&Value) -> bool) {
        let name = name_in_map(own);
        let is_named = self.0.iter().any(|it| is_same_name(&it.name, name));
        let old = self.0.iter_mut().find(|it| is_same_name(&it.name, own));
        if let Some(old) = old.filter(|it| !is_named && is_ours(&it.value)) {
            old.name = name.to_owned();
        }
    }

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
