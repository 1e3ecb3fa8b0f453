//! One run through a dungeon, which can be taken back turn by turn.

use std::sync::OnceLock;

use super::scene::Scene;
use crate::{
    Direction, Pos, cube,
    dungeon::{
        Door, Dungeon,
        play::{Encounter, Event, Play},
    },
};

#[derive(Clone, Copy)]
pub enum Move {
    Step(Direction),
    Stairs,
    /// By a step or by stairs, whichever leads there.
    To(Pos),
}

impl Move {
    fn make(self, play: &mut Play) -> Event {
        match self {
            Self::Step(direction) => play.step(direction),
            Self::Stairs => play.take_stairs(),
            Self::To(next) => play.move_to(next),
        }
    }
}

enum Input {
    Move(Move),
    /// The moves offered to a shrine.
    Offer(Vec<cube::Move>),
}

pub struct Run {
    /// As it was before the first step.
    pub level: Dungeon,
    pub play: Play,
    /// Every tile that he has stood on, in order.
    pub trail: Vec<Pos>,
    /// What he met by his last move.
    pub encounters: Vec<Encounter>,
    /// It is made again only after something has changed.
    scene: OnceLock<Scene>,
    inputs: Vec<Input>,
    /// Where the turns are in `inputs`: the pickups, gates and stairs, which may not be walked back.
    turns: Vec<usize>,
}

impl Run {
    pub fn new(level: Dungeon) -> Self {
        Self {
            play: Play::new(level.clone()),
            trail: vec![level.start],
            encounters: Vec::new(),
            level,
            scene: OnceLock::new(),
            inputs: Vec::new(),
            turns: Vec::new(),
        }
    }

    pub fn scene(&self) -> &Scene {
        (self.scene).get_or_init(|| Scene::of(&self.play, &self.level))
    }

    pub fn turns(&self) -> usize {
        self.turns.len()
    }

    pub fn make(&mut self, wanted: Move) -> Event {
        let from = self.play.pos;
        let (event, next) = (wanted.make(&mut self.play), self.play.pos);
        self.encounters.clear();
        if next != from {
            self.trail.push(next);
            self.encounters = self.play.meet_objects();
            let is_turn = event != Event::Moved
                || [from, next]
                    .iter()
                    .all(|&pos| self.level.stair_at(pos).is_some())
                || self.level.door_at(next).is_some_and(Door::is_gate);
            self.record(Input::Move(wanted), is_turn);
        }
        event
    }

    pub fn offer(&mut self, moves: &[cube::Move]) -> Option<Event> {
        let event = self.play.offer(moves)?;
        self.record(Input::Offer(moves.to_vec()), true);
        Some(event)
    }

    fn record(&mut self, input: Input, is_turn: bool) {
        if is_turn || !self.encounters.is_empty() || self.level.door_at(self.play.pos).is_some() {
            self.scene.take();
        }
        self.turns.extend(is_turn.then_some(self.inputs.len()));
        self.inputs.push(input);
    }

    /// Goes back to just before the turn that followed the first `kept`.
    pub fn rewind(&mut self, kept: usize) {
        let Some(&end) = self.turns.get(kept) else {
            return;
        };
        let earlier = std::mem::replace(self, Self::new(self.level.clone()));
        for input in &earlier.inputs[..end] {
            match input {
                Input::Move(made) => _ = self.make(*made),
                Input::Offer(moves) => _ = self.offer(moves),
            }
        }
    }

    /// The moves that a click on `target` asks for. One on stairs takes them, and one on a wall
    /// walks up to it and feels for a secret.
    pub fn plan(&self, target: Pos) -> Option<Vec<Pos>> {
        let play = &self.play;
        if !self.level.tile(target).is_walkable() || play.hides_door(target) {
            let ways = (target.neighbours().into_iter()).filter_map(|side| self.way_to(side));
            let way = ways
                .min_by_key(Vec::len)
                .filter(|_| play.has_seen(target))?;
            return Some([way, vec![target]].concat());
        }
        let mut way = self.way_to(target)?;
        let mut steps = self.level.stairs.iter().flat_map(|stair| stair.steps());
        if let Some((_, other)) = steps.find(|&(end, _)| end == target) {
            let came_from = way.iter().rev().nth(1).unwrap_or(&play.pos);
            let arrives = way.last().is_none_or(|&last| last == target);
            way.extend((arrives && *came_from != other).then_some(other));
        }
        Some(way)
    }

    fn way_to(&self, target: Pos) -> Option<Vec<Pos>> {
        match target == self.play.pos {
            true => Some(Vec::new()),
            false => self.play.plan(target),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dungeon::{Stair, sketch::sketch};

    fn click(run: &mut Run, x: i32) -> Vec<Event> {
        let way = run.plan(Pos::new(x, 1)).unwrap();
        way.into_iter()
            .map(|next| run.make(Move::To(next)))
            .collect()
    }

    #[test]
    fn a_wasted_key_is_taken_back() {
        let mut level = sketch(".+a@+>");
        level
            .doors
            .iter_mut()
            .for_each(|door| door.spends = Some("A".into()));
        let mut run = Run::new(level);
        assert_eq!(click(&mut run, 2).last(), Some(&Event::Spent("A".into())));
        assert_eq!(run.play.is_stuck(), Some(true));
        run.rewind(run.turns() - 1);
        assert_eq!((run.play.pos.x, run.play.is_stuck()), (3, Some(false)));
        assert_eq!(run.play.held()["A"], 1);
    }

    #[test]
    fn a_click_takes_stairs_and_finds_a_secret() {
        let mut level = sketch("@.#..+.>");
        level
            .stairs
            .push(Stair::new(Pos::new(2, 1), Pos::new(4, 1)));
        level.doors[0].secret = true;
        let mut run = Run::new(level);
        click(&mut run, 2);
        assert_eq!(run.play.pos.x, 4);
        assert_eq!(click(&mut run, 6), [Event::Moved, Event::FoundSecret]);
    }
}
