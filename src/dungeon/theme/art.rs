//! How a level is drawn.

use serde::{Deserialize, Serialize};

use super::fault::ThemeFault;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Art {}

impl Art {
    pub(super) fn validate(&self) -> Result<(), ThemeFault> {
        Ok(())
    }
}
