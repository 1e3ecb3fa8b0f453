//! The editor's explore.
