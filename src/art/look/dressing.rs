//! Doors and things in the tiles of the designer's own tileset, by their classes.

use super::{Part, Piece};
use crate::{
    Pos, Seed,
    art::{Facing, Skin, Sprite, painted::Cut},
    dungeon::Dungeon,
    wang::Painter,
};

/// Gives `piece` the designer's tiles whose classes match.
pub(super) fn dress(dungeon: &Dungeon, painter: &Painter, piece: &mut Piece) {
    let seed = dungeon.seed.unwrap_or_default();
    let name = match piece.part {
        Part::Prop(index) => &dungeon.props[index].kind,
        Part::Object(index) => &dungeon.objects[index].kind,
        Part::Item(index) if piece.face != Sprite::Shrine => &dungeon.items[index].name,
        _ => "",
    };
    let pos = piece.pos;
    let own = |sprite| own_tile(painter, name, sprite, seed, pos);
    match piece.part {
        Part::Door(index) => {
            // The painter's ground has the wall that hides a door, and no leaf.
            piece.sprites.retain(|it| !matches!(it, Sprite::Wall(_)));
            let has_leaf = piece.sprites.iter().any(|it| it.tile().is_some());
            if !has_leaf && !dungeon.doors[index].secret {
                (piece.sprites).insert(0, Sprite::Door(Facing::at(&dungeon.tiles, pos)));
            }
            for sprite in piece.sprites.iter_mut().chain(&mut piece.emblem) {
                *sprite = own(*sprite).unwrap_or(*sprite);
            }
        }
        _ => match (own(piece.face), piece.emblem) {
            (None, _) => {}
            (own, Some(_)) => (piece.emblem, piece.tint) = (own, None),
            (Some(own), None) => (piece.sprites, piece.shift) = (vec![own], [0; 2]),
        },
    }
}

/// The tile for a thing called `name` that `sprite` would show. A "water barrel" is a barrel.
fn own_tile(painter: &Painter, name: &str, sprite: Sprite, seed: Seed, pos: Pos) -> Option<Sprite> {
    let last_word = name.rsplit([' ', '_', '-']).next().unwrap_or_default();
    let mut classes = [name, last_word].into_iter().chain(classes(sprite));
    let stamp = classes.find_map(|class| painter.of_class(class, seed, pos))?;
    Some(Sprite::Painted(stamp, Cut::Fitted))
}

/// The classes that stand for `sprite`, the closest first.
fn classes(sprite: Sprite) -> Vec<&'static str> {
    use {Facing::*, Sprite::*};
    match sprite {
        Door(Across) => vec!["door horizontal", "door"],
        Door(Along) => vec!["door vertical", "door"],
        LockedDoor(Across) => vec![
            "locked door horizontal",
            "locked door",
            "door horizontal",
            "door",
        ],
        LockedDoor(Along) => vec![
            "locked door vertical",
            "locked door",
            "door vertical",
            "door",
        ],
        OpenDoor(Across) => vec!["open door horizontal", "open door"],
        OpenDoor(Along) => vec!["open door vertical", "open door"],
        Secret => vec!["secret door"],
        Key => vec!["key", "item"],
        SmallKey => vec!["small key", "key", "item"],
        Lever => vec!["lever", "switch"],
        Shrine => vec!["shrine"],
        Start => vec!["start"],
        Boss => vec!["goal", "boss"],
        StairsUp => vec!["stairs up", "stairs", "stair"],
        StairsDown => vec!["stairs down", "stairs", "stair"],
        Drop => vec!["drop", "pit"],
        Landing => vec!["landing"],
        Icon(icon) => vec![icon.name(), "object"],
        Creature(_) => vec!["monster", "object"],
        Furniture(kind) => vec![kind.name()],
        Block | Bundle => vec!["prop"],
        _ => Vec::new(),
    }
}

impl Skin {
    /// What a legend shows for `sprite`: the designer's tile, if one has its class.
    pub fn legend_sprite(&self, sprite: Sprite) -> Sprite {
        let own = |painter| own_tile(painter, "", sprite, Seed(0), Pos::default());
        self.painter().and_then(own).unwrap_or(sprite)
    }
}
