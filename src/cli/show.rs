//! `undercroft show`: a level as text, and a search of a world.

use std::{collections::BTreeSet, path::PathBuf};

use super::{
    Failure, Outcome, input, options::OptionArgs, output::print, printable::printable_lines,
};
use crate::{
    Kind, Level,
    formats::{text_picture, world_text},
    logic::{World, did_you_mean},
};

/// Print a level as text, or find something in a world
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft show crypt.ron
  undercroft show game.json --fold \"Thieves' Guild\"
  undercroft show game.json --find lantern

A large world is shown as an outline of its regions. A search that finds nothing exits with 1.")]
pub(super) struct Args {
    /// A level, or - for standard input
    file: PathBuf,
    /// List the regions, locations and items with these words in their names, and what needs those items
    #[arg(long, value_name = "WORDS", group = "part")]
    find: Option<String>,
    /// Show the outline without the regions beyond this one; may be repeated
    #[arg(long, value_name = "REGION", group = "part")]
    fold: Vec<String>,
    /// List every exit and location, however large the world
    #[arg(long, group = "part")]
    full: bool,
    #[command(flatten)]
    options: OptionArgs,
}

impl Args {
    pub fn run(self) -> Outcome {
        let level = self.options.one_level(&self.file)?;
        if self.find.is_none() && self.fold.is_empty() && !self.full {
            return print(text_picture(&level).trim_end());
        }
        let Level::World(world) = &level else {
            return Err(input::wrong_kind(&self.file, &level, Kind::World));
        };
        let lines = match &self.find {
            Some(words) => match world.find(words) {
                hits if hits.is_empty() => return Err(Failure::unmet(world.not_found(words))),
                hits => world_text::found(world, &hits),
            },
            None if self.full => world_text::in_full(world),
            None => world_text::outline(world, &self.folded(world)?),
        };
        print(printable_lines(&lines))
    }

    fn folded(&self, world: &World) -> Result<BTreeSet<usize>, Failure> {
        let regions = world.region_indices();
        let index = |name: &String| {
            regions.get(name.as_str()).copied().ok_or_else(|| {
                let nearest = did_you_mean(name, regions.keys().copied());
                Failure::usage(format!(
                    "--fold names \"{name}\", which is no region{nearest}"
                ))
            })
        };
        self.fold.iter().map(index).collect()
    }
}
