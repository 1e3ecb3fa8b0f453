//! The picture of a cube, unfolded into its net.

use super::{
    legend::{Legend, Mark},
    scene::{Point, Scene},
};
use crate::{
    Pos,
    art::{Rgb, cube_piece, palette},
    cube::{Cell, Cube, Face, Look, Tile},
};

const TILE: f32 = 52.0;
/// Between two faces, where their names stand.
const GAP: f32 = 26.0;
const MARGIN: f32 = 36.0;

const TOP_GROUND: Rgb = [128, 138, 86];
const GROUND: Rgb = [88, 100, 70];

const MOVES_PER_LINE: usize = 8;

pub(super) fn scene(cube: &Cube) -> Scene<'static> {
    let mut scene = net(cube);
    legend(cube).draw(&mut scene);
    scene
}

pub(super) fn net(cube: &Cube) -> Scene<'static> {
    let far_corner = middle(Pos::new(Cell::NET.w - 1, Cell::NET.h - 1));
    let mut scene = Scene::new(far_corner.map(|at| at + TILE / 2.0 + MARGIN));
    for face in Face::ALL {
        let [x, y] = middle(face.in_net().centre());
        scene.centred_text(
            [x, y - 1.5 * TILE - 9.0],
            13.0,
            palette::FAINT_TEXT,
            face.name(),
        );
    }
    for (pos, tile) in cube.net() {
        let ground = if Face::Top.in_net().contains(pos) {
            TOP_GROUND
        } else {
            GROUND
        };
        let is_exit = pos == Cell::EXIT.in_net();
        scene.rounded(
            middle(pos),
            [TILE - 2.0; 2],
            4.0,
            if is_exit { palette::ROUTE } else { ground },
        );
        if is_exit {
            scene.rounded(middle(pos), [TILE - 10.0; 2], 2.0, ground);
        }
        if let Some(piece) = cube_piece(tile) {
            let index = scene.keep(piece);
            scene.art(index, middle(pos), 48.0);
        }
    }
    scene
}

fn middle(pos: Pos) -> Point {
    [pos.x, pos.y].map(|tiles| MARGIN + (tiles as f32 + 0.5) * TILE + (tiles / 3) as f32 * GAP)
}

fn legend(cube: &Cube) -> Legend {
    let mut legend = Legend::new("Monk cube", cube.seed);
    if let Some(par) = cube.par {
        legend.add(Mark::None, format!("par {par}"));
    }
    let pieces = [
        (Tile::Monk, "monk"),
        (Tile::Karma, "karma"),
        (Tile::Soldier, "soldier"),
        (Tile::Obstacle(Look::Pine), "trees and rocks block the way"),
    ];
    for (tile, words) in pieces {
        legend.add(cube_piece(tile).map_or(Mark::None, Mark::Art), words);
    }
    legend.add(Mark::Swatch(palette::ROUTE), "exit");
    if let Some(solution) = &cube.solution {
        legend.add(Mark::None, "solution:");
        for moves in solution.chunks(MOVES_PER_LINE) {
            let names: Vec<_> = moves.iter().map(ToString::to_string).collect();
            legend.add(Mark::None, names.join(" "));
        }
    }
    legend
}
