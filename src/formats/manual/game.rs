//! The entries of all of a world's files, as the options leave them.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    entry::{Entry, Mention},
    files::File,
    findings::Kind,
    items::{self, Copies, Item, Items},
    json::Json,
    options::{Options, Setting},
};

/// The region where play starts.
pub(super) const START: &str = "Manual";

const ITEM_FIELDS: &[&str] = &[
    "category",
    "count",
    "classification_count",
    "progression",
    "progression_skip_balancing",
    "useful",
    "trap",
    "value",
];
const LOCATION_FIELDS: &[&str] = &[
    "category",
    "region",
    "requires",
    "victory",
    "copy_location",
    "place_item",
    "place_item_category",
    "dont_place_item",
    "dont_place_item_category",
];
const REGION_FIELDS: &[&str] = &[
    "starting",
    "connects_to",
    "requires",
    "entrance_requires",
    "exit_requires",
];

/// A location or an event.
pub(super) struct Site<'a> {
    pub entry: Entry<'a>,
    /// The name of its location in the world.
    pub name: String,
    /// The location that an event copies.
    copied: Option<Entry<'a>>,
    /// Whether it is in the world, with these options.
    pub exists: bool,
    /// The item of an event.
    pub event: Option<usize>,
}

impl<'a> Site<'a> {
    /// The entry that gives it this field.
    pub fn giver(&self, field: &str) -> Entry<'a> {
        let copied = self.copied.filter(|_| self.entry.json.get(field).is_none());
        copied.unwrap_or(self.entry)
    }

    pub fn requires(&self) -> Option<&'a Json> {
        self.giver("requires").json.get("requires")
    }
}

pub(super) struct Game<'a> {
    pub about: Entry<'a>,
    pub options: Options,
    pub items: Items<'a>,
    /// The item that pads the pool.
    pub filler: usize,
    pub regions: Vec<Entry<'a>>,
    pub sites: Vec<Site<'a>>,
    pub site_names: BTreeMap<&'a str, usize>,
    /// The site that wins.
    pub goal: Option<usize>,
    /// The blocks of `starting_items`.
    pub blocks: Vec<Entry<'a>>,
    /// The categories that the options turn off.
    off: BTreeSet<&'a str>,
}

impl<'a> Game<'a> {
    /// Fails only for a setting that the game has no use for. All else is a finding.
    pub fn read(file: impl Fn(File) -> Entry<'a>, settings: &[Setting]) -> Result<Self, String> {
        let keyed = |which, noun| file(which).keyed(noun, file(which).json);
        let (about, locations) = (file(File::Game), file(File::Locations).listed("location"));
        let categories = keyed(File::Categories, "category");
        let blocks = (about.json.get("starting_items").filter(|it| it.is_truthy()))
            .map_or_else(Vec::new, |list| about.objects("starting item", list));
        let victories = (0..locations.len()).filter(|&at| locations[at].flag("victory"));
        let victories: Vec<_> = victories.collect();
        let names = Vec::from_iter(victories.iter().map(|&at| locations[at].name));
        let switches = (categories.iter().chain(&blocks)).flat_map(|it| it.mentions("yaml_option"));
        let mut options = Options::read(file(File::Options), &names, switches);
        settings.iter().try_for_each(|it| options.set(it))?;
        let off = (categories.iter()).filter(|it| !options.allow(&it.mentions("yaml_option")));
        let mut game = Self {
            about,
            off: off.map(|category| category.name).collect(),
            options,
            items: Items::default(),
            filler: 0,
            regions: keyed(File::Regions, "region"),
            sites: Vec::new(),
            site_names: BTreeMap::new(),
            goal: None,
            blocks,
        };
        game.regions.retain(is_free_to_name);
        game.add_items(file(File::Items).listed("item"));
        locations.into_iter().for_each(|it| game.add_location(it));
        game.choose_goal(&victories, file(File::Locations));
        (file(File::Events).listed("event").into_iter()).for_each(|it| game.add_event(it));
        for category in categories {
            category.warn_of_slips(&["yaml_option"]);
            game.items.by_category.entry(category.name).or_default();
        }
        about.warn_of_slips(&[
            "starting_items",
            "filler_item_name",
            "unused_goals_are_locations",
        ]);
        Ok(game)
    }

    fn allows(&self, categories: &[Mention]) -> bool {
        !categories.iter().any(|it| self.off.contains(it.name))
    }

    fn add_items(&mut self, entries: Vec<Entry<'a>>) {
        let filler = (self.about.mention("filler_item_name")).map_or("Filler", |it| it.name);
        let item = |entry, name, copies| Item {
            entry,
            name,
            copies,
            is_event: false,
        };
        for entry in entries {
            entry.warn_of_slips(ITEM_FIELDS);
            let (categories, copies) = (entry.mentions("category"), items::copies(entry));
            let exists = entry.name != filler && self.allows(&categories);
            let copies = if exists { copies } else { Copies::default() };
            self.items.add(item(entry, entry.name, copies), &categories);
        }
        if !self.items.by_name.contains_key(filler) {
            (self.items).add(item(self.about, filler, Copies::default()), &[]);
        }
        self.filler = self.items.by_name[filler];
    }

    fn add_location(&mut self, entry: Entry<'a>) {
        entry.warn_of_slips(LOCATION_FIELDS);
        self.site_names.insert(entry.name, self.sites.len());
        self.sites.push(Site {
            entry,
            name: entry.name.to_owned(),
            copied: None,
            exists: self.allows(&entry.mentions("category")),
            event: None,
        });
    }

    pub fn find_site(&self, entry: Entry, it: Mention) -> Option<&Site<'a>> {
        let found = self.site_names.get(it.name).map(|&at| &self.sites[at]);
        if found.is_none() {
            entry.unknown("location", it, self.site_names.keys().copied());
        }
        found
    }

    fn add_event(&mut self, entry: Entry<'a>) {
        entry.warn_of_slips(LOCATION_FIELDS);
        let copied = (entry.mention("copy_location")).and_then(|it| self.find_site(entry, it));
        let mut site = Site {
            entry,
            // A `CanReach` must be able to tell it from a location.
            name: match self.site_names.contains_key(entry.name) {
                true => format!("{} (event)", entry.name),
                false => entry.name.to_owned(),
            },
            copied: copied.map(|site| site.entry),
            exists: false,
            event: None,
        };
        let categories = site.giver("category").mentions("category");
        site.exists = self.allows(&categories) && entry.afford(categories.len(), entry.json.line);
        let item = Item {
            entry,
            name: entry.name,
            copies: [0, 0, 0, site.exists.into()],
            is_event: true,
        };
        self.items.add(
            item,
            if site.exists || site.copied.is_none() {
                &categories
            } else {
                &[]
            },
        );
        site.event = self.items.by_name.get(entry.name).copied();
        self.site_names
            .entry(entry.name)
            .or_insert(self.sites.len());
        self.sites.push(site);
    }
}

fn is_free_to_name(region: &Entry) -> bool {
    region.warn_of_slips(REGION_FIELDS);
    if region.name == START {
        region.report(
            Kind::Duplicate,
            "the region where play starts is already called that",
        );
    }
    region.name != START
}
