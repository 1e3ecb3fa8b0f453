//! The rules of walking a dungeon: doors, keys, shrines and the fog of war.

#[cfg(feature = "editor")]
mod encounters;
mod sight;
#[cfg(test)]
mod tests;

#[cfg(feature = "editor")]
pub(crate) use encounters::{Encounter, Fortune, Nature};
#[cfg(feature = "meshes")]
pub(crate) use sight::SIGHT;

use std::collections::{BTreeMap, BTreeSet};

use super::{Door, Dungeon, Item, Tile, places::Places};
use crate::{
    Direction, Grid, Pos,
    cube::{Game, Move},
    logic::Rule,
    progress::{Ground, Means, PickupId, Refusal, Scout, State, Step, Then, Work},
};

/// What came of a step.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// The player moved, and nothing else happened.
    Moved,
    /// There is no way there.
    Blocked,
    /// A door stayed shut, for want of this.
    Locked(Rule),
    /// A locked door opened to this.
    Unlocked(Rule),
    /// A door stayed shut, for want of one of this item to spend.
    NothingToSpend(String),
    /// A door opened, and used up one of this item.
    Spent(String),
    /// A door stayed shut, since it is barred on its other side.
    Barred,
    /// A barred door opened, and stays open both ways.
    Unbarred,
    /// A one-way door does not lead this way.
    WrongWay,
    /// What looked like a wall was a secret door.
    FoundSecret,
    /// An item of this name was picked up.
    Took(String),
    /// The player stands on a shrine, whose cube guards its item.
    Shrine,
    /// The player reached the goal.
    Won,
}

/// One player's walk through a dungeon.
#[derive(Clone, Debug)]
pub(crate) struct Play {
    /// The level as the player has left it: the items that he took are gone.
    dungeon: Dungeon,
    pub pos: Pos,
    pub steps: u32,
    /// A game has rules of its own for objects, so only a playtest changes this.
    #[cfg(feature = "editor")]
    pub fortune: Fortune,
    places: Places,
    state: State,
    /// What lies on each tile and is not taken yet.
    lying: BTreeMap<Pos, PickupId>,
    /// Those of them that a cube guards. The state counts them as gone until it is won.
    guarded: BTreeSet<PickupId>,
    /// The tiles that he has stood on.
    trodden: Grid<bool>,
    seen: Grid<bool>,
    /// The tiles in `seen`, in the order in which they were first seen.
    revealed: Vec<Pos>,
}

impl Play {
    pub fn new(dungeon: Dungeon) -> Self {
        let places = Places::with_every_item(&dungeon);
        let is_guarded = |index: usize| dungeon.items[index].shrine.is_some();
        let guarded = places.items().filter(|&(_, index)| is_guarded(index));
        let lying = places
            .items()
            .map(|(id, index)| (dungeon.items[index].pos, id));
        let mut play = Self {
            pos: dungeon.start,
            steps: 0,
            #[cfg(feature = "editor")]
            fortune: Fortune::default(),
            state: places.new_game_without(is_guarded),
            guarded: guarded.map(|(id, _)| id).collect(),
            lying: lying.collect(),
            trodden: dungeon.tiles.same_size(false),
            seen: dungeon.tiles.same_size(false),
            revealed: Vec::new(),
            places,
            dungeon,
        };
        play.places.model.take_all(&mut play.state);
        play.arrive();
        play
    }

    pub fn dungeon(&self) -> &Dungeon {
        &self.dungeon
    }

    /// What he holds and has not spent, by name.
    pub fn held(&self) -> BTreeMap<&str, u32> {
        self.places.model.holding(&self.state)
    }

    pub fn is_won(&self) -> bool {
        self.places.model.has_won(&self.state)
    }

    /// Whether he can no longer win without a secret, unless the search reached its limit.
    pub fn is_stuck(&self) -> Option<bool> {
        let wins = (self.places.model).can_win(&self.with_shrines(), &mut Work::brief());
        Some(!wins.ok()?)
    }

    /// The tiles of a short way to win from here, this one first.
    pub fn hint(&self) -> Option<Vec<Pos>> {
        let from = (self.places.spot(self.pos)?, &self.with_shrines());
        let walk = self.places.model.short_win(&self.places, from)?;
        Some(walk.spots().map(|spot| self.places.pos(spot)).collect())
    }

    pub fn has_seen(&self, pos: Pos) -> bool {
        self.seen.get(pos) == Some(&true)
    }

    pub fn has_trodden(&self, pos: Pos) -> bool {
        self.trodden.get(pos) == Some(&true)
    }

    /// Whether `door` stands open: he has spent on it, unbarred it or found it, or else been through.
    pub fn has_opened(&self, door: &Door) -> bool {
        let latch = (self.places.place_at(door.pos)).and_then(|at| self.places.gate_of(at).latch);
        latch.map_or(self.has_trodden(door.pos), |latch| {
            self.state.has_opened(latch)
        })
    }

    /// Whether a secret door that he has not found lies at `pos`.
    pub fn hides_door(&self, pos: Pos) -> bool {
        let is_door = self.dungeon.tile(pos) == Tile::Door;
        let door = is_door.then(|| self.dungeon.door_at(pos)).flatten();
        door.is_some_and(|door| door.secret && !self.has_opened(door))
    }

    #[cfg(feature = "editor")]
    pub fn revealed(&self) -> &[Pos] {
        &self.revealed
    }

    /// To walk into a secret door is to find it.
    pub fn step(&mut self, direction: Direction) -> Event {
        self.go(self.pos.step(direction), Some(direction))
    }

    /// Where the stairs under his feet lead, if he can take any.
    pub fn stairs(&self) -> Option<Pos> {
        self.places.stairs_from(self.pos).first().copied()
    }

    pub fn take_stairs(&mut self) -> Event {
        self.stairs().map_or(Event::Blocked, |to| self.go(to, None))
    }

    /// Makes the one move that leads to `next`: by stairs, or by a step.
    pub fn move_to(&mut self, next: Pos) -> Event {
        let by_stairs = self.places.stairs_from(self.pos).contains(&next);
        match self.pos.direction_to(next) {
            Some(direction) if !by_stairs || self.can_step(direction) => self.step(direction),
            _ if by_stairs => self.go(next, None),
            _ => Event::Blocked,
        }
    }

    /// The tiles to [`move_to`](Self::move_to) on the way to `target`, over tiles already seen.
    /// If only a shut door leads there, the way ends in it, so that he opens it or learns why not.
    pub fn plan(&self, target: Pos) -> Option<Vec<Pos>> {
        let (places, target) = (&self.places, self.places.spot(target)?);
        let is_free = |step: &Step| places.model.allows(&self.state, step.gate, Means::FREE);
        let mut scout = Scout::new(places);
        let mut search = |only_free: bool| {
            let judge = |step: Step, _| match places.pos(step.to) {
                to if !self.has_seen(to) || self.hides_door(to) => Then::TurnBack,
                _ if only_free && !is_free(&step) => Then::TurnBack,
                _ if step.to == target => Then::Stop,
                _ => Then::GoOn,
            };
            scout
                .search(places, places.spot(self.pos)?, &mut Work::full(), judge)
                .ok()?
        };
        let steps = search(true).or_else(|| search(false))?;
        let length = steps.iter().take_while(|step| is_free(step)).count() + 1;
        Some(
            steps
                .iter()
                .take(length)
                .map(|step| places.pos(step.to))
                .collect(),
        )
    }

    /// The guarded item under the player's feet.
    pub fn shrine(&self) -> Option<&Item> {
        self.dungeon
            .item_at(self.pos)
            .filter(|item| item.shrine.is_some())
    }

    /// Gives the player the guarded item if `moves` win its cube, by the cube's own rules.
    pub fn offer(&mut self, moves: &[Move]) -> Option<Event> {
        let start = Game::new(self.shrine()?.shrine.as_ref()?);
        let end = moves
            .iter()
            .try_fold(start, |game, &played| game.play(played))
            .ok()?;
        let &pickup = self.lying.get(&self.pos).filter(|_| end.is_won())?;
        self.guarded.remove(&pickup);
        self.state.restore(pickup);
        self.places.model.take(&mut self.state, pickup);
        self.clear_item()
    }

    /// The state of a player who will win each shrine that he comes to.
    fn with_shrines(&self) -> State {
        let mut state = self.state.clone();
        self.guarded.iter().for_each(|&item| state.restore(item));
        state
    }

    fn can_step(&self, direction: Direction) -> bool {
        let gate = (self.places).gate(self.pos, self.pos.step(direction), Some(direction));
        gate.is_some_and(|gate| self.places.model.try_gate(&self.state, gate).is_ok())
    }

    fn go(&mut self, next: Pos, heading: Option<Direction>) -> Event {
        let Some(spot) = self.places.spot(next).filter(|_| !self.is_won()) else {
            return Event::Blocked;
        };
        let (model, is_hidden) = (&self.places.model, self.hides_door(next));
        let door = self
            .dungeon
            .door_at(next)
            .filter(|door| !self.has_opened(door));
        let rule = || self.dungeon.door_at(next)?.requires.clone();
        let Some(gate) = self.places.gate(self.pos, next, heading) else {
            return if is_hidden {
                Event::Blocked
            } else {
                Event::WrongWay
            };
        };
        let opened = match (model.try_gate(&self.state, gate), door) {
            (Err(Refusal::Barred), _) if is_hidden => return Event::Blocked,
            (Err(Refusal::Barred), _) => return Event::Barred,
            (Err(Refusal::Need), _) => return Event::Locked(rule().unwrap_or_default()),
            (Err(Refusal::NothingToSpend(key)), _) => {
                return Event::NothingToSpend(model.item_name(key).to_owned());
            }
            (Ok(Some(_)), Some(door)) => Some(match &door.spends {
                Some(key) => Event::Spent(key.clone()),
                None if door.secret => Event::FoundSecret,
                None => Event::Unbarred,
            }),
            (Ok(_), door) => door.and_then(|_| rule()).map(Event::Unlocked),
        };
        let _ = model.step(&mut self.state, gate, self.places.place(spot));
        self.pos = next;
        self.steps += 1;
        self.arrive().or(opened).unwrap_or(Event::Moved)
    }

    fn arrive(&mut self) -> Option<Event> {
        *self.trodden.get_mut(self.pos)? = true;
        self.look_around();
        if self.is_won() {
            Some(Event::Won)
        } else if self.shrine().is_some() {
            Some(Event::Shrine)
        } else {
            self.clear_item()
        }
    }

    /// Takes what he has picked up here off the map.
    fn clear_item(&mut self) -> Option<Event> {
        self.lying.remove(&self.pos)?;
        let items = &mut self.dungeon.items;
        let taken = items.extract_if(.., |item| item.pos == self.pos);
        Some(Event::Took(taken.last()?.name))
    }
}
