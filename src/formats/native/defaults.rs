//! Fields that a file may leave out.

pub(super) use crate::defaults::is_default;

/// Reads null as a field that was left out.
pub(super) fn or_default<'de, T, D>(field: D) -> Result<T, D::Error>
where
    T: Default + serde::Deserialize<'de>,
    D: serde::Deserializer<'de>,
{
    serde::Deserialize::deserialize(field).map(Option::unwrap_or_default)
}

/// Passes over a field that is written afresh each time, or that the header has read.
pub(super) fn passed_over<'de, T: Default, D: serde::Deserializer<'de>>(
    field: D,
) -> Result<T, D::Error> {
    serde::Deserialize::deserialize(field).map(|serde::de::IgnoredAny| T::default())
}
