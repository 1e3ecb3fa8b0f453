//! A cube's net in ink.

use glam::{Mat2, Vec2};

use super::{
    pens,
    sheet::{Sheet, UNITS, corner},
};
use crate::{
    Pos,
    cube::{Cell, Cube, Face, Tile, Turn},
    formats::picture::{lettering::Font, scene::Scene},
};

const MARGIN: f32 = 0.4;
const TEXT: f32 = 0.34;
const MOVES_PER_LINE: usize = 12;

/// The net, with a legend in the gap beside it. A tile has `side` pixels.
pub(in crate::formats) fn net(cube: &Cube, shows_solution: bool, side: u32) -> Scene<'static> {
    let mut sheet = Sheet::default();
    let at = |pos: Pos| corner(pos) + MARGIN + 0.5;
    for (pos, tile) in cube.net() {
        sheet.frame(pens::HAIR, at(pos) - 0.5, Vec2::ONE);
        let exit = (pos == Cell::EXIT.in_net()).then_some("exit");
        for name in drawing(tile).into_iter().chain(exit) {
            sheet.stamp(name, at(pos), Mat2::IDENTITY);
        }
    }
    for face in Face::ALL {
        let pen = if face == Face::Top {
            pens::WALL
        } else {
            pens::LINE
        };
        sheet.frame(pen, at(face.in_net().corner()) - 0.5, Vec2::splat(3.0));
    }
    for (face, x, y) in [
        (Face::Back, 1.7, 0.5),
        (Face::Left, 1.0, 2.25),
        (Face::Right, 7.0, 2.25),
        (Face::Front, 1.7, 7.0),
        (Face::Bottom, 1.6, 10.0),
    ] {
        sheet.write_centred(
            face.name(),
            Font::Serif,
            TEXT,
            at(Pos::default()) + Vec2::new(x, y),
        );
    }
    let mut size = Vec2::new(Cell::NET.w as f32 + 1.3, Cell::NET.h as f32 + 0.7) + 2.0 * MARGIN;
    for turn in Turn::ALL {
        let line = 3 + i32::from(turn.line());
        let (words, middle) = match turn.is_row() {
            true => (format!("{turn} →"), at(Pos::new(9, line)) + Vec2::X * 0.2),
            false => (format!("{turn}↑"), at(Pos::new(line, 12)) - Vec2::Y * 0.1),
        };
        sheet.write_centred(&words, Font::Bold, TEXT, middle);
    }
    let legend = ["monk", "karma", "soldier", "obstacle", "exit"];
    for (row, name) in (0..).zip(legend) {
        let middle = at(Pos::new(7, 7)) + Vec2::new(-0.2, row as f32 * 0.9);
        sheet.stamp(name, middle, Mat2::IDENTITY * 0.7);
        sheet.write(name, Font::Serif, TEXT, middle + Vec2::X * 0.6);
    }
    let par = cube.par.map(|par| format!("par {par}"));
    let moves = cube
        .solution
        .iter()
        .flat_map(|moves| moves.chunks(MOVES_PER_LINE));
    let moves = moves.map(|line| Vec::from_iter(line.iter().map(ToString::to_string)).join(" "));
    for line in par
        .into_iter()
        .chain(moves)
        .take(if shows_solution { 40 } else { 0 })
    {
        sheet.write_centred(&line, Font::Serif, TEXT, Vec2::new(size.x / 2.0, size.y));
        size.y += 0.55;
    }
    sheet.finish(size).zoomed(side as f32 / UNITS)
}

fn drawing(tile: Tile) -> Option<&'static str> {
    Some(match tile {
        Tile::Path => return None,
        Tile::Monk => "monk",
        Tile::Karma => "karma",
        Tile::Soldier => "soldier",
        Tile::Obstacle(_) => "obstacle",
    })
}
