//! One item, location, region or the like in its file, and its fields as their types.

use std::collections::BTreeSet;

use super::{
    files::File,
    findings::{At, Findings, Kind},
    json::{Json, Value},
};
use crate::{
    logic::{World, did_you_mean},
    spelling::is_slip_for,
    wording::excerpt,
};

/// A name in a file, and its line.
#[derive(Clone, Copy)]
pub(super) struct Mention<'a> {
    pub name: &'a str,
    pub line: usize,
}

/// A field of the wrong type is a finding, and then counts as absent.
#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    pub file: File,
    /// What it is, such as "location". It is empty for a whole file.
    pub noun: &'static str,
    pub name: &'a str,
    pub json: &'a Json,
    pub findings: &'a Findings,
}

impl<'a> Entry<'a> {
    pub fn at(&self, line: usize) -> At {
        let region = match self.file {
            File::Regions => Some(self.name),
            _ => self.json.get("region").and_then(Json::text),
        };
        At {
            file: self.file,
            line: Some(line),
            entry: match self.name {
                "" => self.noun.to_owned(),
                name => format!("{} \"{}\"", self.noun, excerpt(name)),
            },
            region: region.map(str::to_owned),
        }
    }

    /// Reports `cause` on the entry's first line.
    pub fn report(&self, kind: Kind, cause: impl Into<String>) {
        self.report_on(self.json.line, kind, cause);
    }

    pub fn report_on(&self, line: usize, kind: Kind, cause: impl Into<String>) {
        self.findings.add(kind, self.at(line), cause);
    }

    /// Reports that there is no `noun` of that name, with the nearest of those `known`.
    pub fn unknown<'k>(&self, noun: &str, it: Mention, known: impl IntoIterator<Item = &'k str>) {
        let cause = format!("there is no {noun} \"{}\"", excerpt(it.name));
        let hint = || did_you_mean(it.name, known);
        (self.findings).add_with_hint(Kind::Unknown, self.at(it.line), cause, hint);
    }

    pub fn mistyped(&self, what: &str, json: &Json, wanted: &str) {
        let cause = format!("{what} must be {wanted}, not {}", excerpt(json));
        self.report_on(json.line, Kind::Malformed, cause);
    }

    fn typed<T>(
        &self,
        field: &str,
        wanted: &str,
        read: impl Fn(&'a Json) -> Option<T>,
    ) -> Option<T> {
        let json = self.json.get(field)?;
        let value = read(json);
        if value.is_none() {
            self.mistyped(&format!("`{field}`"), json, wanted);
        }
        value
    }

    pub fn mention(&self, field: &str) -> Option<Mention<'a>> {
        let mention = self.typed(field, "text", mention)?;
        (!mention.name.is_empty()).then_some(mention)
    }

    /// A list of names, or one alone.
    pub fn mentions(&self, field: &str) -> Vec<Mention<'a>> {
        let read = |json: &'a Json| match &json.value {
            _ if !json.is_truthy() => Some(Vec::new()),
            Value::List(names) => names.iter().map(mention).collect(),
            _ => Some(vec![mention(json)?]),
        };
        (self.typed(field, "a list of names", read)).unwrap_or_default()
    }

    pub fn count(&self, field: &str) -> Option<u32> {
        self.typed(field, COUNT, count)
    }

    pub fn whole(&self, field: &str) -> Option<i64> {
        self.typed(field, "a whole number", Json::whole)
    }

    pub fn flag(&self, field: &str) -> bool {
        let Some(json) = self.json.get(field) else {
            return false;
        };
        if json
            .text()
            .is_some_and(|it| it.eq_ignore_ascii_case("false"))
        {
            let cause = format!("`{field}` is {json} in quotes, which Manual takes for true");
            self.report_on(json.line, Kind::Doubtful, cause);
        }
        json.is_truthy()
    }

    /// The fields of the object in `field`.
    pub fn table(&self, field: &str) -> &'a [(String, Json)] {
        let read = |json: &'a Json| (is_object(json) || !json.is_truthy()).then(|| json.fields());
        self.typed(field, "an object", read).unwrap_or_default()
    }

    /// Unknown fields are ignored, so a slip in one of the format's own would go unseen.
    pub fn warn_of_slips(&self, known: &[&str]) {
        for (field, json) in self.json.fields() {
            let bare = field.trim_matches(|it: char| it != '_' && !it.is_alphanumeric());
            let is_own = field.starts_with('_') || known.contains(&&**field);
            let meant = known.iter().find(|it| !is_own && is_slip_for(bare, it));
            if let Some(meant) = meant {
                let cause = format!(
                    "the field \"{}\" is ignored; did you mean \"{meant}\"?",
                    excerpt(field)
                );
                self.report_on(json.line, Kind::Ignored, cause);
            }
        }
    }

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
        is_object(self.json)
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

pub(super) const COUNT: &str = "a whole number from 0 to 50000";

pub(super) fn count(json: &Json) -> Option<u32> {
    let count = u32::try_from(json.whole()?).ok();
    count.filter(|&count| count as usize <= World::MAX_PARTS)
}

pub(super) fn mention(json: &Json) -> Option<Mention<'_>> {
    let (name, line) = (json.text()?, json.line);
    Some(Mention { name, line })
}

fn is_object(json: &Json) -> bool {
    matches!(json.value, Value::Object(_))
}

/// Whether a key is such as `$schema` or `_comment`.
pub(super) fn is_remark(key: &str) -> bool {
    key.starts_with(['$', '_'])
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
        is_first
    };
    entries.filter(is_first).collect()
}
