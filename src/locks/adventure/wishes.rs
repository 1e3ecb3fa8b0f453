//! How much of each thing an adventure should have.

use rand::RngExt;

use crate::{
    locks::{AreaId, LockSettings},
    seed::Rng,
};

/// Each of these must be kept in mind, so their number is a rate times the cube root of the rooms.
const SMALL_KEYS: f64 = 0.92;
const LEVERS: f64 = 0.38;
/// These are rates for the square root.
const SHORTCUTS: f64 = 0.54;
const SECRETS: f64 = 0.31;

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
        let (cube_root, square_root) = (libm::cbrt(rooms as f64), (rooms as f64).sqrt());
        // Rounding by chance lets a slider raise the mean smoothly.
        let mut about = |count: f64| (count + rng.random::<f64>()) as u32;
        let asked = &settings.adventure;
        let locks = u32::from(settings.keys != Some(0));
        let small_keys = about(SMALL_KEYS * cube_root).min(MOST_SMALL_KEYS) * locks;
        let levers = ((LEVERS * cube_root).round() as u32).min(MOST_LEVERS) * locks;
        Self {
            small_keys: (asked.small_keys).unwrap_or(small_keys.max(given.small_keys.len() as u32)),
            levers: levers.max((given.levers.len() as u32).min(MOST_LEVERS)),
            shortcuts: about(SHORTCUTS * square_root * asked.shortcuts / 50.0),
            secrets: about(SECRETS * square_root * asked.secrets / 50.0),
        }
    }
}
