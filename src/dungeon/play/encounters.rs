//! What chests, traps and monsters do in a playtest.
//!
//! They change health and gold, and never where the player can go, so the proof holds with them.

use std::collections::BTreeSet;

use super::Play;
use crate::{
    Pos, Rect,
    dungeon::{Door, Dungeon, Icon, Object},
};

const TRAP_WOUNDS: u32 = 2;
const POTION_HEALS: u32 = 6;
/// In tiles.
const MONSTER_REACH: i32 = 2;

/// What a kind of object does, which its icon decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Nature {
    Chest,
    /// Loose, and so worth less than a chest.
    Treasure,
    Potion,
    Trap,
    Monster,
}

impl Nature {
    /// None for scenery.
    pub fn of(dungeon: &Dungeon, object: &Object) -> Option<Self> {
        match dungeon.icon(&object.kind) {
            Icon::Chest => Some(Self::Chest),
            Icon::Coins | Icon::Gem | Icon::Scroll => Some(Self::Treasure),
            Icon::Potion => Some(Self::Potion),
            Icon::Trap => Some(Self::Trap),
            Icon::Monster => Some(Self::Monster),
            Icon::Torch | Icon::Skull | Icon::Barrel => None,
        }
    }

    pub fn is_reward(self) -> bool {
        matches!(self, Self::Chest | Self::Treasure)
    }
}

/// One object that the player has met.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Encounter {
    pub kind: String,
    pub nature: Nature,
    /// The gold that it gave, or the health that it gave or took.
    pub amount: u32,
    /// Whether it took the last of his health.
    pub felled: bool,
}

/// How the player has fared.
#[derive(Clone, Debug)]
pub(crate) struct Fortune {
    pub health: u32,
    pub gold: u32,
    /// How often his health ran out. He then gets up whole, with half his gold.
    pub falls: u32,
    /// By their places in the dungeon's list.
    met: BTreeSet<usize>,
}

impl Fortune {
    pub const FULL_HEALTH: u32 = 20;

    pub fn has_met(&self, object: usize) -> bool {
        self.met.contains(&object)
    }

    /// Gold and a monster's blows grow with `difficulty`, from 0 to 1.
    fn meet(&mut self, kind: &str, nature: Nature, difficulty: f32) -> Encounter {
        let up_to = |most: f32| (most * difficulty.clamp(0.0, 1.0)).round() as u32;
        let amount = match nature {
            Nature::Chest => 10 + 5 * up_to(8.0),
            Nature::Treasure => 2 + up_to(8.0),
            Nature::Potion => POTION_HEALS.min(Self::FULL_HEALTH - self.health),
            Nature::Trap => TRAP_WOUNDS,
            Nature::Monster => 1 + up_to(2.0),
        };
        match nature {
            Nature::Chest | Nature::Treasure => self.gold += amount,
            Nature::Potion => self.health += amount,
            Nature::Trap | Nature::Monster => self.health = self.health.saturating_sub(amount),
        }
        let felled = self.health == 0;
        if felled {
            (self.health, self.gold) = (Self::FULL_HEALTH, self.gold / 2);
            self.falls += 1;
        }
        Encounter {
            kind: kind.to_owned(),
            nature,
            amount,
            felled,
        }
    }
}

impl Default for Fortune {
    fn default() -> Self {
        Self {
            health: Self::FULL_HEALTH,
            gold: 0,
            falls: 0,
            met: BTreeSet::new(),
        }
    }
}

impl Play {
    /// Meets each object in reach and in sight, unless he has met it before.
    pub fn meet_objects(&mut self) -> Vec<Encounter> {
        let (dungeon, mut encounters) = (&self.dungeon, Vec::new());
        let within = |tiles| Rect::at(self.pos).grown(tiles);
        let objects = dungeon.objects.iter().enumerate();
        for (index, object) in objects.filter(|(_, it)| within(MONSTER_REACH).contains(it.pos)) {
            let is_in_reach = |&nature: &Nature| match nature {
                Nature::Monster => true,
                Nature::Trap => object.pos == self.pos,
                Nature::Potion if self.fortune.health == Fortune::FULL_HEALTH => false,
                Nature::Chest | Nature::Treasure | Nature::Potion => within(1).contains(object.pos),
            };
            if let Some(nature) = Nature::of(dungeon, object).filter(is_in_reach)
                && self.sees(object.pos)
                && self.fortune.met.insert(index)
            {
                let difficulty = difficulty_at(dungeon, object.pos);
                encounters.push(self.fortune.meet(&object.kind, nature, difficulty));
            }
        }
        encounters
    }

    /// Each object of a nature that `is_wanted`, and whether he has met it.
    pub fn objects(&self, is_wanted: fn(Nature) -> bool) -> impl Iterator<Item = (&Object, bool)> {
        let objects = self.dungeon.objects.iter().enumerate();
        objects
            .filter(move |(_, object)| Nature::of(&self.dungeon, object).is_some_and(is_wanted))
            .map(|(index, object)| (object, self.fortune.has_met(index)))
    }

    /// Each secret door, and whether he has found it. A wide one counts once.
    pub fn secrets(&self) -> impl Iterator<Item = (&Door, bool)> {
        let doors = self.dungeon.doors.iter().filter(|door| door.secret);
        Door::wholes(doors).map(|(door, _)| (door, self.has_opened(door)))
    }
}

/// That of the nearest room.
fn difficulty_at(dungeon: &Dungeon, pos: Pos) -> f32 {
    let nearest = (dungeon.rooms.iter()).min_by_key(|room| room.rect.distance(pos));
    nearest.and_then(|room| room.difficulty).unwrap_or(0.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Direction::{self, East, West},
        dungeon::sketch::sketch,
    };

    /// A player in `picture`, whose objects are of these `kinds`.
    fn among(picture: &str, kinds: &[&str]) -> Play {
        let mut level = sketch(picture);
        for (object, kind) in level.objects.iter_mut().zip(kinds) {
            object.kind = (*kind).to_owned();
        }
        Play::new(level)
    }

    /// His health and gold after each step.
    fn walk(play: &mut Play, steps: &[Direction]) -> Vec<(u32, u32)> {
        let step = |&way: &Direction| {
            play.step(way);
            play.meet_objects();
            (play.fortune.health, play.fortune.gold)
        };
        steps.iter().map(step).collect()
    }

    #[test]
    fn each_object_acts_once_and_a_potion_waits_until_it_is_needed() {
        let mut play = among("@$.$.$$>", &["potion", "chest", "trap", "torch"]);
        let there = walk(&mut play, &[East; 6]);
        assert_eq!(
            there,
            [(20, 0), (20, 10), (20, 10), (20, 10), (18, 10), (18, 10)]
        );
        assert_eq!(
            walk(&mut play, &[West; 4]),
            [(18, 10), (18, 10), (18, 10), (20, 10)]
        );
    }

    #[test]
    fn a_monster_strikes_from_two_tiles_off_and_harder_in_a_hard_room_but_not_through_a_wall() {
        let mut play = among("@...$.>\n#######\n.$.....", &["monster", "monster"]);
        play.dungeon.rooms[0].difficulty = Some(1.0);
        assert_eq!(walk(&mut play, &[East; 3]), [(20, 0), (17, 0), (17, 0)]);
    }

    #[test]
    fn a_fall_costs_half_the_gold_and_the_level_is_still_won() {
        let kinds = [&["chest"][..], &["trap"; 10]].concat();
        let mut play = among("@$$$$$$$$$$$>", &kinds);
        assert_eq!(walk(&mut play, &[East; 12])[9..11], [(2, 10), (20, 5)]);
        assert!(play.is_won() && play.fortune.falls == 1);
    }
}
