//! Telling a dungeon's misspelt fields from those that another program added.

use crate::{
    dungeon::version::version_2_field, foreign::Foreign, formats::error::Flaw,
    spelling::is_slip_for,
};

/// The fields that may be left out and yet bear on the proof, each after the list that holds it.
const OPTIONAL: &[(&str, &str)] = &[
    ("", "rooms"),
    ("", "doors"),
    ("", "items"),
    ("", "objects"),
    ("", "stairs"),
    ("", "floors"),
    ("", "props"),
    ("rooms", "main"),
    ("doors", "requires"),
    ("doors", "spends"),
    ("doors", "one_way"),
    ("doors", "barred"),
    ("doors", "secret"),
    ("items", "shrine"),
    ("stairs", "one_way"),
    ("props", "solid"),
];

/// The field that an unknown one in an entry of `list` was surely meant to be.
pub(in crate::formats) fn meant(
    list: &str,
    (name, json): (&str, &str),
    version: u32,
) -> Option<&'static str> {
    // `"floor": 3` is no list of floors, and `drops` are no props.
    let is_plausible = |known: &str| {
        (name.get(..1)).is_some_and(|first| first.eq_ignore_ascii_case(&known[..1]))
            && (!list.is_empty() || json.starts_with("[{"))
    };
    let is_meant = |known: &&str| match version_2_field(list, known) {
        Some(_) => version > 1 && is_plausible(known) && is_slip_for(name, known),
        None => is_slip_for(name, known),
    };
    let fields = OPTIONAL.iter().filter(|&&(holder, _)| holder == list);
    fields.map(|&(_, known)| known).find(is_meant)
}

/// Refuses a slip among the unknown fields of an entry of `list`, which lies at `path`.
pub(super) fn refuse_slips(
    list: &str,
    foreign: &Foreign,
    version: u32,
    path: impl Fn(&str) -> String,
) -> Result<(), Flaw> {
    foreign.fields().try_for_each(|field| {
        meant(list, field, version).map_or(Ok(()), |meant| {
            let cause = format!("unknown field; did you mean `{meant}`?");
            Err(Flaw::new(cause).in_field(path(field.0)))
        })
    })
}

/// The unknown fields of an entry of `list`, as a file of `version` can hold them.
///
/// What slept in a version 1 file would wake in version 2, so there `secret` becomes `v1_secret`.
pub(in crate::formats) fn kept_unread(list: &str, foreign: &Foreign, version: u32) -> Foreign {
    let mut foreign = foreign.clone();
    if version > 1 {
        foreign.set_aside("v1_", |name, json| {
            version_2_field(list, name).is_some() || meant(list, (name, json), version).is_some()
        });
    }
    foreign
}
