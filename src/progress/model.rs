//! A level as places, the ways between them, and what lies in them.

use super::lists::{Lists, Set};
use crate::ids::ids;

ids! {
    /// Floor that is crossed freely, a door, an item's tile, or a world's region.
    PlaceId,
    /// A [`Way`].
    WayId,
    /// A [`Latch`].
    LatchId,
    /// A [`Pickup`].
    PickupId,
    /// A kind of item.
    ItemId,
    /// A [`Need`]. Equal rules share one.
    NeedId,
    /// The name that a `CanReach` asks for.
    LandmarkId
}

/// All of a level that bears on progress. A [`Builder`](super::Builder) makes one.
#[derive(Clone, Debug)]
pub(crate) struct Model {
    pub(super) place_count: usize,
    /// In order of where they begin, then of where they lead.
    pub(super) ways: Vec<Way>,
    pub(super) latches: Vec<Latch>,
    pub(super) pickups: Vec<Pickup>,
    pub(super) needs: Vec<Need>,
    pub(super) landmarks: Landmarks,
    pub(super) item_names: Vec<String>,
    pub(super) start: PlaceId,
    pub(super) starting_items: Vec<ItemId>,
    /// The item whose finding wins.
    pub(super) goal: ItemId,
    pub(super) ways_out: Lists<PlaceId, WayId>,
    pub(super) ways_in: Lists<PlaceId, WayId>,
    pub(super) pickups_at: Lists<PlaceId, PickupId>,
    /// The ways and the pickups that one more of an item may open.
    pub(super) ways_wanting: Lists<ItemId, WayId>,
    pub(super) pickups_wanting: Lists<ItemId, PickupId>,
    /// The ways that plainly can be taken back, unless rules can lapse.
    pub(super) two_way: Set<WayId>,
    /// The items that some latch uses up.
    pub(super) spent_items: Vec<ItemId>,
    /// Whether a rule names an item that can be spent, so that an open way may shut again.
    pub(super) rules_can_lapse: bool,
    /// The work of one pass over it.
    pub(super) size: u64,
}

/// The locations that rules ask the player to be able to reach.
#[derive(Clone, Debug)]
pub(super) struct Landmarks {
    pub count: usize,
    pub from: Lists<PlaceId, Approach>,
    /// What reaching a landmark may open, and where that begins.
    pub awaiting: Lists<LandmarkId, (PlaceId, Approach)>,
}

/// A step toward a landmark: a way, or a location that bears its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Approach {
    Way(WayId),
    Landmark(LandmarkId, Option<NeedId>),
}

/// One move, in one direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Way {
    pub from: PlaceId,
    pub to: PlaceId,
    pub gate: Gate,
}

/// What stands in a way. The default is nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Gate {
    /// What must be held, each time.
    pub need: Option<NeedId>,
    pub latch: Option<LatchId>,
    /// Whether the latch cannot be opened from this side.
    pub is_barred: bool,
}

/// What keeps a door shut until it is first opened. It then stays open.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Latch {
    pub spends: Option<ItemId>,
    pub is_secret: bool,
}

/// One copy of an item. It is taken on entering its place, if its need is met.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pickup {
    pub place: PlaceId,
    pub item: ItemId,
    pub need: Option<NeedId>,
}

/// A rule, with its items numbered.
#[derive(Clone, Debug)]
pub(super) enum Need {
    /// The copies of these items, each times its weight, come to so many together.
    Copies(u32, Vec<(ItemId, u32)>),
    Reaches(LandmarkId),
    All(Vec<Need>),
    Any(Vec<Need>),
}

impl Need {
    pub fn is_met(&self, held: &[u32], reaches: &impl Fn(LandmarkId) -> bool) -> bool {
        match self {
            Self::Copies(count, items) => {
                let worth = |&(item, weight)| held[usize::from(item)].saturating_mul(weight);
                items.iter().map(worth).fold(0, u32::saturating_add) >= *count
            }
            Self::Reaches(landmark) => reaches(*landmark),
            Self::All(parts) => parts.iter().all(|part| part.is_met(held, reaches)),
            Self::Any(parts) => parts.iter().any(|part| part.is_met(held, reaches)),
        }
    }

    /// Every mention of an item.
    pub fn items(&self) -> Vec<ItemId> {
        match self {
            Self::Copies(_, items) => items.iter().map(|&(item, _)| item).collect(),
            Self::Reaches(_) => Vec::new(),
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::items).collect(),
        }
    }

    /// Every mention of a landmark.
    pub fn landmarks(&self) -> Vec<LandmarkId> {
        match self {
            Self::Copies(..) => Vec::new(),
            Self::Reaches(landmark) => vec![*landmark],
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::landmarks).collect(),
        }
    }
}

impl Model {
    pub fn item_name(&self, item: ItemId) -> &str {
        &self.item_names[item]
    }

    pub fn item_called(&self, name: &str) -> Option<ItemId> {
        ItemId::all(self.item_names.len()).find(|&item| self.item_names[item] == name)
    }

    /// Whether any door uses up an item.
    pub fn spends(&self) -> bool {
        !self.spent_items.is_empty()
    }

    pub fn places(&self) -> impl DoubleEndedIterator<Item = PlaceId> + use<> {
        PlaceId::all(self.place_count)
    }

    /// The places that one move leads to from `place`, for a player who may pass.
    pub(super) fn neighbours(&self, place: PlaceId) -> impl Iterator<Item = PlaceId> {
        self.leaving(place).map(|(_, way)| way.to)
    }

    /// Whether no move can do harm: nothing is ever spent, and each step can be taken back.
    /// All that [`reach`](Self::reach) finds is then truly in reach, and no player gets stuck.
    pub fn is_harmless(&self) -> bool {
        !self.spends() && WayId::all(self.ways.len()).all(|way| self.two_way.contains(way))
    }

    pub(super) fn leaving(&self, place: PlaceId) -> impl Iterator<Item = (WayId, &Way)> {
        let ids = self.ways_out.of(place).iter();
        ids.map(|&id| (id, &self.ways[id]))
    }

    pub(super) fn entering(&self, place: PlaceId) -> impl Iterator<Item = (WayId, &Way)> {
        let ids = self.ways_in.of(place).iter();
        ids.map(|&id| (id, &self.ways[id]))
    }

    /// Whether `way` plainly can be taken back. A step within one place can.
    pub(super) fn is_two_way(&self, way: &Way) -> bool {
        let found = || self.ways.binary_search(way);
        let is_listed = |index| !self.rules_can_lapse && self.two_way.contains(WayId(index as u32));
        way.from == way.to || found().is_ok_and(is_listed)
    }
}
