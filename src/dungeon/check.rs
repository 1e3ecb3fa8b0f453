//! Everything that can be wrong with a dungeon, found on its tiles.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::{
    Door, Dungeon, Floor, Item, Stair, Tile,
    proof::{Proved, check_progress, tiles_fault},
};
use crate::{Pos, Problem, Rect, cube::Cube, logic::did_you_mean};

impl Dungeon {
    /// What is wrong with it, faults first. With no fault, it is sound, it can be finished and
    /// no player can get stuck in it; with no warning either,
    /// each key is needed and no locked door can be walked round.
    pub fn check(&self) -> Vec<Problem> {
        self.examine().0.into_iter().chain(self.doubts()).collect()
    }

    /// Where it may differ from what its file meant.
    pub(crate) fn doubts(&self) -> impl Iterator<Item = Problem> {
        self.doubts
            .iter()
            .take(Problem::MAX_LISTED)
            .map(Problem::warning)
    }

    /// The problems of the level itself, with the proof that it took. There is none if the start cannot be stood on.
    pub(crate) fn examine(&self) -> (Vec<Problem>, Option<Proved>) {
        let mut found = Vec::new();
        let lost_shrines = check_shrines(self, &mut found);
        check_rules(self, &mut found);
        let has_start = check_ends(self, &mut found);
        let proved = has_start.then(|| check_progress(self, &lost_shrines, &mut found));
        check_walls(self, &mut found);
        check_doors(self, &mut found);
        check_rooms(self, &mut found);
        check_things(self, &mut found);
        found.extend(self.fields_needing_version_2());
        check_stairs(self, &mut found);
        check_floors(self, &mut found);
        found.sort_by_key(|problem| problem.severity);
        if let Some(next) = found.get(Problem::MAX_LISTED) {
            let message = format!("and {} more", found.len() - Problem::MAX_LISTED);
            let rest = Problem {
                message,
                ..next.clone()
            };
            found.truncate(Problem::MAX_LISTED);
            found.push(rest);
        }
        (found, proved)
    }
}

impl Item {
    /// Why its shrine does not give it up, if it has one that does not.
    pub(crate) fn shrine_fault(&self) -> Option<String> {
        let problems = Cube::check(self.shrine.as_ref()?);
        Some(problems.into_iter().find(Problem::is_fault)?.message)
    }
}

/// Gives the tiles of the items whose cubes cannot be won.
fn check_shrines(dungeon: &Dungeon, found: &mut Vec<Problem>) -> BTreeSet<Pos> {
    let mut lost = BTreeSet::new();
    for item @ Item { pos, name, .. } in &dungeon.items {
        if let Some(message) = item.shrine_fault() {
            let message = format!("the shrine of key {name} at {pos} fails its proof: {message}");
            found.push(Problem::fault(message).at(*pos));
            lost.insert(*pos);
        }
    }
    lost
}

fn check_rules(dungeon: &Dungeon, found: &mut Vec<Problem>) {
    let known: BTreeSet<&str> = dungeon.items.iter().map(|item| &*item.name).collect();
    let doors = dungeon.doors.iter();
    let named = doors.flat_map(|door| door.names().map(|name| (door.pos, name)));
    for (pos, name) in named
        .filter(|(_, name)| !known.contains(name))
        .take(Problem::MAX_LISTED)
    {
        let hint = did_you_mean(name, known.iter().copied());
        let message = format!("the door at {pos} needs {name}, which is not in the level{hint}");
        found.push(Problem::fault(message).at(pos));
    }
    let asks_the_way = |door: &&Door| (door.requires.iter()).any(|it| !it.landmarks().is_empty());
    for Door { pos, .. } in dungeon
        .doors
        .iter()
        .filter(asks_the_way)
        .take(Problem::MAX_LISTED)
    {
        let message = format!("the door at {pos} has a CanReach, but only a world has locations");
        found.push(Problem::fault(message).at(*pos));
    }
}

/// Says whether the start can be stood on.
fn check_ends(dungeon: &Dungeon, found: &mut Vec<Problem>) -> bool {
    let mut stands = |what, pos| {
        let cause = match dungeon.prop_at(pos).filter(|prop| prop.solid) {
            _ if !dungeon.tile(pos).is_walkable() => "is off the floor".to_owned(),
            Some(prop) => format!("is under the {}", prop.kind),
            None => return true,
        };
        found.push(Problem::fault(format!("the {what} at {pos} {cause}")).at(pos));
        false
    };
    let has_start = stands("start", dungeon.start);
    stands("goal", dungeon.goal);
    has_start
}

fn check_walls(dungeon: &Dungeon, found: &mut Vec<Problem>) {
    let is_void = |&pos: &Pos| dungeon.tile(pos) == Tile::Void;
    let bare = dungeon
        .floor()
        .filter(|pos| pos.neighbours().iter().any(is_void));
    found.extend(tiles_fault(bare, "borders the void", "border the void"));
}

fn check_doors(dungeon: &Dungeon, found: &mut Vec<Problem>) {
    let mut listed = FxHashSet::default();
    for pos in dungeon.doors.iter().map(|door| door.pos) {
        let cause = match dungeon.tile(pos) {
            Tile::Door if listed.insert(pos) => continue,
            Tile::Door => "is listed twice",
            _ => "is listed, but its tile is not a door",
        };
        found.push(Problem::fault(format!("the door at {pos} {cause}")).at(pos));
    }
    let unlisted = (dungeon.tiles.positions_of(&Tile::Door)).filter(|pos| !listed.contains(pos));
    for pos in unlisted.take(Problem::MAX_LISTED) {
        found.push(Problem::fault(format!("the door at {pos} is not in the list")).at(pos));
    }
}

fn check_rooms(dungeon: &Dungeon, found: &mut Vec<Problem>) {
    let mut claimed = dungeon.tiles.same_size(false);
    for room in &dungeon.rooms {
        let flaw =
            room.rect
                .positions()
                .find_map(|pos| match dungeon.tile(pos) {
                    Tile::Void if !room.shaped || dungeon.tiles.get(pos).is_none() => {
                        Some((pos, "lies in the void"))
                    }
                    _ => std::mem::replace(&mut claimed[pos], true)
                        .then_some((pos, "overlaps another")),
                });
        if let Some((pos, cause)) = flaw {
            found.push(Problem::fault(format!("room {} {cause} at {pos}", room.id)).at(pos));
        }
    }
}

fn check_things(dungeon: &Dungeon, found: &mut Vec<Problem>) {
    let items = dungeon
        .items
        .iter()
        .map(|item| (item.pos, "key", &item.name));
    let objects = dungeon
        .objects
        .iter()
        .map(|object| (object.pos, "the", &object.kind));
    let solid = dungeon.props.iter().filter(|prop| prop.solid);
    let props = solid.map(|prop| (prop.pos, "the", &prop.kind));
    let mut taken = BTreeSet::new();
    for (pos, title, name) in items.chain(objects).chain(props) {
        let cause = if !dungeon.tile(pos).holds_things() {
            "is off the floor"
        } else if !taken.insert(pos) {
            "shares its tile"
        } else {
            continue;
        };
        found.push(Problem::fault(format!("{title} {name} at {pos} {cause}")).at(pos));
    }
}

fn check_stairs(dungeon: &Dungeon, found: &mut Vec<Problem>) {
    let solid = dungeon.props.iter().filter(|prop| prop.solid);
    let solid: BTreeSet<Pos> = solid.map(|prop| prop.pos).collect();
    let floor_of = |pos| Some(dungeon.floors[dungeon.floor_at(pos)?].rect);
    for &Stair { from, to, .. } in &dungeon.stairs {
        let stairs = format!("the stairs from {from} to {to}");
        for end in [from, to] {
            let cause = match dungeon.tile(end).is_walkable() {
                false => "off the floor",
                true if solid.contains(&end) => "under a solid prop",
                true => continue,
            };
            found.push(Problem::fault(format!("{stairs} end {cause} at {end}")).at(end));
        }
        let offset = |pos: Pos, floor: Rect| pos - Pos::new(floor.x, floor.y);
        if let (Some(above), Some(below)) = (floor_of(from), floor_of(to))
            && above != below
            && offset(from, above) != offset(to, below)
        {
            let message = format!("{stairs} do not line up between their floors");
            found.push(Problem::warning(message).at(from));
        }
    }
}

fn check_floors(dungeon: &Dungeon, found: &mut Vec<Problem>) {
    let Some(first) = dungeon.floors.first() else {
        return;
    };
    for (index, Floor { name, rect, .. }) in dungeon.floors.iter().enumerate() {
        let overlaps = |other: &Floor| other.rect.intersection(*rect).positions().next().is_some();
        let cause = if (rect.w, rect.h) != (first.rect.w, first.rect.h) {
            format!("differs in size from \"{}\"", first.name)
        } else if let Some(other) = dungeon.floors[..index].iter().find(|other| overlaps(other)) {
            format!("overlaps \"{}\"", other.name)
        } else {
            continue;
        };
        found.push(Problem::warning(format!("the floor \"{name}\" {cause}")));
    }
    if let Some(pos) = dungeon.floor().find(|&pos| dungeon.floor_at(pos).is_none()) {
        found.push(Problem::warning(format!("the tile at {pos} lies on no floor")).at(pos));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Place,
        dungeon::{Door, Object, Room, RoomId, sketch::sketch},
    };

    fn messages(dungeon: &Dungeon) -> Vec<String> {
        dungeon.check().iter().map(ToString::to_string).collect()
    }

    #[test]
    fn a_chain_of_locks_is_sound() {
        assert_eq!(sketch("b.A.@a.B.>").check(), []);
    }

    #[test]
    fn pitfall_a_walled_in_key_fails_and_is_pointed_at() {
        let problems = sketch("a#@.A>").check();
        assert_eq!(problems[0].message, "key A at (1, 1) is walled in");
        assert_eq!(problems[0].place, Some(Place::Tile(Pos::new(1, 1))));
        assert!(problems[0].is_fault());
    }

    #[test]
    fn a_key_behind_its_own_door_is_named() {
        let found = messages(&sketch("@.B.b.C.c>"));
        assert_eq!(found[0], "fault: key B at (5, 1) lies behind its own door");
        assert_eq!(
            found[1],
            "fault: key C at (9, 1) lies behind a door that never opens"
        );
        assert_eq!(found[2], "fault: the goal at (10, 1) cannot be reached");
    }

    #[test]
    fn a_way_round_a_lock_is_a_warning() {
        assert_eq!(
            messages(&sketch("@aA.>\n..#..\n..+..")),
            [
                "warning: the locked door at (3, 1) can be walked round",
                "warning: key A at (2, 1) is not needed to finish"
            ]
        );
    }

    #[test]
    fn a_door_with_a_wall_behind_it_is_not_walked_round() {
        let found = messages(&sketch("@aA#>"));
        assert!(found[0].contains("goal"), "{found:?}");
        assert!(!found.concat().contains("walked round"), "{found:?}");
    }

    #[test]
    fn pitfall_a_door_that_names_no_item_gets_the_nearest_name() {
        let mut dungeon = sketch("@aA>");
        dungeon.items[0].name = "Skull Key".into();
        dungeon.doors[0].requires = Some(crate::logic::Rule::item("Skul Key"));
        assert!(messages(&dungeon)[0].contains("did you mean \"Skull Key\"?"));
    }

    #[test]
    fn each_flaw_of_the_map_is_found() {
        let flaws: [(fn(&mut Dungeon), &str); 7] = [
            (|d| d.tiles[Pos::new(1, 0)] = Tile::Void, "borders the void"),
            (|d| d.doors.clear(), "is not in the list"),
            (
                |d| d.doors.push(Door::new(Pos::new(2, 1), None)),
                "its tile is not a door",
            ),
            (
                |d| {
                    d.rooms
                        .push(Room::new(RoomId(9), Rect::new(2, 1, 1, 1), false))
                },
                "overlaps",
            ),
            (
                |d| d.objects.push(Object::new(Pos::new(2, 1), "rat")),
                "shares its tile",
            ),
            (|d| d.objects[0].pos = Pos::new(-4, 90), "is off the floor"),
            (
                |d| d.start = Pos::new(0, 0),
                "the start at (0, 0) is off the floor",
            ),
        ];
        for (spoil, expected) in flaws {
            let mut dungeon = sketch("@$+.>");
            spoil(&mut dungeon);
            let found = messages(&dungeon);
            assert!(found.len() == 1 && found[0].contains(expected), "{found:?}");
        }
    }
}
