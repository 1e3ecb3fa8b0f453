//! The two kinds of id in an LDtk project.

use serde::Serialize;

use crate::{Seed, formats::markers::Role};

/// That of a definition or a level. Each kind has a range of its own.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
pub(super) struct Uid(pub usize);

impl Uid {
    pub const TILESET: Self = Self(1);
    /// That of the int grid's group of values.
    pub const GROUP: Self = Self(9);
    /// Above all others.
    pub const NEXT: Self = Self(2000);

    pub const fn layer(index: usize) -> Self {
        Self(2 + index)
    }

    pub fn level_field(index: usize) -> Self {
        Self(5 + index)
    }

    pub fn entity(role: Role) -> Self {
        Self(100 + 10 * role as usize)
    }

    pub fn field(role: Role, index: usize) -> Self {
        Self(300 + 20 * role as usize + index)
    }

    pub fn rule_group(group: usize) -> Self {
        Self(600 + 100 * group)
    }

    pub fn rule(group: usize, index: usize) -> Self {
        Self(Self::rule_group(group).0 + 1 + index)
    }

    pub fn level(index: usize) -> Self {
        Self(if index == 0 { 0 } else { 1000 + index })
    }
}

/// The UUIDs of instances. They depend on the level alone, so exporting again gives the same file.
#[derive(Clone, Copy)]
pub(super) struct Iids(pub Seed);

impl Iids {
    pub fn project(self) -> String {
        self.of("project", 0)
    }

    pub fn world(self) -> String {
        self.of("world", 0)
    }

    pub fn level(self, index: usize) -> String {
        self.of("level", index)
    }

    pub fn layer(self, level: usize, layer: Uid) -> String {
        self.of("layer", level * Uid::NEXT.0 + layer.0)
    }

    pub fn entity(self, index: usize) -> String {
        self.of("entity", index)
    }

    fn of(self, purpose: &str, index: usize) -> String {
        let high = self.0.derive(purpose, index as u64);
        let digits = format!(
            "{:016x}{:016x}",
            high.0,
            high.derive(purpose, index as u64).0
        );
        let [a, b, c, d, e] = [0..8, 8..12, 13..16, 17..20, 20..32].map(|part| &digits[part]);
        format!("{a}-{b}-4{c}-8{d}-{e}")
    }
}
