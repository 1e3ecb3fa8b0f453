//! The flags of the locks, scatter and shrine stages.
