//! Layouts that follow a [`Plan`](crate::dungeon::Plan).
//!
//! `drawing` places the graph, by its distances or by its `faces`. `attempt` builds the rooms near those places, one
//! by one, and digs each way. `search` repeats both until no way needs stairs, and `tiles` paints
//! the best and `contents` fills it. `floors` does all that for each floor.

mod attempt;
mod contents;
mod drawing;
mod drawn;
mod faces;
mod floors;
mod graph;
mod outlines;
mod passage;
mod route;
mod search;
mod sharing;
mod things;
mod tiles;
mod wings;
mod works;

pub(in crate::dungeon::layout) use floors::generate;
