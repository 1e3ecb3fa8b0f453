//! The entries of a list or an object, each with a name of its own.

use std::collections::BTreeSet;

use super::{
    entry::{Entry, is_object, is_remark},
    findings::Kind,
    json::{Json, Value},
};
use crate::{logic::World, wording::excerpt};

/// Fields are looked up one by one, so an entry may not have very many.
const MAX_FIELDS: usize = 200;

impl<'a> Entry<'a> {
    /// The objects in `list`, which may be wrapped as `{"data": […]}`. They have no names yet.
    pub fn objects(&self, noun: &'static str, list: &'a Json) -> Vec<Self> {
        let list = list.get("data").unwrap_or(list);
        let is_blank = || list.fields().iter().all(|(name, _)| is_remark(name));
        match &list.value {
            Value::List(list) => {
                let entries = list.iter().map(|json| self.part(noun, "", json));
                self.within_limit(entries.filter(Self::require_object).collect())
            }
            Value::Null | Value::Object(_) if is_blank() => Vec::new(),
            _ => {
                self.mistyped(&format!("the {noun}s"), list, "a list");
                Vec::new()
            }
        }
    }

    /// The entries of a file that is a list, each called by its `name`.
    pub fn listed(&self, noun: &'static str) -> Vec<Self> {
        let named = self
            .objects(noun, self.json)
            .into_iter()
            .filter_map(|entry| {
                if !entry.json.get("name").is_some_and(Json::is_truthy) {
                    entry.report(Kind::Malformed, "it has no `name`");
                }
                Some(entry.part(noun, entry.mention("name")?.name, entry.json))
            });
        without_twins(named)
    }

    /// The entries of an object, each called by its key.
    pub fn keyed(&self, noun: &'static str, object: &'a Json) -> Vec<Self> {
        if object.is_truthy() && !is_object(object) {
            self.mistyped(&format!("the {noun}s"), object, "an object");
        }
        let fields = object.fields().iter();
        let fields = fields.filter(|(name, json)| !is_remark(name) || is_object(json));
        let entries = fields.map(|(name, json)| self.part(noun, name, json));
        self.within_limit(without_twins(entries.filter(Self::require_object)))
    }

    fn part(&self, noun: &'static str, name: &'a str, json: &'a Json) -> Self {
        Self {
            noun,
            name,
            json,
            ..*self
        }
    }

    fn require_object(&self) -> bool {
        if !is_object(self.json) {
            self.mistyped("it", self.json, "an object");
        }
        let is_crowded = self.json.fields().len() > MAX_FIELDS;
        if is_crowded {
            self.report(Kind::Malformed, format!("it has over {MAX_FIELDS} fields"));
        }
        is_object(self.json) && !is_crowded
    }

    fn within_limit(&self, entries: Vec<Self>) -> Vec<Self> {
        if entries.len() <= World::MAX_PARTS {
            return entries;
        }
        let cause = format!(
            "it has {} entries; the limit is {}",
            entries.len(),
            World::MAX_PARTS
        );
        self.report(Kind::Unreadable, cause);
        Vec::new()
    }
}

fn without_twins<'a>(entries: impl Iterator<Item = Entry<'a>>) -> Vec<Entry<'a>> {
    let mut seen = BTreeSet::new();
    let is_first = |entry: &Entry<'a>| {
        let is_first = seen.insert(entry.name);
        if !is_first {
            let cause = format!(
                "another {} is already called \"{}\"",
                entry.noun,
                excerpt(entry.name)
            );
            entry.report(Kind::Duplicate, cause);
        }
        is_first && entry.is_short(entry.name)
    };
    entries.filter(is_first).collect()
}
