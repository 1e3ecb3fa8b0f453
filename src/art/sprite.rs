//! The pictures that a map is made of, and which one each tile wears.

use super::{CELL, Image, sheet::drawing};
use crate::{
    Grid, Pos,
    dungeon::{Icon, Tile},
};

/// Which way a door's leaf runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Facing {
    /// Left to right, so the player passes north or south.
    Across,
    /// Top to bottom, so the player passes east or west.
    Along,
}

impl Facing {
    /// That of a door at `pos`.
    pub fn at(tiles: &Grid<Tile>, pos: Pos) -> Self {
        let is_open = |pos| u8::from(tiles.get(pos).is_some_and(|tile| tile.is_walkable()));
        let [north, east, south, west] = pos.neighbours().map(is_open);
        if east + west > north + south {
            Self::Along
        } else {
            Self::Across
        }
    }
}

impl Tile {
    /// Its class in an export.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Void => "void",
            Self::Wall => "wall",
            Self::Floor => "floor",
            Self::Corridor => "corridor",
            Self::Door => "door",
        }
    }
}

/// One picture of [`CELL`] by [`CELL`] pixels. Those up to `OpenDoor` are opaque.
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
        image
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

/// The picture of the tile at `pos`, which is none for void. Every door is drawn shut and unlocked.
pub(crate) fn terrain(tiles: &Grid<Tile>, pos: Pos) -> Option<Sprite> {
    let tile = |pos| tiles.get(pos).copied().unwrap_or_default();
    let around = || pos.neighbours().map(tile);
    let is_shaded = || tile(Pos::new(pos.x, pos.y - 1)) == Tile::Wall;
    Some(match tile(pos) {
        Tile::Void => return None,
        Tile::Floor if is_shaded() && !is_pillar(tiles, Pos::new(pos.x, pos.y - 1)) => {
            Sprite::ShadedFloor
        }
        Tile::Floor => Sprite::Floor([0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3][noise(pos)]),
        Tile::Corridor if is_shaded() => Sprite::ShadedCorridor,
        Tile::Corridor => Sprite::Corridor(noise(pos) as u8 % 2),
        Tile::Door => Sprite::Door(Facing::at(tiles, pos)),
        Tile::Wall if is_pillar(tiles, pos) => Sprite::Pillar,
        Tile::Wall => {
            // A door continues the wall, so no edge is drawn against it.
            let bit = |(side, tile)| u8::from(!matches!(tile, Tile::Wall | Tile::Door)) << side;
            Sprite::Wall(around().into_iter().enumerate().map(bit).sum())
        }
    })
}

fn is_pillar(tiles: &Grid<Tile>, pos: Pos) -> bool {
    let is_floor = |&pos: &Pos| tiles.get(pos) == Some(&Tile::Floor);
    pos.neighbours().iter().all(is_floor)
}

/// A number below 16 that shows no pattern from tile to tile.
fn noise(pos: Pos) -> usize {
    let mixed = (pos.x as u32).wrapping_mul(0x9e37_79b1) ^ (pos.y as u32).wrapping_mul(0x85eb_ca6b);
    ((mixed ^ (mixed >> 15)).wrapping_mul(0xc2b2_ae35) >> 28) as usize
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
            assert_eq!(is_opaque, sprite.tile().is_some(), "{sprite:?}");
            assert!(!seen.contains(&image), "{sprite:?}");
            seen.push(image);
        }
    }
}
