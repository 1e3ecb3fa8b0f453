//! Tests of hand-drawn rooms.

mod files;
mod plans;
mod rooms;

use std::{collections::BTreeMap, fs};

use tempfile::TempDir;
use undercroft::{
    Pos,
    dungeon::{Dungeon, Recipe, Room, Templates, Theme, Tile},
    formats,
};

/// Two doors lie in its notch, where their corridors would cross.
const ELL: &str = "\
T: table
c: chair

##+###
#T...#
+c...+
#....#
#....##+###
#.........#
#.........+
#........T#
####+######
";

const CELL: &str = "\
role: oubliette
turn: no
mirror: no

#####
#...#
#...#
#..##
#+##
";

const HALL: &str = "\
###+####
#......#
+..#...+
#......+
#......#
####+###
";

const THREE: [(&str, &str); 3] = [("ell", ELL), ("cell", CELL), ("hall", HALL)];

/// A folder with a `.txt` for each name and drawing.
fn folder(drawings: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in drawings {
        fs::write(folder.path().join(format!("{name}.txt")), text).unwrap();
    }
    folder
}

fn set(drawings: &[(&str, &str)]) -> Templates {
    formats::read_templates(folder(drawings).path()).unwrap()
}

fn recipe(templates: &Templates, theme: &str) -> Recipe {
    let mut recipe = Recipe::default();
    (recipe.templates, recipe.theme) = (Some(templates.clone()), Theme::named(theme));
    (recipe.layout.rooms, recipe.layout.main_rooms) = (Some(40), Some(9));
    (recipe.locks.population, recipe.locks.generations) = (20, 5);
    recipe
}

/// Whether `room` is the drawing in `text` under a turn or a mirror that it allows: its floor, its
/// furniture if it has any, and ways out only where a door is drawn.
fn is_drawn_as(level: &Dungeon, room: &Room, text: &str) -> bool {
    let legend: BTreeMap<&str, &str> = text.lines().filter_map(|it| it.split_once(": ")).collect();
    let rows = text.lines().filter(|line| !line.contains(':'));
    let mut letters = Vec::new();
    for (y, row) in (0..).zip(rows) {
        letters.extend((0..).zip(row.chars()).map(|(x, letter)| (x, y, letter)));
    }
    let is_floor = |letter: char| !"#+ ".contains(letter);
    let is_furnished = legend.keys().any(|key| key.len() == 1);
    let fits = |(turns, mirror): (i32, i32)| {
        let turned = letters.iter().map(|&(x, y, letter)| {
            let (x, y) = (0..turns).fold((x * mirror, y), |(x, y), _| (-y, x));
            (Pos::new(x, y), letter)
        });
        let floor = Vec::from_iter(turned.clone().filter(|it| is_floor(it.1)).map(|it| it.0));
        let least = |of: fn(&Pos) -> i32| floor.iter().map(of).min().unwrap();
        let shift = Pos::new(
            room.rect.x - least(|it| it.x),
            room.rect.y - least(|it| it.y),
        );
        let drawn: BTreeMap<Pos, char> = turned.map(|(pos, it)| (pos + shift, it)).collect();
        let built = (room.rect.positions()).filter(|&pos| level.tile(pos) == Tile::Floor);
        built.count() == floor.len()
            && drawn.iter().all(|(&pos, &letter)| {
                let props = level.props.iter().filter(|prop| prop.pos == pos);
                let kinds = props.map(|prop| &*prop.kind).filter(|&it| it != "cracks");
                let is_drawn_open = |side: &Pos| drawn.get(side).is_some_and(|&it| it != '#');
                let is_shut = |side: &Pos| is_drawn_open(side) || level.tile(*side) == Tile::Wall;
                let sides = pos.neighbours();
                !is_floor(letter)
                    || level.tile(pos) == Tile::Floor
                        && sides.iter().all(is_shut)
                        && (!is_furnished || kinds.eq(legend.get(&*letter.to_string()).copied()))
            })
    };
    let turns = if legend.contains_key("turn") {
        0..1
    } else {
        0..4
    };
    let mirrors = if legend.contains_key("mirror") {
        &[1][..]
    } else {
        &[1, -1]
    };
    turns
        .flat_map(|turns| mirrors.iter().map(move |&mirror| (turns, mirror)))
        .any(fits)
}
