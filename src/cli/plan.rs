//! The `--plan` flag of `undercroft dungeon`.

use std::path::Path;

use super::{Failure, input, options::OptionArgs};
use crate::{Kind, Level, dungeon::Plan, level::planning};

/// The plan of the world in a file, or of the dungeon there.
pub(super) fn read(path: &Path, options: &OptionArgs) -> Result<Plan, Failure> {
    let world = match options.one_level(path)? {
        Level::World(world) => world,
        Level::Dungeon(dungeon) => planning::world_of(&dungeon),
        other => return Err(input::wrong_kind(path, &other, Kind::World)),
    };
    Plan::new(&world).map_err(|cause| Failure::usage(format!("{}: {cause}", input::name(path))))
}
