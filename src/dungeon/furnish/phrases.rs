//! Words for furniture, and for where it really stands.

use super::kinds::{Form, Kind};
use crate::{
    Direction, Pos, Rect,
    dungeon::{Dungeon, Room},
    grid::touching,
};

/// All the props of one kind in a room.
pub(super) struct Group<'a> {
    dungeon: &'a Dungeon,
    room: &'a Room,
    pub kind: Kind<'a>,
    tiles: Vec<Pos>,
    /// How many pieces a player would count.
    count: usize,
}

impl<'a> Group<'a> {
    pub fn new(dungeon: &'a Dungeon, room: &'a Room, kind: Kind<'a>, tiles: Vec<Pos>) -> Self {
        let count = match kind.form {
            Form::Block | Form::Loose | Form::Cover => tiles.len(),
            Form::Run | Form::LooseRun => touching(&tiles).len(),
            Form::Long => touching(&tiles).iter().map(|it| it.len().div_ceil(2)).sum(),
        };
        Self {
            dungeon,
            room,
            kind,
            tiles,
            count,
        }
    }

    /// As in "six coffins lie in rows".
    pub fn clause(&self) -> String {
        let Kind { form, noun, verb } = self.kind;
        if form == Form::Cover {
            return verb.to_owned();
        }
        let (subject, verb) = (counted(self.count, noun), agreeing(self.count, verb));
        let all = |holds: &dyn Fn(Pos) -> bool| self.tiles.iter().all(|&pos| holds(pos));
        // A bed stands by a wall if its head does.
        let each = |holds: &dyn Fn(Pos) -> bool| {
            let is_half =
                |side: Pos| form == Form::Long && self.tiles.contains(&side) && holds(side);
            all(&|pos| holds(pos) || pos.neighbours().into_iter().any(is_half))
        };
        let is_by = |side| each(&|pos| self.is_wall(pos.step(side)));
        let walls = |pos: Pos| {
            pos.neighbours()
                .into_iter()
                .filter(|&it| self.is_wall(it))
                .count()
        };
        let is_one = self.count == 1;
        let place = if all(&|pos| walls(pos) == 3) {
            if is_one { "in a niche" } else { "in niches" }.to_owned()
        } else if each(&|pos| self.is_corner(pos)) {
            if is_one {
                "in a corner"
            } else {
                "in the corners"
            }
            .to_owned()
        } else if let Some(side) = Direction::ALL.into_iter().find(|&side| is_by(side)) {
            format!(
                "{} the {} wall",
                if is_one { "by" } else { "along" },
                side.name()
            )
        } else if each(&|pos| walls(pos) > 0) {
            if self.tiles.len() >= 6 && verb == "stand" {
                return format!("{} line the walls", plural(noun));
            }
            if is_one {
                "by the wall"
            } else {
                "along the walls"
            }
            .to_owned()
        } else if self.is_central() {
            "in the middle".to_owned()
        } else if self.is_in_rows() {
            "in rows".to_owned()
        } else if is_one {
            "in the open".to_owned()
        } else {
            "about the room".to_owned()
        };
        format!("{subject} {verb} {place}")
    }

    /// As in "between two braziers", if all of it stands close by the one piece of `other`.
    pub fn attending(&self, other: &Self) -> Option<String> {
        let bounds = other.bounds().filter(|_| other.count == 1)?;
        let is_close = self.tiles.iter().all(|&pos| bounds.grown(2).contains(pos));
        if !is_close || [self, other].iter().any(|it| it.kind.form == Form::Cover) {
            return None;
        }
        let is_around = self.bounds()?.contains(bounds.centre());
        let word = match self.count {
            2 if is_around => "between",
            3.. if is_around => "amid",
            _ => "near",
        };
        Some(format!("{word} {}", counted(self.count, self.kind.noun)))
    }

    fn bounds(&self) -> Option<Rect> {
        self.tiles.iter().copied().map(Rect::at).reduce(Rect::union)
    }

    /// A pillar is no wall.
    fn is_wall(&self, pos: Pos) -> bool {
        let is_open = |pos: Pos| self.dungeon.tile(pos).is_walkable();
        !is_open(pos) && !pos.neighbours().into_iter().all(is_open)
    }

    fn is_corner(&self, pos: Pos) -> bool {
        let [north, east, south, west] = pos.neighbours().map(|side| self.is_wall(side));
        (north || south) && (east || west)
    }

    fn is_central(&self) -> bool {
        let middle = self.room.rect.centre();
        self.count == 1 && self.tiles.iter().any(|pos| pos.chebyshev(middle) <= 1)
    }

    fn is_in_rows(&self) -> bool {
        let is_in_line = |a: &Pos| {
            let is_level = |b: &Pos| a.manhattan(*b) > 1 && (a.x == b.x || a.y == b.y);
            self.tiles.iter().any(is_level)
        };
        let is_ranked = self.count >= 5 || self.count >= 3 && self.kind.form != Form::Block;
        is_ranked && self.kind.form != Form::Loose && self.tiles.iter().all(is_in_line)
    }
}

/// As in "an urn", "three urns" and "many urns".
pub(super) fn counted(count: usize, noun: &str) -> String {
    const NUMBERS: [&str; 11] = [
        "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve",
    ];
    match count.checked_sub(2) {
        Some(index) => format!("{} {}", NUMBERS.get(index).unwrap_or(&"many"), plural(noun)),
        None if noun.starts_with(['a', 'e', 'i', 'o', 'u']) => format!("an {noun}"),
        None => format!("a {noun}"),
    }
}

fn plural(noun: &str) -> String {
    const ENDINGS: [(&str, &str); 11] = [
        ("gus", "gi"),
        ("lf", "lves"),
        ("ay", "ays"),
        ("ey", "eys"),
        ("oy", "oys"),
        ("y", "ies"),
        ("ch", "ches"),
        ("sh", "shes"),
        ("ss", "sses"),
        ("x", "xes"),
        ("s", "s"),
    ];
    let (head, rest) = noun.split_at(noun.find(" of ").unwrap_or(noun.len()));
    let changed = |(one, many): (&str, &'static str)| Some((head.strip_suffix(one)?, many));
    let (stem, ending) = ENDINGS.into_iter().find_map(changed).unwrap_or((head, "s"));
    format!("{stem}{ending}{rest}")
}

/// `verb` as it follows a subject of `count` things.
pub(super) fn agreeing(count: usize, verb: &str) -> String {
    format!("{verb}{}", if count == 1 { "s" } else { "" })
}

/// As in "a, b and c".
pub(super) fn listed(entries: impl Iterator<Item = String>) -> String {
    match &Vec::from_iter(entries)[..] {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        all => all.concat(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn things_are_counted_in_plain_english() {
        let things = [
            (1, "urn", "an urn"),
            (2, "wolf", "two wolves"),
            (3, "mummy", "three mummies"),
            (4, "small key", "four small keys"),
            (6, "sarcophagus", "six sarcophagi"),
            (12, "suit of armour", "twelve suits of armour"),
            (13, "torch", "many torches"),
        ];
        for (count, noun, words) in things {
            assert_eq!(counted(count, noun), words);
        }
    }
}
