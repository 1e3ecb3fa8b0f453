//! The pool of light round a flame, on the flat map.

use super::{Furniture, Image, Rgb, Skin, Sprite};
use crate::{
    Pos, Rect,
    dungeon::{Dungeon, Icon, Tile},
};

/// The furthest that a lamp shines, in tiles.
pub(super) const REACH: i32 = 2;

const PLAIN_FLAME: Rgb = [0xff, 0xb4, 0x5a];

/// The part of a pool of light that falls on one tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Glow {
    /// From the lamp's tile.
    offset: [i8; 2],
    lamp: Lamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Lamp {
    Fire,
    Candle,
    /// Cold, in the colour of the theme's water.
    Crystal,
}

impl Lamp {
    pub fn of(kind: Furniture) -> Option<Self> {
        match kind {
            Furniture::Candles => Some(Self::Candle),
            Furniture::Crystal => Some(Self::Crystal),
            _ => kind.is_alight().then_some(Self::Fire),
        }
    }

    /// That of a prop or an object with this picture.
    pub fn of_sprite(face: Sprite) -> Option<Self> {
        match face {
            Sprite::Furniture(kind) => Self::of(kind),
            _ => (face == Sprite::Icon(Icon::Torch)).then_some(Self::Fire),
        }
    }

    pub fn colour(self, skin: &Skin) -> Rgb {
        match self {
            Self::Crystal => skin.colour(b'6'),
            _ => skin.paints().map_or(PLAIN_FLAME, |paints| paints.flame),
        }
    }

    /// How far it shines where another program does the lighting, in tiles.
    pub fn range(self) -> f32 {
        if self == Self::Fire { 6.0 } else { 3.0 }
    }

    /// The tiles that it lights from `pos`, which lie behind no wall.
    pub(super) fn shine(self, dungeon: &Dungeon, pos: Pos) -> impl Iterator<Item = (Pos, Glow)> {
        let reach = if self == Self::Fire { REACH } else { 1 };
        let lit = move |to: Pos| {
            let Pos { x, y } = to - pos;
            let is_open = |pos| matches!(dungeon.tile(pos), Tile::Floor | Tile::Corridor);
            // A wall is lit only on its face.
            let is_face = dungeon.tile(to) != Tile::Void && y < 0 && is_open(to + Pos::new(0, 1));
            let is_seen = is_open(pos + Pos::new(x / 2, y / 2)) && (is_open(to) || is_face);
            let offset = [x as i8, y as i8];
            is_seen.then_some((to, Glow { offset, lamp: self }))
        };
        Rect::at(pos).grown(reach).positions().filter_map(lit)
    }
}

impl Glow {
    pub(super) fn image(self, skin: &Skin) -> Image {
        const BANDS: i32 = 10;
        let strength = skin.paints().map_or(0, |paints| paints.glow as i32);
        let [r, g, b] = self.lamp.colour(skin);
        let radius = match self.lamp {
            Lamp::Fire => 16 * REACH + 8,
            Lamp::Candle => 20,
            Lamp::Crystal => 24,
        };
        Image::from_fn(|x, y| {
            // In half pixels, from the middle of the lamp's tile.
            let [x, y] =
                [(x, 0), (y, 1)].map(|(at, axis)| 2 * at - 15 + 32 * i32::from(self.offset[axis]));
            let band = (BANDS - (x * x + y * y).isqrt() * BANDS / (2 * radius)).max(0);
            [r, g, b, (band * (band + 3) * strength / 100) as u8]
        })
    }
}
