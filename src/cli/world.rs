//! `undercroft world`: a new logic world, or a dungeon's.

use std::path::{Path, PathBuf};

use super::{Failure, Outcome, batch::Batch, failure::tell, input};
use crate::{
    Cancel, Kind, Level,
    dungeon::Areas,
    level::lowering::Lowered,
    logic::{FillSettings, World, WorldSettings},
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
