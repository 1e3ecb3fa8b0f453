//! Choosing among many levels: sampling a generator, sweeping a setting, and searching for a target.

mod generator;
mod sample;
mod search;
mod setting;
#[cfg(feature = "editor")]
mod sweep;
mod variety;

pub(crate) use generator::Generator;
pub(crate) use sample::{Sample, table};
pub(crate) use search::{Findings, Search};
pub(crate) use setting::Setting;
#[cfg(feature = "editor")]
pub(crate) use sweep::{Spread, sample_seeds, spreads, sweep};
