//! Access rules: what a player must hold to take an exit, open a door or check a location.

mod parse;
#[cfg(test)]
mod tests;
mod tree;
mod write;

pub use parse::RuleError;
pub(crate) use tree::Expr;
pub use tree::Rule;
