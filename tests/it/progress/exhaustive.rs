//! The rules of the manual, played move by move. It shares no code with the product's proof.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use undercroft::{
    Direction, Place, Pos,
    dungeon::{Door, Dungeon, Passing},
    logic::World,
};

pub trait Game {
    type State: Clone + Ord;

    fn first(&self) -> Self::State;
    /// Each next state, and whether that move finds a secret.
    fn moves(&self, state: &Self::State) -> Vec<(Self::State, bool)>;
    fn is_won(&self, state: &Self::State) -> bool;
    fn place(&self, state: &Self::State) -> Place;

    /// The fewest moves that win from `from` without a secret.
    fn fewest_moves(&self, from: &Self::State) -> Option<usize> {
        let (mut seen, mut queue) = (BTreeSet::new(), VecDeque::from([(from.clone(), 0)]));
        while let Some((state, moves)) = queue.pop_front() {
            if self.is_won(&state) {
                return Some(moves);
            }
            for (next, is_secret) in self.moves(&state) {
                if !is_secret && seen.insert(next.clone()) {
                    queue.push_back((next, moves + 1));
                }
            }
        }
        None
    }

    /// Every state that can be reached, with its fewest moves from the start.
    fn states(&self, goes_past_goal: bool) -> BTreeMap<Self::State, usize> {
        let (mut states, mut queue) = (BTreeMap::new(), VecDeque::from([(self.first(), 0)]));
        while let Some((state, moves)) = queue.pop_front() {
            if states.contains_key(&state) {
                continue;
            }
            if goes_past_goal || !self.is_won(&state) {
                let after = self.moves(&state).into_iter();
                queue.extend(after.map(|(next, _)| (next, moves + 1)));
            }
            states.insert(state, moves);
        }
        states
    }

    /// The fewest moves into a state that cannot be won.
    fn nearest_trap(&self) -> Option<usize> {
        let mut doubtful = self.states(false);
        let mut before = BTreeMap::<_, Vec<_>>::new();
        for state in doubtful.keys() {
            for (next, _) in self.moves(state).into_iter().filter(|(_, secret)| !secret) {
                before.entry(next).or_default().push(state.clone());
            }
        }
        let mut winning: Vec<_> = doubtful
            .keys()
            .filter(|at| self.is_won(at))
            .cloned()
            .collect();
        while let Some(state) = winning.pop() {
            doubtful.remove(&state);
            winning.extend(before.remove(&state).unwrap_or_default());
        }
        doubtful.into_values().min()
    }

    /// Whether a player can go `way` and be stuck at its end.
    fn ends_in_a_trap(&self, way: &[Place]) -> bool {
        let mut states = vec![self.first()];
        states.retain(|state| Some(&self.place(state)) == way.first());
        for place in way.iter().skip(1) {
            let playing = states.iter().filter(|state| !self.is_won(state));
            let moves = playing.flat_map(|state| self.moves(state));
            states = moves
                .map(|(next, _)| next)
                .filter(|next| self.place(next) == *place)
                .collect();
        }
        states
            .iter()
            .any(|state| self.fewest_moves(state).is_none())
    }

    fn verdicts(&self) -> (bool, bool, Option<usize>) {
        let moves = self.fewest_moves(&self.first());
        (
            moves.is_some(),
            moves.is_some() && self.nearest_trap().is_some(),
            moves,
        )
    }
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct OnTiles {
    pub pos: Pos,
    pub taken: BTreeSet<Pos>,
    /// Doors, each by its first tile.
    pub opened: BTreeSet<Pos>,
}

fn door_at(dungeon: &Dungeon, pos: Pos) -> Option<&Door> {
    dungeon.doors.iter().find(|door| door.pos == pos)
}

/// The first of the touching tiles whose doors are like this one.
fn whole_door(dungeon: &Dungeon, door: &Door) -> Pos {
    let fields = |door: &Door| {
        (
            door.requires.clone(),
            door.spends.clone(),
            door.passing,
            door.secret,
        )
    };
    let (mut tiles, mut stack) = (BTreeSet::new(), vec![door.pos]);
    while let Some(pos) = stack.pop() {
        if door_at(dungeon, pos).map(fields) == Some(fields(door)) && tiles.insert(pos) {
            stack.extend(pos.neighbours());
        }
    }
    *tiles.first().unwrap()
}

pub fn can_stand(dungeon: &Dungeon, pos: Pos) -> bool {
    dungeon.tile(pos).is_walkable()
        && !dungeon
            .props
            .iter()
            .any(|prop| prop.solid && prop.pos == pos)
}

fn enter(
    dungeon: &Dungeon,
    state: &OnTiles,
    to: Pos,
    heading: Option<Direction>,
) -> Option<(OnTiles, bool)> {
    let held = |name: &str| {
        let taken = dungeon
            .items
            .iter()
            .filter(|item| item.name == name && state.taken.contains(&item.pos));
        let opened = state.opened.iter().filter_map(|&pos| door_at(dungeon, pos));
        (taken.count()
            - opened
                .filter(|door| door.spends.as_deref() == Some(name))
                .count()) as u32
    };
    let (left, door) = (door_at(dungeon, state.pos), door_at(dungeon, to));
    let mut next = OnTiles {
        pos: to,
        ..state.clone()
    };
    next.taken.extend(
        dungeon
            .items
            .iter()
            .map(|item| item.pos)
            .filter(|&pos| pos == to),
    );
    let whole = |door: Option<&Door>| door.map(|door| whole_door(dungeon, door));
    if whole(left) == whole(door) {
        return Some((next, false));
    }
    let is_against =
        |door: &Door| matches!(door.passing, Passing::OneWay(way) if Some(way) != heading);
    if left.into_iter().chain(door).any(is_against) {
        return None;
    }
    let Some(door) = door else {
        return Some((next, false));
    };
    let stays_open =
        door.spends.is_some() || door.secret || matches!(door.passing, Passing::Barred(_));
    let opens = stays_open && next.opened.insert(whole_door(dungeon, door));
    let is_barred = matches!(door.passing, Passing::Barred(way) if Some(way) != heading);
    let can_pay = door.spends.as_deref().is_none_or(|key| held(key) > 0);
    let meets_rule = door.requires.as_ref().is_none_or(|rule| rule.is_met(&held));
    (meets_rule && (!opens || can_pay && !is_barred)).then_some((next, opens && door.secret))
}

impl Game for Dungeon {
    type State = OnTiles;

    fn first(&self) -> OnTiles {
        let items = self.items.iter().map(|item| item.pos);
        OnTiles {
            pos: self.start,
            taken: items.filter(|&pos| pos == self.start).collect(),
            opened: BTreeSet::new(),
        }
    }

    fn moves(&self, state: &OnTiles) -> Vec<(OnTiles, bool)> {
        let mut targets = Direction::ALL
            .map(|way| (state.pos.step(way), Some(way)))
            .to_vec();
        for stair in &self.stairs {
            targets.extend((stair.from == state.pos).then_some((stair.to, None)));
            targets.extend((stair.to == state.pos && !stair.one_way).then_some((stair.from, None)));
        }
        let targets = targets.into_iter().filter(|&(to, _)| can_stand(self, to));
        targets
            .filter_map(|(to, heading)| enter(self, state, to, heading))
            .collect()
    }

    fn is_won(&self, state: &OnTiles) -> bool {
        state.pos == self.goal
    }

    fn place(&self, state: &OnTiles) -> Place {
        Place::Tile(state.pos)
    }
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct InRegion {
    region: String,
    /// By region and index, each with its item.
    taken: BTreeSet<(String, usize, String)>,
    /// By their two regions, each with what was spent.
    opened: BTreeSet<(BTreeSet<String>, String)>,
}

fn held(world: &World, state: &InRegion, name: &str) -> u32 {
    let taken = state
        .taken
        .iter()
        .map(|(.., item)| item)
        .chain(&world.starting_items);
    let spent = state.opened.iter().filter(|(_, key)| key == name);
    (taken.filter(|&item| item == name).count() - spent.count()) as u32
}

fn arrive(world: &World, mut state: InRegion, region: &str) -> InRegion {
    state.region = region.to_owned();
    let locations = &world
        .regions
        .iter()
        .find(|at| at.name == region)
        .unwrap()
        .locations;
    for _ in locations {
        for (index, location) in locations.iter().enumerate() {
            if let Some(item) = &location.item
                && location.rule.is_met(&|name| held(world, &state, name))
            {
                state
                    .taken
                    .insert((region.to_owned(), index, item.name.clone()));
            }
        }
    }
    state
}

impl Game for World {
    type State = InRegion;

    fn first(&self) -> InRegion {
        let nothing = InRegion {
            region: String::new(),
            taken: BTreeSet::new(),
            opened: BTreeSet::new(),
        };
        arrive(self, nothing, &self.start)
    }

    fn moves(&self, state: &InRegion) -> Vec<(InRegion, bool)> {
        let mut moves = Vec::new();
        if self.returns_to_start == Some(true) {
            moves.push(arrive(self, state.clone(), &self.start));
        }
        for exit in &self
            .regions
            .iter()
            .find(|at| at.name == state.region)
            .unwrap()
            .exits
        {
            let (mut next, pair) = (
                state.clone(),
                BTreeSet::from([state.region.clone(), exit.to.clone()]),
            );
            let cannot_pay = exit.spends.as_ref().is_some_and(|key| {
                next.opened.insert((pair, key.clone())) && held(self, state, key) == 0
            });
            if !cannot_pay && exit.rule.is_met(&|name| held(self, state, name)) {
                moves.push(arrive(self, next, &exit.to));
            }
        }
        moves.into_iter().map(|state| (state, false)).collect()
    }

    fn is_won(&self, state: &InRegion) -> bool {
        held(self, state, &self.goal) > 0
    }

    fn place(&self, state: &InRegion) -> Place {
        Place::Region(state.region.clone())
    }
}
