//! What a world says of the dungeon that is to be built from it.
//!
//! These are fields of its file that no search reads.

use super::{Item, Location, Region, Rule, edit::numbered};

impl Region {
    pub(crate) const LABEL: &str = "Label";
    pub(crate) const ROLE: &str = "Role";
    pub(crate) const TEMPLATE: &str = "Template";

    /// The text of the field called `name`, which is empty if there is none.
    pub(crate) fn field(&self, name: &str) -> String {
        let found = self.foreign.fields().find(|&(known, _)| known == name);
        let text = found.and_then(|(_, json)| serde_json::from_str(json).ok());
        text.unwrap_or_default()
    }

    pub(crate) fn set_field(&mut self, name: &str, text: &str) {
        self.foreign.remove(name);
        if !text.is_empty() {
            self.foreign.push(name, serde_json::json!(text).to_string());
        }
    }

    /// Adds a location that holds `item`, free to take, and is named after it.
    pub(crate) fn lay(&mut self, item: Item) {
        let is_taken = |name: &str| self.locations.iter().any(|at| at.name == name);
        let name = match is_taken(&item.name) {
            true => numbered(&item.name, is_taken),
            false => item.name.clone(),
        };
        let item = Some(item);
        let location = Location::new(name, Rule::default());
        self.locations.push(Location { item, ..location });
    }
}

#[cfg(feature = "editor")]
impl super::World {
    const BRIEF: &str = "Dungeon";

    /// The settings of its dungeon, as JSON.
    pub(crate) fn brief(&self) -> Option<&str> {
        let found = self.foreign.fields().find(|&(name, _)| name == Self::BRIEF);
        found.map(|(_, json)| json)
    }

    pub(crate) fn set_brief(&mut self, json: &str) {
        self.foreign.remove(Self::BRIEF);
        self.foreign.push(Self::BRIEF, json);
    }

    /// Whether it says anything that only a dungeon has a use for.
    pub(crate) fn is_plan(&self) -> bool {
        let says = |name| self.regions.iter().any(|it| !it.field(name).is_empty());
        self.brief().is_some() || says(Region::ROLE) || says(Region::TEMPLATE)
    }
}
