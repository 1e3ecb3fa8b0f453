//! The study of fill.
