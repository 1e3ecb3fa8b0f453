//! Choosing among many levels: sampling a generator, sweeping a setting, and searching for a target.

mod dial;
mod generator;
mod sample;
mod search;
#[cfg(feature = "editor")]
mod sweep;
mod variety;

pub(crate) use dial::Dial;
pub(crate) use generator::Generator;
pub(crate) use sample::{Sample, table};
pub(crate) use search::{Findings, Search};
#[cfg(feature = "editor")]
pub(crate) use sweep::{Spread, sample_seeds, spreads, sweep};
