//! Saying where a fill cannot do all that its world asks: too many items, or a pin and an
//! exclusion that disagree.

use super::{FillError, bans};
use crate::{
    Problem,
    logic::search::{ItemId, LocationId, Logic},
    wording::{counted, listed},
};

impl Logic<'_> {
    /// What every fill of this world does that its designer may not expect.
    pub fn fill_warnings(&self) -> Vec<Problem> {
        let pins = LocationId::all(self.locations.len()).filter_map(|at| {
            let conflict = Problem::warning(self.pin_against_exclusion(at)?);
            Some(conflict.at(self.locations[at].gate.region()))
        });
        self.dropped_junk().into_iter().chain(pins).collect()
    }

    /// A clause that names the key or goal which no fill moves from `at`, if that is excluded.
    pub(crate) fn pin_against_exclusion(&self, at: LocationId) -> Option<String> {
        let (item, location) = (self.major_at(&self.fixed, at)?, &self.locations[at]);
        let (gate, name) = (location.gate, self.items[item].name);
        let held = match self.items[item].is_key() {
            true => format!("\"{name}\" is pinned there"),
            false => format!("the goal, \"{name}\", is placed there"),
        };
        (self.world[location.spot].excluded).then(|| format!("{gate} is excluded, but {held}"))
    }

    fn dropped_junk(&self) -> Option<Problem> {
        let surplus = self.world.surplus();
        let kinds = surplus.iter().map(|(name, n)| format!("{n} of \"{name}\""));
        (!surplus.is_empty()).then(|| {
            Problem::warning(format!(
                "the pool has {} for {}, so filling drops junk: {}",
                counted(self.world.items.len(), "item"),
                counted(self.locations.len(), "location"),
                listed(kinds, ", ")
            ))
        })
    }

    /// Fails if no arrangement keeps every item out of the locations that forbid it.
    pub(super) fn require_allowed_room(&self) -> Result<(), FillError> {
        if !self.has_bans {
            return Ok(());
        }
        let crowding = || {
            let name = self.items[bans::homeless(self)?].name;
            Some(format!("too few free locations allow \"{name}\""))
        };
        let pinned = self.broken_ban(&self.fixed).map(|(_, ban)| ban);
        (pinned.or_else(crowding)).map_or(Ok(()), |cause| Err(FillError::Impossible(cause)))
    }

    /// Fails if the keys outnumber their places, and names those that need not be keys.
    pub(super) fn require_room(&self) -> Result<(), FillError> {
        let (keys, slots) = (self.loose.len(), self.slots.len());
        if keys <= slots {
            return Ok(());
        }
        let mut kinds = self.loose.clone();
        kinds.dedup();
        let names = |kinds: &[ItemId]| {
            let quoted = |&key: &ItemId| format!("\"{}\"", self.items[key].name);
            listed(kinds.iter().map(quoted), ", ")
        };
        let mut cause = format!(
            "{} must be placed ({}), but only {slots} fit in the locations that are neither pinned nor excluded",
            counted(keys, "key item"),
            names(&kinds)
        );
        kinds.retain(|&key| !self.items[key].is_named);
        if !kinds.is_empty() {
            cause += &format!(
                "; no rule needs {}, which could be marked helpful instead",
                names(&kinds)
            );
        }
        Err(FillError::Impossible(cause))
    }
}
