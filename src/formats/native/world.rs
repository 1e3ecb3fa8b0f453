//! A logic world on file: the JSON of Johnson's thesis, with our own fields beside it.

use serde::{Deserialize, Serialize};

use super::defaults::{is_default, passed_over};
use crate::{
    OutOfRange, Pos, Seed,
    foreign::Foreign,
    formats::{
        error::Flaw,
        read::{Document, Spelt},
    },
    logic::{
        Access, Exit, FillSettings, Importance, Item, Location, Origin, Region, Returning, Rule,
        RuleError, World,
    },
};

/// Flattened into a struct, it makes RON write that as a map, as it does each part of a world.
#[derive(Default, Serialize)]
struct AsMap {}

/// A [`World`] as it is written.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase")]
pub(crate) struct WorldFile {
    #[serde(rename = "format", default)]
    format: String,
    #[serde(rename = "version", default, deserialize_with = "passed_over")]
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
    #[serde(default, skip_serializing_if = "is_default")]
    returns_to_start: Option<bool>,
    regions: Vec<RegionFile>,
    items: Vec<ItemFile>,
    #[serde(flatten, skip_deserializing)]
    as_map: AsMap,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase")]
struct RegionFile {
    name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    editor_cell: Option<(i16, i16)>,
    exits: Vec<ExitFile>,
    locations: Vec<LocationFile>,
    #[serde(flatten, skip_deserializing)]
    as_map: AsMap,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase")]
struct ExitFile {
    to_region_name: String,
    #[serde(deserialize_with = "nullable")]
    requirements: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    spends: Option<String>,
    #[serde(flatten, skip_deserializing)]
    as_map: AsMap,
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
    #[serde(default, skip_serializing_if = "is_default")]
    forbids: Vec<String>,
    #[serde(flatten, skip_deserializing)]
    as_map: AsMap,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "PascalCase")]
struct ItemFile {
    name: Option<String>,
    importance: i64,
    #[serde(default, skip_serializing_if = "is_default")]
    spare: bool,
    #[serde(flatten, skip_deserializing)]
    as_map: AsMap,
}

/// The importance of the nameless item that stands in an empty location.
const EMPTY: i64 = -1;
const IMPORTANCES: [Importance; 4] = [
    Importance::Junk,
    Importance::Helpful,
    Importance::Key,
    Importance::Goal,
];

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
        // Version 1 alone can say that the player is assumed to return, so it then holds `AtLeast`.
        let (version, returns_to_start) = match world.returning() {
            Returning::Assumed => (1, None),
            stated => (2, Some(stated == Returning::Always)),
        };
        Self {
            format: "undercroft".into(),
            version,
            returns_to_start,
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
            as_map: AsMap {},
        }
    }
}

impl From<&Region> for RegionFile {
    fn from(region: &Region) -> Self {
        let exit = |exit: &Exit| ExitFile {
            to_region_name: exit.to.clone(),
            requirements: Some(exit.rule.to_string()),
            spends: exit.spends.clone(),
            as_map: AsMap {},
        };
        let location = |location: &Location| LocationFile {
            name: location.name.clone(),
            requirements: Some(location.rule.to_string()),
            item: Some(location.item.as_ref().into()),
            pinned: location.pinned,
            excluded: location.excluded,
            forbids: location.forbids.clone(),
            as_map: AsMap {},
        };
        let narrow = |cell: Pos| Some((cell.x.try_into().ok()?, cell.y.try_into().ok()?));
        Self {
            name: region.name.clone(),
            editor_cell: region.cell.and_then(narrow),
            exits: region.exits.iter().map(exit).collect(),
            locations: region.locations.iter().map(location).collect(),
            as_map: AsMap {},
        }
    }
}

impl From<Option<&Item>> for ItemFile {
    fn from(item: Option<&Item>) -> Self {
        Self {
            name: item.map(|item| item.name.clone()),
            importance: item.map_or(EMPTY, |item| item.importance as i64),
            spare: item.is_some_and(|item| item.is_spare),
            as_map: AsMap {},
        }
    }
}

/// The unknown fields of every part of `world`, each where its file has that part.
pub(super) fn foreign(world: &World) -> Foreign {
    let location = |location: &Location| {
        let mut foreign = location.foreign.clone();
        if let Some(item) = &location.item {
            // Those of the nameless item that stood there are not this one's.
            foreign.take("Item");
            foreign.put("Item", item.foreign.clone());
        }
        foreign
    };
    let region = |region: &Region| {
        let mut foreign = region.foreign.clone();
        foreign.put_list("Exits", region.exits.iter().map(|it| it.foreign.clone()));
        foreign.put_list("Locations", region.locations.iter().map(location));
        foreign
    };
    let mut foreign = world.foreign.clone();
    foreign.put_list("Regions", world.regions.iter().map(region));
    foreign.put_list("Items", world.items.iter().map(|it| it.foreign.clone()));
    foreign
}

pub(super) fn read(document: &Document, version: u32) -> Result<World, Flaw> {
    // A `Version` or a `Seed` among the thesis's fields is another program's.
    let reads = |spelt: Spelt| {
        spelt.written == spelt.field
            || spelt.owner != "WorldFile"
            || spelt.field.starts_with(char::is_uppercase)
    };
    let (file, foreign) = document.parse_keeping::<WorldFile>(reads)?;
    let mut world = file.read(foreign).map_err(Flaw::new)?;
    if version > 1 || world.returning() != Returning::Assumed {
        world.returns_to_start.get_or_insert(false);
    }
    Ok(world)
}

impl WorldFile {
    fn read(self, mut foreign: Foreign) -> Result<World, WorldFileError> {
        let pooled = |(index, (item, foreign)): (usize, (ItemFile, _))| {
            let place = || format!("Items[{index}]");
            item.read(foreign, place)?
                .ok_or_else(|| WorldFileError::Nameless { place: place() })
        };
        let regions = self.regions.into_iter().zip(foreign.take_list("Regions"));
        let regions = regions.map(|(region, foreign)| region.read(foreign));
        let items = self.items.into_iter().zip(foreign.take_list("Items"));
        let world = World {
            start: self.start_region_name,
            goal: self.goal_item_name,
            regions: regions.collect::<Result<_, _>>()?,
            items: items.enumerate().map(pooled).collect::<Result<_, _>>()?,
            starting_items: self.starting_items,
            access: self.access,
            returns_to_start: self.returns_to_start,
            seed: self.seed,
            origin: self.origin,
            filled_with: self.filled_with,
            foreign,
        };
        world.within_limits()?;
        (world.origin.iter()).try_for_each(|origin| origin.settings.validate())?;
        (world.filled_with.iter()).try_for_each(|fill| fill.weights.validate())?;
        Ok(world)
    }
}

impl RegionFile {
    fn read(self, mut foreign: Foreign) -> Result<Region, WorldFileError> {
        let exits = self.exits.into_iter().zip(foreign.take_list("Exits"));
        let exits = exits.map(|(exit, foreign)| exit.read(foreign, &self.name));
        let locations = (self.locations.into_iter()).zip(foreign.take_list("Locations"));
        let locations = locations.map(|(at, foreign)| at.read(foreign, &self.name));
        Ok(Region {
            exits: exits.collect::<Result<_, _>>()?,
            locations: locations.collect::<Result<_, _>>()?,
            name: self.name,
            cell: self.editor_cell.map(|(x, y)| Pos::new(x.into(), y.into())),
            foreign,
        })
    }
}

impl ExitFile {
    fn read(self, foreign: Foreign, region: &str) -> Result<Exit, WorldFileError> {
        let place = || format!("the exit from \"{region}\" to \"{}\"", self.to_region_name);
        Ok(Exit {
            rule: read_rule(self.requirements, place)?,
            to: self.to_region_name,
            spends: self.spends.filter(|name| !name.is_empty()),
            foreign,
        })
    }
}

impl LocationFile {
    fn read(self, mut foreign: Foreign, region: &str) -> Result<Location, WorldFileError> {
        let place = || format!("location \"{}\" in \"{region}\"", self.name);
        let item = match self.item {
            Some(item) if item.name.is_some() => item.read(foreign.take("Item"), place)?,
            // Its unknown fields stay with the location.
            Some(nameless) => nameless.read(Foreign::new(), place)?,
            None => None,
        };
        Ok(Location {
            rule: read_rule(self.requirements, place)?,
            item,
            name: self.name,
            pinned: self.pinned,
            excluded: self.excluded,
            forbids: self.forbids,
            foreign,
        })
    }
}

impl ItemFile {
    fn read(
        self,
        foreign: Foreign,
        place: impl Fn() -> String,
    ) -> Result<Option<Item>, WorldFileError> {
        let known = IMPORTANCES
            .into_iter()
            .find(|&known| known as i64 == self.importance);
        match (self.name, known) {
            (Some(name), Some(importance)) => Ok(Some(Item {
                name,
                importance,
                is_spare: self.spare,
                foreign,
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
