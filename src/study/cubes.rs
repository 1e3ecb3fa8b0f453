//! The study of cubes.
