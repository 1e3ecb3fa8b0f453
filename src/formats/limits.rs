//! The limits that every reader keeps to.

/// How deep brackets or elements may nest.
pub(super) const MAX_DEPTH: usize = 64;
