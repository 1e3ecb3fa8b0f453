//! The mouths of wide halls, which a row of doors can shut.

use crate::{
    Grid, Pos, Rect,
    dungeon::{Dungeon, Recipe, Tile},
};

const WIDEST: usize = 5;

/// Rows of two or more tiles that run from wall to wall, outside the rooms, with floor before and
/// behind. No two touch, and none has a tile that `is_taken`.
pub(super) fn gates(dungeon: &Dungeon, is_taken: impl Fn(Pos) -> bool) -> Vec<Vec<Pos>> {
    let mut barred = dungeon.tiles.same_size(false);
    for room in &dungeon.rooms {
        barred.fill(room.rect.intersection(barred.bounds()), true);
    }
    // Narrowing a gate must not leave its one door facing a solid prop.
    for prop in dungeon.props.iter().filter(|prop| prop.solid) {
        for pos in prop.pos.neighbours() {
            barred.fill(Rect::at(pos).intersection(barred.bounds()), true);
        }
    }
    let mut gates = Vec::new();
    for first in dungeon.floor() {
        for along in [Pos::new(1, 0), Pos::new(0, 1)] {
            if let Some(gate) = gate_from(dungeon, &barred, first, along)
                && !gate.iter().any(|&pos| is_taken(pos))
            {
                for pos in gate.iter().flat_map(|pos| pos.neighbours()) {
                    barred[pos] = true;
                }
                gates.push(gate);
            }
        }
    }
    gates
}

fn gate_from(dungeon: &Dungeon, barred: &Grid<bool>, first: Pos, along: Pos) -> Option<Vec<Pos>> {
    let is_open = |pos| dungeon.tile(pos).is_walkable();
    let is_wall = |pos| dungeon.tile(pos) == Tile::Wall;
    let across = Pos::new(along.y, along.x);
    let has_two_sides = |&pos: &Pos| {
        let is_floor = |side| dungeon.tile(side).holds_things();
        is_open(pos) && !barred[pos] && is_floor(pos + across) && is_floor(pos - across)
    };
    if !is_wall(first - along) || !has_two_sides(&first) || !has_two_sides(&(first + along)) {
        return None;
    }
    let row = std::iter::successors(Some(first), |&pos| Some(pos + along));
    let gate: Vec<Pos> = row.take_while(has_two_sides).take(WIDEST).collect();
    let jambs = [first - along, *gate.last()? + along];
    // Shaped rooms have narrow entrances, where a lock looks better.
    let is_shaped = dungeon.recipe.as_ref().is_some_and(Recipe::is_shaped);
    let widens = !is_shaped
        && jambs
            .iter()
            .any(|&jamb| is_open(jamb + across) || is_open(jamb - across));
    let has_doors = gate.iter().any(|&pos| dungeon.tile(pos) == Tile::Door);
    (is_wall(jambs[1]) && (widens || has_doors)).then_some(gate)
}
