//! How props, objects, stairs, items, the start and the goal look.

use std::collections::{BTreeMap, BTreeSet};

use super::{Badge, End, Part, Piece};
use crate::{
    Direction, Pos,
    art::{
        Form, Furniture, Skin, Sprite, arrangement::Arrangement, key_colour, palette,
        terrain::noise,
    },
    dungeon::{Dungeon, Stair, Tile, WayOut},
};

pub(super) fn props(dungeon: &Dungeon, skin: &Skin) -> Vec<Piece> {
    let mut faces = BTreeMap::new();
    let pieces = dungeon.props.iter().enumerate().map(|(index, prop)| {
        let face = faces.entry((&prop.kind, prop.solid));
        let face = *face.or_insert_with(|| skin.prop(&prop.kind, prop.solid));
        let sprites = match face {
            _ if !prop.solid => vec![face],
            Sprite::Furniture(kind) if kind.is_flat() => vec![face, Sprite::Footprint],
            _ => vec![Sprite::Footprint, face],
        };
        Piece {
            sprites,
            is_solid: prop.solid,
            ..Piece::plain(Part::Prop(index), prop.pos, face)
        }
    });
    let mut pieces: Vec<_> = pieces.collect();
    if skin.is_themed() {
        let arrangement = Arrangement::new(dungeon, pieces.iter().map(|it| (it.pos, it.face)));
        (pieces.iter_mut()).for_each(|piece| arrange(dungeon, &arrangement, piece));
    }
    pieces
}

/// Turns and joins `piece`. It keeps its footprint only where its picture would mislead.
fn arrange(dungeon: &Dungeon, arrangement: &Arrangement, piece: &mut Piece) {
    let Sprite::Furniture(kind) = piece.face else {
        piece.sprites = vec![piece.face];
        return;
    };
    let pose = arrangement.pose(kind, piece.pos);
    let is_backed = dungeon.tile(piece.pos.step(pose.facing.opposite())) == Tile::Wall;
    piece.pose = Some(pose);
    piece.shift = match (kind.form(), pose.facing) {
        // What nobody has arranged lies out of line.
        (Form::Wild | Form::Litter, _)
            if !matches!(kind, Furniture::Candles | Furniture::Drain) =>
        {
            let noise = noise(piece.pos + Pos::new(7, 0)) as i8;
            [noise % 4 - 2, noise / 4 - 2]
        }
        _ if !is_backed => [0, 0],
        (Form::Hung, Direction::South) => [0, -11],
        (Form::Hung, Direction::North) => [0, 5],
        (Form::Hung, Direction::East) => [-2, 0],
        (Form::Hung, Direction::West) => [2, 0],
        (Form::Standing | Form::Run, Direction::South) => [0, -4],
        _ => [0, 0],
    };
    // A patch is part of the ground.
    let picture = (!kind.is_flat()).then(|| piece.posed());
    let footprint = (piece.is_solid && kind.is_flat()).then_some(Sprite::Footprint);
    piece.sprites = footprint.into_iter().chain(picture).collect();
}

pub(super) fn objects(dungeon: &Dungeon, skin: &Skin) -> impl Iterator<Item = Piece> {
    let mut faces = BTreeMap::new();
    (dungeon.objects.iter().enumerate()).map(move |(index, object)| {
        let face = faces.entry(&object.kind);
        let face = *face.or_insert_with(|| skin.object(dungeon, &object.kind));
        Piece::plain(Part::Object(index), object.pos, face)
    })
}

/// Both ends of each stair, which share its number. One that leaves a cutout says where it leads.
pub(super) fn stairs(dungeon: &Dungeon) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    let mut topmost = BTreeMap::new();
    for (index, stair) in dungeon.stairs.iter().enumerate() {
        let ends = [(End::From, stair.from), (End::To, stair.to)];
        let way_out = dungeon.way_out(index);
        for ((end, pos), face) in ends.into_iter().zip(stair_faces(dungeon, stair, way_out)) {
            if way_out.is_some_and(|way| way.is_from != (end == End::From)) {
                continue;
            }
            let mut piece = Piece::landmark(Part::Stair(index, end), pos, face, palette::STAIRS);
            // Where stairs share a tile, one row holds all their numbers.
            if let Some(below) = topmost.insert(pos, pieces.len()) {
                piece.badges = std::mem::take(&mut pieces[below].badges);
            }
            let number = dungeon.stair_number(index);
            let text = match way_out {
                Some(way) => format!("{number}: {}", way.words(stair)),
                None => number.to_string(),
            };
            piece.badges.push(Badge::dark(text, palette::STAIRS));
            pieces.push(piece);
        }
    }
    pieces
}

/// Floors are listed from the top. Within one, a stair is taken to lead down.
fn stair_faces(dungeon: &Dungeon, stair: &Stair, way_out: Option<&WayOut>) -> [Sprite; 2] {
    let climbs = match way_out {
        Some(way) => way.leads_up == way.is_from,
        None => dungeon.floor_at(stair.to) < dungeon.floor_at(stair.from),
    };
    match (stair.one_way, climbs) {
        (false, false) => [Sprite::StairsDown, Sprite::StairsUp],
        (false, true) => [Sprite::StairsUp, Sprite::StairsDown],
        (true, false) => [Sprite::Drop, Sprite::Landing],
        (true, true) => [Sprite::StairsUp, Sprite::Landing],
    }
}

pub(super) fn items(dungeon: &Dungeon) -> impl Iterator<Item = Piece> {
    let spent: BTreeSet<_> = dungeon.doors.iter().flat_map(|door| &door.spends).collect();
    dungeon.items.iter().enumerate().map(move |(index, item)| {
        let (face, tint) = match item.shrine {
            Some(_) => (Sprite::Shrine, None),
            None => (
                Sprite::of_item(&item.name, spent.contains(&item.name)),
                Some(key_colour(&item.name)),
            ),
        };
        Piece {
            tint,
            badges: vec![Badge::of_item(&item.name)],
            ..Piece::landmark(Part::Item(index), item.pos, face, key_colour(&item.name))
        }
    })
}

pub(super) fn ends(dungeon: &Dungeon) -> impl Iterator<Item = Piece> {
    let ends = [
        Piece::landmark(Part::Start, dungeon.start, Sprite::Start, palette::START),
        Piece::landmark(Part::Goal, dungeon.goal, Sprite::Boss, palette::GOAL),
    ];
    let are_here = [dungeon.has_start(), dungeon.has_goal()];
    (ends.into_iter().zip(are_here)).filter_map(|(end, is_here)| is_here.then_some(end))
}
