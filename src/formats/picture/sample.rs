//! A small room that shows what a theme looks like.

use super::{dungeon::bare, raster};
use crate::{
    Grid, Pos, Rect,
    art::{CELL, Image},
    dungeon::{Dungeon, Prop, Recipe, Theme, Tile},
};

/// Floor lies under each letter: the props of the theme's sample, by their initials.
const ROOM: [&str; 6] = [
    "#########",
    "##w.m.w##",
    "#s.ggg.s#",
    "#..ggg..#",
    "##.ggg.##",
    "####+####",
];

/// It is 144 pixels by 96.
pub(crate) fn theme_picture(theme: Option<&Theme>) -> Image {
    let size = Rect::new(0, 0, ROOM[0].len() as i32, ROOM.len() as i32);
    // Its start and goal lie out of the picture.
    let hidden = Pos::new(0, size.h + 1);
    let mut room = Dungeon::new(Grid::new(size.w, size.h, Tile::Wall), hidden, hidden);
    let sample = theme
        .map(|theme| theme.art().sample.clone())
        .unwrap_or_default();
    for (pos, letter) in size.positions().zip(ROOM.concat().chars()) {
        room.tiles[pos] = Tile::from_symbol(letter).unwrap_or(Tile::Floor);
        let kind = match letter {
            'm' => &sample.middle,
            's' => &sample.sides,
            'g' => &sample.ground,
            'w' => &sample.wall,
            _ => "",
        };
        room.props
            .extend((!kind.is_empty()).then(|| Prop::new(pos, kind, false)));
    }
    room.recipe = Some(Recipe {
        theme: theme.cloned(),
        ..Recipe::default()
    });
    raster::draw(&bare(&room, CELL))
}
