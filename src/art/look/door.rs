//! How a door looks. Its leaf shows its lock, its emblem its heading, and its badges its keys.

use std::collections::BTreeSet;

use super::{Badge, Part, Piece};
use crate::{
    Pos,
    art::{Facing, Sprite, key_colour, palette, terrain::wall},
    dungeon::{Door, Dungeon, Passing},
};

/// More of a rule's keys would bury the map.
const MAX_KEY_BADGES: usize = 4;

/// How a door stands, in a playtest or on the designer's map.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DoorState {
    Shut,
    #[cfg(feature = "editor")]
    Open,
    /// A secret that has not been found, which is plain wall.
    #[cfg(feature = "editor")]
    Hidden,
}

pub(super) fn pieces(
    dungeon: &Dungeon,
    state: impl Fn(&Door) -> DoorState,
) -> impl Iterator<Item = Piece> {
    // A wide gate has its badges once, in its middle.
    let gates = Door::wholes(dungeon.doors.iter().filter(|door| door.is_gate()));
    let middle = |(_, mut tiles): (_, Vec<Pos>)| {
        tiles.sort();
        tiles[tiles.len() / 2]
    };
    let badged: BTreeSet<_> = gates.map(middle).collect();
    dungeon.doors.iter().enumerate().map(move |(index, door)| {
        let (facing, wall) = (
            Facing::at(&dungeon.tiles, door.pos),
            wall(&dungeon.tiles, door.pos),
        );
        #[cfg(feature = "editor")]
        let plain = |face| Piece::plain(Part::Door(index), door.pos, face);
        let mut piece = match state(door) {
            DoorState::Shut => shut(door, Part::Door(index), facing, wall),
            #[cfg(feature = "editor")]
            DoorState::Hidden => plain(wall),
            #[cfg(feature = "editor")]
            DoorState::Open => Piece {
                emblem: heading(door).filter(|sign| matches!(sign, Sprite::OneWay(_))),
                ..plain(Sprite::OpenDoor(facing))
            },
        };
        // A theme's ground has the wall that hides a door.
        if dungeon.theme().is_some() {
            piece.sprites.retain(|&sprite| sprite != wall);
        }
        if !badged.contains(&door.pos) {
            piece.badges.clear();
        }
        piece
    })
}

fn heading(door: &Door) -> Option<Sprite> {
    match door.passing {
        Passing::BothWays => None,
        Passing::OneWay(heading) => Some(Sprite::OneWay(heading)),
        Passing::Barred(heading) => Some(Sprite::Barred(heading)),
    }
}

/// The sprite of each thing about `door` that can stop a player, the most telling first.
pub(super) fn signs(door: &Door, facing: Facing) -> impl Iterator<Item = Sprite> + use<> {
    let signs = [
        door.secret.then_some(Sprite::Secret),
        heading(door),
        door.requires.as_ref().map(|_| Sprite::LockedDoor(facing)),
        door.spends.as_ref().map(|_| Sprite::SmallLock),
    ];
    signs.into_iter().flatten()
}

/// Each thing about `door` that can stop a player, in words.
pub(crate) fn door_terms(door: &Door) -> Vec<String> {
    let rule = door.requires.as_ref().filter(|rule| !rule.is_free());
    let terms = [
        door.secret.then(|| "secret".to_owned()),
        match door.passing {
            Passing::BothWays => None,
            Passing::OneWay(heading) => Some(format!("one way, heading {}", heading.name())),
            Passing::Barred(heading) => Some(format!("barred, opens heading {}", heading.name())),
        },
        rule.map(|rule| format!("needs {rule}")),
        door.spends.as_ref().map(|name| format!("spends {name}")),
    ];
    terms.into_iter().flatten().collect()
}

fn shut(door: &Door, part: Part, facing: Facing, wall: Sprite) -> Piece {
    let is_lock = |sign: &Sprite| matches!(sign, Sprite::LockedDoor(_) | Sprite::SmallLock);
    let (sprites, emblem) = match (door.secret, heading(door)) {
        (false, heading) => (signs(door, facing).filter(is_lock).collect(), heading),
        (true, None) => (vec![wall], Some(Sprite::Secret)),
        (true, heading) => (vec![wall, Sprite::Secret], heading),
    };
    let asked = door.requires.iter().flat_map(|rule| rule.names());
    let spent = door.spends.iter().map(|name| {
        let item = Badge::of_item(name);
        Badge::dark(format_args!("-{}", item.text), item.plate)
    });
    let is_secret_covered = door.secret && emblem != Some(Sprite::Secret);
    let badges = (asked.take(MAX_KEY_BADGES).map(Badge::of_item))
        .chain(spent)
        .chain(is_secret_covered.then(|| Badge::dark('?', palette::SHRINE)));
    let face = signs(door, facing).next().unwrap_or(Sprite::Door(facing));
    let colour = door.names().next().map_or(palette::TEXT, key_colour);
    Piece {
        sprites,
        emblem,
        colour: door.is_gate().then_some(colour),
        badges: badges.collect(),
        ..Piece::plain(part, door.pos, face)
    }
}
