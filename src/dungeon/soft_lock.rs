//! A dungeon's way into a trap and its solution, in a designer's words, and what cures the trap.

use super::{Door, Dungeon, Item, Passing, places::Places};
use crate::{
    Pos,
    progress::{
        Action, Change, Cure, Plan, SoftLock, State, StoryEvent, Verdict, Walk, Walkthrough,
        more_keys, out_of_reach,
    },
};

impl Dungeon {
    /// A way to get stuck in it, if it can be finished and one is found.
    #[cfg(test)]
    pub(crate) fn soft_lock(&self) -> Option<SoftLock<Pos, Self>> {
        self.examine().1?.soft_lock
    }

    /// A short way to win it, if there is one.
    pub(crate) fn walkthrough(&self) -> Option<Walkthrough<Pos>> {
        let places = Places::of(self);
        let first = places.model.new_game();
        let walk = places.model.short_win(&places, (places.start()?, &first))?;
        Some(self.tell(&places, &first, &walk))
    }

    pub(super) fn explain(
        &self,
        places: &Places,
        first: &State,
        trap: Plan,
    ) -> SoftLock<Pos, Self> {
        let model = &places.model;
        let into = |start| model.way_into(trap, places, (start, first)).ok();
        let Some(walk) = places.start().and_then(into) else {
            return SoftLock::untold();
        };
        let Walkthrough { way, story } = self.tell(places, first, &walk);
        let lost = model.out_of_reach(first, &walk.end).into_iter();
        let lost = lost.filter_map(|pickup| Some(&self.items[places.item(pickup)?]));
        let (what, lost) = match lost.into_iter().next() {
            Some(item) => (item.described(), item.pos),
            None => (format!("the goal at {}", self.goal), self.goal),
        };
        let changes = Change::all(&story).filter_map(|change| self.changed(&way, change));
        SoftLock {
            cure: Cure::first(changes, |dungeon, work| {
                let model = Places::of(dungeon).model;
                model.prove(&model.new_game(), work).verdict == Verdict::NeverStuck
            }),
            loss: out_of_reach(what),
            lost: vec![lost],
            way,
            story,
        }
    }

    fn tell(&self, places: &Places, first: &State, walk: &Walk) -> Walkthrough<Pos> {
        let way: Vec<Pos> = walk.spots().map(|spot| places.pos(spot)).collect();
        let mut story = Vec::<StoryEvent>::new();
        for (step, action) in places.model.actions(places, first, walk) {
            let (from, here) = (way[step.saturating_sub(1)], way[step]);
            let is_one_way = |pos| matches!(self.passing_at(pos), Passing::OneWay(_));
            let words = match action {
                Action::Took(pickup) => match places.item(pickup).map(|index| &self.items[index]) {
                    Some(item) if item.is_lever() => format!("pull {} at {here}", item.name),
                    Some(item) => format!("take {}", item.described()),
                    None => format!("reach the goal at {here}"),
                },
                Action::Spent(key) => {
                    format!("open the door at {here} with {}", key.words(&places.model))
                }
                Action::Opened if self.door_at(here).is_some_and(|door| door.secret) => {
                    format!("find the secret door at {here}")
                }
                Action::Opened => format!("unbar the door at {here}"),
                Action::NoWayBack if from.manhattan(here) != 1 => {
                    format!("take the stairs at {from}, with no way back")
                }
                Action::NoWayBack if is_one_way(here) => {
                    format!("go through the one-way door at {here}")
                }
                // Entering it was told.
                Action::NoWayBack if is_one_way(from) && from != self.start => continue,
                Action::NoWayBack => format!("step from {from} to {here}, with no way back"),
            };
            story.push(places.model.event(step, words, action));
        }
        Walkthrough { way, story }
    }

    /// With `change` made to the way into a trap, if it can be.
    fn changed(&self, way: &[Pos], change: Change) -> Option<Cure<Self>> {
        match change {
            Change::LeadBothWays { step } => self.with_two_ways(way[step - 1], way[step]),
            Change::AddKeysBefore { step, key, count } => self.with_keys(key, count, &way[..=step]),
            Change::SpendNothing { step, key } => {
                let words = format!("let the door at {} open without a {key}", way[step]);
                Some(self.with_door(way[step], words, |door| door.spends = None))
            }
        }
    }

    /// With `count` more of `key` on the last bare tiles of `way`, which ends at a door.
    fn with_keys(&self, key: &str, count: usize, way: &[Pos]) -> Option<Cure<Self>> {
        let (mut level, mut spots) = (self.clone(), Vec::new());
        let beside = way.iter().rev().skip(1).flat_map(|pos| pos.neighbours());
        let is_sure = |pos: &Pos| way.contains(pos) || self.is_beside_bare(way, *pos);
        for pos in way.iter().rev().copied().chain(beside.filter(is_sure)) {
            if spots.len() < count && level.is_bare(pos) {
                level.items.push(Item::new(pos, key));
                spots.push(pos);
            }
        }
        let (door, first) = (way.last()?, spots.get(count - 1).and(spots.first())?);
        let words = format!(
            "put {} at {first}, before the door at {door}",
            more_keys(count, key)
        );
        Some(Cure { words, level })
    }

    /// Whether `pos` lies beside open floor of `way`, so that no door parts them.
    fn is_beside_bare(&self, way: &[Pos], pos: Pos) -> bool {
        let is_open = |side: &Pos| way.contains(side) && self.tile(*side).holds_things();
        pos.neighbours().iter().any(is_open)
    }

    fn is_bare(&self, pos: Pos) -> bool {
        self.tile(pos).holds_things()
            && ![self.start, self.goal].contains(&pos)
            && self.item_at(pos).is_none()
            && self.object_at(pos).is_none()
            && self.prop_at(pos).is_none()
            && self.stair_at(pos).is_none()
    }

    /// With the one-way door or stair of this step made to lead both ways.
    fn with_two_ways(&self, from: Pos, to: Pos) -> Option<Cure<Self>> {
        if let Passing::OneWay(_) = self.passing_at(to) {
            let words = format!("let the door at {to} open both ways");
            return Some(self.with_door(to, words, |door| door.passing = Passing::BothWays));
        }
        let mut level = self.clone();
        let mut stairs = level.stairs.iter_mut();
        stairs
            .find(|stair| (stair.from, stair.to) == (from, to))?
            .one_way = false;
        let words = format!("let the stairs at {from} lead both ways");
        Some(Cure { words, level })
    }

    /// With `change` made to every tile of the door at `pos`.
    fn with_door(&self, pos: Pos, words: String, change: impl Fn(&mut Door)) -> Cure<Self> {
        let (places, mut level) = (Places::of(self), self.clone());
        let doors = level.doors.iter_mut();
        let same = doors.filter(|door| places.place_at(door.pos) == places.place_at(pos));
        same.for_each(change);
        Cure { words, level }
    }

    fn passing_at(&self, pos: Pos) -> Passing {
        self.door_at(pos)
            .map(|door| door.passing)
            .unwrap_or_default()
    }
}

impl Item {
    /// As in "key A at (3, 4)" and "the Small key at (3, 4)".
    fn described(&self) -> String {
        match self.name.chars().count() {
            _ if self.is_lever() => format!("{} at {}", self.name, self.pos),
            0..=2 => format!("key {} at {}", self.name, self.pos),
            _ => format!("the {} at {}", self.name, self.pos),
        }
    }
}
