//! The pictures that a map is made of.

use super::{Creature, Facing, Furniture, Pose, glow::Glow, painted::Cut, relief::Relief};
use crate::{
    Direction,
    dungeon::{Icon, Item, Tile},
    wang::Stamp,
};

/// One picture of [`CELL`](super::CELL) by `CELL` pixels. Those up to `OpenDoor` are terrain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Sprite {
    /// One of four flagstones.
    Floor(u8),
    /// Floor in the shadow of a wall.
    ShadedFloor,
    /// One of two patches of cobbles.
    Corridor(u8),
    ShadedCorridor,
    /// A bit for each side that no wall adjoins, clockwise from north. The south shows bricks.
    /// With a theme, four more say the same of each corner between two walls, from the north-east.
    Wall(u8),
    Pillar,
    Door(Facing),
    LockedDoor(Facing),
    OpenDoor(Facing),
    /// White, to be tinted with [`key_colour`](super::key_colour).
    Key,
    Start,
    Boss,
    Hero,
    Shrine,
    Icon(Icon),
    /// White, like `Key`.
    SmallKey,
    /// White, like `Key`.
    Lever,
    /// Over a door that spends a key.
    SmallLock,
    /// Over a door.
    OneWay(Direction),
    /// Over a door. The bar lies on the side from which it opens.
    Barred(Direction),
    /// Over the wall that hides a door.
    Secret,
    StairsUp,
    StairsDown,
    /// A pit, down which there is no way back.
    Drop,
    /// Where a one-way stair ends.
    Landing,
    /// The dark square that goes with a solid prop.
    Footprint,
    /// A solid prop of a kind that has no picture.
    Block,
    /// Any other prop of such a kind.
    Bundle,
    Furniture(Furniture),
    // Only a level with a theme, or a playtest, shows the rest.
    /// Furniture that is turned, or joined to its neighbours.
    Posed(Furniture, Pose),
    Creature(Creature),
    /// One of the theme's own drawings, by its place among them.
    Own(u8),
    OpenChest,
    SprungTrap,
    /// What is left of a monster.
    Slain,
    /// Over a tile in a wall or beside one.
    Relief(Relief),
    /// Over a tile near a flame.
    Glow(Glow),
    /// A tile of the designer's own tileset. Its picture is square, and of any size.
    Painted(Stamp, Cut),
}

impl Sprite {
    /// That of an item called `name`, which `is_spent` if some door uses it up.
    pub fn of_item(name: &str, is_spent: bool) -> Self {
        match Item::lever_number(name) {
            Some(_) => Self::Lever,
            None if is_spent => Self::SmallKey,
            None => Self::Key,
        }
    }

    /// The tile that it shows, if it is terrain.
    pub fn tile(self) -> Option<Tile> {
        match self {
            Self::Floor(_) | Self::ShadedFloor => Some(Tile::Floor),
            Self::Corridor(_) | Self::ShadedCorridor => Some(Tile::Corridor),
            Self::Wall(_) | Self::Pillar => Some(Tile::Wall),
            Self::Door(_) | Self::LockedDoor(_) | Self::OpenDoor(_) => Some(Tile::Door),
            _ => None,
        }
    }
}
