//! The drawings that each sprite is made of.

use super::{CELL, Facing, Furniture, Image, Pose, Skin, Sprite, relief::Relief};
use crate::dungeon::theme::drawings::{CORRIDORS, FLOORS};

impl Skin {
    pub fn image(&self, sprite: Sprite) -> Image {
        let is_themed = self.is_themed();
        let door =
            |names: [&str; 2], facing: Facing| self.layers(&["corridor_0", names[facing as usize]]);
        self.drawing(match sprite {
            Sprite::Floor(n) => return self.on(b'f', FLOORS[usize::from(n)]),
            Sprite::Corridor(n) => return self.on(b'c', CORRIDORS[usize::from(n)]),
            Sprite::ShadedFloor => return self.layers(&["floor_0", "shadow"]),
            Sprite::ShadedCorridor => return self.layers(&["corridor_0", "shadow"]),
            Sprite::Wall(open) if is_themed => {
                return self.stack([Sprite::Floor(0), Sprite::Relief(Relief::of_wall(open))]);
            }
            Sprite::Wall(sides) => return self.layers(&wall_layers(sides)),
            Sprite::Pillar if is_themed => {
                return self.stack([Sprite::Floor(0), Sprite::Furniture(Furniture::Pillar)]);
            }
            Sprite::Pillar => return self.layers(&["floor_0", "pillar"]),
            Sprite::Door(facing) => return door(["door_across", "door_along"], facing),
            Sprite::LockedDoor(facing) => return door(["locked_across", "locked_along"], facing),
            Sprite::OpenDoor(facing) => return door(["open_across", "open_along"], facing),
            // These are drawn heading north.
            Sprite::OneWay(heading) => return self.drawing("one_way").turned(heading as u8),
            Sprite::Barred(heading) => return self.drawing("barred").turned(heading as u8),
            Sprite::Furniture(Furniture::Barrel) if !is_themed => "cask",
            Sprite::Furniture(kind) => match kind.words().first() {
                Some(name) if !is_themed => name,
                _ => return self.posed(kind, Pose::ALONE),
            },
            Sprite::Posed(kind, pose) => return self.posed(kind, pose),
            Sprite::Creature(creature) => return self.drawing(creature.name()).shadowed(),
            Sprite::Own(index) => match self.own_kinds().get(usize::from(index)) {
                Some(name) => return self.drawing(name).shadowed(),
                None => "bundle",
            },
            Sprite::Relief(relief) => return relief.image(self),
            Sprite::Glow(glow) => return glow.image(self),
            Sprite::Painted(stamp, cut) => match self.painter() {
                Some(painter) => return cut.image(&painter.tileset, stamp),
                None => "bundle",
            },
            Sprite::Icon(icon) if is_themed => return self.icon(icon.name()),
            Sprite::Icon(icon) => icon.name(),
            Sprite::Key => "key",
            Sprite::Start => "start",
            Sprite::Boss => "boss",
            Sprite::Hero => "hero",
            Sprite::Shrine => "shrine",
            Sprite::SmallKey => "small_key",
            Sprite::Lever => "lever",
            Sprite::SmallLock => "small_lock",
            Sprite::Secret => "secret",
            Sprite::StairsUp => "stairs_up",
            Sprite::StairsDown => "stairs_down",
            Sprite::Drop => "drop",
            Sprite::Landing => "landing",
            Sprite::Footprint => "solid",
            Sprite::Block => "block",
            Sprite::Bundle => "bundle",
            Sprite::OpenChest => "open_chest",
            Sprite::SprungTrap => "sprung_trap",
            Sprite::Slain => "slain",
        })
    }

    /// `sprites` over one another, from the bottom.
    pub fn stack(&self, sprites: impl IntoIterator<Item = Sprite>) -> Image {
        stacked(sprites.into_iter().map(|sprite| self.image(sprite)))
    }

    fn layers(&self, names: &[&str]) -> Image {
        stacked(names.iter().map(|name| self.drawing(name)))
    }

    /// Over the colour of `letter`, so that no drawing leaves a hole in the ground.
    fn on(&self, letter: u8, name: &str) -> Image {
        stacked(
            [
                Image::from_fn(|_, _| self.pixel(letter)),
                self.drawing(name),
            ]
            .into_iter(),
        )
    }

    /// An object that shares its name with a piece of furniture keeps its own drawing.
    fn icon(&self, name: &str) -> Image {
        match Furniture::ALL.iter().any(|kind| kind.name() == name) {
            true => Self::PLAIN.drawing(name),
            false => self.drawing(name),
        }
    }
}

fn stacked(layers: impl Iterator<Item = Image>) -> Image {
    let layers = Vec::from_iter(layers);
    let side = layers.iter().map(|layer| layer.width).fold(CELL, u32::max);
    let mut image = Image::clear(side, side);
    (layers.iter()).for_each(|layer| image.paint(&layer.scaled(side), 0, 0));
    image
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
