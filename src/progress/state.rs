//! Where a player is and what he has done, and the one rule that moves him.

#[cfg(feature = "bevy")]
use std::collections::BTreeMap;

use super::{
    lists::Set,
    model::{Gate, ItemId, LatchId, Model, NeedId, PickupId, PlaceId, WayId},
};

/// A moment of a game.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct State {
    pub place: PlaceId,
    pub(super) taken: Set<PickupId>,
    pub(super) opened: Set<LatchId>,
    /// The copies of each item that are taken and not spent.
    pub(super) held: Vec<u32>,
}

/// Why a gate does not let the player by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    /// He does not hold what its rule asks for.
    Need,
    /// It opens from the other side.
    Barred,
    /// He has none of this item to spend.
    NothingToSpend(ItemId),
}

/// Which latches a search may open. Lifting a bar costs nothing, so it always may.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Means {
    pub spends: bool,
    pub finds_secrets: bool,
}

impl Means {
    /// Only moves that cost nothing and that every player sees.
    pub const FREE: Self = Self {
        spends: false,
        finds_secrets: false,
    };
    /// What finishing may depend on.
    pub const FAIR: Self = Self {
        spends: true,
        finds_secrets: false,
    };
    /// All that a player might do.
    pub const ANY: Self = Self {
        spends: true,
        finds_secrets: true,
    };
}

impl State {
    pub fn held(&self, item: ItemId) -> u32 {
        self.held[item]
    }

    pub fn has_taken(&self, pickup: PickupId) -> bool {
        self.taken.contains(pickup)
    }

    pub fn has_opened(&self, latch: LatchId) -> bool {
        self.opened.contains(latch)
    }

    /// Hands him one more of `item`, from nowhere.
    pub fn give(&mut self, item: ItemId) {
        self.held[item] += 1;
    }

    /// Takes `pickup` out of the level, without giving it to him.
    pub fn withhold(&mut self, pickup: PickupId) {
        self.taken.insert(pickup);
    }

    /// Puts back what was withheld.
    #[cfg(feature = "bevy")]
    pub fn restore(&mut self, pickup: PickupId) {
        self.taken.remove(pickup);
    }
}

impl Model {
    /// The player at the start, before he takes what lies there.
    pub fn new_game(&self) -> State {
        let mut state = State {
            place: self.start,
            taken: Set::empty(self.pickups.len()),
            opened: Set::empty(self.latches.len()),
            held: vec![0; self.item_names.len()],
        };
        for &item in &self.starting_items {
            state.give(item);
        }
        state
    }

    /// The copies of each item that he holds, by name.
    #[cfg(feature = "bevy")]
    pub fn holding(&self, state: &State) -> BTreeMap<&str, u32> {
        let all = self.item_names.iter().zip(&state.held);
        let held = all.filter(|(name, copies)| !name.is_empty() && **copies > 0);
        held.map(|(name, &copies)| (&**name, copies)).collect()
    }

    pub fn has_won(&self, state: &State) -> bool {
        state.held[self.goal] > 0
    }

    /// Moves the player through `gate` into `to`, where he takes all that he can.
    pub fn step(&self, state: &mut State, gate: Gate, to: PlaceId) -> Result<(), Refusal> {
        self.pass(state, gate, to)?;
        self.take_all(state);
        Ok(())
    }

    /// The first half of a step, for a playtest in which the player picks things up himself.
    pub fn pass(&self, state: &mut State, gate: Gate, to: PlaceId) -> Result<(), Refusal> {
        if let Some(latch) = self.try_gate(state, gate)? {
            state.opened.insert(latch);
            if let Some(item) = self.latches[latch].spends {
                state.held[item] -= 1;
            }
        }
        state.place = to;
        Ok(())
    }

    /// Whether the player may pass `gate`, and which latch he would open by it.
    #[inline]
    pub fn try_gate(&self, state: &State, gate: Gate) -> Result<Option<LatchId>, Refusal> {
        let shut = gate.latch.filter(|&latch| !state.has_opened(latch));
        match shut.and_then(|latch| self.latches[latch].spends) {
            _ if shut.is_some() && gate.is_barred => Err(Refusal::Barred),
            _ if !self.meets(state, gate.need) => Err(Refusal::Need),
            Some(item) if state.held[item] == 0 => Err(Refusal::NothingToSpend(item)),
            _ => Ok(shut),
        }
    }

    /// Whether he can pass `gate` by these `means`.
    #[inline]
    pub fn allows(&self, state: &State, gate: Gate, means: Means) -> bool {
        self.try_gate(state, gate).is_ok_and(|opens| {
            opens.is_none_or(|latch| {
                let latch = self.latches[latch];
                (means.spends || latch.spends.is_none())
                    && (means.finds_secrets || !latch.is_secret)
            })
        })
    }

    /// Whether he could take `pickup`, if he stood in its place.
    #[inline]
    pub fn can_take(&self, state: &State, pickup: PickupId) -> bool {
        !state.has_taken(pickup) && self.meets(state, self.pickups[pickup].need)
    }

    pub fn take(&self, state: &mut State, pickup: PickupId) {
        if state.taken.insert(pickup) {
            state.give(self.pickups[pickup].item);
        }
    }

    /// Takes what lies in his place, and then what that opens there.
    pub fn take_all(&self, state: &mut State) {
        let mut takes_more = true;
        while std::mem::take(&mut takes_more) {
            for &pickup in self.pickups_at.of(state.place) {
                if self.can_take(state, pickup) {
                    self.take(state, pickup);
                    takes_more = true;
                }
            }
        }
    }

    /// Whether he can make this step, and would neither open nor take anything by it.
    #[inline]
    pub(super) fn changes_nothing(&self, state: &State, gate: Gate, to: PlaceId) -> bool {
        self.try_gate(state, gate) == Ok(None)
            && !(self.pickups_at.of(to).iter()).any(|&pickup| self.can_take(state, pickup))
    }

    /// The state after a way that is known to be open.
    pub(super) fn after(&self, state: &State, way: WayId) -> State {
        let (mut next, way) = (state.clone(), self.ways[way]);
        let passed = self.step(&mut next, way.gate, way.to);
        debug_assert!(passed.is_ok());
        next
    }

    /// The item that passing `gate` would use up.
    #[inline]
    pub fn cost(&self, state: &State, gate: Gate) -> Option<ItemId> {
        self.latches[gate.latch.filter(|&latch| !state.has_opened(latch))?].spends
    }

    #[inline]
    fn meets(&self, state: &State, need: Option<NeedId>) -> bool {
        need.is_none_or(|need| self.is_need_met(need, &state.held))
    }
}
