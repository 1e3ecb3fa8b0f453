//! The pictures that a map is made of.

use super::{CELL, Facing, Furniture, Image, sheet::drawing};
use crate::{
    Direction,
    dungeon::{Icon, Item, Tile},
};

/// One picture of [`CELL`] by [`CELL`] pixels. Those up to `OpenDoor` are terrain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Sprite {
    /// One of four flagstones.
    Floor(u8),
    /// Floor in the shadow of a wall.
    ShadedFloor,
    /// One of two patches of cobbles.
    Corridor(u8),
    ShadedCorridor,
    /// A bit for each side that no wall adjoins, clockwise from north. The south shows bricks.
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
}

impl Sprite {
    /// Every sprite, in the order of the atlas. Exported maps refer to it, so add only at the end.
    pub fn all() -> impl Iterator<Item = Self> {
        let doors = [Self::Door, Self::LockedDoor, Self::OpenDoor];
        (0..4)
            .map(Self::Floor)
            .chain([
                Self::ShadedFloor,
                Self::Corridor(0),
                Self::Corridor(1),
                Self::ShadedCorridor,
            ])
            .chain((0..16).map(Self::Wall))
            .chain([Self::Pillar])
            .chain(
                doors
                    .into_iter()
                    .flat_map(|door| [Facing::Across, Facing::Along].map(door)),
            )
            .chain([Self::Key, Self::Start, Self::Boss, Self::Hero, Self::Shrine])
            .chain(Icon::ALL.map(Self::Icon))
            .chain([Self::SmallKey, Self::Lever, Self::SmallLock])
            .chain(Direction::ALL.map(Self::OneWay))
            .chain(Direction::ALL.map(Self::Barred))
            .chain([Self::Secret, Self::StairsUp, Self::StairsDown])
            .chain([Self::Drop, Self::Landing])
            .chain([Self::Footprint, Self::Block, Self::Bundle])
            .chain(Furniture::ALL.map(Self::Furniture))
    }

    /// That of an item called `name`, which `is_spent` if some door uses it up.
    pub fn of_item(name: &str, is_spent: bool) -> Self {
        match Item::lever_number(name) {
            Some(_) => Self::Lever,
            None if is_spent => Self::SmallKey,
            None => Self::Key,
        }
    }

    pub fn of_prop(kind: &str, is_solid: bool) -> Self {
        let unknown = if is_solid { Self::Block } else { Self::Bundle };
        Furniture::suggested(kind).map_or(unknown, Self::Furniture)
    }

    /// Its place in [`Sprite::all`].
    pub fn index(self) -> u32 {
        match self {
            Self::Floor(variant) => u32::from(variant),
            Self::ShadedFloor => 4,
            Self::Corridor(variant) => 5 + u32::from(variant),
            Self::ShadedCorridor => 7,
            Self::Wall(sides) => 8 + u32::from(sides),
            Self::Pillar => 24,
            Self::Door(facing) => 25 + facing as u32,
            Self::LockedDoor(facing) => 27 + facing as u32,
            Self::OpenDoor(facing) => 29 + facing as u32,
            Self::Key => 31,
            Self::Start => 32,
            Self::Boss => 33,
            Self::Hero => 34,
            Self::Shrine => 35,
            Self::Icon(icon) => 36 + icon as u32,
            Self::SmallKey => 46,
            Self::Lever => 47,
            Self::SmallLock => 48,
            Self::OneWay(heading) => 49 + heading as u32,
            Self::Barred(heading) => 53 + heading as u32,
            Self::Secret => 57,
            Self::StairsUp => 58,
            Self::StairsDown => 59,
            Self::Drop => 60,
            Self::Landing => 61,
            Self::Footprint => 62,
            Self::Block => 63,
            Self::Bundle => 64,
            Self::Furniture(furniture) => 65 + furniture as u32,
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

    pub fn image(self) -> Image {
        let mut image = Image::clear(CELL, CELL);
        for name in self.layers() {
            image.paint(&drawing(name), 0, 0);
        }
        match self {
            // These are drawn heading north.
            Self::OneWay(heading) | Self::Barred(heading) => {
                (0..heading as u8).fold(image, |image, _| image.turned())
            }
            _ => image,
        }
    }

    /// The drawings that it is made of, from the bottom.
    fn layers(self) -> Vec<&'static str> {
        let door = |names: [&'static str; 2], facing| vec!["corridor_0", names[facing as usize]];
        match self {
            Self::Floor(n) => vec![["floor_0", "floor_1", "floor_2", "floor_3"][usize::from(n)]],
            Self::ShadedFloor => vec!["floor_0", "shadow"],
            Self::Corridor(n) => vec![["corridor_0", "corridor_1"][usize::from(n)]],
            Self::ShadedCorridor => vec!["corridor_0", "shadow"],
            Self::Wall(sides) => wall_layers(sides),
            Self::Pillar => vec!["floor_0", "pillar"],
            Self::Door(facing) => door(["door_across", "door_along"], facing),
            Self::LockedDoor(facing) => door(["locked_across", "locked_along"], facing),
            Self::OpenDoor(facing) => door(["open_across", "open_along"], facing),
            Self::Key => vec!["key"],
            Self::Start => vec!["start"],
            Self::Boss => vec!["boss"],
            Self::Hero => vec!["hero"],
            Self::Shrine => vec!["shrine"],
            Self::Icon(icon) => vec![icon.name()],
            Self::SmallKey => vec!["small_key"],
            Self::Lever => vec!["lever"],
            Self::SmallLock => vec!["small_lock"],
            Self::OneWay(_) => vec!["one_way"],
            Self::Barred(_) => vec!["barred"],
            Self::Secret => vec!["secret"],
            Self::StairsUp => vec!["stairs_up"],
            Self::StairsDown => vec!["stairs_down"],
            Self::Drop => vec!["drop"],
            Self::Landing => vec!["landing"],
            Self::Footprint => vec!["solid"],
            Self::Block => vec!["block"],
            Self::Bundle => vec!["bundle"],
            Self::Furniture(Furniture::Barrel) => vec!["cask"],
            Self::Furniture(furniture) => vec![furniture.name()],
        }
    }
}

fn wall_layers(sides: u8) -> Vec<&'static str> {
    let [north, east, south, west] = [1, 2, 4, 8].map(|bit| sides & bit != 0);
    let layers = [
        ("wall", true),
        ("wall_south", south),
        ("wall_east", east),
        ("wall_west", west),
        ("wall_north", north),
        ("face_east", south && east),
        ("face_west", south && west),
    ];
    let shown = layers.into_iter().filter(|&(_, is_shown)| is_shown);
    shown.map(|(name, _)| name).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_sprite_has_its_own_place_and_its_own_picture() {
        let mut seen = Vec::new();
        for (index, sprite) in (0..).zip(Sprite::all()) {
            assert_eq!(sprite.index(), index);
            let image = sprite.image();
            let is_opaque = image.pixels.iter().all(|pixel| pixel[3] == 255);
            let is_flat = matches!(sprite, Sprite::Furniture(kind) if kind.is_flat());
            assert_eq!(is_opaque, sprite.tile().is_some() || is_flat, "{sprite:?}");
            assert!(!seen.contains(&image), "{sprite:?}");
            seen.push(image);
        }
        assert_eq!((seen.len() as u32).div_ceil(Sprite::COLUMNS), Sprite::ROWS);
    }
}
