//! The sprites that exported maps refer to, in one image.

use std::{collections::BTreeMap, sync::LazyLock};

use super::{Creature, Facing, Furniture, Image, Skin, Sprite};
use crate::{
    Direction,
    dungeon::{Icon, theme::drawings},
};

/// In the order of the atlas. Exported maps refer to it, so add only at the end.
static SPRITES: LazyLock<Vec<Sprite>> = LazyLock::new(|| plain().chain(themed()).collect());

static PLACES: LazyLock<BTreeMap<Sprite, u32>> =
    LazyLock::new(|| SPRITES.iter().copied().zip(0..).collect());

fn plain() -> impl Iterator<Item = Sprite> {
    let doors = [Sprite::Door, Sprite::LockedDoor, Sprite::OpenDoor];
    (0..4)
        .map(Sprite::Floor)
        .chain([
            Sprite::ShadedFloor,
            Sprite::Corridor(0),
            Sprite::Corridor(1),
            Sprite::ShadedCorridor,
        ])
        .chain((0..16).map(Sprite::Wall))
        .chain([Sprite::Pillar])
        .chain(
            doors
                .into_iter()
                .flat_map(|door| [Facing::Across, Facing::Along].map(door)),
        )
        .chain([
            Sprite::Key,
            Sprite::Start,
            Sprite::Boss,
            Sprite::Hero,
            Sprite::Shrine,
        ])
        .chain(Icon::ALL.map(Sprite::Icon))
        .chain([Sprite::SmallKey, Sprite::Lever, Sprite::SmallLock])
        .chain(Direction::ALL.map(Sprite::OneWay))
        .chain(Direction::ALL.map(Sprite::Barred))
        .chain([Sprite::Secret, Sprite::StairsUp, Sprite::StairsDown])
        .chain([Sprite::Drop, Sprite::Landing])
        .chain([Sprite::Footprint, Sprite::Block, Sprite::Bundle])
        .chain(Furniture::PLAIN.iter().copied().map(Sprite::Furniture))
}

fn themed() -> impl Iterator<Item = Sprite> {
    // A corner counts only between two walls.
    let is_distinct = |&bits: &u8| (bits >> 4) & (bits | (bits & 15) >> 1 | bits << 3) == 0;
    let added = Furniture::ALL[Furniture::PLAIN.len()..].iter().copied();
    let posed = |&kind: &Furniture| kind.poses().map(move |pose| Sprite::Posed(kind, pose));
    ((16..=u8::MAX).filter(is_distinct).map(Sprite::Wall))
        .chain([Sprite::OpenChest, Sprite::SprungTrap, Sprite::Slain])
        .chain(Creature::ALL.map(Sprite::Creature))
        .chain(added.map(Sprite::Furniture))
        .chain(Furniture::ALL.iter().flat_map(posed))
        .chain((0..drawings::MOST as u8).map(Sprite::Own))
}

impl Sprite {
    /// The sprites in one row of the atlas.
    pub const COLUMNS: u32 = 8;

    /// Every sprite that an atlas can hold, in its order.
    pub fn all() -> &'static [Self] {
        &SPRITES
    }

    /// Its place in [`Sprite::all`], or that of the nearest thing there.
    pub fn index(self) -> u32 {
        let nearest = match self {
            Self::Posed(kind, pose) => {
                [Self::Posed(kind, pose.simplified()), Self::Furniture(kind)]
            }
            _ => [self, Self::Wall(0)],
        };
        let place = nearest.iter().find_map(|sprite| PLACES.get(sprite));
        place.copied().unwrap_or_default()
    }

    /// Its column and row in the atlas.
    pub fn cell(self) -> [u32; 2] {
        let index = self.index();
        [index % Self::COLUMNS, index / Self::COLUMNS]
    }
}

impl Skin {
    /// Those in its atlas. A theme's begin with those of no theme, in the same places.
    pub fn sprites(&self) -> &'static [Sprite] {
        let count = match self.is_themed() {
            true => SPRITES.len() - drawings::MOST + self.own_kinds().len(),
            false => plain().count(),
        };
        &SPRITES[..count]
    }

    /// Each of `sprites` in its [`Sprite::cell`] of `side` pixels, with no gaps.
    pub fn atlas(&self, sprites: &[Sprite], side: u32) -> Image {
        let rows = (sprites.len() as u32).div_ceil(Sprite::COLUMNS);
        let mut atlas = Image::clear(Sprite::COLUMNS * side, rows * side);
        for &sprite in sprites {
            let [column, row] = sprite.cell();
            atlas.paint(&self.image(sprite).scaled(side), column * side, row * side);
        }
        atlas
    }
}
