//! A change to a level of any kind, as a value.

use super::{Kind, Level};

#[derive(Clone, Debug)]
pub(crate) enum Edit {
    /// A whole new level of the same kind, as a generator gives.
    Replace(Box<Level>),
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum EditError {
    #[error("that change does not apply to a {0}")]
    WrongKind(Kind),
}

impl Level {
    /// The level as `edit` leaves it.
    pub(crate) fn edited(&self, edit: Edit) -> Result<Self, EditError> {
        if let Edit::Replace(level) = edit {
            let is_same_kind = level.kind() == self.kind();
            return is_same_kind
                .then_some(*level)
                .ok_or(EditError::WrongKind(self.kind()));
        }
        let mut level = self.clone();
        match (&mut level, edit) {
            _ => return Err(EditError::WrongKind(self.kind())),
        }
        Ok(level)
    }
}

impl From<Level> for Edit {
    fn from(level: Level) -> Self {
        Self::Replace(Box::new(level))
    }
}
