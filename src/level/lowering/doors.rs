//! What a door that spends, is barred or is secret asks of those who cross its region.

use std::collections::BTreeSet;

use super::crossing::Crossing;
use crate::{
    Problem,
    dungeon::{Door, Passing},
    logic::{Importance, Item, Location, Rule},
};

pub(super) const BAR: &str = "Bar";

/// A barred door holds an item, with which it opens from the other side too.
pub(super) fn bar(door: &Door) -> Option<Location> {
    matches!(door.passing, Passing::Barred(_)).then(|| {
        let mut location = Location::new(BAR, Rule::default());
        location.item = Some(Item::new(bar_name(door), Importance::Key));
        location.pinned = true;
        location
    })
}

fn bar_name(door: &Door) -> String {
    format!("Bar {}", door.pos)
}

/// Puts what `door` asks on the `crossings` of its `region`, and warns of what a world cannot ask.
pub(super) fn guard(
    door: &Door,
    region: usize,
    mut crossings: Vec<&mut Crossing>,
) -> Option<Problem> {
    let opens = |crossing: &Crossing| match door.passing {
        Passing::Barred(heading) => crossing.headings[1] == Some(heading),
        _ => true,
    };
    // The regions from which it can be opened.
    let mut sides = BTreeSet::new();
    for crossing in crossings.iter_mut().filter(|way| way.to == region) {
        let mut needs = vec![std::mem::take(&mut crossing.rule)];
        needs.extend(door.requires.clone());
        match opens(crossing) {
            true => _ = sides.insert(crossing.from),
            false => needs.push(Rule::item(bar_name(door))),
        }
        crossing.rule = match door.secret {
            true => Rule::any([]),
            false => Rule::all(needs),
        };
    }
    let side = |way: &Crossing| if way.to == region { way.from } else { way.to };
    // Whoever passes a door of two sides crosses to or from the first, so it is paid for there.
    let is_between_two = door.passing == Passing::BothWays
        && sides.len() == 2
        && crossings.iter().all(|way| sides.contains(&side(way)));
    for crossing in crossings {
        let pays = match is_between_two {
            true => sides.first() == Some(&side(crossing)),
            false => crossing.to == region && opens(crossing),
        };
        crossing.spends = door.spends.clone().filter(|_| pays);
    }
    let caveat = match () {
        _ if door.secret => "stays shut, since a world has no secrets",
        _ if door.spends.is_some() && sides.len() > 1 && !is_between_two => {
            "is paid for at each of its sides, since an exit joins only two"
        }
        _ => return None,
    };
    let message = format!("as a world, the door at {} {caveat}", door.pos);
    Some(Problem::warning(message).at(door.pos))
}
