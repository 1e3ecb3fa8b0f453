//! Proving on its tiles that a dungeon can be finished, and that no player gets stuck in it.

use std::collections::BTreeSet;

use super::{
    Dungeon, Item,
    places::Places,
    route::{MAX_KEYS, Route},
    walk::Walker,
};
use crate::{
    Metrics, Pos, Problem,
    progress::{Means, PlaceId, SoftLock, State, Verdict, Work},
};

impl Dungeon {
    /// Whether it can be finished, whether it can trap, and the fewest steps that win it.
    pub(crate) fn progress_metrics(&self, route: Option<&Route>, work: Work) -> Metrics {
        let places = Places::of(self);
        let outcome = (places.model).prove(&places.model.new_game(), &mut Work::full());
        let shortest = shortest_way(&places, route, work);
        progress_figures(outcome.verdict, shortest.as_deref())
    }
}

/// What the proof found, besides problems.
#[cfg_attr(
    not(feature = "editor"),
    expect(dead_code, reason = "only the editor reads it")
)]
pub(crate) struct Proved {
    pub verdict: Verdict,
    pub soft_lock: Option<SoftLock<Pos, Dungeon>>,
}

/// The tiles of a walk that wins in the fewest steps, if `work` is enough to find one.
pub(crate) fn shortest_way(
    places: &Places,
    route: Option<&Route>,
    mut work: Work,
) -> Option<Vec<Pos>> {
    if let Some(route) = route.filter(|route| route.is_shortest) {
        return Some(route.tiles.clone());
    }
    let from = (places.start()?, &places.model.new_game());
    let walk = places.model.shortest_win(places, from, &mut work).ok()??;
    Some(walk.spots().map(|spot| places.pos(spot)).collect())
}

pub(crate) fn progress_figures(verdict: Verdict, shortest: Option<&[Pos]>) -> Metrics {
    let mut metrics = Metrics::default();
    verdict.report(&mut metrics);
    metrics.push("fewest_moves", shortest.map(|way| way.len() - 1));
    metrics
}

/// Adds what keeps a player from the goal or from any floor, and the locks that do nothing.
/// The items at `lost_shrines` cannot be taken.
pub(super) fn check_progress(
    dungeon: &Dungeon,
    lost_shrines: &BTreeSet<Pos>,
    found: &mut Vec<Problem>,
) -> Proved {
    let places = Places::of(dungeon);
    let first = places.new_game_without(|index| lost_shrines.contains(&dungeon.items[index].pos));
    let proof = Proof {
        dungeon,
        places: &places,
        first: &first,
    };
    let outcome = places.model.prove(&first, &mut Work::full());
    found.extend(outcome.verdict.doubt().map(Problem::fault));
    let soft_lock = (outcome.trap).map(|trap| dungeon.explain(&places, &first, trap));
    if let Some(soft_lock) = &soft_lock {
        let fault = Problem::fault(format!("soft lock: {}", soft_lock.message()));
        found.push(soft_lock.locate(fault, |&pos| pos.into()));
    }
    if outcome.verdict != Verdict::Unknown {
        proof.check_reach(outcome.verdict, found);
    }
    if dungeon.doors.iter().all(|door| door.only_needs_keys()) && places.model.is_harmless() {
        found.extend(proof.doors_walked_round());
    }
    found.extend(proof.needless_keys());
    Proved {
        verdict: outcome.verdict,
        soft_lock,
    }
}

/// One fault for many floor tiles, which points at the first.
pub(super) fn tiles_fault(
    mut tiles: impl Iterator<Item = Pos>,
    one: &str,
    many: &str,
) -> Option<Problem> {
    let first = tiles.next()?;
    let message = match tiles.count() {
        0 => format!("the floor at {first} {one}"),
        more => format!("{} floor tiles {many}, such as {first}", more + 1),
    };
    Some(Problem::fault(message).at(first))
}

#[derive(Clone, Copy)]
struct Proof<'a> {
    dungeon: &'a Dungeon,
    places: &'a Places,
    first: &'a State,
}

impl Proof<'_> {
    fn check_reach(self, verdict: Verdict, found: &mut Vec<Problem>) {
        let (dungeon, goal) = (self.dungeon, self.dungeon.goal);
        let Ok(never) = (self.places.model).never_reached(self.first, &mut Work::full()) else {
            let doubt =
                "whether all of the floor can be reached is unknown: the search reached its limit";
            found.push(Problem::warning(doubt));
            let fault = Problem::fault(format!("the goal at {goal} cannot be reached")).at(goal);
            return found.extend((verdict == Verdict::Unfinishable).then_some(fault));
        };
        let is_never = |place: PlaceId| never.binary_search(&place).is_ok();
        let is_lost = |pos| self.places.place_at(pos).is_some_and(is_never);
        if !never.is_empty() {
            self.explain_lost_items(is_lost, found);
        }
        if verdict == Verdict::Unfinishable && self.places.place_at(goal).is_some() {
            let cause = match is_lost(goal) {
                false => " without finding a secret door",
                true if self.places.spheres(self.first).at(goal).is_none() => "",
                true if self.places.model.spends() => {
                    ": the keys run out or cannot be brought back, whichever way the player goes"
                }
                true => ": what opens the way lies where there is no way back",
            };
            found.push(
                Problem::fault(format!("the goal at {goal} cannot be reached{cause}")).at(goal),
            );
        }
        if !never.is_empty() {
            let lost = dungeon.floor().filter(|&pos| is_lost(pos));
            found.extend(tiles_fault(lost, "cannot be reached", "cannot be reached"));
        }
    }

    fn explain_lost_items(self, is_lost: impl Fn(Pos) -> bool, found: &mut Vec<Problem>) {
        let model = &self.places.model;
        let opens_to_itself = |item: &Item| {
            let mut given = model.new_game();
            model.item_called(&item.name).is_some_and(|key| {
                given.give(key);
                self.places.spheres(&given).at(item.pos).is_some()
            })
        };
        let hoped = self.places.spheres(self.first);
        let unlocked = Walker::flood(self.dungeon, self.dungeon.start);
        let lost_items = self.dungeon.items.iter().filter(|item| is_lost(item.pos));
        for item @ Item { pos, name, .. } in lost_items.take(Problem::MAX_LISTED) {
            let cause = if unlocked.steps(*pos).is_none() {
                "is walled in"
            } else if hoped.at(*pos).is_none() && opens_to_itself(item) {
                "lies behind its own door"
            } else {
                "lies behind a door that never opens"
            };
            found.push(Problem::fault(format!("key {name} at {pos} {cause}")).at(*pos));
        }
    }

    /// The locked doors on whose every side the player stands before he can open them.
    fn doors_walked_round(self) -> impl Iterator<Item = Problem> {
        let spheres = self.places.spheres(self.first);
        let is_floor = |&pos: &Pos| self.places.place_at(pos).is_some();
        let doors = self.dungeon.locks().map(|(pos, _)| pos).filter(is_floor);
        let walked_round = doors.filter(move |door| {
            let opened = spheres.at(*door).unwrap_or(u32::MAX);
            let mut sides = door.neighbours().into_iter().filter(is_floor);
            sides.clone().count() > 1
                && sides.all(|side| spheres.at(side).is_some_and(|at| at < opened))
        });
        walked_round.map(|pos| {
            Problem::warning(format!("the locked door at {pos} can be walked round")).at(pos)
        })
    }

    /// The keys of which a player can leave every copy lying, and still win.
    fn needless_keys(self) -> impl Iterator<Item = Problem> {
        let (items, model) = (&self.dungeon.items, &self.places.model);
        let mut work = Work::brief();
        let mut last: Option<(&str, bool)> = None;
        let keys = self.places.items().map(|(_, index)| &items[index]);
        let keys = keys.filter(|key| !key.is_lever()).take(MAX_KEYS);
        let needless = keys.filter(move |key| {
            if last.is_none_or(|(name, _)| name != key.name) {
                let without = (self.places).new_game_without(|index| items[index].name == key.name);
                let wins = model.has_won(&model.reach(&without, Means::FAIR).end)
                    && model.can_win(&without, &mut work) == Ok(true);
                last = Some((&key.name, wins));
            }
            last.is_some_and(|(_, wins)| wins)
        });
        needless.map(|Item { name, pos, .. }| {
            Problem::warning(format!("key {name} at {pos} is not needed to finish")).at(*pos)
        })
    }
}
