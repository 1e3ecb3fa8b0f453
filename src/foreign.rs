//! What other programs added to a file.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

/// The fields of one part of a level that Undercroft does not know. They are kept, and written back.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Foreign {
    /// Each name with its value as compact JSON, which is small to hold and cheap to copy.
    fields: Vec<(String, Arc<str>)>,
    /// Those further in, by the name or the index of the part that holds them.
    within: BTreeMap<String, Foreign>,
}

impl Foreign {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn is_empty(&self) -> bool {
        self.fields.is_empty() && self.within.is_empty()
    }

    pub fn keys(&self) -> impl Iterator<Item = &String> {
        self.fields.iter().map(|(name, _)| name)
    }

    /// Each name with its value as compact JSON, in the file's order.
    pub fn fields(&self) -> impl Iterator<Item = (&str, &str)> {
        self.fields.iter().map(|(name, json)| (&**name, &**json))
    }

    pub fn push(&mut self, name: impl Into<String>, json: impl Into<Arc<str>>) {
        self.fields.push((name.into(), json.into()));
    }

    pub fn remove(&mut self, name: &str) {
        self.fields.retain(|(known, _)| known != name);
    }

    /// Takes out the field called `name`, if `read` can make something of its JSON.
    pub fn take_field<T>(&mut self, name: &str, read: impl FnOnce(&str) -> Option<T>) -> Option<T> {
        let value = read(self.fields().find(|&(known, _)| known == name)?.1)?;
        self.remove(name);
        Some(value)
    }

    /// Adds the fields of `other` whose names it lacks.
    pub fn merge(&mut self, other: &Self) {
        let known: BTreeSet<_> = self.keys().cloned().collect();
        let new = other
            .fields
            .iter()
            .filter(|(name, _)| !known.contains(name));
        self.fields.extend(new.cloned());
    }

    /// Puts `prefix` before each name for which `clashes` holds, until it is like no other.
    pub fn set_aside(&mut self, prefix: &str, clashes: impl Fn(&str, &str) -> bool) {
        let taken: BTreeSet<_> = self.keys().cloned().collect();
        for (name, json) in &mut self.fields {
            if clashes(name, json) {
                while taken.contains(name) {
                    name.insert_str(0, prefix);
                }
            }
        }
    }

    /// The fields of the part with that name or index.
    pub fn part(&self, step: &str) -> Option<&Self> {
        self.within.get(step)
    }

    /// Takes out the fields of the part with that name or index.
    pub fn take(&mut self, step: impl ToString) -> Self {
        if self.within.is_empty() {
            return Self::new();
        }
        self.within.remove(&step.to_string()).unwrap_or_default()
    }

    /// Makes `part` the fields of the part with that name or index.
    pub fn put(&mut self, step: impl ToString, part: Self) {
        if !part.is_empty() {
            self.within.insert(step.to_string(), part);
        }
    }

    /// Makes `entries` the fields of each entry of the list called `name`.
    pub fn put_list(&mut self, name: &str, entries: impl IntoIterator<Item = Self>) {
        let mut list = Self::new();
        for (index, entry) in entries.into_iter().enumerate() {
            list.put(index, entry);
        }
        self.put(name, list);
    }

    /// Takes out the fields of each entry of the list called `name`. It never ends.
    pub fn take_list(&mut self, name: &str) -> impl Iterator<Item = Self> + use<> {
        let mut list = self.take(name);
        (0_usize..).map(move |index| list.take(index))
    }
}
