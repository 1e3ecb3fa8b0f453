//! What rooms are for, and what stands in them.

use serde::{Deserialize, Serialize};

use super::fault::ThemeFault;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Furnishing {}

impl Furnishing {
    pub(super) fn validate(&self) -> Result<(), ThemeFault> {
        Ok(())
    }
}
