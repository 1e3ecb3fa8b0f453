//! A tile of the designer's tileset, as it is laid: perhaps flipped or turned.

use crate::Seed;

const ACROSS: u32 = 1 << 31;
const DOWN: u32 = 1 << 30;
const DIAGONAL: u32 = 1 << 29;
const ID: u32 = (1 << 28) - 1;

/// A tile's id, under the flip bits of Tiled's maps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Stamp(u32);

impl Stamp {
    pub fn new(id: u32) -> Self {
        Self(id & ID)
    }

    /// What `gid` shows, in a tileset that begins at `first`.
    pub fn from_gid(gid: u32, first: u32) -> Option<Self> {
        let id = (gid & ID).checked_sub(first)?;
        Some(Self(gid & (ACROSS | DOWN | DIAGONAL) | id))
    }

    pub fn gid(self, first: u32) -> u32 {
        self.0 & !ID | self.id().saturating_add(first) & ID
    }

    pub fn id(self) -> u32 {
        self.0 & ID
    }

    pub fn is_turned(self) -> bool {
        self.0 & !ID != 0
    }

    /// The point of the tile that shows at `x`, `y`. Both are measured from the middle.
    pub fn source(self, [x, y]: [i32; 2]) -> [i32; 2] {
        let sign = |bit| if self.0 & bit == 0 { 1 } else { -1 };
        let [x, y] = [x * sign(ACROSS), y * sign(DOWN)];
        if self.0 & DIAGONAL == 0 {
            [x, y]
        } else {
            [y, x]
        }
    }

    /// One of `stamps`, by their probabilities. If all are 0, it is the first.
    pub fn draw(stamps: &[(Self, f64)], seed: Seed) -> Option<Self> {
        let total: f64 = stamps.iter().map(|&(_, probability)| probability).sum();
        let mut rest = (seed.0 >> 11) as f64 / (1_u64 << 53) as f64 * total;
        let drawn = stamps.iter().find(|&&(_, probability)| {
            rest -= probability;
            rest < 0.0
        });
        Some(drawn.or(stamps.first())?.0)
    }
}

/// How a tileset lets its tiles be flipped and turned.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Turns {
    pub across: bool,
    pub down: bool,
    pub quarters: bool,
    /// Whether a turned tile is only for where no other fits.
    pub are_last_resort: bool,
}

impl Turns {
    /// Each way to lay the tile `id`, beginning with the plain one.
    pub fn of(self, id: u32) -> impl Iterator<Item = Stamp> {
        let is_allowed = move |&bits: &u32| match self.quarters {
            // An odd number of flips is a mirror image.
            true => self.across || self.down || bits.count_ones().is_multiple_of(2),
            false => {
                let allowed = ACROSS * u32::from(self.across) + DOWN * u32::from(self.down);
                bits & !allowed == 0
            }
        };
        let flips = (0..8).map(|bits| bits * DIAGONAL).filter(is_allowed);
        flips.map(move |bits| Stamp(bits | id & ID))
    }
}
