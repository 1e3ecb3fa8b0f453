//! The limits that every reader keeps to.

/// How deep brackets or elements may nest.
pub(super) const MAX_DEPTH: usize = 64;

/// The most bytes that one level may take.
pub(crate) const MAX_BYTES: usize = 128 << 20;
