//! A world in words: what its pictures say of each region, and its listing in the terminal.

use std::collections::BTreeSet;

use crate::{
    logic::{Exit, Hit, Importance, Location, Outline, Region, Returning, Row, Rule, World},
    wording::{copies, counted, tally, wrapped},
};

/// A line of the outline is broken after this many characters, and a note cut after so many lines.
const WIDTH: usize = 88;
const MOST_LINES: usize = 4;
/// More other exits than this share one note, without their rules.
const MOST_EXITS: usize = 8;

/// What a note on a region is about.
pub(super) enum Tone {
    Entrance,
    Keys,
    Exits,
}

/// A region's name, and whether it is the start or has the goal.
pub(super) fn title(world: &World, region: usize) -> String {
    let Region {
        name, locations, ..
    } = &world.regions[region];
    let has_goal = locations.iter().any(|at| at.holds(&world.goal));
    match (*name == world.start, has_goal) {
        (true, true) => format!("{name} (start, goal)"),
        (true, false) => format!("{name} (start)"),
        (false, true) => format!("{name} (goal)"),
        (false, false) => name.clone(),
    }
}

/// What an outline says under a region's name.
pub(super) fn notes(world: &World, outline: &Outline, region: usize) -> Vec<(Tone, String)> {
    let (entry, region) = (&outline.entries[region], &world.regions[region]);
    let entrance = entry.entrance.map(|entrance| {
        let one_way = entrance.is_one_way.then(|| "one-way".to_owned());
        Vec::from_iter(one_way.into_iter().chain(terms(entrance.exit(world)))).join(", ")
    });
    let others = (entry.other_exits.iter()).map(|&(index, _)| &region.exits[index]);
    let told = |exit: &Exit| Vec::from_iter([exit.to.clone()].into_iter().chain(terms(exit)));
    let exits = match others.len() {
        ..=MOST_EXITS => others.map(|exit| told(exit).join(", ")).collect(),
        count => {
            let names = Vec::from_iter(others.map(|exit| &*exit.to));
            vec![format!("{count} regions: {}", names.join(", "))]
        }
    };
    let notes = [
        (Tone::Entrance, "", entrance.unwrap_or_default()),
        (Tone::Keys, "has ", keys(region).join(", ")),
    ];
    let exits = exits.into_iter().map(|it| (Tone::Exits, "also to ", it));
    let notes = (notes.into_iter().chain(exits)).filter(|(.., words)| !words.is_empty());
    (notes.map(|(tone, lead, words)| (tone, format!("{lead}{words}")))).collect()
}

/// The keys in `region`, each once with its count. The rarest come first, as they tell most.
pub(super) fn keys(region: &Region) -> Vec<String> {
    let items = region.locations.iter().filter_map(|at| at.item.as_ref());
    let keys = items.filter(|item| item.importance >= Importance::Key);
    let mut keys = tally(keys.map(|item| item.name.as_str()));
    keys.sort_by_key(|&(_, count)| count);
    (keys.into_iter().map(|(name, count)| copies(name, count))).collect()
}

fn terms(exit: &Exit) -> impl Iterator<Item = String> {
    let spends = exit.spends.as_ref().map(|item| format!("spends {item}"));
    let needs = (!exit.rule.is_free()).then(|| format!("needs {}", exit.rule));
    spends.into_iter().chain(needs)
}

/// As in `Chest: Bombs  [Key]`.
pub(super) fn location_line(location: &Location) -> String {
    let item = location.item.as_ref().map(|it| format!(": {}", it.name));
    let (name, needs) = (&location.name, needs(&location.rule));
    format!("{name}{}{needs}", item.unwrap_or_default())
}

fn exit_line(exit: &Exit) -> String {
    let spends = exit.spends.as_ref().map(|it| format!("  [spends {it}]"));
    let (to, needs) = (&exit.to, needs(&exit.rule));
    format!("-> {to}{needs}{}", spends.unwrap_or_default())
}

fn needs(rule: &Rule) -> String {
    match rule.is_free() {
        true => String::new(),
        false => format!("  [{rule}]"),
    }
}

/// An outline if that suits `world`, and else all of it.
pub(super) fn usual(world: &World) -> Vec<String> {
    match Outline::suits(world) {
        true => outline(world, &BTreeSet::new()),
        false => in_full(world),
    }
}

/// Every region with every exit and location.
pub(crate) fn in_full(world: &World) -> Vec<String> {
    let mut lines = Vec::new();
    for region in &world.regions {
        let mark = ["", " (start)"][usize::from(region.name == world.start)];
        lines.push(format!("{}{mark}", region.name));
        let exits = region.exits.iter().map(exit_line);
        let parts = exits.chain(region.locations.iter().map(location_line));
        lines.extend(parts.map(|line| format!("  {line}")));
    }
    lines.extend(returning(world));
    lines
}

/// The tree of regions, but for those beyond one that is `folded`.
pub(crate) fn outline(world: &World, folded: &BTreeSet<usize>) -> Vec<String> {
    let (outline, mut lines) = (Outline::of(world), Vec::new());
    for row in outline.rows(|region| folded.contains(&region)) {
        let (entry, within) = (&outline.entries[row.region], outline.regions_in(row));
        let rail =
            |indent: u8| ["  ", "│ "][usize::from(Row::lines(row.below).any(|it| it == indent))];
        let joint = |indent: u8| match (entry.is_branch && indent + 1 == entry.indent, rail(indent))
        {
            (true, "  ") => "└─",
            (true, _) => "├─",
            (false, rail) => rail,
        };
        let locations: usize = (within.iter().map(|&it| world.regions[it].locations.len())).sum();
        let (node, beyond) = match row.hidden {
            0 => ('●', String::new()),
            count => ('+', format!(" and {} beyond it", counted(count, "region"))),
        };
        let count = (locations > 0).then(|| format!(", {}", counted(locations, "location")));
        let (joints, title) = (
            String::from_iter((0..entry.indent).map(joint)),
            title(world, row.region),
        );
        lines.push(format!(
            "{joints}{node} {title}{beyond}{}",
            count.unwrap_or_default()
        ));
        let rails = String::from_iter((0..=entry.indent).map(rail));
        for (_, note) in notes(world, &outline, row.region) {
            let note = wrapped(&note, WIDTH, MOST_LINES).into_iter();
            lines.extend(note.map(|line| format!("{rails}  {line}")));
        }
    }
    lines.extend(returning(world));
    lines
}

/// The `hits` of a search, under a heading for each kind.
pub(crate) fn found(world: &World, hits: &[Hit]) -> Vec<String> {
    let describe = |hit: &Hit| match *hit {
        Hit::Region(region) => title(world, region),
        Hit::Unplaced(ref name) => name.clone(),
        Hit::Exit { region, index } => {
            let Region { name, exits, .. } = &world.regions[region];
            format!("{name} {}", exit_line(&exits[index]))
        }
        Hit::Location(spot) | Hit::Item(spot) | Hit::Rule(spot) => {
            let region = &world.regions[spot.region].name;
            format!("{region} / {}", location_line(&world[spot]))
        }
    };
    let mut lines = Vec::new();
    for group in hits.chunk_by(|a, b| a.heading() == b.heading()) {
        lines.push(format!("{} ({})", group[0].heading(), group.len()));
        lines.extend(group.iter().map(|hit| format!("  {}", describe(hit))));
    }
    lines
}

fn returning(world: &World) -> Option<String> {
    let words = "The player can return to the start from anywhere.";
    (world.returning() == Returning::Always).then(|| words.to_owned())
}
