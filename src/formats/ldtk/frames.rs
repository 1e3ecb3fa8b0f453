//! Which part of the map each LDtk level shows.

use std::collections::BTreeSet;

use crate::{
    Rect,
    dungeon::{Dungeon, Tile},
    formats::markers::Marker,
};

/// One level's part of the map.
pub(super) struct Frame<'a> {
    pub rect: Rect,
    /// That of its floor, if it is one.
    pub name: Option<&'a str>,
    /// Unique, and fit to be a name in a game's code.
    pub identifier: String,
}

impl<'a> Frame<'a> {
    pub fn whole(dungeon: &Dungeon) -> Self {
        Self {
            rect: dungeon.tiles.bounds(),
            name: None,
            identifier: "Dungeon".to_owned(),
        }
    }

    /// One for each floor, unless something would then lie in none of them, or in two.
    pub fn floors(dungeon: &'a Dungeon, markers: &[Marker]) -> Option<Vec<Self>> {
        let mut covered = dungeon.tiles.same_size(false);
        for (index, floor) in dungeon.floors.iter().enumerate() {
            let mut before = dungeon.floors[..index].iter();
            if before.any(|other| other.rect.overlaps(floor.rect)) {
                return None;
            }
            covered.fill(floor.rect, true);
        }
        let is_on_one = |Marker { rect, .. }: &Marker| {
            (dungeon.floors.iter()).any(|floor| floor.rect.intersection(*rect) == *rect)
        };
        let mut tiles = dungeon.tiles.cells().iter().zip(covered.cells());
        let is_split = tiles.all(|(&tile, &is_covered)| is_covered || tile == Tile::Void);
        let mut taken = BTreeSet::new();
        let frames = dungeon.floors.iter().map(|floor| Self {
            rect: floor.rect,
            name: Some(&floor.name),
            identifier: identifier(&floor.name, &mut taken),
        });
        (is_split && markers.iter().all(is_on_one)).then(|| frames.collect())
    }
}

/// LDtk allows letters, digits and underscores, and begins with a capital.
fn identifier(name: &str, taken: &mut BTreeSet<String>) -> String {
    let words = name.split(|letter: char| !letter.is_ascii_alphanumeric());
    let mut name = Vec::from_iter(words.filter(|word| !word.is_empty())).join("_");
    match name
        .get_mut(..1)
        .filter(|first| first.starts_with(char::is_alphabetic))
    {
        Some(first) => first.make_ascii_uppercase(),
        None => name = format!("Floor_{name}").trim_end_matches('_').to_owned(),
    }
    let (mut unique, mut number) = (name.clone(), 1);
    while !taken.insert(unique.clone()) {
        number += 1;
        unique = format!("{name}_{number}");
    }
    unique
}
