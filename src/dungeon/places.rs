//! A dungeon's tiles as the model of progress sees them.
//!
//! One flood cuts the floor into places at the gates, the keys and the goal. Every question after
//! that, such as whether a key is needed, is asked of the few places and not of the many tiles.

use std::collections::BTreeMap;

use super::{Door, Dungeon, Passing};
use crate::{
    Direction, Grid, Pos,
    progress::{
        Builder, Gate, Ground, Latch, Means, Model, PickupId, PlaceId, Reach, Sphere, SpotId, State,
    },
};

const BLOCKED: PlaceId = PlaceId(u32::MAX);
const UNSEEN: PlaceId = PlaceId(u32::MAX - 1);

/// A dungeon's model, and where its parts lie on the tiles.
#[derive(Clone, Debug)]
pub(crate) struct Places {
    pub model: Model,
    tiles: Tiles,
    start: Pos,
    /// For each pickup, its index in [`Dungeon::items`]. The last pickup, the goal, has none.
    items: Vec<usize>,
}

/// The place of each tile, and what it takes to step from one to the next.
#[derive(Clone, Debug)]
struct Tiles {
    place_at: Grid<PlaceId>,
    /// For each place, the door that it lies in.
    doors: Vec<Option<Doorway>>,
    /// Where stairs lead from each tile that has any.
    stairs: BTreeMap<Pos, Vec<Pos>>,
}

/// Touching door tiles that are alike.
#[derive(Clone, Copy, Debug)]
struct Doorway {
    id: PlaceId,
    passing: Passing,
    gate: Gate,
}

impl Places {
    /// With the items that some door names.
    pub fn of(dungeon: &Dungeon) -> Self {
        Self::new(dungeon, false)
    }

    /// With every item, as a playtest needs.
    #[cfg(feature = "bevy")]
    pub fn with_every_item(dungeon: &Dungeon) -> Self {
        Self::new(dungeon, true)
    }

    fn new(dungeon: &Dungeon, has_every_item: bool) -> Self {
        let (mut builder, mut tiles) = (Builder::default(), Tiles::of(dungeon));
        let mut borders = tiles.cut_doors(dungeon, &mut builder);
        let mut items = Vec::new();
        for (index, item) in dungeon.items.iter().enumerate() {
            let kind = match has_every_item {
                true => Some(builder.item(&item.name)),
                false => builder.known_item(&item.name),
            };
            if let Some(kind) = kind {
                builder.pickup(tiles.cut_out(item.pos), kind, None);
                borders.push(item.pos);
                items.push(index);
            }
        }
        let goal = builder.nameless_item();
        builder.pickup(tiles.cut_out(dungeon.goal), goal, None);
        borders.push(dungeon.goal);
        tiles.flood_the_rest();
        let steps = borders.iter().flat_map(|&pos| {
            let sides = pos.neighbours().into_iter();
            sides.flat_map(move |side| [(pos, side), (side, pos)])
        });
        let steps = steps.map(|(from, to)| (from, to, from.direction_to(to)));
        let stairs = dungeon.stairs.iter().flat_map(|stair| stair.steps());
        for (from, to, heading) in steps.chain(stairs.map(|(from, to)| (from, to, None))) {
            if let (Some(here), Some(there)) = (tiles.place(from), tiles.place(to))
                && here != there
                && let Some(gate) = tiles.gate(here, there, heading)
            {
                builder.way(here, there, gate);
            }
        }
        let start = tiles
            .place(dungeon.start)
            .unwrap_or_else(|| tiles.add(None));
        Self {
            model: builder.finish(tiles.doors.len(), start, goal),
            tiles,
            start: dungeon.start,
            items,
        }
    }

    /// The place of `pos`, if it can be stood on.
    #[inline]
    pub fn place_at(&self, pos: Pos) -> Option<PlaceId> {
        self.tiles.place(pos)
    }

    /// What stands in the way of a step, or of stairs if it has no `heading`. There is no gate
    /// where no player can ever take it: into a wall, or against a one-way door.
    #[cfg(feature = "bevy")]
    pub fn gate(&self, from: Pos, to: Pos, heading: Option<Direction>) -> Option<Gate> {
        (self.tiles).gate(self.place_at(from)?, self.place_at(to)?, heading)
    }

    /// What it takes to enter `place`, leaving aside from which side.
    #[inline]
    pub fn gate_of(&self, place: PlaceId) -> Gate {
        self.tiles.doors[place].map_or_else(Gate::default, |door| door.gate)
    }

    /// Where stairs lead from `pos`.
    pub fn stairs_from(&self, pos: Pos) -> &[Pos] {
        self.tiles.stairs.get(&pos).map_or(&[], Vec::as_slice)
    }

    /// Each pickup but the goal, with its index in [`Dungeon::items`].
    pub fn items(&self) -> impl Iterator<Item = (PickupId, usize)> {
        PickupId::all(self.items.len()).zip(self.items.iter().copied())
    }

    /// The index in [`Dungeon::items`] of `pickup`, unless it is the goal.
    pub fn item(&self, pickup: PickupId) -> Option<usize> {
        self.items.get(usize::from(pickup)).copied()
    }

    /// A new game without the items, given by index, that `are_lost`.
    pub fn new_game_without(&self, are_lost: impl Fn(usize) -> bool) -> State {
        let mut state = self.model.new_game();
        for (pickup, _) in self.items().filter(|&(_, index)| are_lost(index)) {
            state.withhold(pickup);
        }
        state
    }

    /// The rounds of collecting from `first`, for a player who finds every secret.
    pub fn spheres(&self, first: &State) -> Spheres<'_> {
        Spheres {
            places: self,
            reach: self.model.reach(first, Means::ANY),
        }
    }

    /// The start, if it can be stood on.
    pub fn start(&self) -> Option<SpotId> {
        self.spot(self.start)
    }

    pub fn spot(&self, pos: Pos) -> Option<SpotId> {
        self.place_at(pos)?;
        Some(SpotId(self.tiles.place_at.offset(pos)? as u32))
    }

    pub fn pos(&self, SpotId(offset): SpotId) -> Pos {
        self.tiles.place_at.pos(offset as usize)
    }
}

impl Ground for Places {
    fn spot_count(&self) -> usize {
        self.tiles.place_at.cells().len()
    }

    fn place(&self, spot: SpotId) -> PlaceId {
        self.tiles.place_at.cells()[usize::from(spot)]
    }

    fn steps(&self, from: SpotId) -> impl Iterator<Item = (SpotId, Gate)> {
        let (pos, here) = (self.pos(from), self.place(from));
        let steps = Direction::ALL.map(|heading| (pos.step(heading), Some(heading)));
        let stairs = self.stairs_from(pos).iter().map(|&to| (to, None));
        steps
            .into_iter()
            .chain(stairs)
            .filter_map(move |(to, heading)| {
                let to = self.spot(to)?;
                Some((to, self.tiles.gate(here, self.place(to), heading)?))
            })
    }
}

/// In which round of collecting each tile is first reached.
pub(crate) struct Spheres<'a> {
    places: &'a Places,
    reach: Reach,
}

impl Spheres<'_> {
    pub fn at(&self, pos: Pos) -> Option<Sphere> {
        self.reach.sphere(self.places.place_at(pos)?)
    }

    pub fn count(&self) -> Sphere {
        self.reach.sphere_count
    }
}

impl Tiles {
    fn of(dungeon: &Dungeon) -> Self {
        let mut place_at = dungeon.tiles.same_size(BLOCKED);
        for (place, &is_firm) in place_at
            .cells_mut()
            .iter_mut()
            .zip(dungeon.footing().cells())
        {
            *place = if is_firm { UNSEEN } else { BLOCKED };
        }
        let mut stairs = BTreeMap::<Pos, Vec<Pos>>::new();
        for (from, to) in dungeon.stairs.iter().flat_map(|stair| stair.steps()) {
            stairs.entry(from).or_default().push(to);
        }
        Self {
            place_at,
            doors: Vec::new(),
            stairs,
        }
    }

    #[inline]
    fn place(&self, pos: Pos) -> Option<PlaceId> {
        self.place_at.get(pos).copied().filter(|&at| at != BLOCKED)
    }

    #[inline]
    fn gate(&self, from: PlaceId, to: PlaceId, heading: Option<Direction>) -> Option<Gate> {
        let (left, entered) = (self.doors[from], self.doors[to]);
        if left.map(|door| door.id) == entered.map(|door| door.id) {
            return Some(Gate::default());
        }
        let passing = |door: Option<Doorway>| door.map(|door| door.passing).unwrap_or_default();
        let is_against =
            |door| matches!(passing(door), Passing::OneWay(way) if heading != Some(way));
        (!is_against(left) && !is_against(entered)).then(|| Gate {
            is_barred: matches!(passing(entered), Passing::Barred(way) if heading != Some(way)),
            ..entered.map(|door| door.gate).unwrap_or_default()
        })
    }

    fn add(&mut self, door: Option<Doorway>) -> PlaceId {
        self.doors.push(door);
        PlaceId(self.doors.len() as u32 - 1)
    }

    /// Makes a place of each door that can stop a player, and gives their tiles.
    fn cut_doors<'a>(&mut self, dungeon: &'a Dungeon, builder: &mut Builder<'a>) -> Vec<Pos> {
        let gates = dungeon.doors.iter().filter(|door| door.is_gate());
        let gates: BTreeMap<Pos, &Door> = gates.map(|door| (door.pos, door)).collect();
        for (&first, door) in &gates {
            // Even a door in a wall names its keys.
            let need = door.requires.as_ref().and_then(|rule| builder.need(rule));
            let spends = door.spends.as_deref().map(|name| builder.item(name));
            if self.place(first) != Some(UNSEEN) {
                continue;
            }
            let is_secret = door.secret;
            let latches =
                spends.is_some() || is_secret || matches!(door.passing, Passing::Barred(_));
            let doorway = Doorway {
                id: PlaceId(self.doors.len() as u32),
                passing: door.passing,
                gate: Gate {
                    need,
                    latch: latches.then(|| builder.latch(Latch { spends, is_secret })),
                    is_barred: false,
                },
            };
            let is_like = |pos| gates.get(&pos).is_some_and(|other| other.is_like(door));
            self.flood(first, Some(doorway), is_like);
        }
        gates.into_keys().collect()
    }

    /// Makes `pos` a place of its own, since to step there is to take what lies there.
    fn cut_out(&mut self, pos: Pos) -> PlaceId {
        let door = match self.place(pos) {
            None => return self.add(None),
            Some(UNSEEN) => None,
            Some(place) if self.doors[place].is_none_or(|door| door.id != place) => return place,
            Some(place) => self.doors[place],
        };
        self.place_at[pos] = self.add(door);
        self.place_at[pos]
    }

    fn flood_the_rest(&mut self) {
        let mut last = Pos::default();
        while let Some(pos) = self.place_at.find_from(last, &UNSEEN) {
            self.flood(pos, None, |_| true);
            last = pos;
        }
    }

    fn flood(&mut self, first: Pos, door: Option<Doorway>, belongs: impl Fn(Pos) -> bool) {
        let place = self.add(door);
        self.place_at[first] = place;
        let mut stack = vec![first];
        while let Some(pos) = stack.pop() {
            for next in pos.neighbours() {
                if self.place_at.get(next) == Some(&UNSEEN) && belongs(next) {
                    self.place_at[next] = place;
                    stack.push(next);
                }
            }
        }
    }
}
