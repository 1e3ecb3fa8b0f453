//! Unknown fields as custom properties, and back.

use std::collections::BTreeSet;

use serde::Deserialize;
use serde_json::{Value, json};

use super::{
    names::{FOLDER_FIELD, KEPT_FIELD, NOT_SOLID, RENAMED},
    properties::{Properties, Property},
    values::{field, is_plain_text, property},
};
use crate::{
    dungeon::{ANCHORS_FIELD, version::version_2_field},
    foreign::Foreign,
    formats::{
        error::Flaw,
        markers::Role,
        native::{Notation, spelling},
        read::Document,
    },
    spelling::is_same_name,
};

/// The property that holds, as one JSON object, the fields that no type of Tiled's can.
const MORE: &str = "more_fields";

/// Goes before the name of a property that is the name of one of our fields in JSON.
const PREFIX: &str = "tiled_";

/// What has properties: the map, or an object of one class.
#[derive(Clone, Copy)]
pub(super) struct Holder {
    /// The list that it is an entry of in JSON.
    list: &'static str,
    /// The properties that Undercroft reads.
    properties: &'static [&'static str],
    /// Its other fields in JSON.
    fields: &'static [&'static str],
    version: u32,
}

impl Holder {
    /// An object of that role, or with none, the map.
    pub fn new(role: Option<Role>, version: u32) -> Self {
        #[rustfmt::skip]
        let (list, properties, fields): (_, &[_], &[_]) = match role {
            None => ("", &["format", "format_version", "seed", "recipe", "links", "fingerprint"], &[
                "kind", "generator", "tiles", "rooms", "doors", "start", "goal", "items", "objects",
                "hand_edited", "format", "version", "seed", "recipe", "links", KEPT_FIELD, FOLDER_FIELD,
                ANCHORS_FIELD,
            ]),
            Some(Role::Room) => ("rooms", &[
                "room_id", "main", "difficulty", "note", "pinned", "role", "description", "region",
                "shaped", "room_template",
            ], &["x", "y", "w", "h", "name", "id", "template"]),
            Some(Role::Door) => ("doors", &["requires", "spends", "one_way", "barred", "secret"], &["x", "y"]),
            Some(Role::Item) => ("items", &["shrine", "pinned"], &["x", "y", "name"]),
            Some(Role::Object) => ("objects", &["pinned"], &["x", "y", "kind"]),
            Some(Role::Prop) => ("props", &["solid", "pinned"], &["x", "y", "kind"]),
            Some(Role::Stair) => ("stairs", &["end", "one_way"], &["from", "to"]),
            Some(Role::Floor) => ("floors", &["index"], &["x", "y", "w", "h", "name"]),
            Some(Role::Start | Role::Goal) => ("markers", &[], &[]),
        };
        Self {
            list,
            properties,
            fields,
            version,
        }
    }

    /// The map. In one that did not begin here, a `seed` or the like is the designer's own.
    pub fn of_map(version: u32, began_here: bool) -> Self {
        match Self::new(None, version) {
            ours if began_here => ours,
            ours => Self {
                properties: &["format_version"],
                ..ours
            },
        }
    }

    /// Whether a property or a field is of version 2, and the level is not.
    fn is_asleep(self, name: &str) -> bool {
        let own = RENAMED
            .iter()
            .find(|it| it.1 == name)
            .map_or(name, |it| it.0);
        self.version == 1 && version_2_field(self.list, own).is_some()
    }

    fn reads(self, name: &str) -> bool {
        !self.is_asleep(name) && self.properties.iter().any(|ours| is_same_name(name, ours))
    }

    /// Whether a property of that name would be read as ours, under the name that it once had.
    fn is_taken(self, name: &str) -> bool {
        self.list == "rooms" && self.version > 1 && is_same_name(name, "template")
    }

    /// Whether JSON would take a field of that name for one of ours, or refuse it as a slip.
    fn clashes(self, name: &str, json: &str) -> bool {
        !self.is_asleep(name) && self.fields.iter().any(|ours| is_same_name(name, ours))
            || spelling::meant(self.list, (name, json), self.version).is_some()
    }

    /// The properties that Undercroft reads, and the rest as unknown fields.
    pub fn split(self, mut properties: Properties) -> Result<(Properties, Foreign), Flaw> {
        if self.list == "rooms" {
            let is_id = |it: &Value| {
                it.is_number() || it.as_str().is_some_and(|it| it.parse::<u32>().is_ok())
            };
            properties.rename("id", is_id);
            properties.rename("template", |_| self.version > 1);
        }
        if matches!(self.list, "rooms" | "floors") {
            (properties.0)
                .retain(|it| (&*it.name, it.value.as_str()) != (NOT_SOLID.0, Some(NOT_SOLID.1)));
        }
        let (mut ours, mut foreign) = (Vec::new(), Foreign::new());
        let mut seen = BTreeSet::new();
        // An object's own properties come before those that it inherits.
        for property in (properties.0.into_iter()).filter(|it| seen.insert(it.name.clone())) {
            if self.reads(&property.name) {
                ours.push(property);
            } else if let (MORE, Some(json)) = (&*property.name, property.value.as_str()) {
                let flaw = |flaw| Flaw::new(format!("the property `{MORE}`: {flaw}"));
                foreign.merge(&fields_in(json).map_err(flaw)?);
            } else {
                let json = field(&property);
                self.refuse_slip(&property.name, &json)?;
                foreign.push(property.name, json);
            }
        }
        foreign.set_aside(PREFIX, |name, json| self.clashes(name, json));
        Ok((Properties(ours), foreign))
    }

    /// Only a slip that would open or shut a way is refused. A room may well have `rain`.
    fn refuse_slip(self, name: &str, json: &str) -> Result<(), Flaw> {
        match spelling::meant(self.list, (name, json), self.version) {
            Some(meant) if matches!(self.list, "doors" | "stairs" | "props") => Err(Flaw::new(
                format!("unknown property {name:?}; did you mean `{meant}`?"),
            )),
            _ => Ok(()),
        }
    }

    /// Unknown fields as properties. Each has its own, if one of Tiled's types holds it.
    pub fn properties(self, foreign: &Foreign) -> Vec<Property> {
        let (mut properties, mut more) = (Vec::new(), Foreign::new());
        for (name, json) in spelling::kept_unread(self.list, foreign, self.version).fields() {
            let bare = name
                .strip_prefix(PREFIX)
                .filter(|it| self.clashes(it, json));
            let bare = bare.unwrap_or(name);
            let is_free = !self.reads(bare)
                && !self.is_taken(bare)
                && bare != MORE
                && self.refuse_slip(bare, json).is_ok();
            let is_named = !bare.is_empty() && is_plain_text(bare);
            match property(bare, json).filter(|_| is_free && is_named) {
                Some(property) => properties.push(property),
                None => more.push(name, json),
            }
        }
        if !more.is_empty() {
            properties.push(Property::new(MORE, object_of(&more)));
        }
        properties
    }
}

/// The fields of a JSON object.
pub(super) fn fields_in(json: &str) -> Result<Foreign, Flaw> {
    #[derive(Deserialize)]
    struct NoneKnown {}
    Document::read_inner(json, |it| Ok(it.parse_keeping::<NoneKnown>(|_| true)?.1))
}

/// The JSON object that has `fields`.
pub(super) fn object_of(fields: &Foreign) -> String {
    // XML cannot hold these two, even escaped.
    (Notation::Json.with(&json!({}), fields))
        .replace('\u{fffe}', "\\ufffe")
        .replace('\u{ffff}', "\\uffff")
}
