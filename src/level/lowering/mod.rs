//! Dungeons as logic worlds.
