//! Which colour each terrain wears: as the designer names it, or as its name suggests.

use super::{
    colours::{ColourId, PaintError},
    ground::Terrain,
    tileset::{Tileset, class_key},
};
use crate::wording::excerpt;

/// The name that leaves the void unpainted.
const NONE: &str = "none";

/// The colours chosen so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Choices {
    /// For each terrain.
    pub colours: [Option<ColourId>; 4],
    /// Whether the void is left unpainted.
    pub is_void_bare: bool,
}

impl Choices {
    pub fn named(
        tileset: &Tileset,
        named: &[(Terrain, impl AsRef<str>)],
    ) -> Result<Self, PaintError> {
        let mut choices = Self::default();
        let found = Vec::from_iter(named.iter().map(|(_, name)| tileset.called(name.as_ref())));
        for ((terrain, name), ids) in named.iter().zip(&found) {
            let (terrain, name) = (*terrain, name.as_ref());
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
        Ok(choices)
    }

    /// These, and for the other terrains a guess, where one is clear.
    pub fn with_guesses(mut self, tileset: &Tileset) -> Self {
        use Terrain::*;
        for terrain in [Floor, Wall, Corridor, Void] {
            if self.colours[terrain as usize].is_none() && !(terrain == Void && self.is_void_bare) {
                self.colours[terrain as usize] = self.guess(tileset, terrain);
            }
        }
        for [unknown, known] in [[Floor, Wall], [Wall, Floor]] {
            let other = self.the_other(tileset, known);
            let colour = &mut self.colours[unknown as usize];
            *colour = colour.or(other);
        }
        self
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
        (set.used.len() == 2 && set.joins(known.colour, other.colour)).then_some(other)
    }

    fn free(&self, tileset: &Tileset) -> impl Iterator<Item = ColourId> {
        (tileset.colours()).filter(|&id| !self.colours.contains(&Some(id)))
    }

    /// What [`Choices::named`] turns into these again.
    pub fn names(&self, tileset: &Tileset) -> Vec<(Terrain, String)> {
        let name = |terrain| Some((terrain, tileset.label(self.colours[terrain as usize]?)));
        let bare = self.is_void_bare.then(|| (Terrain::Void, NONE.to_owned()));
        Terrain::ALL
            .into_iter()
            .filter_map(name)
            .chain(bare)
            .collect()
    }
}

fn only(mut ids: impl Iterator<Item = ColourId>) -> Option<ColourId> {
    ids.next().filter(|_| ids.next().is_none())
}
