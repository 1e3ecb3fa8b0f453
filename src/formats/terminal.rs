//! A level as text, for the terminal.

use std::{collections::BTreeSet, fmt::Write};

use super::world_text;
use crate::{
    Level, Rect,
    art::{
        Facing, Look, Sprite, key_letter,
        look::{End, Label, Part, Piece, door_terms},
    },
    dungeon::{Dungeon, Tile},
};

const LEGEND_WIDTH: usize = 80;

/// A picture of `level` in plain text, with a line end after each line.
pub(crate) fn text_picture(level: &Level) -> String {
    let text = match level {
        Level::Dungeon(dungeon) => dungeon_map(dungeon),
        Level::Cube(cube) => cube.to_string(),
        Level::World(world) => {
            let lines = world_text::usual(world).into_iter();
            Vec::from_iter(lines.map(|line| line.replace('\n', " "))).join("\n")
        }
    };
    // A name from a file must not steer the terminal.
    let printable = |line: &str| line.trim_end().replace(char::is_control, " ") + "\n";
    text.lines().map(printable).collect()
}

fn dungeon_map(dungeon: &Dungeon) -> String {
    let look = Look::of(dungeon);
    let mut map = dungeon.tiles.same_size(Tile::Void.symbol());
    for (pos, tile) in dungeon.tiles.iter() {
        map[pos] = tile.symbol();
    }
    for piece in &look.pieces {
        map.fill(Rect::at(piece.pos), character(dungeon, piece));
    }
    let mut lines = Vec::new();
    for (y, row) in (0..).zip(map.rows()) {
        lines.extend(floor_names(&look, y));
        lines.push(String::from_iter(row));
    }
    lines.extend(legend(&look));
    lines.extend(
        look.pieces
            .iter()
            .filter_map(|piece| footnote(dungeon, piece)),
    );
    lines.join("\n")
}

/// The sprite whose character `piece` has. What matters most of a prop is whether it is solid.
fn face(piece: &Piece) -> Sprite {
    match (piece.part, piece.posed()) {
        _ if piece.is_solid => Sprite::Footprint,
        (Part::Prop(_), Sprite::Own(_)) => Sprite::Bundle,
        (_, face) => face,
    }
}

fn character(dungeon: &Dungeon, piece: &Piece) -> char {
    let letter = |name: &str| Some(key_letter(name)).filter(char::is_ascii_alphanumeric);
    match (piece.part, face(piece)) {
        (Part::Door(index), Sprite::LockedDoor(_)) => {
            let key = dungeon.doors[index].names().next();
            key.and_then(letter).unwrap_or('=')
        }
        (Part::Item(index), Sprite::Key | Sprite::Shrine) => {
            letter(&dungeon.items[index].name).map_or('?', |letter| letter.to_ascii_lowercase())
        }
        (_, face) => face.meaning().0,
    }
}

/// A line with the name of each floor that begins in row `y`, if any does.
fn floor_names(look: &Look, y: i32) -> Option<String> {
    let mut floors: Vec<_> = look
        .floors
        .iter()
        .filter(|floor| floor.rect.y == y)
        .collect();
    floors.sort_by_key(|floor| floor.rect.x);
    let mut line = String::new();
    for Label { text, rect } in &floors {
        let name = text.replace(char::is_control, " ");
        let [column, room] = [rect.x, rect.w - 1].map(|tiles| tiles.clamp(0, 0xffff) as usize);
        line = format!("{line:column$}{name:.room$}");
    }
    (!floors.is_empty()).then_some(line)
}

fn legend(look: &Look) -> Vec<String> {
    let always = [Sprite::Start, Sprite::Boss, Sprite::Door(Facing::Across)];
    let used = look.pieces.iter().map(|piece| face(piece).typical());
    let others: BTreeSet<_> = used.filter(|face| !always.contains(face)).collect();
    let mut lines: Vec<String> = Vec::new();
    let mut seen = BTreeSet::new();
    let meanings = always.into_iter().chain(others).map(Sprite::meaning);
    for (character, words) in meanings.filter(|&meaning| seen.insert(meaning)) {
        match lines.last_mut() {
            Some(line) if line.chars().count() + words.len() + 5 <= LEGEND_WIDTH => {
                _ = write!(line, "   {character} {words}");
            }
            _ => lines.push(format!("{character} {words}")),
        }
    }
    lines
}

/// What one character cannot tell: where a stair leads, and all that a mixed gate asks.
fn footnote(dungeon: &Dungeon, piece: &Piece) -> Option<String> {
    let words = match piece.part {
        Part::Stair(index, End::From) => format!("leads to {}", dungeon.stairs[index].to),
        Part::Door(index) if !piece.badges.is_empty() => {
            let terms = door_terms(&dungeon.doors[index]);
            (terms.len() > 1).then(|| terms.join("; "))?
        }
        _ => return None,
    };
    let line = format!("{} at {}: {words}", character(dungeon, piece), piece.pos);
    Some(line.replace(char::is_control, " "))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Direction, Pos,
        dungeon::{Floor, Passing, Prop, Stair, sketch::sketch},
    };

    #[test]
    fn gates_stairs_props_and_floors_have_characters_and_names_stay_on_their_line() {
        let mut dungeon = sketch("@a.A.+..##..>");
        dungeon.doors[0].spends = Some("Two\nlines".into());
        dungeon.doors[1].passing = Passing::OneWay(Direction::East);
        dungeon.props.push(Prop::new(Pos::new(12, 1), "bed", true));
        (dungeon.stairs).push(Stair::new(Pos::new(7, 1), Pos::new(11, 1)));
        let floors = [("A long\u{1b} name", 0), ("", 8)];
        dungeon.floors = Vec::from(floors.map(|(name, x)| Floor::new(name, Rect::new(x, 0, 8, 3))));
        let expected = "\
A long  Floor 2
###############
#@a.A.→▼.##▲&>#
###############
@ start   > goal   + door   A locked door   a its key   → one-way door
▲ stairs up   ▼ stairs down   & solid prop
A at (4, 1): needs A; spends Two lines
▼ at (7, 1): leads to (11, 1)
";
        assert_eq!(text_picture(&Level::Dungeon(dungeon)), expected);
    }
}
