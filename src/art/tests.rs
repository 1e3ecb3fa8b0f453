//! Tests of how themes draw.
