//! Refusing a setting that lies outside its range.

use std::{fmt::Display, ops::RangeInclusive};

/// A setting lies outside the range that it may take.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{setting} is {value}, but must be from {min} to {max}")]
pub struct OutOfRange {
    setting: String,
    value: String,
    min: String,
    max: String,
}

/// Accepts `value` if `range` holds it, which it never does a NaN.
pub(crate) fn within<T: PartialOrd + Display>(
    setting: &str,
    value: T,
    range: RangeInclusive<T>,
) -> Result<(), OutOfRange> {
    if range.contains(&value) {
        return Ok(());
    }
    Err(OutOfRange {
        setting: setting.to_owned(),
        value: value.to_string(),
        min: range.start().to_string(),
        max: range.end().to_string(),
    })
}
