//! Pools, carpets and tables, each of which has one outline however many tiles it covers.

use std::collections::BTreeSet;

use glam::Vec2;

use super::{
    pens,
    sheet::{Sheet, chance, corner},
};
use crate::{
    Pos, Rect,
    art::Furniture,
    dungeon::Dungeon,
    formats::picture::figure::{Pen, blob, polygon},
    grid::{Edge, outlines},
};

/// Outlines the furniture of `kind` that stands on `tiles`, if it is of a kind that joins up.
pub(super) fn outline(
    sheet: &mut Sheet,
    dungeon: &Dungeon,
    kind: Furniture,
    tiles: &BTreeSet<Pos>,
) {
    // Each line with how far inside the tiles it runs.
    let lines: &[(Pen, f32)] = match kind {
        Furniture::Water => return pools(sheet, dungeon, tiles),
        Furniture::Table => &[(pens::PAPER, 0.12)],
        Furniture::Altar => &[(pens::PAPER, 0.1), (pens::FINE, 0.22)],
        Furniture::Rug => &[(pens::LEAF, 0.08), (pens::HAIR, 0.19)],
        Furniture::Mosaic => &[(pens::HAIR.over(pens::WHITE), 0.0)],
        _ => return,
    };
    let edges = outlines(tiles.iter().copied(), |pos| tiles.contains(&pos));
    for &(pen, inset) in lines {
        sheet.draw(pen, |path| {
            edges
                .iter()
                .for_each(|line| polygon(path, corners(line, inset)));
        });
    }
}

fn corners(line: &[Edge], inset: f32) -> impl Iterator<Item = Vec2> {
    let pairs = line.iter().zip(line.iter().cycle().skip(1));
    let turns = pairs.filter(|(last, edge)| last.side != edge.side);
    turns.map(move |(last, edge)| {
        corner(edge.start()) - corner(Pos::default().step(last.side).step(edge.side)) * inset
    })
}

/// Water runs on under the walls, which cut it off.
fn pools(sheet: &mut Sheet, dungeon: &Dungeon, tiles: &BTreeSet<Pos>) {
    let is_rock = |pos: Pos| !dungeon.tile(pos).is_walkable();
    let banks = tiles
        .iter()
        .flat_map(|&pos| Rect::at(pos).grown(1).positions());
    let is_flooded = |&pos: &Pos| {
        let mut sides = pos.neighbours().into_iter();
        is_rock(pos) && sides.all(|side| is_rock(side) || tiles.contains(&side))
    };
    let wet = BTreeSet::from_iter(banks.filter(is_flooded).chain(tiles.iter().copied()));
    let shore = |edge: &Edge| {
        let wander = Vec2::from_slice(&chance(edge.start())) * 0.2;
        corner(edge.start()) + wander
    };
    sheet.draw(pens::GREY, |path| {
        for line in outlines(wet.iter().copied(), |pos| wet.contains(&pos)) {
            let points = line.iter().map(shore);
            let pairs = points.clone().zip(points.cycle().skip(1));
            // A puddle would shrink away.
            let share = if line.len() > 6 { 0.5 } else { 0.0 };
            blob(
                path,
                &Vec::from_iter(pairs.map(|(from, to)| from.lerp(to, share))),
            );
        }
    });
}
