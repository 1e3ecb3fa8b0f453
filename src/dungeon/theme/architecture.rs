//! The shapes of rooms and corridors.

use serde::{Deserialize, Serialize};

use super::fault::ThemeFault;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Architecture {}

impl Architecture {
    pub(super) fn validate(&self) -> Result<(), ThemeFault> {
        Ok(())
    }
}
