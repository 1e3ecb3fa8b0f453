//! The editor's tools.
