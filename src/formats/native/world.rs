//! A logic world on file: the JSON of Johnson's thesis, with our own fields beside it.

use serde::{Deserialize, Serialize};

use crate::{
    OutOfRange, Pos, Seed,
    logic::{
        Access, Exit, FillSettings, Foreign, Importance, Item, Location, Origin, Region, Rule,
        RuleError, World,
    },
};

/// A [`World`] as it is written. Since it keeps fields that it does not know, RON has it as a map.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase")]
pub(crate) struct WorldFile {
    #[serde(rename = "format", default)]
    format: String,
    #[serde(rename = "version", default)]
    version: u32,
    #[serde(rename = "kind", default)]
    kind: String,
    #[serde(rename = "seed", default, skip_serializing_if = "is_default")]
    seed: Option<Seed>,
    #[serde(rename = "generator", default, skip_serializing_if = "is_default")]
    origin: Option<Origin>,
    #[serde(rename = "fill", default, skip_serializing_if = "is_default")]
    filled_with: Option<FillSettings>,
    start_region_name: String,
    goal_item_name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    access: Access,
    #[serde(default, skip_serializing_if = "is_default")]
    starting_items: Vec<String>,
    regions: Vec<RegionFile>,
    items: Vec<ItemFile>,
    #[serde(flatten)]
    foreign: Foreign,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase")]
struct RegionFile {
    name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    editor_cell: Option<(i16, i16)>,
    exits: Vec<ExitFile>,
    locations: Vec<LocationFile>,
    #[serde(flatten)]
    foreign: Foreign,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase")]
struct ExitFile {
    to_region_name: String,
    #[serde(deserialize_with = "nullable")]
    requirements: Option<String>,
    #[serde(flatten)]
    foreign: Foreign,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase")]
struct LocationFile {
    name: String,
    #[serde(deserialize_with = "nullable")]
    requirements: Option<String>,
    item: Option<ItemFile>,
    #[serde(default, skip_serializing_if = "is_default")]
    pinned: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    excluded: bool,
    #[serde(flatten)]
    foreign: Foreign,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase")]
struct ItemFile {
    name: Option<String>,
    importance: i64,
    #[serde(flatten)]
    foreign: Foreign,
}

/// The importance of the nameless item that stands in an empty location.
const EMPTY: i64 = -1;
const IMPORTANCES: [Importance; 4] = [
    Importance::Junk,
    Importance::Helpful,
    Importance::Key,
    Importance::Goal,
];

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// The field may be null but not absent, or a misspelt "Requirements" would open the way unseen.
fn nullable<'de, D: serde::Deserializer<'de>>(field: D) -> Result<Option<String>, D::Error> {
    Option::deserialize(field)
}

/// Why a well-formed file holds no world. What is merely unsound is left to [`World::check`].
#[derive(Debug, thiserror::Error)]
pub(crate) enum WorldFileError {
    #[error(transparent)]
    TooLarge(#[from] OutOfRange),
    #[error("the rule of {place} cannot be read: {error}")]
    Rule { place: String, error: RuleError },
    #[error("the item at {place} has importance {importance}; a named item's is from 0 to 3")]
    Importance { place: String, importance: i64 },
    #[error(
        "the item at {place} has no name; only an empty location's, of importance -1, has none"
    )]
    Nameless { place: String },
}

impl From<&World> for WorldFile {
    fn from(world: &World) -> Self {
        Self {
            format: "undercroft".into(),
            version: 1,
            kind: crate::Kind::World.to_string(),
            seed: world.seed,
            origin: world.origin.clone(),
            filled_with: world.filled_with,
            start_region_name: world.start.clone(),
            goal_item_name: world.goal.clone(),
            access: world.access,
            starting_items: world.starting_items.clone(),
            regions: world.regions.iter().map(RegionFile::from).collect(),
            items: world.items.iter().map(|item| Some(item).into()).collect(),
            foreign: world.foreign.clone(),
        }
    }
}

impl From<&Region> for RegionFile {
    fn from(region: &Region) -> Self {
        let exit = |exit: &Exit| ExitFile {
            to_region_name: exit.to.clone(),
            requirements: Some(exit.rule.to_string()),
            foreign: exit.foreign.clone(),
        };
        let location = |location: &Location| LocationFile {
            name: location.name.clone(),
            requirements: Some(location.rule.to_string()),
            item: Some(location.item.as_ref().into()),
            pinned: location.pinned,
            excluded: location.excluded,
            foreign: location.foreign.clone(),
        };
        let narrow = |cell: Pos| Some((cell.x.try_into().ok()?, cell.y.try_into().ok()?));
        Self {
            name: region.name.clone(),
            editor_cell: region.cell.and_then(narrow),
            exits: region.exits.iter().map(exit).collect(),
            locations: region.locations.iter().map(location).collect(),
            foreign: region.foreign.clone(),
        }
    }
}

impl From<Option<&Item>> for ItemFile {
    fn from(item: Option<&Item>) -> Self {
        Self {
            name: item.map(|item| item.name.clone()),
            importance: item.map_or(EMPTY, |item| item.importance as i64),
            foreign: item.map(|item| item.foreign.clone()).unwrap_or_default(),
        }
    }
}

impl TryFrom<WorldFile> for World {
    type Error = WorldFileError;

    fn try_from(file: WorldFile) -> Result<Self, WorldFileError> {
        let pooled = |(index, item): (usize, ItemFile)| {
            let place = || format!("Items[{index}]");
            item.read(place)?
                .ok_or_else(|| WorldFileError::Nameless { place: place() })
        };
        let world = Self {
            start: file.start_region_name,
            goal: file.goal_item_name,
            regions: file
                .regions
                .into_iter()
                .map(RegionFile::read)
                .collect::<Result<_, _>>()?,
            items: file
                .items
                .into_iter()
                .enumerate()
                .map(pooled)
                .collect::<Result<_, _>>()?,
            starting_items: file.starting_items,
            access: file.access,
            returns_to_start: None,
            seed: file.seed,
            origin: file.origin,
            filled_with: file.filled_with,
            foreign: file.foreign,
        };
        world.within_limits()?;
        world
            .origin
            .iter()
            .try_for_each(|origin| origin.settings.validate())?;
        world
            .filled_with
            .iter()
            .try_for_each(|fill| fill.weights.validate())?;
        Ok(world)
    }
}

impl RegionFile {
    fn read(self) -> Result<Region, WorldFileError> {
        let exits = self.exits.into_iter().map(|exit| exit.read(&self.name));
        let locations = self.locations.into_iter().map(|at| at.read(&self.name));
        Ok(Region {
            exits: exits.collect::<Result<_, _>>()?,
            locations: locations.collect::<Result<_, _>>()?,
            name: self.name,
            cell: self.editor_cell.map(|(x, y)| Pos::new(x.into(), y.into())),
            foreign: self.foreign,
        })
    }
}

impl ExitFile {
    fn read(self, region: &str) -> Result<Exit, WorldFileError> {
        let place = || format!("the exit from \"{region}\" to \"{}\"", self.to_region_name);
        Ok(Exit {
            rule: read_rule(self.requirements, place)?,
            to: self.to_region_name,
            spends: None,
            foreign: self.foreign,
        })
    }
}

impl LocationFile {
    fn read(self, region: &str) -> Result<Location, WorldFileError> {
        let place = || format!("location \"{}\" in \"{region}\"", self.name);
        Ok(Location {
            rule: read_rule(self.requirements, place)?,
            item: self.item.map_or(Ok(None), |item| item.read(place))?,
            name: self.name,
            pinned: self.pinned,
            excluded: self.excluded,
            foreign: self.foreign,
        })
    }
}

impl ItemFile {
    fn read(self, place: impl Fn() -> String) -> Result<Option<Item>, WorldFileError> {
        let known = IMPORTANCES
            .into_iter()
            .find(|&known| known as i64 == self.importance);
        match (self.name, known) {
            (Some(name), Some(importance)) => Ok(Some(Item {
                name,
                importance,
                foreign: self.foreign,
            })),
            (Some(_), None) => Err(WorldFileError::Importance {
                place: place(),
                importance: self.importance,
            }),
            (None, _) if self.importance == EMPTY => Ok(None),
            (None, _) => Err(WorldFileError::Nameless { place: place() }),
        }
    }
}

fn read_rule(text: Option<String>, place: impl Fn() -> String) -> Result<Rule, WorldFileError> {
    let parsed = text.unwrap_or_default().parse();
    parsed.map_err(|error| WorldFileError::Rule {
        place: place(),
        error,
    })
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn sample() -> Value {
        json!({
            "StartRegionName": "Field", "GoalItemName": "Goal", "Author": {"Tags": [1, -2.5, null, "a"]},
            "Regions": [{"Name": "Field", "Music": "calm",
                "Exits": [{"ToRegionName": "Nowhere", "Requirements": "Bombs or Has(Key,2)", "Id": 7}],
                "Locations": [
                    {"Name": "Chest", "Requirements": "None", "Pinned": true, "Hint": [],
                     "Item": {"Name": "Bombs", "Importance": 2, "Sprite": {}}},
                    {"Name": "Pot", "Requirements": "Clé", "Item": {"Name": null, "Importance": -1}}]}],
            "Items": [{"Name": "Bombs", "Importance": 2, "Sprite": {}}]
        })
    }

    fn read(value: Value) -> Result<World, String> {
        let file: WorldFile = serde_json::from_value(value).map_err(|error| error.to_string())?;
        World::try_from(file).map_err(|error| error.to_string())
    }

    #[test]
    fn foreign_fields_are_written_back() {
        let mut written = json!(WorldFile::from(&read(sample()).unwrap()));
        for ours in ["format", "version", "kind"] {
            written.as_object_mut().unwrap().remove(ours).unwrap();
        }
        assert_eq!(written, sample());
    }

    #[test]
    fn an_unsound_world_survives_ron() {
        let mut world = read(sample()).unwrap();
        world.seed = Some(Seed(u64::MAX));
        world.origin = Some(Origin {
            seed: Seed(1),
            settings: Default::default(),
        });
        world.filled_with = Some(FillSettings::default());
        world.access = Access::Everything;
        world.starting_items.push("Key".into());
        world.regions[0].cell = Some(Pos::new(-3, 4));
        let text = ron::to_string(&WorldFile::from(&world)).unwrap();
        let file: WorldFile = ron::from_str(&text).unwrap();
        assert_eq!(World::try_from(file).unwrap(), world);
    }

    #[test]
    fn errors_name_the_place() {
        let error = |pointer: &str, value: Value| {
            let mut file = sample();
            *file.pointer_mut(pointer).unwrap() = value;
            read(file).unwrap_err()
        };
        let rule = error("/Regions/0/Exits/0/Requirements", json!("A and"));
        assert!(rule.contains(r#"from "Field" to "Nowhere""#) && rule.contains("column 6"));
        let item = error("/Regions/0/Locations/0/Item/Importance", json!(9));
        assert!(item.contains(r#"location "Chest" in "Field" has importance 9"#));
        let misspelt = json!({"ToRegionName": "Field", "Requirement": "Bombs"});
        assert!(error("/Regions/0/Exits/0", misspelt).contains("missing field `Requirements`"));
    }
}
