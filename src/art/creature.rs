//! The kinds of monster that have a picture.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Creature {
    Guard,
    Knight,
    Skeleton,
    Mummy,
    Cultist,
    Gargoyle,
    Rat,
    Jailer,
    Bat,
    Spider,
    Slime,
    Wolf,
}

impl Creature {
    /// In the order of the atlas.
    pub const ALL: [Self; 12] = [
        Self::Guard,
        Self::Knight,
        Self::Skeleton,
        Self::Mummy,
        Self::Cultist,
        Self::Gargoyle,
        Self::Rat,
        Self::Jailer,
        Self::Bat,
        Self::Spider,
        Self::Slime,
        Self::Wolf,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Guard => "guard",
            Self::Knight => "knight",
            Self::Skeleton => "skeleton",
            Self::Mummy => "mummy",
            Self::Cultist => "cultist",
            Self::Gargoyle => "gargoyle",
            Self::Rat => "rat",
            Self::Jailer => "jailer",
            Self::Bat => "bat",
            Self::Spider => "spider",
            Self::Slime => "slime",
            Self::Wolf => "wolf",
        }
    }
}
