//! Which colour each terrain wears: as the designer names it, or as its name suggests.

use super::{
    ground::Terrain,
    set::Kind,
    stamp::Stamp,
    tileset::{Tileset, class_key},
};
use crate::wording::excerpt;

/// The name that leaves the void unpainted.
const NONE: &str = "none";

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

/// The colours chosen so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Choices {
    /// For each terrain.
    pub colours: [Option<ColourId>; 4],
    /// Whether the void is left unpainted.
    pub is_void_bare: bool,
}

impl Choices {
    /// Those that are `named`, and for the rest a guess, where one is clear.
    pub fn new(tileset: &Tileset, named: &[(Terrain, &str)]) -> Result<Self, PaintError> {
        let mut choices = Self::default();
        let found = Vec::from_iter(named.iter().map(|&(_, name)| tileset.called(name)));
        for (&(terrain, name), ids) in named.iter().zip(&found) {
            // Of colours with one name, that whose set holds most of the others is meant.
            let company = |id: &&ColourId| {
                let is_near = |ids: &&Vec<ColourId>| ids.iter().any(|it| it.set == id.set);
                found.iter().filter(is_near).count()
            };
            let id = ids.iter().rev().max_by_key(company).copied();
            let is_bare = terrain == Terrain::Void && id.is_none() && class_key(name) == NONE;
            if id.is_none() && !is_bare {
                let cause = format!("no tile has a colour called {:?}", excerpt(name));
                return Err(tileset.error(cause));
            }
            choices.colours[terrain as usize] = id;
            if terrain == Terrain::Void {
                choices.is_void_bare = is_bare;
            }
        }
        for terrain in Terrain::ALL {
            if named.iter().all(|&(it, _)| it != terrain) {
                choices.colours[terrain as usize] = choices.guess(tileset, terrain);
            }
        }
        for [unknown, known] in [
            [Terrain::Floor, Terrain::Wall],
            [Terrain::Wall, Terrain::Floor],
        ] {
            let other = choices.the_other(tileset, known);
            let colour = &mut choices.colours[unknown as usize];
            *colour = colour.or(other);
        }
        Ok(choices)
    }

    /// The colour of each terrain.
    pub(super) fn complete(self, tileset: &Tileset) -> Result<[ColourId; 4], PaintError> {
        let unknown = match self.colours {
            [Some(floor), _, Some(wall), _] if floor == wall => {
                let name = excerpt(tileset.label(floor));
                return Err(tileset.error(format!("the floor and the walls are both {name}")));
            }
            [Some(floor), corridor, Some(wall), void] => {
                return Ok([floor, corridor.unwrap_or(floor), wall, void.unwrap_or(wall)]);
            }
            [None, _, None, _] => "the floor or the walls",
            [None, ..] => "the floor",
            _ => "the walls",
        };
        Err(tileset.error(format!(
            "no colour is chosen for {unknown}, and no name makes it clear"
        )))
    }

    /// The one free colour that is called after `terrain`, or failing that has its name as a word.
    fn guess(&self, tileset: &Tileset, terrain: Terrain) -> Option<ColourId> {
        let words: &[&str] = match terrain {
            Terrain::Floor => &["floor", "floors", "ground"],
            Terrain::Corridor => &["corridor", "corridors", "hallway", "passage"],
            Terrain::Wall => &["wall", "walls"],
            Terrain::Void => &["void"],
        };
        let is_word = |word: &str| words.contains(&class_key(word).as_str());
        let has_word = |name: &str| name.split(|c: char| !c.is_alphabetic()).any(is_word);
        let called = |fits: &dyn Fn(&str) -> bool| -> Vec<_> {
            let free = self.free(tileset);
            free.filter(|&id| fits(tileset.own_name(id))).collect()
        };
        match (&called(&is_word)[..], &called(&has_word)[..]) {
            (&[only], _) | ([], &[only]) => Some(only),
            // Of several, that in the set of another terrain.
            (several, _) => only(
                several
                    .iter()
                    .copied()
                    .filter(|id| self.colours.iter().flatten().any(|it| it.set == id.set)),
            ),
        }
    }

    /// The colour that shares a set of two with that of `terrain`.
    fn the_other(&self, tileset: &Tileset, terrain: Terrain) -> Option<ColourId> {
        let known = self.colours[terrain as usize]?;
        let set = &tileset.0.sets[known.set];
        let other = only(self.free(tileset).filter(|id| id.set == known.set))?;
        (set.colours.len() == 2 && set.joins(known.colour, other.colour)).then_some(other)
    }

    fn free(&self, tileset: &Tileset) -> impl Iterator<Item = ColourId> {
        (tileset.colours()).filter(|&id| !self.colours.contains(&Some(id)))
    }

    /// Names that [`Choices::new`] turns into these again.
    pub fn names(&self, tileset: &Tileset) -> Vec<(Terrain, String)> {
        let name = |terrain: Terrain| match self.colours[terrain as usize] {
            Some(id) => Some(tileset.label(id)),
            None if terrain == Terrain::Void && self.is_void_bare => Some(NONE.to_owned()),
            // So that no guess takes its place.
            None => Some(tileset.label(self.colours[terrain.kin()[1] as usize]?))
                .filter(|_| matches!(terrain, Terrain::Corridor | Terrain::Void)),
        };
        let named = Terrain::ALL.into_iter().map(|it| Some((it, name(it)?)));
        named.flatten().collect()
    }
}

fn only(mut ids: impl Iterator<Item = ColourId>) -> Option<ColourId> {
    ids.next().filter(|_| ids.next().is_none())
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
    fn called(&self, name: &str) -> Vec<ColourId> {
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

    fn error(&self, cause: String) -> PaintError {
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
