//! The fewest items that win a filled world.
//!
//! A player who may take so many copies of each item does best to take the first that he comes to.
//! So the search chooses counts and not locations, and 300 coins are one choice rather than 300.

mod bound;
mod rationed;
mod search;

pub(super) use search::Fewest;
