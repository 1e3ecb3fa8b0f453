//! What every change to a world has in common: it is made whole, or refused.

use crate::{
    OutOfRange,
    logic::{Location, Region, Spot, World},
};

/// Why an edit was not made.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum WorldEditError {
    #[error("that {0} no longer exists")]
    Gone(&'static str),
    #[error("the name \"{0}\" is taken")]
    NameTaken(String),
    #[error("a name cannot be empty")]
    NoName,
    #[error("\"{name}\" is no item{hint}")]
    UnknownItem { name: String, hint: String },
    #[error("every \"{0}\" is pinned elsewhere")]
    AllPinned(String),
    #[cfg(feature = "editor")]
    #[error("the start region cannot be removed; make another the start first")]
    Start,
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
}

pub(super) type Outcome<T = ()> = Result<T, WorldEditError>;

impl World {
    /// Calls `make`, or changes nothing. If that `unplaces` items, a filled world stays filled
    /// as far as there is room.
    pub(crate) fn change(
        &mut self,
        unplaces: bool,
        make: impl FnOnce(&mut Self) -> Outcome,
    ) -> Outcome {
        let mut edited = self.clone();
        make(&mut edited)?;
        edited.within_limits()?;
        if unplaces && self.is_filled() {
            edited.place_leftovers();
        }
        if edited != *self {
            edited.origin = None;
        }
        *self = edited;
        Ok(())
    }

    pub(super) fn region_mut(&mut self, region: usize) -> Outcome<&mut Region> {
        self.regions
            .get_mut(region)
            .ok_or(WorldEditError::Gone("region"))
    }

    pub(super) fn location_mut(&mut self, spot: Spot) -> Outcome<&mut Location> {
        let locations = &mut self.region_mut(spot.region)?.locations;
        locations
            .get_mut(spot.index)
            .ok_or(WorldEditError::Gone("location"))
    }
}

/// "Region 1", or the first such name that is not taken.
pub(crate) fn numbered(stem: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut names = (1..).map(|number| format!("{stem} {number}"));
    names.find(|name| !is_taken(name)).unwrap_or_default()
}

pub(super) fn new_name<'a>(
    old: &str,
    new: &str,
    taken: impl IntoIterator<Item = &'a str>,
) -> Outcome<String> {
    if new.trim().is_empty() {
        Err(WorldEditError::NoName)
    } else if new != old && taken.into_iter().any(|name| name == new) {
        Err(WorldEditError::NameTaken(new.to_owned()))
    } else {
        Ok(new.to_owned())
    }
}
