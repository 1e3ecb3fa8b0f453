//! `undercroft world`: a new logic world, and the spoiler log that `solve` prints for one.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::{
    Failure, Outcome,
    batch::Batch,
    failure::tell,
    input::{self, Answer},
};
use crate::{
    Cancel, Kind, Level, Problem,
    dungeon::Areas,
    level::lowering::Lowered,
    logic::{FillSettings, Logic, Spoiler, Spot, World, WorldSettings},
    wording::counted,
};

/// Make a logic world: regions, exits and locations, with rules that items meet
#[derive(clap::Args)]
#[command(after_help = "\
Only the goal is placed, unless you ask for --filled; `undercroft fill` places the rest.

Examples:
  undercroft world --regions 25 --items 10 -o world.json
  undercroft world --regions 35 --items 15 --complexity 20 -o world.json
  undercroft world --filled --best interestingness -o world.json
  undercroft world --from crypt.ron -o crypt.dot")]
pub(super) struct Args {
    /// How many regions
    #[arg(long, value_name = "N", default_value_t = WorldSettings::default().regions)]
    regions: u32,
    /// How many key items [default: half as many as regions, and 50 at most]
    #[arg(long, value_name = "N")]
    items: Option<u32>,
    /// The mean number of locations in a region
    #[arg(long, value_name = "N", default_value_t = WorldSettings::default().locations)]
    locations: u32,
    /// The percentage of exits that have a rule
    #[arg(long, value_name = "P", default_value_t = WorldSettings::default().locked_exits)]
    locked_exits: u32,
    /// The percentage of locations that have a rule
    #[arg(long, value_name = "P", default_value_t = WorldSettings::default().locked_locations)]
    locked_locations: u32,
    /// Choose, among many worlds, one whose complexity is within a tenth of this
    #[arg(long, value_name = "X")]
    complexity: Option<f64>,
    /// Place its items too, by the safe fill
    #[arg(long)]
    filled: bool,
    /// Generate nothing, and give this dungeon's areas, doors and keys as a world
    #[arg(long, value_name = "DUNGEON")]
    #[arg(conflicts_with_all = ["regions", "items", "locations", "locked_exits", "locked_locations", "complexity", "filled", "count"])]
    from: Option<PathBuf>,
    #[command(flatten)]
    batch: Batch,
}

impl Args {
    pub fn run(self) -> Outcome {
        if let Some(path) = &self.from {
            let world = lowered(path)?;
            return self.batch.run(|_| Ok(Level::World(world.clone())));
        }
        let settings = WorldSettings {
            regions: self.regions,
            items: self.items.unwrap_or((self.regions / 2).min(50)),
            locations: self.locations,
            locked_exits: self.locked_exits,
            locked_locations: self.locked_locations,
            complexity: self.complexity,
        };
        settings.validate()?;
        let cancel = Cancel::default();
        self.batch.run(|seed| {
            let mut world = World::generate(&settings, seed, &cancel).map_err(Failure::unmet)?;
            if self.filled {
                world = world
                    .fill(&FillSettings::default(), seed, &cancel)
                    .map_err(Failure::unmet)?;
            }
            Ok(Level::World(world))
        })
    }
}

fn lowered(path: &Path) -> Result<World, Failure> {
    let Lowered { world, caveats, .. } = match input::one_level(path)? {
        Level::Dungeon(dungeon) => Lowered::of(&dungeon, &Areas::of(&dungeon)),
        other => return Err(input::wrong_kind(path, &other, Kind::Dungeon)),
    };
    caveats.into_iter().for_each(tell);
    world.within_limits().map_err(Failure::unmet)?;
    Ok(world)
}

pub(super) fn solve(world: &World, as_json: bool) -> Answer {
    let logic = match Logic::new(world) {
        Ok(logic) => logic,
        Err(fault) => return refusal(world, "unsound", &fault.to_string(), as_json),
    };
    let spoiler = logic.spoiler();
    if !spoiler.is_finishable && !world.is_filled() {
        let cause = "its items are not all placed; `undercroft fill` places them";
        return refusal(world, "unfilled", cause, as_json);
    }
    let fault = (!spoiler.is_finishable).then(|| logic.check().into_iter().find(Problem::is_fault));
    let log = Log {
        logic: &logic,
        spoiler,
        cause: fault.flatten().map(|fault| fault.message),
    };
    Answer {
        text: if as_json {
            log.json().to_string()
        } else {
            log.text()
        },
        is_fine: log.cause.is_none(),
    }
}

fn refusal(world: &World, verdict: &str, cause: &str, as_json: bool) -> Answer {
    let text = match as_json {
        true => json!({"kind": "world", "seed": world.seed, "verdict": verdict, "cause": cause})
            .to_string(),
        false => format!("{verdict}: {cause}"),
    };
    Answer {
        text,
        is_fine: false,
    }
}

/// A spoiler log, with the names that it needs.
struct Log<'a> {
    logic: &'a Logic<'a>,
    spoiler: Spoiler,
    /// Why the world cannot be finished, if it cannot.
    cause: Option<String>,
}

impl Log<'_> {
    fn is_key(&self, spot: Spot) -> bool {
        let item = self.logic.world[spot].item.as_ref();
        item.is_some_and(|item| self.logic.items[self.logic.item(&item.name)].is_major())
    }

    /// The names of the region, the location and the item.
    fn names(&self, spot: Spot) -> (&str, &str, Option<&str>) {
        let (world, location) = (self.logic.world, &self.logic.world[spot]);
        (
            &world.regions[spot.region].name,
            &location.name,
            location.item.as_ref().map(|item| &*item.name),
        )
    }

    fn json(&self) -> Value {
        let entry = |&spot: &Spot| {
            let (region, location, item) = self.names(spot);
            json!({"region": region, "location": location, "item": item, "key": self.is_key(spot)})
        };
        let entries = |spots: &Vec<Spot>| spots.iter().map(entry).collect::<Value>();
        let spoiler = &self.spoiler;
        json!({
            "kind": "world", "seed": self.logic.world.seed,
            "verdict": if spoiler.is_finishable { "solved" } else { "unwinnable" }, "cause": self.cause,
            "spheres": spoiler.spheres.iter().map(entries).collect::<Value>(),
            "unreached": entries(&spoiler.unreached),
            "needed": entries(&spoiler.needed), "needed_is_shortest": spoiler.is_shortest,
        })
    }

    fn text(&self) -> String {
        let mut lines = Vec::new();
        for (number, sphere) in self.spoiler.spheres.iter().enumerate() {
            self.section(&mut lines, &format!("sphere {number}"), sphere);
        }
        self.section(&mut lines, "never reached", &self.spoiler.unreached);
        let needed: Vec<_> = self
            .spoiler
            .needed
            .iter()
            .filter_map(|&spot| self.names(spot).2)
            .collect();
        let title = match self.spoiler.is_shortest {
            true => "the fewest items that win",
            false => "items that win, with none to spare (the search for fewer reached its limit)",
        };
        lines.extend((!needed.is_empty()).then(|| format!("{title}: {}", needed.join(", "))));
        lines.push(
            self.cause
                .as_ref()
                .map_or("solved".to_owned(), |cause| format!("unwinnable: {cause}")),
        );
        // A name from a file must not steer the terminal.
        let printable = lines.iter().map(|line| line.replace(char::is_control, " "));
        printable.collect::<Vec<_>>().join("\n")
    }

    fn section(&self, lines: &mut Vec<String>, title: &str, spots: &[Spot]) {
        if !spots.is_empty() {
            lines.push(format!("{title} ({})", counted(spots.len(), "location")));
        }
        for &spot in spots.iter().filter(|&&spot| self.is_key(spot)) {
            let (region, location, item) = self.names(spot);
            lines.push(format!(
                "  {region} / {location}: {}",
                item.unwrap_or_default()
            ));
        }
    }
}
