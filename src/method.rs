//! The choice between a paper's algorithm and ours.

use serde::{Deserialize, Serialize};

/// Which algorithm a stage runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Method {
    /// The paper's algorithm, as published.
    Paper,
    /// Undercroft's own.
    #[default]
    Best,
}
