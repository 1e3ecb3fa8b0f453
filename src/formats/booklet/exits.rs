//! Where each way out of a room leads, and what lies across it.

use std::collections::{BTreeMap, BTreeSet};

use super::prose::{Prose, door_name};
use crate::{
    Pos,
    formats::guide::{
        Guide,
        places::{Kind, Place, Step, Way},
    },
    wording::{excerpt, sentence},
};

/// A passage may join any number of rooms. The nearest few are named, of those found in so many ways.
const MOST_ROOMS: usize = 5;
const MOST_WAYS: usize = 400;

/// A line for each way out of `room`, clockwise from the north, and then the stairs.
pub(super) fn exits(guide: &Guide, room: &Place) -> Vec<Prose> {
    let mut ways = room.ways.clone();
    ways.sort_by_key(|way| match way.by {
        Step::Heading(heading) => (heading as usize, way.arrival),
        Step::Stair(_) => (4, way.arrival),
    });
    ways.iter().map(|way| exit(guide, room, way)).collect()
}

fn exit(guide: &Guide, room: &Place, way: &Way) -> Prose {
    let first = &guide.places.all[way.to];
    let heading = match way.by {
        Step::Heading(heading) => heading,
        Step::Stair(index) => return stair(guide, index, way.arrival),
    };
    let name = match first.kind {
        Kind::Door(index) => door_name(&guide.dungeon.doors[index], Some(heading)),
        Kind::Passage => "passage".to_owned(),
        Kind::Room(_) => "opening".to_owned(),
    };
    let (mut rooms, is_whole) = beyond(guide, room, way);
    let has_more = rooms.len() > MOST_ROOMS || !is_whole;
    rooms.sort_by_key(|(arrival, ..)| arrival.manhattan(way.arrival));
    let mut by_gates = BTreeMap::<_, BTreeSet<_>>::new();
    for (_, number, gates) in rooms.into_iter().take(MOST_ROOMS) {
        by_gates.entry(gates).or_default().insert(number);
    }
    let mut line = Prose::from(format!("{}: {name}", sentence(heading.name())));
    if by_gates.is_empty() && is_whole {
        return line.and(" that leads to no other room");
    }
    for (gates, numbers) in by_gates {
        line = match gates.is_empty() {
            true => line.and(" to "),
            false => line.and(format!("; on by a {} to ", gates.join(" and a "))),
        };
        line = line.and(Prose::listed(numbers.into_iter().map(Prose::room)));
    }
    line.and(if has_more { "; on to others" } else { "" })
}

/// The rooms next along `first`, each with where it is entered, its number and the gates on the way
/// after the first. Also whether the search came to its end.
fn beyond(guide: &Guide, room: &Place, first: &Way) -> (Vec<(Pos, usize, Vec<String>)>, bool) {
    let mut seen = BTreeSet::from([room.id, first.to]);
    let (mut found, mut done, mut rooms) = (vec![(*first, Vec::new())], 0, Vec::new());
    while let Some((way, gates)) = found.get(done).cloned() {
        done += 1;
        let place = &guide.places.all[way.to];
        if let Some(number) = place.number {
            rooms.push((way.arrival, number, gates));
            continue;
        }
        for next in place.ways.iter().filter(|next| seen.insert(next.to)) {
            if found.len() == MOST_WAYS {
                break;
            }
            let gate = match (next.by, guide.places.all[next.to].kind) {
                (Step::Stair(index), _) => Some(stair_name(guide, index, next.arrival).to_owned()),
                (Step::Heading(heading), Kind::Door(index)) => {
                    let door = &guide.dungeon.doors[index];
                    door.is_gate().then(|| door_name(door, Some(heading)))
                }
                _ => None,
            };
            found.push((*next, gates.iter().cloned().chain(gate).collect()));
        }
    }
    (rooms, found.len() < MOST_WAYS)
}

/// As in "Stair down to 14 (Cellar)".
fn stair(guide: &Guide, index: usize, arrival: Pos) -> Prose {
    let (dungeon, stair) = (&guide.dungeon, &guide.dungeon.stairs[index]);
    let word = if stair.one_way && arrival == stair.from {
        "from"
    } else {
        "to"
    };
    let name = sentence(stair_name(guide, index, arrival));
    let line = Prose::from(format!("{name} {word} ")).and(Prose::at(guide, arrival));
    let floor = dungeon
        .floor_at(arrival)
        .map(|floor| &dungeon.floors[floor].name);
    match floor.filter(|name| !name.is_empty()) {
        Some(name) => line.and(format!(" ({})", excerpt(name))),
        None => line,
    }
}

/// What one who is bound for the end at `arrival` would call a stair.
pub(super) fn stair_name(guide: &Guide, index: usize, arrival: Pos) -> &'static str {
    let (dungeon, stair) = (&guide.dungeon, &guide.dungeon.stairs[index]);
    let climbs = dungeon.floor_at(stair.to) < dungeon.floor_at(stair.from);
    match (stair.one_way, arrival == stair.to) {
        (true, false) => "one-way stair",
        (true, true) if climbs => "one-way stair up",
        (true, true) => "pit",
        (false, forward) if forward == climbs => "stair up",
        (false, _) => "stair down",
    }
}
