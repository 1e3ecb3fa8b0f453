//! The study of scatter.
