//! The stages that turn a recipe and a seed into a whole dungeon.
