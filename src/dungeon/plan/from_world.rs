//! From a logic world to a plan: regions become rooms, and exits are paired into ways.

use std::{collections::BTreeMap, sync::Arc};

use super::{Parts, Plan, PlanRoom, Way};
use crate::{
    OutOfRange,
    logic::{Region, Rule, World},
};

/// Why a world is no plan.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PlanError {
    /// Some of its items have no place yet.
    #[error("the world is not filled, so its items have no rooms; fill it first")]
    NotFilled,
    /// The start, or an exit, names a region that it lacks.
    #[error("there is no region {0:?}")]
    NoRegion(String),
    /// Two regions share this name, or one has none.
    #[error("each region needs a name of its own, which {0:?} is not")]
    BadName(String),
    /// Its goal item lies nowhere.
    #[error("no location holds the goal, {0:?}")]
    NoGoal(String),
    /// It is past a limit.
    #[error("the plan is too large: {0}")]
    TooLarge(#[from] OutOfRange),
    /// The rule of this exit or location has a `CanReach`.
    #[error("the rule of {0} asks where the player can go, and a door can only ask what he holds")]
    CanReach(String),
}

/// The rule of an exit, and what it spends.
type Toll<'a> = (&'a Rule, Option<&'a str>);

impl Plan {
    /// The plan of a filled `world`, which need not be sound.
    pub fn new(world: &World) -> Result<Self, PlanError> {
        if !world.is_filled() {
            return Err(PlanError::NotFilled);
        }
        if let Some(gate) = (world.gates()).find(|gate| !gate.rule().landmarks().is_empty()) {
            return Err(PlanError::CanReach(gate.to_string()));
        }
        let indices = world.region_indices();
        let index = |name: &str| {
            let found = indices.get(name).copied();
            found.ok_or_else(|| PlanError::NoRegion(name.to_owned()))
        };
        // By the two regions, the lower first: each toll, and whether it leads up and down.
        let mut pairs = BTreeMap::<[usize; 2], BTreeMap<Toll, [bool; 2]>>::new();
        for (from, region) in world.regions.iter().enumerate() {
            if region.name.is_empty() || index(&region.name)? != from {
                return Err(PlanError::BadName(region.name.clone()));
            }
            for exit in region.exits.iter().filter(|exit| exit.to != region.name) {
                let to = index(&exit.to)?;
                let tolls = pairs.entry([from.min(to), from.max(to)]).or_default();
                let toll = (&exit.rule, exit.spends.as_deref());
                tolls.entry(toll).or_default()[usize::from(to < from)] = true;
            }
        }
        let mut parts = Parts {
            rooms: world.regions.iter().map(room).collect(),
            start: index(&world.start)?,
            ..Parts::default()
        };
        for (ends, tolls) in pairs {
            parts.join(ends, &tolls);
        }
        parts.rooms[parts.start]
            .items
            .clone_from(&world.starting_items);
        parts.lay_items(world)?;
        parts.validate()?;
        parts.guard_keys();
        Ok(Self(Arc::new(parts)))
    }
}

fn room(region: &Region) -> PlanRoom {
    PlanRoom {
        region: region.name.clone(),
        label: region.field(Region::LABEL),
        role: region.field(Region::ROLE),
        template: region.field(Region::TEMPLATE),
        ..PlanRoom::default()
    }
}

impl Parts {
    /// Adds a room that is no region, behind a way from `host`.
    fn add_annex(&mut self, host: usize, requires: Option<Rule>, spends: Option<&str>) -> usize {
        self.ways.push(Way {
            requires,
            spends: spends.map(str::to_owned),
            ..Way::open(host, self.rooms.len())
        });
        self.rooms.push(PlanRoom::default());
        self.rooms.len() - 1
    }

    fn join(&mut self, [low, high]: [usize; 2], tolls: &BTreeMap<Toll, [bool; 2]>) {
        let mut porches = BTreeMap::new();
        for (&(rule, spends), &[up, down]) in tolls {
            // A world pays once for all exits between two regions, so they must share one door.
            let shared =
                spends.filter(|_| tolls.keys().filter(|toll| toll.1 == spends).count() > 1);
            let mut ends = [low, high];
            if let Some(key) = shared {
                // It lies past any rule, or else a player could pay and not get through.
                let has_rule = |(toll, ways): (&Toll, &[bool; 2])| {
                    toll.1 == spends && !toll.0.is_free() && ways[0]
                };
                let host = &mut ends[usize::from(tolls.iter().any(has_rule))];
                *host =
                    *(porches.entry(key)).or_insert_with(|| self.add_annex(*host, None, Some(key)));
            }
            let [from, to] = if up { ends } else { [ends[1], ends[0]] };
            self.ways.push(Way {
                requires: (!rule.is_free()).then(|| rule.clone()),
                spends: spends.filter(|_| shared.is_none()).map(str::to_owned),
                one_way: up != down,
                ..Way::open(from, to)
            });
        }
    }

    /// Locations with the same rule share a closet. Of the goal's copies, only the nearest stays.
    fn lay_items(&mut self, world: &World) -> Result<(), PlanError> {
        let depths = self.depths();
        let goals = world.locations().filter(|(_, at)| at.holds(&world.goal));
        let nearest = goals
            .min_by_key(|(spot, at)| (depths[spot.region].unwrap_or(u32::MAX), !at.rule.is_free()));
        let (goal, _) = nearest.ok_or_else(|| PlanError::NoGoal(world.goal.clone()))?;
        let mut closets = BTreeMap::new();
        for (spot, at) in world.locations() {
            // On tiles every copy would count.
            let item = at
                .item
                .as_ref()
                .filter(|item| !item.is_spare || spot == goal);
            let Some(item) = item.filter(|item| item.name != world.goal || spot == goal) else {
                continue;
            };
            let room = match at.rule.is_free() {
                true => spot.region,
                false => *(closets.entry((spot.region, &at.rule)))
                    .or_insert_with(|| self.add_annex(spot.region, Some(at.rule.clone()), None)),
            };
            match spot == goal {
                true => self.goal = room,
                false => self.rooms[room].items.push(item.name.clone()),
            }
        }
        Ok(())
    }
}
