//! Numbers as Lua, GDScript and spreadsheets write them: `1.0` or `"1"` for 1.

use std::fmt;

use serde::de::{Deserialize, Deserializer, Error, Unexpected, Visitor};

/// The whole number that `number` is, if a float holds it exactly.
pub(in crate::formats) fn whole(number: f64) -> Option<i64> {
    const EXACT: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
    (number.fract() == 0.0 && number.abs() <= EXACT).then_some(number as i64)
}

/// A `u32` however it is written, for where [`Lenient`](super::lenient::Lenient) does not reach.
pub(in crate::formats) struct Whole(pub u32);

impl<'de> Deserialize<'de> for Whole {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_any(Number::Whole(Self(0)))
    }
}

impl Visitor<'_> for Whole {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a number from 0 to {}", u32::MAX)
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<Self, E> {
        let unfit = |_| E::invalid_value(Unexpected::Signed(number), &self);
        number.try_into().map(Self).map_err(unfit)
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<Self, E> {
        self.visit_i64(number.try_into().unwrap_or(i64::MAX))
    }
}

/// Hands a number to the visitor of a whole or a real one, however it is written.
pub(super) enum Number<V> {
    Whole(V),
    Real(V),
}

impl<V> Number<V> {
    fn visitor(self) -> V {
        let (Self::Whole(visitor) | Self::Real(visitor)) = self;
        visitor
    }
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Number<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Whole(_) => "a whole number",
            Self::Real(_) => "a number",
        })
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<V::Value, E> {
        self.visitor().visit_u64(number)
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<V::Value, E> {
        self.visitor().visit_i64(number)
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<V::Value, E> {
        match (&self, whole(number)) {
            (Self::Real(_), _) => self.visitor().visit_f64(number),
            (Self::Whole(_), Some(number)) => self.visit_i64(number),
            (Self::Whole(_), None) => Err(E::invalid_value(Unexpected::Float(number), &self)),
        }
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<V::Value, E> {
        match text.trim().parse::<f64>() {
            Ok(number) if number.is_finite() => self.visit_f64(number),
            _ => Err(E::invalid_type(Unexpected::Str(text), &self)),
        }
    }
}
