//! The study of dungeons.
