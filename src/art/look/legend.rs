//! What the pieces mean, in words and as characters for a terminal.

use std::collections::{BTreeMap, BTreeSet};

use super::{Look, Part, Piece, door::signs};
use crate::{
    Direction,
    art::{Facing, Furniture, Rgb, Skin, Sprite},
    dungeon::{Dungeon, Icon},
};

/// One line of a legend.
pub(crate) struct Entry {
    /// From the bottom.
    pub sprites: Vec<Sprite>,
    pub tint: Option<Rgb>,
    pub words: String,
}

impl Sprite {
    /// The character that stands for it in a terminal, and what both mean.
    pub fn meaning(self) -> (char, &'static str) {
        match self {
            Self::Start | Self::Hero => ('@', "start"),
            Self::Boss => ('>', "goal"),
            Self::Door(_) | Self::OpenDoor(_) => ('+', "door"),
            Self::LockedDoor(_) => ('A', "locked door"),
            Self::Key | Self::Shrine => ('a', "its key"),
            Self::Icon(_) | Self::Own(_) => ('$', "object"),
            Self::OpenChest | Self::SprungTrap | Self::Slain => ('$', "object"),
            Self::Creature(_) => ('Ω', "monster"),
            Self::Posed(Furniture::Water, _) => ('≈', "water"),
            Self::Posed(Furniture::Moss | Furniture::Grass, _) => ('"', "growth"),
            Self::Posed(kind, _) if kind.is_flat() => ('░', "floor covering"),
            Self::Posed(kind, _) if kind.is_alight() => ('*', "flame"),
            Self::SmallKey => ('!', "small key"),
            Self::Lever => ('/', "lever"),
            Self::SmallLock => ('%', "door that spends a key"),
            Self::OneWay(heading) => (['↑', '→', '↓', '←'][heading as usize], "one-way door"),
            Self::Barred(heading) => (
                ['⇑', '⇒', '⇓', '⇐'][heading as usize],
                "barred door, opens this way",
            ),
            Self::Secret => ('~', "secret door"),
            Self::StairsUp => ('▲', "stairs up"),
            Self::StairsDown => ('▼', "stairs down"),
            Self::Drop => ('●', "drop, with no way back"),
            Self::Landing => ('○', "where a one-way stair ends"),
            Self::Footprint => ('&', "solid prop"),
            Self::Block | Self::Bundle | Self::Furniture(_) | Self::Posed(..) => (':', "prop"),
            Self::Floor(_) | Self::ShadedFloor | Self::Glow(_) | Self::Painted(..) => {
                ('.', "floor")
            }
            Self::Corridor(_) | Self::ShadedCorridor => (',', "corridor"),
            Self::Wall(_) | Self::Pillar | Self::Relief(_) => ('#', "wall"),
        }
    }

    /// The one of its kind that a legend shows.
    pub fn typical(self) -> Self {
        match self {
            Self::Door(_) => Self::Door(Facing::Across),
            Self::LockedDoor(_) => Self::LockedDoor(Facing::Across),
            Self::OneWay(_) => Self::OneWay(Direction::East),
            Self::Barred(_) => Self::Barred(Direction::East),
            Self::Shrine => Self::Key,
            Self::Icon(_) | Self::Own(_) => Self::Icon(Icon::Chest),
            Self::Block | Self::Furniture(_) => Self::Bundle,
            other => other,
        }
    }
}

impl Look {
    /// An entry for each kind of door and stair on the map, and then for each item, object and prop.
    pub fn legend(&self, dungeon: &Dungeon) -> Vec<Entry> {
        let mut symbols = BTreeSet::new();
        let (mut items, mut objects, mut props) = <(Tally, Tally, Tally)>::default();
        for piece in &self.pieces {
            match piece.part {
                Part::Door(index) => {
                    symbols.insert(Sprite::Door(Facing::Across));
                    symbols
                        .extend(signs(&dungeon.doors[index], Facing::Across).map(Sprite::typical));
                }
                Part::Stair(..) => _ = symbols.insert(piece.face),
                Part::Item(index) => {
                    items.add(item_words(piece, &dungeon.items[index].name), piece)
                }
                Part::Object(index) => objects.add(dungeon.objects[index].kind.clone(), piece),
                Part::Prop(_) if piece.face == Sprite::Furniture(Furniture::Cracks) => {
                    props.add("cracks, beside a secret door".to_owned(), piece);
                }
                // A theme's furniture speaks for itself, and has too many kinds to list.
                Part::Prop(_) if piece.pose.is_some() => {}
                Part::Prop(index) => {
                    let prop = &dungeon.props[index];
                    let solid = if prop.solid { ", solid" } else { "" };
                    props.add(format!("{}{solid}", prop.kind), piece);
                }
                Part::Start | Part::Goal => {}
            }
        }
        (symbols.into_iter().map(|sprite| symbol(&self.skin, sprite)))
            .chain(items.entries(2))
            .chain(objects.entries(1))
            .chain(props.entries(usize::MAX))
            .collect()
    }
}

fn symbol(skin: &Skin, sprite: Sprite) -> Entry {
    let under = match sprite {
        Sprite::SmallLock | Sprite::OneWay(_) | Sprite::Barred(_) => {
            Some(Sprite::Door(Facing::Across))
        }
        Sprite::Secret => Some(Sprite::Wall(0)),
        _ => None,
    };
    Entry {
        sprites: (under
            .into_iter()
            .chain([sprite])
            .map(|it| skin.legend_sprite(it)))
        .collect(),
        tint: None,
        words: sprite.meaning().1.to_owned(),
    }
}

fn item_words(piece: &Piece, name: &str) -> String {
    match piece.face {
        Sprite::Shrine => format!("key {name}, in a shrine"),
        Sprite::Key => format!("key {name}"),
        _ => name.to_owned(),
    }
}

/// For each wording, one piece that has it and how many do.
#[derive(Default)]
struct Tally<'a>(BTreeMap<String, (&'a Piece, usize)>);

impl<'a> Tally<'a> {
    fn add(&mut self, words: String, piece: &'a Piece) {
        self.0.entry(words).or_insert((piece, 0)).1 += 1;
    }

    /// A count is given from `worth_counting` up.
    fn entries(self, worth_counting: usize) -> impl Iterator<Item = Entry> {
        self.0
            .into_iter()
            .map(move |(words, (piece, count))| Entry {
                sprites: piece.sprites.iter().copied().chain(piece.emblem).collect(),
                tint: piece.tint,
                words: if count < worth_counting {
                    words
                } else {
                    format!("{words} × {count}")
                },
            })
    }
}
