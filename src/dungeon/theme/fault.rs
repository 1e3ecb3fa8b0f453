//! What is wrong with a theme, and in which field.

use std::{fmt::Display, ops::RangeInclusive};

use crate::limits::within;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{field}: {cause}")]
pub(crate) struct ThemeFault {
    /// As in `shape.rooms[2].weight`.
    pub field: String,
    pub cause: String,
}

impl ThemeFault {
    pub(super) fn new(field: impl Display, cause: impl Display) -> Self {
        Self {
            field: field.to_string(),
            cause: cause.to_string(),
        }
    }

    /// Accepts the `value` of `field` if `range` holds it.
    pub(super) fn unless_within<T: PartialOrd + Display>(
        field: impl Display,
        value: T,
        range: RangeInclusive<T>,
    ) -> Result<(), Self> {
        within("it", value, range).map_err(|cause| Self::new(field, cause))
    }

    /// The same fault, as seen from what holds the field under the name `holder`.
    pub(super) fn inside(self, holder: impl Display) -> Self {
        Self::new(format!("{holder}.{}", self.field), self.cause)
    }
}
