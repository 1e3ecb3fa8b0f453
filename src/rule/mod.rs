//! Access rules: what a player must hold to take an exit, open a door or check a location.

mod expr;
mod parse;
#[cfg(test)]
mod tests;
mod tree;
mod write;

pub(crate) use expr::{Expr, Share};
pub use parse::RuleError;
pub use tree::Rule;
