//! How much of each thing an adventure should have.

use rand::RngExt;

use crate::{
    locks::{AreaId, LockSettings},
    seed::Rng,
};

/// Each count is its rate times the cube root of the rooms. Every one of these things doubles what
/// a player must keep in mind, so a large level has them more thinly spread.
const SMALL_KEYS: f64 = 0.92;
const LEVERS: f64 = 0.3;
const SHORTCUTS: f64 = 0.88;
const SECRETS: f64 = 0.52;

const MOST_SMALL_KEYS: u32 = 9;
const MOST_LEVERS: u32 = 3;

/// What an adventure is built round.
#[derive(Default)]
pub(crate) struct Given {
    /// The area of each pinned small key.
    pub small_keys: Vec<AreaId>,
    /// The area of each pinned lever.
    pub levers: Vec<AreaId>,
    /// The keys may shrink to this many, to make way for small keys that were asked for.
    pub fewest_keys: u32,
}

/// Each is met as far as the level allows.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wishes {
    pub small_keys: u32,
    pub levers: u32,
    pub shortcuts: u32,
    pub secrets: u32,
}

impl Wishes {
    pub fn of(settings: &LockSettings, rooms: usize, given: &Given, rng: &mut Rng) -> Self {
        let scale = libm::cbrt(rooms as f64);
        // Rounding by chance lets a slider raise the mean smoothly.
        let mut about = |rate: f64| (rate * scale + rng.random::<f64>()) as u32;
        let asked = &settings.adventure;
        let locks = u32::from(settings.keys != Some(0));
        let small_keys = about(SMALL_KEYS).min(MOST_SMALL_KEYS) * locks;
        let levers = ((LEVERS * scale).round() as u32).min(MOST_LEVERS) * locks;
        Self {
            small_keys: (asked.small_keys).unwrap_or(small_keys.max(given.small_keys.len() as u32)),
            levers: levers.max((given.levers.len() as u32).min(MOST_LEVERS)),
            shortcuts: about(SHORTCUTS * asked.shortcuts / 50.0),
            secrets: about(SECRETS * asked.secrets / 50.0),
        }
    }
}
