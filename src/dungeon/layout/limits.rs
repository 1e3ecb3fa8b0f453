//! The limits of a layout, and the refusal of settings that pass them.

use super::{LayoutSettings, RawSetting, Slider, floors, spawn::Cloud};
use crate::{Cancelled, OutOfRange, limits::within};

/// The longest side of a map, in tiles.
pub(crate) const MAX_SIDE: i32 = 4096;

/// Why there is no layout.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LayoutError {
    /// A setting lies outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The rooms, with any that are pinned, do not fit the largest map.
    #[error("the rooms do not fit a map of {MAX_SIDE} by {MAX_SIDE} tiles")]
    TooLarge,
    /// The work was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
    /// Something is pinned on the floor of this number, which the settings leave out.
    #[error("something is pinned on floor {0}: unpin it, or keep {0} floors")]
    PinnedFloor(usize),
    /// None of the templates can be this room.
    #[error("no template fits {room}: it {reason}")]
    NoTemplate {
        /// What the room is called.
        room: String,
        /// As in "needs 5 doors; the most that a template has is 4".
        reason: String,
    },
    /// The room of this region is pinned or drawn, and too small for what the plan puts in it.
    #[error("the room {0:?} has too little free floor for its items and stairs")]
    Crowded(String),
}

impl LayoutSettings {
    /// Refuses any setting that lies outside its range, and any mix that needs too large a map.
    pub fn validate(&self) -> Result<(), OutOfRange> {
        for slider in Slider::ALL {
            within(slider.name(), slider.get(self), Self::PERCENT)?;
        }
        within("floors", self.floors, Self::FLOORS)?;
        if let Some(width) = self.corridor_width {
            within("corridor width", width, Self::CORRIDOR_WIDTH)?;
        }
        let parameters = self.resolve();
        within("rooms", parameters.rooms, self.floors..=*Self::ROOMS.end())?;
        if let Some(count) = self.main_rooms {
            within("main rooms", count, self.floors..=parameters.rooms)?;
        }
        if let Some(threshold) = self.main_threshold {
            within("main threshold", threshold, Self::MAIN_THRESHOLD)?;
        }
        for raw in RawSetting::ALL {
            within(raw.name, (raw.value)(&parameters), raw.range)?;
        }
        within(
            "the side of the map that these settings need",
            Cloud::generous_side(&parameters.of_floor(0)) * floors::columns(self.floors) as i32,
            1..=MAX_SIDE,
        )
    }
}
