//! The one model of a player's progress, and the proof that he can never get stuck.
//!
//! Dungeons and worlds both lower to a [`Model`]: places, the ways between them, and what lies in
//! them. [`Model::step`] is the only rule of movement. The proof, the routes, the hints and the
//! playtests all go by it. `docs/never-stuck.md` tells how the searches stay small.

mod area;
mod builder;
mod cure;
mod landmarks;
mod lists;
mod model;
mod nook;
mod one_way;
mod plan;
mod proof;
mod reach;
mod shortest;
mod soft_lock;
mod state;
mod story;
#[cfg(test)]
mod tests;
mod trap;
mod walk;
mod waste;
mod win;
mod work;

pub(crate) use builder::Builder;
pub(crate) use cure::{Change, Cure, more_keys};
pub(crate) use model::{Gate, Latch, Model, PickupId, PlaceId};
pub(crate) use plan::Plan;
pub(crate) use proof::{Outcome, Verdict};
pub(crate) use reach::{Reach, Sphere};
pub(crate) use soft_lock::{SoftLock, out_of_reach};
#[cfg(feature = "bevy")]
pub(crate) use state::Refusal;
pub(crate) use state::{Means, State};
pub(crate) use story::{Action, StoryEvent, Walkthrough};
pub(crate) use walk::{Ground, SpotId, Walk};
#[cfg(feature = "bevy")]
pub(crate) use walk::{Scout, Step, Then};
pub(crate) use work::{TooMuchWork, Work};
