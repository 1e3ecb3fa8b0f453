//! The editor's files.
