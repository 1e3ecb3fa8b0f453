//! Which drawings stand for each piece of a map, and what a legend calls them.

use glam::{Mat2, Vec2};

use super::sheet::{Sheet, chance, facing, middle};
use crate::{
    Direction::{self, East, South},
    art::{
        Facing, Form, Furniture, Pose, Sprite,
        look::{Part, Piece},
    },
    dungeon::{Door, Dungeon, Passing, Tile},
};

/// One thing that a legend explains. They are in the legend's order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Symbol {
    Start,
    Goal,
    Door,
    LockedDoor,
    SmallLock,
    OneWay,
    Barred,
    SecretDoor,
    StairsUp,
    StairsDown,
    Drop,
    Landing,
    Key,
    SmallKey,
    Lever,
    Shrine,
    /// By the name of its drawing.
    Object(&'static str),
    Pillar,
    Furniture(&'static str),
    /// Any other prop that is solid.
    Block,
    Bundle,
}

impl Symbol {
    /// Those of `piece`, from the bottom.
    pub fn of(dungeon: &Dungeon, piece: &Piece) -> Vec<Self> {
        vec![match (piece.part, piece.face) {
            (Part::Door(index), _) => return Self::of_door(&dungeon.doors[index]),
            (Part::Start, _) => Self::Start,
            (Part::Goal, _) => Self::Goal,
            (Part::Object(_), Sprite::Creature(_)) => Self::Object("monster"),
            (Part::Object(index), _) => {
                Self::Object(dungeon.icon(&dungeon.objects[index].kind).name())
            }
            (_, Sprite::StairsUp) => Self::StairsUp,
            (_, Sprite::StairsDown) => Self::StairsDown,
            (_, Sprite::Drop) => Self::Drop,
            (_, Sprite::Landing) => Self::Landing,
            (_, Sprite::Key) => Self::Key,
            (_, Sprite::SmallKey) => Self::SmallKey,
            (_, Sprite::Lever) => Self::Lever,
            (_, Sprite::Shrine) => Self::Shrine,
            (_, Sprite::Furniture(kind)) => Self::Furniture(kind.name()),
            _ if piece.is_solid => Self::Block,
            _ => Self::Bundle,
        }]
    }

    fn of_door(door: &Door) -> Vec<Self> {
        let signs = [
            matches!(door.passing, Passing::Barred(_)).then_some(Self::Barred),
            (door.requires.is_some() && !door.secret).then_some(Self::LockedDoor),
            matches!(door.passing, Passing::OneWay(_)).then_some(Self::OneWay),
            (door.spends.is_some() && !door.secret).then_some(Self::SmallLock),
            door.secret.then_some(Self::SecretDoor),
        ];
        let plain = (!door.is_gate()).then_some(Self::Door);
        signs.into_iter().flatten().chain(plain).collect()
    }

    /// The name of its drawing, and its meaning.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Start => ("start", "start"),
            Self::Goal => ("goal", "goal"),
            Self::Door => ("door", "door"),
            Self::LockedDoor => ("locked door", "locked door"),
            Self::SmallLock => ("small lock", "uses up a key"),
            Self::OneWay => ("one way", "one-way door"),
            Self::Barred => ("barred", "barred door"),
            Self::SecretDoor => ("secret door", "secret door"),
            Self::StairsUp => ("stairs up", "stairs up"),
            Self::StairsDown => ("stairs down", "stairs down"),
            Self::Drop => ("drop", "pit"),
            Self::Landing => ("landing", "no way back"),
            Self::Key => ("key", "key"),
            Self::SmallKey => ("small key", "small key"),
            Self::Lever => ("lever", "lever"),
            Self::Shrine => ("shrine", "shrine"),
            Self::Pillar => ("pillar", "pillar"),
            Self::Object(name) | Self::Furniture(name) => (name, name),
            Self::Block => ("block", "other furniture"),
            Self::Bundle => ("bundle", "odds and ends"),
        }
    }

    /// As a legend shows it, within a tile at the origin.
    pub fn sample(self, sheet: &mut Sheet) {
        let (name, origin) = (self.names().0, Vec2::ZERO);
        let furniture = Furniture::ALL.iter().find(|kind| kind.name() == name);
        match furniture.map(|kind| kind.form()) {
            _ if (Self::Door..=Self::SecretDoor).contains(&self) => {
                doorway(sheet, &[self], origin, South, [true; 2]);
            }
            Some(Form::Long) => sheet.stamp(name, -0.3 * Vec2::X, facing(East) * 0.6),
            Some(Form::Hung | Form::Corner) => sheet.stamp(name, 0.25 * Vec2::Y, Mat2::IDENTITY),
            _ => sheet.stamp(name, origin, Mat2::IDENTITY),
        }
    }
}

pub(super) fn door(sheet: &mut Sheet, dungeon: &Dungeon, door: &Door) {
    let heading = match (door.passing, Facing::at(&dungeon.tiles, door.pos)) {
        (Passing::OneWay(heading) | Passing::Barred(heading), _) => heading,
        (_, Facing::Across) => South,
        (_, Facing::Along) => East,
    };
    let jambs = (heading.sides()).map(|side| dungeon.tile(door.pos.step(side)) != Tile::Door);
    doorway(
        sheet,
        &Symbol::of_door(door),
        middle(door.pos),
        heading,
        jambs,
    );
}

/// A door that is passed with `heading`. It may have a jamb to the right and to the left of that.
fn doorway(sheet: &mut Sheet, signs: &[Symbol], at: Vec2, heading: Direction, jambs: [bool; 2]) {
    let turn = facing(heading);
    let is_leaf =
        |sign: &&Symbol| matches!(sign, Symbol::Door | Symbol::Barred | Symbol::LockedDoor);
    let leaves = Vec::from_iter(signs.iter().filter(is_leaf).map(|leaf| leaf.names().0));
    let is_secret = signs.contains(&Symbol::SecretDoor);
    match &leaves[..] {
        [] if is_secret => sheet.stamp("secret wall", at, turn),
        [] => sheet.stamp("door", at, turn),
        leaves => leaves.iter().for_each(|leaf| sheet.stamp(leaf, at, turn)),
    }
    for (has_jamb, turn) in jambs.into_iter().zip([turn, -turn]) {
        if has_jamb && !is_secret {
            sheet.stamp("jamb", at, turn);
        }
    }
    for &sign in signs.iter().filter(|sign| !is_leaf(sign)) {
        let turn = if sign == Symbol::OneWay {
            turn
        } else {
            sheet.upright()
        };
        sheet.stamp(sign.names().0, at, turn);
    }
}

/// One tile of furniture. What is outlined whole has only its ornament here.
pub(super) fn furniture(sheet: &mut Sheet, kind: Furniture, piece: &Piece, at: Vec2) {
    let pose = piece.pose.unwrap_or(Pose::ALONE);
    let (turn, [x, y, spin, _]) = (facing(pose.facing), chance(piece.pos));
    let astray = at + Vec2::new(x, y) * 0.09;
    let mirrored = sheet.upright() * Mat2::from_diagonal([spin.signum(), 1.0].into());
    let (name, at, turn) = match (kind, kind.form()) {
        (Furniture::Table, _) if pose.is_varied => ("meal", at, mirrored),
        (Furniture::Water, _) if pose.is_varied && pose.joins.count_ones() > 2 => {
            ("ripple", astray, mirrored)
        }
        (Furniture::Table | Furniture::Water, _) => return,
        (Furniture::Altar, _) => ("sign", at, turn),
        (Furniture::Rug, _) => ("weave", at, turn),
        (Furniture::Rubble | Furniture::Roots, _) => (
            kind.name(),
            astray,
            facing(Direction::ALL[(spin * 2.0 + 2.0) as usize % 4]),
        ),
        (
            Furniture::Statue
            | Furniture::Brazier
            | Furniture::Campfire
            | Furniture::Anvil
            | Furniture::Sack
            | Furniture::Urn,
            _,
        ) => (kind.name(), at, sheet.upright()),
        (_, Form::Cover) if kind.spreads() => (kind.name(), astray, mirrored),
        (_, Form::Wild | Form::Litter) => (kind.name(), astray, mirrored),
        (_, Form::Long) if pose.joins(pose.facing.opposite()) => return,
        (_, Form::Long) if pose.joins == 0 => {
            let squat = Mat2::from_diagonal([0.8, 0.5].into());
            (kind.name(), at - turn.y_axis * 0.25, turn * squat)
        }
        _ => (kind.name(), at, turn),
    };
    sheet.stamp(name, at, turn);
}
