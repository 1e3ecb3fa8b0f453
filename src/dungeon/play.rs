//! The rules of walking a dungeon: doors, keys, shrines and the fog of war.

use super::{Dungeon, Item, Tile, proof::Inventory, walk::Walker};
use crate::{
    Direction, Grid, Pos, Rect,
    cube::{Game, Move},
    logic::Rule,
};

/// How far the player sees, in tiles.
pub(crate) const SIGHT: i32 = 8;

/// What came of a step.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Event {
    Moved,
    Blocked,
    /// A door stayed shut, for want of this.
    Locked(Rule),
    /// A locked door opened to this.
    Unlocked(Rule),
    /// An item of this name was picked up.
    Took(String),
    /// The player stands on a shrine, whose cube guards its item.
    Shrine,
    Won,
}

/// One player's walk through a dungeon.
#[derive(Clone, Debug)]
pub(crate) struct Play {
    /// The level as the player has left it: the items that he took are gone.
    dungeon: Dungeon,
    pub pos: Pos,
    pub steps: u32,
    pub held: Inventory,
    /// The tiles that he has stood on.
    trodden: Grid<bool>,
    seen: Grid<bool>,
    /// The tiles in `seen`, in the order in which they were first seen.
    revealed: Vec<Pos>,
}

impl Play {
    pub fn new(dungeon: Dungeon) -> Self {
        let mut play = Self {
            pos: dungeon.start,
            steps: 0,
            held: Inventory::default(),
            trodden: dungeon.tiles.same_size(false),
            seen: dungeon.tiles.same_size(false),
            revealed: Vec::new(),
            dungeon,
        };
        play.arrive();
        play
    }

    pub fn dungeon(&self) -> &Dungeon {
        &self.dungeon
    }

    pub fn is_won(&self) -> bool {
        self.pos == self.dungeon.goal
    }

    pub fn has_seen(&self, pos: Pos) -> bool {
        self.seen.get(pos) == Some(&true)
    }

    pub fn has_trodden(&self, pos: Pos) -> bool {
        self.trodden.get(pos) == Some(&true)
    }

    pub fn revealed(&self) -> &[Pos] {
        &self.revealed
    }

    pub fn step(&mut self, direction: Direction) -> Event {
        let next = self.pos.step(direction);
        if self.is_won() || !self.dungeon.tile(next).is_walkable() {
            return Event::Blocked;
        }
        if let Some(rule) = self.barred_by(next) {
            return Event::Locked(rule.clone());
        }
        let opened = self
            .lock_at(next)
            .filter(|_| !self.has_trodden(next))
            .cloned();
        self.pos = next;
        self.steps += 1;
        self.arrive()
            .or(opened.map(Event::Unlocked))
            .unwrap_or(Event::Moved)
    }

    /// The steps to `target` over tiles already seen. If only a shut door leads there, the last
    /// step runs into it, so that the player learns why.
    pub fn plan(&self, target: Pos) -> Option<Vec<Direction>> {
        let is_known = |pos| self.has_seen(pos) && self.dungeon.tile(pos).is_walkable();
        let is_open = |pos| is_known(pos) && self.barred_by(pos).is_none();
        let mut walker = Walker::new(&self.dungeon);
        let open_way = walker.search(self.pos, is_open, |pos| pos == target);
        open_way.or_else(|| walker.search(self.pos, is_known, |pos| pos == target))?;
        let mut here = self.pos;
        let heading = |next| std::mem::replace(&mut here, next).direction_to(next);
        walker.way_to(target).into_iter().map(heading).collect()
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
        end.is_won().then(|| self.take_item())?
    }

    fn lock_at(&self, pos: Pos) -> Option<&Rule> {
        let is_door = self.dungeon.tile(pos) == Tile::Door;
        is_door.then(|| self.dungeon.door_at(pos)?.requires.as_ref())?
    }

    fn barred_by(&self, pos: Pos) -> Option<&Rule> {
        self.lock_at(pos).filter(|rule| !self.held.meets(rule))
    }

    fn arrive(&mut self) -> Option<Event> {
        *self.trodden.get_mut(self.pos)? = true;
        self.look_around();
        if self.is_won() {
            Some(Event::Won)
        } else if self.shrine().is_some() {
            Some(Event::Shrine)
        } else {
            self.take_item()
        }
    }

    fn take_item(&mut self) -> Option<Event> {
        let index = self
            .dungeon
            .items
            .iter()
            .position(|item| item.pos == self.pos)?;
        let item = self.dungeon.items.remove(index);
        self.held.add(&item.name);
        Some(Event::Took(item.name))
    }

    /// Shows the room that the player is in, and the floor in sight with the walls round it.
    fn look_around(&mut self) {
        let in_sight = Rect::at(self.pos)
            .grown(SIGHT)
            .positions()
            .filter(|&pos| self.sees(pos));
        let mut shown: Vec<Rect> = in_sight.map(Rect::at).collect();
        shown.extend(self.dungeon.room_at(self.pos).map(|room| room.rect));
        for rect in shown {
            for pos in rect.grown(1).intersection(self.seen.bounds()).positions() {
                if !std::mem::replace(&mut self.seen[pos], true) {
                    self.revealed.push(pos);
                }
            }
        }
    }

    /// Whether the line to `target` runs over open floor. A door hides what is behind it until
    /// the player has been through.
    fn sees(&self, target: Pos) -> bool {
        let Pos { x, y } = target - self.pos;
        let length = x.abs().max(y.abs());
        let along = |span: i32, step: i32| (2 * span * step + length).div_euclid(2 * length);
        let is_clear = |pos| self.dungeon.tile(pos).holds_things() || self.has_trodden(pos);
        x * x + y * y <= SIGHT * SIGHT
            && (1..=length)
                .all(|step| is_clear(self.pos + Pos::new(along(x, step), along(y, step))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Cancel,
        Direction::{East, North, West},
        Seed,
        cube::Cube,
        dungeon::{Recipe, route::Route, sketch::sketch},
    };

    #[test]
    fn a_door_says_what_it_needs_and_opens_to_it() {
        let mut play = Play::new(sketch("a@A>"));
        let key = Rule::item("A");
        let events = [North, East, West, East, East, East].map(|way| play.step(way));
        let expected = [
            Event::Blocked,
            Event::Locked(key.clone()),
            Event::Took("A".into()),
            Event::Moved,
            Event::Unlocked(key),
            Event::Won,
        ];
        assert_eq!((events, play.steps), (expected, 4));
    }

    #[test]
    fn fog_hides_what_is_behind_a_door_from_eyes_and_clicks() {
        let mut play = Play::new(sketch("@.+..>"));
        let (door, beyond) = (Pos::new(3, 1), Pos::new(5, 1));
        assert!(!play.has_seen(beyond) && play.plan(beyond).is_none());
        for direction in play.plan(door).unwrap() {
            play.step(direction);
        }
        assert_eq!(play.plan(beyond), Some(vec![East, East]));
    }

    fn with_two_shrines() -> Dungeon {
        let recipe = Recipe {
            shrines: 2,
            ..Recipe::default()
        };
        Dungeon::generate(&recipe, Seed(3)).unwrap()
    }

    #[test]
    fn a_dungeon_with_two_shrines_is_played_from_start_to_boss() {
        let dungeon = with_two_shrines();
        let route = Route::of(&dungeon).unwrap();
        let (mut play, mut cubes_won) = (Play::new(dungeon), 0);
        for &next in &route.tiles[1..] {
            if play.step(play.pos.direction_to(next).unwrap()) == Event::Shrine {
                let cube = play.shrine().unwrap().shrine.clone().unwrap();
                let verdict = cube.solve(&Cancel::default()).unwrap();
                let moves = verdict.solution().unwrap();
                assert_eq!(play.offer(&moves[..moves.len() - 1]), None);
                assert!(matches!(play.offer(moves), Some(Event::Took(_))));
                cubes_won += 1;
            }
            assert_eq!(play.pos, next);
        }
        assert!(play.is_won());
        assert_eq!((cubes_won, play.steps), (2, route.steps()));
    }

    #[test]
    fn a_shrine_that_cannot_be_won_fails_the_check() {
        let mut dungeon = with_two_shrines();
        let guarded = dungeon
            .items
            .iter_mut()
            .find(|item| item.shrine.is_some())
            .unwrap();
        let (pos, cube) = (guarded.pos, guarded.shrine.as_mut().unwrap());
        // Its stored par and solution stay, and must not be believed.
        cube.board = Cube::default().board;
        let problems = dungeon.check();
        assert!(problems[0].is_fault() && problems[0].message.contains("shrine"));
        assert_eq!(problems[0].place, Some(pos.into()));
        assert!(
            problems
                .iter()
                .any(|problem| problem.message.starts_with("the goal"))
        );
    }
}
