//! A theme's walls, drawn from their outline: a coping round each room, a face wherever a wall is
//! seen from the south, and the shadow that both cast.

use std::array::from_fn;

use super::{
    Image, Skin,
    image::{blend, opaque},
    palette,
    pose::AROUND,
    terrain::noise,
};
use crate::{
    Pos,
    dungeon::theme::{art::Walls, drawings::BRICKS},
};

/// The height of a wall's face, in pixels.
const FACE: usize = 10;
/// The width of its coping.
const COPING: usize = 6;

/// The outline of one tile.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Block(u8);

impl Block {
    pub const OPEN: Self = Self(0);
    pub const SOLID: Self = Self(16);

    /// That of the tile at `pos`, among `walls` that stand wherever `is_solid`.
    pub fn at(pos: Pos, walls: Walls, is_solid: impl Fn(Pos) -> bool) -> Self {
        let here = is_solid(pos);
        let is_cut = |&Pos { x, y }: &Pos| {
            let differs =
                |across: i32, down: i32| is_solid(pos + Pos::new(across * x, down * y)) != here;
            let juts = differs(1, 0) && differs(0, 1) && differs(1, 1);
            // A step in a round wall has short faces, each of which ends against the next step.
            let is_step = || match (!differs(1, -1), !differs(-1, 1)) {
                (true, true) => true,
                (true, false) => !differs(-2, 1),
                (false, true) => !differs(1, -2),
                (false, false) => false,
            };
            juts && (walls == Walls::Natural
                || here && !differs(-1, 0) && !differs(0, -1) && is_step())
        };
        let corners = AROUND[4..].iter().enumerate();
        let cuts: u8 = corners.map(|(nth, by)| u8::from(is_cut(by)) << nth).sum();
        Self(cuts | u8::from(here) << 4)
    }

    pub fn is_solid(self) -> bool {
        self.0 & Self::SOLID.0 != 0
    }

    /// The way to each corner that is cut off, or for floor, filled in.
    pub fn cuts(self) -> impl Iterator<Item = Pos> {
        (0..4)
            .filter(move |nth| self.0 >> nth & 1 == 1)
            .map(|nth| AROUND[4 + nth])
    }

    /// A bit for each solid pixel of row `y`, where a corner is cut by `cut` pixels.
    fn row(self, y: i32, cut: i32) -> u64 {
        let corner = |by: Pos| {
            let width = (cut - if by.y < 0 { y } else { 15 - y }).max(0);
            ((1 << width) - 1) << if by.x < 0 { 0 } else { 16 - width }
        };
        let cuts = self.cuts().fold(0, |all, by| all | corner(by));
        if self.is_solid() {
            !cuts & 0xffff
        } else {
            cuts
        }
    }
}

/// What the walls look like on one tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Relief {
    /// The tile and the eight round it, row by row.
    blocks: [Block; 9],
    /// Which bricks it has, and how its edge is broken.
    variant: u8,
}

impl Relief {
    /// That of the tile at `pos`, unless it is far from any wall.
    pub(super) fn at(pos: Pos, walls: Walls, block: impl Fn(Pos) -> Block) -> Option<Self> {
        let blocks = from_fn(|nth| block(pos + Pos::new(nth as i32 % 3 - 1, nth as i32 / 3 - 1)));
        let shows_face = blocks[4] != Block::OPEN && blocks[7] != Block::SOLID;
        let variant = match walls {
            _ if blocks == [Block::SOLID; 9] => 0,
            Walls::Dressed if !shows_face => 0,
            Walls::Dressed => [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2][noise(pos)],
            Walls::Worn | Walls::Natural => (pos.x + pos.y).rem_euclid(3) as u8,
        };
        (blocks != [Block::OPEN; 9]).then_some(Self { blocks, variant })
    }

    /// That of a wall with square corners, with a bit for each of [`AROUND`] that is `open`.
    pub(super) fn of_wall(open: u8) -> Self {
        let mut blocks = [Block::SOLID; 9];
        let sides = open & 15;
        let open = open | (sides | sides >> 1 | sides << 3) << 4;
        for (_, by) in AROUND
            .iter()
            .enumerate()
            .filter(|(nth, _)| open >> nth & 1 == 1)
        {
            blocks[(4 + by.x + 3 * by.y) as usize] = Block::OPEN;
        }
        Self { blocks, variant: 0 }
    }

    /// Whether the tile's floor is hidden.
    pub(super) fn is_opaque(self) -> bool {
        self.blocks == [Block::SOLID; 9]
    }

    pub(super) fn image(self, skin: &Skin) -> Image {
        let solid = self.solid(skin.walls());
        let top = Mask(from_fn(|y| {
            (y..=y + FACE).fold(!0, |all, y| all & solid.0[y.min(47)])
        }));
        let (from_edge, from_wall) = (top.inverse().rings::<COPING>(), solid.rings::<5>());
        let (coping, bricks) = (
            skin.drawing("wall"),
            skin.drawing(BRICKS[usize::from(self.variant)]),
        );
        let [ink, dark, light] = b"kuT".map(|letter| skin.pixel(letter));
        let deep = opaque(palette::VOID);
        let shade = |alpha: u8| [12, 8, 14, alpha];
        Image::from_fn(|x, y| {
            let ring = |rings: &[Mask]| rings.iter().position(|mask| mask.has(x, y));
            if !solid.has(x, y) {
                // The light comes from the north-west.
                let cast = (1..6)
                    .find(|&far| solid.has(x - far / 2, y - far) || solid.has(x - far.min(3), y));
                let near = ring(&from_wall).map_or(0, |ring| [52, 36, 24, 14, 6][ring]);
                return shade(near + cast.map_or(0, |far| [0, 60, 56, 46, 30, 14][far as usize]));
            }
            if !top.has(x, y) {
                let height = (1..).find(|&down| !solid.has(x, y + down)).unwrap_or(1);
                let is_end = height == 1
                    || !solid.has(x - 1, y)
                    || !solid.has(x + 1, y)
                    || !solid.has(x, y - 1);
                let brick = blend(deep, bricks.at(x, FACE as i32 - height));
                let gloom = match height {
                    _ if is_end => 170,
                    10 => 110,
                    2..5 => 70 - 14 * height as u8,
                    _ => 0,
                };
                return blend(brick, shade(gloom));
            }
            let stone = blend(dark, coping.at(x, y));
            // A wall of one tile is coped right across, and so is the place where it meets another.
            let is_thin = || {
                [0, -6, 6]
                    .iter()
                    .any(|by| top.has(x, y + by) && top.width(x, y + by) <= 18)
            };
            match ring(&from_edge) {
                Some(0) if solid.has(x, y + 1) && !top.has(x, y + 1) => light,
                Some(0) => ink,
                Some(1) if top.has(x, y + 2) => blend(stone, [light[0], light[1], light[2], 150]),
                Some(1..5) => stone,
                _ if is_thin() => stone,
                Some(_) => blend(dark, shade(110)),
                // Hatching tells solid wall from nothing.
                None if self.is_opaque() && (x + y) % 8 == 0 => blend(dark, shade(190)),
                None => deep,
            }
        })
    }

    fn solid(self, walls: Walls) -> Mask {
        let cut = if walls == Walls::Natural { 8 } else { 15 };
        let straight = Mask(from_fn(|y| {
            let blocks = self.blocks[y / 16 * 3..][..3].iter().zip([0, 16, 32]);
            blocks
                .map(|(block, x)| block.row(y as i32 % 16, cut) << x)
                .sum()
        }));
        // It repeats every three tiles.
        let wander: &[u8; 48] = match walls {
            Walls::Dressed => return straight,
            Walls::Worn => b"222221122222222332222222211122222222223222211222",
            Walls::Natural => b"223344433221100011223333221112234443322100011122",
        };
        let by = |at: i32| {
            i32::from(wander[(at + 16 * i32::from(self.variant)).rem_euclid(48) as usize] - b'0')
                - 2
        };
        Mask(from_fn(|row| {
            let y = row as i32 - 16;
            let bit =
                |x: i32| u64::from(straight.has(x + by(x + y + 7), y + by(x + y))) << (x + 16);
            (-16..32).map(bit).sum()
        }))
    }
}

/// A bit for each pixel of a tile and the eight round it.
#[derive(Clone, Copy)]
struct Mask([u64; 48]);

impl Mask {
    /// `x` and `y` count from the middle tile's top left.
    fn has(&self, x: i32, y: i32) -> bool {
        self.0[(y + 16).clamp(0, 47) as usize] >> (x + 16).clamp(0, 47) & 1 == 1
    }

    fn inverse(&self) -> Self {
        Self(self.0.map(|row| !row & ((1 << 48) - 1)))
    }

    /// The length of the stretch of set bits through this one, along its row.
    fn width(&self, x: i32, y: i32) -> u32 {
        let row = self.0[(y + 16) as usize];
        (row >> (x + 16)).trailing_ones() + (row << (48 - x)).leading_ones()
    }

    /// All that lies within one pixel, within two, and so on, in a nearly round measure.
    fn rings<const N: usize>(mut self) -> [Self; N] {
        from_fn(|nth| {
            let (wide, rows) = (|row: u64| row | row << 1 | row >> 1, self.0);
            self.0 = from_fn(|y| {
                let beside = rows[y.saturating_sub(1)] | rows[(y + 1).min(47)];
                wide(rows[y]) | if nth % 2 == 1 { wide(beside) } else { beside }
            });
            self
        })
    }
}
