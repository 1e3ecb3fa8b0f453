//! One item, location, region or the like in its file, and its fields as their types.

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

/// A name is written out for each copy and in each rule, so it must be short.
const MAX_NAME_BYTES: usize = 500;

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
            File::Locations | File::Events => self.json.get("region").and_then(Json::text),
            _ => None,
        };
        At {
            file: self.file,
            line: Some(line),
            entry: match self.name {
                "" => self.noun.to_owned(),
                name => format!("{} \"{}\"", self.noun, excerpt(name)),
            },
            region: (region.filter(|it| it.len() <= MAX_NAME_BYTES)).map(str::to_owned),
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
        (!mention.name.is_empty() && self.is_short(mention.name)).then_some(mention)
    }

    pub fn is_short(&self, name: &str) -> bool {
        let is_short = name.len() <= MAX_NAME_BYTES;
        if !is_short {
            let cause = format!("a name in it is over {MAX_NAME_BYTES} bytes long");
            self.report(Kind::Malformed, cause);
        }
        is_short
    }

    /// Whether the world has room for so many more `names`, which a part of `line` stands for.
    pub fn afford(&self, names: usize, line: usize) -> bool {
        self.findings.afford(names, || self.at(line))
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

pub(super) fn is_object(json: &Json) -> bool {
    matches!(json.value, Value::Object(_))
}

/// Whether a key is such as `$schema` or `_comment`.
pub(super) fn is_remark(key: &str) -> bool {
    key.starts_with(['$', '_'])
}
