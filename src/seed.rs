//! Seeds, and the random streams that stages draw from them.

use std::{convert::Infallible, fmt, str::FromStr};

use rand::{RngExt, SeedableRng};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// The one generator that every stage uses. Its output is the same on every platform.
pub(crate) type Rng = rand_xoshiro::Xoshiro256PlusPlus;

/// The number that a level grows from. Text that is not a number is hashed to one.
///
/// ```
/// use undercroft::Seed;
/// assert_eq!(Seed::from_text("7"), Seed(7));
/// assert_ne!(Seed::from_text("crypt"), Seed::from_text("tower"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Seed(pub u64);

impl Seed {
    /// Reads a 64-bit number, or hashes any other text to one.
    pub fn from_text(text: &str) -> Self {
        Self(text.trim().parse().unwrap_or_else(|_| fnv1a(text)))
    }

    /// A seed that differs from call to call, for when the user gives none.
    pub(crate) fn fresh() -> Self {
        // Nine digits are easy to read out and type.
        Self(crate::platform::chance() % 1_000_000_000)
    }

    /// The seed `steps` after this one, as in a batch.
    pub(crate) fn offset(self, steps: u64) -> Self {
        Self(self.0.wrapping_add(steps))
    }

    /// An unrelated seed for the `index`th use of `purpose`.
    pub(crate) fn derive(self, purpose: &str, index: u64) -> Self {
        Self(mix(mix(mix(self.0) ^ fnv1a(purpose)) ^ index))
    }

    /// The random stream of one stage, which no other stage's draws disturb.
    pub(crate) fn stream(self, stage: &str) -> Rng {
        Rng::seed_from_u64(self.derive(stage, 0).0)
    }
}

fn fnv1a(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

/// One step of Vigna's SplitMix64.
fn mix(value: u64) -> u64 {
    let value = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let value = (value ^ (value >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let value = (value ^ (value >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    value ^ (value >> 31)
}

/// Draws among indices without sampling `usize`, whose width differs between platforms.
pub(crate) trait Draw {
    /// An index in `0..len`, which must not be empty.
    fn below(&mut self, len: usize) -> usize;

    /// One of `items`, if there are any.
    fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        (!items.is_empty()).then(|| &items[self.below(items.len())])
    }

    /// Puts `items` in a uniformly random order.
    fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

impl Draw for Rng {
    fn below(&mut self, len: usize) -> usize {
        self.random_range(0..len as u32) as usize
    }
}

impl fmt::Display for Seed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Seed {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(Self::from_text(text))
    }
}

/// Written as a string, since 64-bit numbers do not survive JavaScript.
impl Serialize for Seed {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Seed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor;

        impl de::Visitor<'_> for Visitor {
            type Value = Seed;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a seed, such as \"7\"")
            }

            fn visit_u64<E>(self, number: u64) -> Result<Seed, E> {
                Ok(Seed(number))
            }

            /// Lua and GDScript write `7.0`.
            fn visit_f64<E: de::Error>(self, number: f64) -> Result<Seed, E> {
                let is_exact = (0.0..=9e15).contains(&number) && number.fract() == 0.0;
                let seed = is_exact.then_some(Seed(number as u64));
                seed.ok_or_else(|| E::invalid_value(de::Unexpected::Float(number), &self))
            }

            fn visit_str<E>(self, text: &str) -> Result<Seed, E> {
                Ok(Seed::from_text(text))
            }
        }

        deserializer.deserialize_any(Visitor)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_hashes_to_the_published_fnv_value() {
        assert_eq!(Seed::from_text("foobar"), Seed(0x8594_4171_f739_67e8));
    }

    #[test]
    fn stages_draw_from_different_streams() {
        let first = |stage| Seed(1).stream(stage).random::<u64>();
        assert_eq!(first("layout"), first("layout"));
        assert_ne!(first("layout"), first("locks"));
    }

    #[test]
    fn the_largest_seed_survives_json() {
        let json = serde_json::to_string(&Seed(u64::MAX)).unwrap();
        assert_eq!(json, "\"18446744073709551615\"");
        assert_eq!(serde_json::from_str::<Seed>(&json).unwrap(), Seed(u64::MAX));
    }
}
