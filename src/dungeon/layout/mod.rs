//! Rooms and corridors.

use serde::{Deserialize, Serialize};

use crate::OutOfRange;

/// The settings of this stage.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LayoutSettings {}

impl LayoutSettings {
    /// Refuses any setting that lies outside its range.
    pub fn validate(&self) -> Result<(), OutOfRange> {
        Ok(())
    }
}
