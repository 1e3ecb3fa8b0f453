//! The editor's cube.
