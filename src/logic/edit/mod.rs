//! Changing a world by hand. The command line only changes its items.

mod change;
#[cfg(feature = "editor")]
mod exits;
mod items;
#[cfg(feature = "editor")]
mod plan_edit;
#[cfg(feature = "editor")]
#[cfg(test)]
mod tests;
#[cfg(feature = "editor")]
mod world_edit;

pub(crate) use change::numbered;
#[cfg(feature = "editor")]
pub(crate) use {
    change::WorldEditError,
    exits::ExitAt,
    plan_edit::{Lock, PlanEdit},
    world_edit::WorldEdit,
};
