//! A plan as plain data.

use std::{collections::VecDeque, sync::Arc};

use serde::{Deserialize, Deserializer, Serialize, de};

use super::places::Place;
use crate::{OutOfRange, defaults::is_default, limits::within, rule::Rule};

/// The rooms of a dungeon, the ways between them, and what lies in each. A clone is cheap.
///
/// ```
/// use undercroft::{Cancel, Seed, dungeon::{Dungeon, Plan, Recipe}, logic::*};
///
/// let cancel = Cancel::default();
/// let world = World::generate(&WorldSettings::sized(8, 3), Seed(1), &cancel)?;
/// let world = world.fill(&FillSettings::default(), Seed(1), &cancel)?;
/// let mut recipe = Recipe::default();
/// recipe.plan = Some(Plan::new(&world)?);
/// let dungeon = Dungeon::generate(&recipe, Seed(7))?;
/// assert_eq!(dungeon.rooms.iter().filter(|room| !room.region.is_empty()).count(), 8);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(transparent)]
pub struct Plan(pub(crate) Arc<Parts>);

/// Rooms are named by their indices.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Parts {
    pub rooms: Vec<PlanRoom>,
    pub ways: Vec<Way>,
    pub start: usize,
    pub goal: usize,
    /// How many ways passed under others when the rooms had their places.
    #[serde(default, skip_serializing_if = "is_default")]
    pub underpasses: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct PlanRoom {
    /// Empty for a room that only the dungeon has, such as a closet.
    #[serde(skip_serializing_if = "is_default")]
    pub region: String,
    #[serde(skip_serializing_if = "is_default")]
    pub label: String,
    #[serde(skip_serializing_if = "is_default")]
    pub role: String,
    #[serde(skip_serializing_if = "is_default")]
    pub template: String,
    #[serde(skip_serializing_if = "is_default")]
    pub items: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub guard: Guard,
    /// Where it should stay, if it can.
    #[serde(skip_serializing_if = "is_default")]
    pub place: Option<Place>,
}

/// How a player is kept from missing a room's keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Guard {
    /// He can always come back for them.
    #[default]
    Free,
    /// They lie in the mouth of this way.
    Way(usize),
    /// They lie between the start and the rest of its room.
    Start,
    /// They lie where the ways from all the room's doors meet.
    Crossroads,
}

/// One corridor, with at most one gate.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Way {
    pub from: usize,
    pub to: usize,
    #[serde(skip_serializing_if = "is_default")]
    pub requires: Option<Rule>,
    #[serde(skip_serializing_if = "is_default")]
    pub spends: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub one_way: bool,
}

impl Way {
    pub fn open(from: usize, to: usize) -> Self {
        Self {
            from,
            to,
            ..Self::default()
        }
    }

    pub fn ends(&self) -> [usize; 2] {
        [self.from, self.to]
    }

    /// The end that is not `room`.
    pub fn beyond(&self, room: usize) -> usize {
        if self.from == room {
            self.to
        } else {
            self.from
        }
    }

    pub fn is_gated(&self) -> bool {
        self.requires.is_some() || self.spends.is_some() || self.one_way
    }

    /// The items that it asks for or uses up.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let asked = self.requires.iter().flat_map(Rule::names);
        asked.chain(self.spends.as_deref())
    }
}

impl Plan {
    /// Whether any way is locked or leads one way only. The locks stage leaves such a plan alone.
    pub(crate) fn has_gates(&self) -> bool {
        self.0.ways.iter().any(Way::is_gated)
    }

    /// Whether the keys of `region` must stay on their tiles, so that no player misses them.
    pub(crate) fn guards(&self, region: &str) -> bool {
        let is_guarded = |room: &PlanRoom| room.guard != Guard::Free && room.region == region;
        self.0.rooms.iter().any(is_guarded)
    }
}

impl Parts {
    const MAX_ROOMS: usize = 2000;
    const MAX_WAYS: usize = 5000;
    const MAX_WAYS_OF_A_ROOM: usize = 200;
    const MAX_ITEMS_IN_A_ROOM: usize = 2000;

    /// For each room, the ways that meet it.
    pub fn ways_of_rooms(&self) -> Vec<Vec<usize>> {
        let mut ways = vec![Vec::new(); self.rooms.len()];
        for (index, way) in self.ways.iter().enumerate() {
            way.ends().into_iter().for_each(|end| ways[end].push(index));
        }
        ways
    }

    /// For each room that can be reached with every key, the fewest ways from the start.
    pub fn depths(&self) -> Vec<Option<u32>> {
        let (ways, mut depths) = (self.ways_of_rooms(), vec![None; self.rooms.len()]);
        let mut queue = VecDeque::from([(self.start, 0)]);
        while let Some((room, depth)) = queue.pop_front() {
            if depths[room].is_none() {
                depths[room] = Some(depth);
                let onward = ways[room].iter().map(|&way| &self.ways[way]);
                let onward = onward.filter(|way| !way.one_way || way.from == room);
                queue.extend(onward.map(|way| (way.beyond(room), depth + 1)));
            }
        }
        depths
    }

    pub(super) fn validate(&self) -> Result<(), OutOfRange> {
        within("the number of rooms", self.rooms.len(), 1..=Self::MAX_ROOMS)?;
        within("the number of ways", self.ways.len(), 0..=Self::MAX_WAYS)?;
        let ends = self.ways.iter().flat_map(Way::ends);
        for room in ends.chain([self.start, self.goal]) {
            within("the index of a room", room, 0..=self.rooms.len() - 1)?;
        }
        for way in &self.ways {
            let rooms = 1 + usize::from(way.from != way.to);
            within("the number of rooms that a way joins", rooms, 2..=2)?;
        }
        for (room, ways) in self.rooms.iter().zip(self.ways_of_rooms()) {
            let of = |what| format!("the number of {what} of {:?}", room.region);
            within(&of("ways"), ways.len(), 0..=Self::MAX_WAYS_OF_A_ROOM)?;
            within(
                &of("items"),
                room.items.len(),
                0..=Self::MAX_ITEMS_IN_A_ROOM,
            )?;
            room.place.as_ref().map_or(Ok(()), Place::validate)?;
        }
        Ok(())
    }
}

impl<'de> Deserialize<'de> for Plan {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let parts = Parts::deserialize(deserializer)?;
        parts.validate().map_err(de::Error::custom)?;
        Ok(Self(Arc::new(parts)))
    }
}
