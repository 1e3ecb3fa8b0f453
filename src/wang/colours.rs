//! The colours of a tileset, and the names that they go by.

use super::{set::Kind, stamp::Stamp, tileset::Tileset};
use crate::wording::excerpt;

/// The most sets, and colours of each, that an error lists.
const MAX_LISTED: usize = 40;

/// The colours to paint with are not clear. The message lists those that there are.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{file}: {cause}{listing}")]
pub struct PaintError {
    file: String,
    pub(crate) cause: String,
    listing: String,
}

/// One colour of one set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ColourId {
    pub set: usize,
    /// Counted from 1.
    pub colour: u8,
}

impl Tileset {
    /// Those that some tile has.
    pub(crate) fn colours(&self) -> impl Iterator<Item = ColourId> {
        self.0.sets.iter().enumerate().flat_map(|(index, set)| {
            let used = set.used.iter();
            used.map(move |&colour| ColourId { set: index, colour })
        })
    }

    /// The tile that shows most of a colour.
    pub(crate) fn swatch(&self, id: ColourId) -> Option<Stamp> {
        let set = &self.0.sets[id.set];
        Some(set.nearest(set.whole(id.colour), id.colour).first()?.0)
    }

    /// The shortest name that means this colour alone.
    pub(crate) fn label(&self, id: ColourId) -> String {
        let (set, own) = (&self.0.sets[id.set].name, self.own_name(id));
        let names = [
            own.to_owned(),
            format!("{set}:{own}"),
            format!("{set}:{}", id.colour),
        ];
        let clear = names.into_iter().find(|name| self.called(name) == [id]);
        clear.unwrap_or_else(|| format!("{}:{}", id.set + 1, id.colour))
    }

    /// A colour with no name goes by that of its set.
    pub(crate) fn own_name(&self, id: ColourId) -> &str {
        let set = &self.0.sets[id.set];
        let own = set.colours[usize::from(id.colour) - 1].name.trim();
        if own.is_empty() { set.name.trim() } else { own }
    }

    /// The colours that `name` may mean: as `COLOUR`, as `SET:COLOUR` with either a number, or as a
    /// set that has only one.
    pub(super) fn called(&self, name: &str) -> Vec<ColourId> {
        let (name, sets) = (name.trim(), &self.0.sets);
        let is_like = |one: &str, other: &str| one.trim().eq_ignore_ascii_case(other.trim());
        let is_nth = |text: &str, nth: usize| text.trim().parse() == Ok(nth);
        let in_set = |id: ColourId| {
            let mut halves = name.match_indices([':', '/']).take(8);
            halves.any(|(at, _)| {
                let (set, colour) = (&name[..at], &name[at + 1..]);
                (is_like(set, &sets[id.set].name) || is_nth(set, id.set + 1))
                    && (is_like(colour, self.own_name(id)) || is_nth(colour, id.colour.into()))
            })
        };
        let readings: [&dyn Fn(ColourId) -> bool; 5] = [
            &|id| self.own_name(id) == name && !name.is_empty(),
            &|id| is_like(self.own_name(id), name) && !name.is_empty(),
            &in_set,
            &|id| sets[id.set].used.len() == 1 && is_like(&sets[id.set].name, name),
            &|id| is_nth(name, id.colour.into()),
        ];
        let mut found = (readings.into_iter())
            .map(|fits| Vec::from_iter(self.colours().filter(|&id| fits(id))));
        found.find(|ids| !ids.is_empty()).unwrap_or_default()
    }

    pub(super) fn error(&self, cause: String) -> PaintError {
        let mut listing = ". Its sets and their colours are:".to_owned();
        for (index, set) in self.0.sets.iter().enumerate().take(MAX_LISTED) {
            let name = |&colour: &u8| match set.colours[usize::from(colour) - 1].name.trim() {
                "" => excerpt(self.label(ColourId { set: index, colour })),
                name => excerpt(name),
            };
            let names = Vec::from_iter(set.used.iter().take(MAX_LISTED).map(name));
            let more = if set.used.len() > MAX_LISTED {
                ", …"
            } else {
                ""
            };
            let kind = match set.kind {
                Kind::Corner => "corner set",
                Kind::Edge => "edge set",
                Kind::Mixed => "mixed set",
                Kind::Classes => "whole tiles",
            };
            listing += &format!(
                "\n  {} ({kind}): {}{more}",
                excerpt(&set.name),
                names.join(", ")
            );
        }
        PaintError {
            file: self.0.file.clone(),
            cause,
            listing,
        }
    }
}
