//! Choosing among many levels: sampling a generator, sweeping a setting, and searching for a target.

mod dial;
mod generator;
mod sample;
mod search;
mod variety;

pub(crate) use dial::Dial;
pub(crate) use generator::Generator;
pub(crate) use sample::{Sample, Spread, sample_seeds, spreads, sweep, table};
pub(crate) use search::{Findings, Search};
