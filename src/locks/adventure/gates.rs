//! Where the small-key doors, the levers' gates and the secret doors go.

use super::{
    draft::{Draft, cheapest},
    plan::{Barrier, Prize},
    tree::ZoneId,
    wishes::{Given, Wishes},
};
use crate::{
    locks::{Role, aims::cost_if},
    seed::Rng,
};

/// Each way round a gate must be barred or made a drop. On the spine, one makes a good loop.
const WAY_ROUND_THE_SPINE: f64 = 1.5;
const WAY_ROUND_A_WING: f64 = 5.0;
/// A stage of the spine should have this many rooms.
const ROOMS_IN_A_STAGE: u32 = 4;
const ROOM_TOO_FEW: f64 = 1.5;
const ROOM_TOO_MANY: f64 = 0.8;
const DOOR_IN_A_PASSAGE: f64 = 1.5;
const WING_IN_A_WING: f64 = 6.0;
const STAGE_APART: f64 = 1.2;

/// What a wing is for.
#[derive(Clone, Copy)]
struct Wing {
    barrier: Barrier,
    prize: Prize,
    rooms: u32,
    /// The stage that it should open from.
    stage: u32,
    /// The last that it may.
    last_stage: u32,
}

impl Draft<'_> {
    /// A third of the small keys open the way on, and the rest open wings.
    pub fn add_gates(&mut self, wishes: Wishes, given: &Given, rng: &mut Rng) {
        let doors = wishes.small_keys.div_ceil(3);
        let has_lever = !given.levers.is_empty();
        let hides_lever = !has_lever && wishes.small_keys - doors >= 2;
        // If no lever lies waiting, the door comes last, so that there is more to choose from.
        let doors = self.add_to_spine(doors, wishes.levers, hides_lever || has_lever, rng);
        let ways_round = Vec::from_iter(self.tree.ways_round(|_| true).into_iter().map(Some));
        let forks = self.stages_before(|barrier| barrier == Barrier::SmallKey);
        let lever = self.stages_before(|barrier| barrier == Barrier::Lever(0));
        let last_stage = self.stages_before(|_| true).len() as u32;
        let treasure = |barrier, rooms, stage| Wing {
            barrier,
            prize: Prize::Treasure,
            rooms,
            stage,
            last_stage,
        };
        // Small keys that open nothing but wings would not be needed.
        let (mut left, mut stages) = (wishes.small_keys - doors, forks.clone());
        if let (Some(&fork), 1..) = (forks.first(), left) {
            // The first wing is met by the time the way on is, so that there is a choice.
            let mut wing = Wing {
                last_stage: fork,
                ..treasure(Barrier::SmallKey, 2, fork)
            };
            if let Some(&gate) = lever.first().filter(|&&gate| hides_lever && gate > fork) {
                // Both doors must then be opened, in either order.
                (wing.prize, stages[0]) = (Prize::Lever(0), gate + 1);
            }
            left -= u32::from(self.add_wing(wing, &ways_round, rng));
        }
        // A way in from a later stage would give a secret away.
        let stage = |zone: ZoneId| self.standings[zone].stage;
        let betrays = self
            .tree
            .ways_round(|exit| stage(exit.from) != stage(exit.to));
        let both = ways_round.iter().zip(betrays);
        let round_secrets =
            Vec::from_iter(both.map(|(ways, betrays)| ways.filter(|_| betrays == 0)));
        for secret in 0..wishes.secrets {
            let stage = (2 * secret + 1) * (last_stage + 1) / (2 * wishes.secrets);
            self.add_wing(treasure(Barrier::Secret, 1, stage), &round_secrets, rng);
        }
        for &stage in stages.iter().rev().cycle() {
            if left == 0 || !self.add_wing(treasure(Barrier::SmallKey, 2, stage), &ways_round, rng)
            {
                break;
            }
            left -= 1;
        }
        self.add_to_spine(left, 0, true, rng);
    }

    /// Gives the number of small-key doors that fit. They and the levers' gates take turns.
    fn add_to_spine(&mut self, doors: u32, levers: u32, is_door_first: bool, rng: &mut Rng) -> u32 {
        let (tree, mut added) = (self.tree, Vec::new());
        let part = |zone: ZoneId| self.standings[zone].part;
        let ways_round = tree.ways_round(|exit| part(exit.from) == part(exit.to));
        for _ in 0..doors + levers {
            let costs = (tree.spine()).filter_map(|zone| Some((zone, self.cost_on_spine(zone)?)));
            let round = |zone: ZoneId| WAY_ROUND_THE_SPINE * f64::from(ways_round[zone]);
            let Some(zone) = cheapest(costs.map(|(at, cost)| (at, cost + round(at))), rng) else {
                break;
            };
            self.shut(zone, Barrier::SmallKey);
            added.push(zone);
        }
        added.sort_by_key(|&zone| self.standings[zone].stage);
        let levers = added.len().saturating_sub(doors as usize);
        for lever in 0..levers {
            let zone = added[(2 * lever + usize::from(is_door_first)) * added.len() / (2 * levers)];
            self.barriers[zone] = Some(Barrier::Lever(lever));
        }
        (added.len() - levers) as u32
    }

    fn cost_on_spine(&self, zone: ZoneId) -> Option<f64> {
        let standing = self.standings[zone];
        let sides = [
            standing.rooms,
            self.standings[standing.part].rooms - standing.rooms,
        ];
        let lacking = sides.map(|rooms| ROOMS_IN_A_STAGE.saturating_sub(rooms));
        // What opens it lies before it, so that side needs its rooms more.
        let cost = ROOM_TOO_FEW * f64::from(lacking[0] / 2 + lacking[1]);
        (!sides.contains(&0)).then_some(cost + self.cost_of_porch(zone)?)
    }

    /// Says whether there was a place for it, among the zones that have a count of `ways_round`.
    fn add_wing(&mut self, wing: Wing, ways_round: &[Option<u32>], rng: &mut Rng) -> bool {
        let zones = self.tree.order.iter();
        let costs = zones.filter_map(|&zone| {
            let cost = self.cost_of_wing(zone, wing)?;
            Some((
                zone,
                cost + WAY_ROUND_A_WING * f64::from(ways_round[usize::from(zone)]?),
            ))
        });
        let Some(wing_zone) = cheapest(costs, rng) else {
            return false;
        };
        self.shut(wing_zone, wing.barrier);
        let inside = (self.tree.order.iter()).filter(|&&at| self.standings[at].part == wing_zone);
        let deepest = inside.flat_map(|&zone| &self.tree.zones[zone].rooms).last();
        self.leave(*deepest.expect("a wing has a room"), wing.prize);
        self.survey();
        true
    }

    fn cost_of_wing(&self, id: ZoneId, wing: Wing) -> Option<f64> {
        let (zone, standing) = (&self.tree.zones[id], self.standings[id]);
        let is_nested = self.is_in_a_wing(id);
        let is_free = standing.is_bare && !zone.is_on_spine && !zone.is_past_boss;
        let is_hidden = self.barriers[standing.part] == Some(Barrier::Secret);
        if !is_free || is_hidden || standing.rooms == 0 || standing.stage > wing.last_stage {
            return None;
        }
        Some(
            self.cost_of_porch(id)?
                + ROOM_TOO_MANY * f64::from(standing.rooms.abs_diff(wing.rooms))
                + STAGE_APART * f64::from(standing.stage.abs_diff(wing.stage))
                + cost_if(is_nested, WING_IN_A_WING),
        )
    }

    fn cost_of_porch(&self, zone: ZoneId) -> Option<f64> {
        let porch = self.tree.zones[zone].entrance?.porch;
        Some(cost_if(
            self.graph.role(porch) == Role::Passage,
            DOOR_IN_A_PASSAGE,
        ))
    }

    /// The stage before each gate of the spine that `counts`.
    fn stages_before(&self, counts: impl Fn(Barrier) -> bool) -> Vec<u32> {
        let gates = self.gates().filter(|&(zone, _)| !self.is_in_a_wing(zone));
        let counted = gates.filter(|&(_, barrier)| counts(barrier));
        counted
            .map(|(zone, _)| self.standings[zone].stage - 1)
            .collect()
    }
}
