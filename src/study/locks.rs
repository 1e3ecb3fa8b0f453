//! The study of locks.
