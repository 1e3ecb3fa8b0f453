//! From a game's entries to a world's regions, exits and locations.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    deal::{Block, Deck, Pin},
    entry::{Entry, Mention, is_remark},
    findings::Kind,
    game::{Game, START, Site},
    items::Copies,
    joints,
};
use crate::{
    logic::{Exit, Importance, Item, Location, Region, Rule, Spot, World, edit::numbered},
    wording::excerpt,
};

/// The index of the site at each location.
pub(super) type Sites = BTreeMap<Spot, usize>;

pub(super) fn deck(game: &Game) -> (Deck, Sites) {
    let is_taken = |name: &str| game.items.by_name.contains_key(name);
    let goal = ["Victory", "__Victory__"]
        .into_iter()
        .find(|it| !is_taken(it));
    let goal = goal.map_or_else(|| numbered("Victory", is_taken), str::to_owned);
    let names = [START]
        .into_iter()
        .chain(game.regions.iter().map(|it| it.name));
    let mut world = World::new(START, goal);
    world.regions = names.clone().map(Region::new).collect();
    world.returns_to_start = Some(true);
    let mut builder = Builder {
        game,
        world,
        regions: names.zip(0..).collect(),
        pins: Vec::new(),
        sites: Sites::new(),
    };
    builder.add_exits();
    (0..game.sites.len()).for_each(|site| builder.add_site(site));
    builder.pins.sort_by_key(|pin| pin.among.len());
    let items = || game.items.all.iter();
    let deck = Deck {
        blocks: (game.blocks.iter())
            .filter_map(|&entry| builder.block(entry))
            .collect(),
        world: builder.world,
        names: items().map(|item| item.name.to_owned()).collect(),
        copies: (items().map(|it| {
            if it.is_event {
                Copies::default()
            } else {
                it.copies
            }
        }))
        .collect(),
        filler: game.filler,
        pins: builder.pins,
    };
    (deck, builder.sites)
}

struct Builder<'a> {
    game: &'a Game<'a>,
    world: World,
    regions: BTreeMap<&'a str, usize>,
    pins: Vec<Pin>,
    sites: Sites,
}

impl<'a> Builder<'a> {
    fn find_region(&self, entry: Entry, it: Mention) -> Option<usize> {
        let found = self.regions.get(it.name).copied();
        if found.is_none() {
            entry.unknown("region", it, self.regions.keys().copied());
        }
        found
    }

    fn add_exits(&mut self) {
        let game = self.game;
        let numbered = || (1..).zip(game.regions.iter().copied());
        let has_start = numbered().any(|(_, entry)| entry.flag("starting"));
        // For each pair of regions with a way between them, the rules of that way alone.
        let mut ways = BTreeMap::<[usize; 2], Vec<Rule>>::new();
        for (region, entry) in numbered() {
            let is_start = !has_start || entry.flag("starting");
            ways.extend(is_start.then(|| ([0, region], Vec::new())));
            let targets = entry.mentions("connects_to").into_iter();
            let targets = targets.filter_map(|it| self.find_region(entry, it));
            ways.extend(targets.map(|to| ([region, to], Vec::new())));
        }
        let mut own_rules = vec![Rule::default()];
        for (region, entry) in numbered() {
            own_rules.push(game.rule(entry, entry.json.get("requires"), true));
            for (field, is_exit) in [("entrance_requires", false), ("exit_requires", true)] {
                for (name, json) in entry
                    .table(field)
                    .iter()
                    .filter(|it| !is_remark(&it.0) || self.regions.contains_key(&*it.0))
                {
                    let (line, rule) = (json.line, game.rule(entry, Some(json), true));
                    let Some(other) = self.find_region(entry, Mention { name, line }) else {
                        continue;
                    };
                    match ways.get_mut(&if is_exit {
                        [region, other]
                    } else {
                        [other, region]
                    }) {
                        Some(rules) => rules.push(rule),
                        None => {
                            let cause = format!(
                                "its `{field}` for \"{}\" is ignored: no `connects_to` leads that way",
                                excerpt(name)
                            );
                            entry.report_on(line, Kind::Ignored, cause);
                        }
                    }
                }
            }
        }
        for ([from, to], mut rules) in ways {
            let entry = game.regions[to.max(from.min(1)) - 1];
            if entry.afford(own_rules[to].needs().len(), entry.json.line) {
                rules.insert(0, own_rules[to].clone());
            }
            let exit = Exit::new(
                &self.world.regions[to].name,
                within_limits(entry, joints::all(rules)),
            );
            self.world.regions[from].exits.push(exit);
        }
    }

    fn add_site(&mut self, index: usize) {
        let site = &self.game.sites[index];
        let (giver, requires) = (site.giver("requires"), site.requires());
        let rule = within_limits(giver, self.game.rule(giver, requires, site.exists));
        let giver = site.giver("region");
        let region = giver
            .mention("region")
            .and_then(|it| self.find_region(giver, it));
        let (wanted, banned) = (
            self.items_in(site, "place_item"),
            self.items_in(site, "dont_place_item"),
        );
        if !site.exists {
            return;
        }
        let (region, items) = (region.unwrap_or(0), &self.game.items.all);
        let spot = Spot {
            region,
            index: self.world.regions[region].locations.len(),
        };
        let mut location = Location::new(&site.name, rule);
        if let Some(event) = site.event {
            location.item = Some(Item::new(items[event].name, Importance::Key));
            location.pinned = true;
        } else if self.game.goal == Some(index) {
            location.item = Some(Item::new(&self.world.goal, Importance::Goal));
        } else {
            location.forbids = banned.iter().map(|&it| items[it].name.to_owned()).collect();
            let exists = |&item: &usize| items[item].total() > 0 || item == self.game.filler;
            let among = wanted.difference(&banned).copied().filter(exists).collect();
            (self.pins).extend((!wanted.is_empty()).then_some(Pin { spot, among }));
        }
        self.world.items.extend(location.item.clone());
        self.world.regions[region].locations.push(location);
        self.sites.insert(spot, index);
    }

    /// The items in `field`, and in the categories of the field that goes with it.
    fn items_in(&self, site: &Site, field: &str) -> BTreeSet<usize> {
        let mut items = self.game.items.named_in(site.entry, field);
        items.extend(
            self.game
                .items
                .grouped_in(site.entry, &format!("{field}_category")),
        );
        items
    }

    fn block(&self, entry: Entry) -> Option<Block> {
        entry.warn_of_slips(&[
            "items",
            "item_categories",
            "random",
            "yaml_option",
            "if_previous_item",
        ]);
        let items = &self.game.items;
        let (grouped, named) = (
            items.grouped_in(entry, "item_categories"),
            items.named_in(entry, "items"),
        );
        let after = Vec::from_iter(items.named_in(entry, "if_previous_item"));
        let (random, has) = (entry.count("random"), |field| {
            entry.json.get(field).is_some()
        });
        let among = match () {
            () if has("item_categories") => Vec::from_iter(grouped),
            () if has("items") => Vec::from_iter(named),
            () => Vec::from_iter(0..items.all.len()),
        };
        let size = among
            .iter()
            .map(|&item| 1 + items.all[item].total() as usize)
            .sum();
        let is_used = entry.afford(size, entry.json.line)
            && self.game.options.allow(&entry.mentions("yaml_option"));
        is_used.then_some(Block {
            among,
            random,
            after,
        })
    }
}

/// `rule`, if it can be written and read again. Categories and joined rules can make it too long.
fn within_limits(entry: Entry, rule: Rule) -> Rule {
    rule.to_string().parse().unwrap_or_else(|error| {
        entry.report(
            Kind::Impossible,
            format!("its rule is past a limit: {error}"),
        );
        Rule::default()
    })
}
