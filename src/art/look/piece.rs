//! What is drawn on one tile, over the terrain.

use crate::{
    Pos,
    art::{Pose, Rgb, Sprite, key_colour, key_letter, palette},
    dungeon::Item,
};

#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub part: Part,
    pub pos: Pos,
    /// The one sprite that stands for it where there is room for no more.
    pub face: Sprite,
    /// From the bottom, each as large as the tile.
    pub sprites: Vec<Sprite>,
    /// How a prop of a level with a theme stands.
    pub pose: Option<Pose>,
    /// How far its sprites are moved toward the wall that it hangs on or backs onto, in pixels.
    pub shift: [i8; 2],
    /// Whether it is a prop that blocks the way.
    pub is_solid: bool,
    /// Drawn over the sprites, at a legible size however small the tiles are.
    pub emblem: Option<Sprite>,
    /// What the emblem is multiplied by.
    pub tint: Option<Rgb>,
    /// That of its dot on a map too small for sprites, if it matters enough to have one.
    pub colour: Option<Rgb>,
    /// Drawn in a row beside it.
    pub badges: Vec<Badge>,
}

impl Piece {
    /// Its face, turned and joined as it stands.
    pub fn posed(&self) -> Sprite {
        match (self.face, self.pose) {
            (Sprite::Furniture(kind), Some(pose)) => Sprite::Posed(kind, pose),
            (face, _) => face,
        }
    }

    /// One that shrinks with the tiles.
    pub(super) fn plain(part: Part, pos: Pos, face: Sprite) -> Self {
        Self {
            part,
            pos,
            face,
            sprites: vec![face],
            pose: None,
            shift: [0; 2],
            is_solid: false,
            emblem: None,
            tint: None,
            colour: None,
            badges: Vec::new(),
        }
    }

    /// One that can be found at any scale.
    pub(super) fn landmark(part: Part, pos: Pos, face: Sprite, colour: Rgb) -> Self {
        Self {
            sprites: Vec::new(),
            emblem: Some(face),
            colour: Some(colour),
            ..Self::plain(part, pos, face)
        }
    }
}

/// What a piece shows, by its index in the dungeon's list of such.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    Prop(usize),
    Object(usize),
    Door(usize),
    Stair(usize, End),
    Item(usize),
    Start,
    Goal,
}

/// One end of a stair.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum End {
    From,
    To,
}

/// A few letters on a plate, which match a key with its doors or a stair's two ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Badge {
    pub text: String,
    pub ink: Rgb,
    pub plate: Rgb,
}

impl Badge {
    /// That of the item called `name`, and of the doors that ask for it.
    pub fn of_item(name: &str) -> Self {
        let number = Item::lever_number(name).map(|number| number.to_string());
        Self {
            text: format!("{}{}", key_letter(name), number.unwrap_or_default()),
            ink: palette::INK,
            plate: key_colour(name),
        }
    }

    /// Light on dark, unlike an item's.
    pub(super) fn dark(text: impl ToString, ink: Rgb) -> Self {
        Self {
            text: text.to_string(),
            ink,
            plate: palette::INK,
        }
    }
}
