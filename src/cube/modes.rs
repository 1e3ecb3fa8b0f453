//! The thesis's campaign and infinite modes, which draw on a ranked bank of levels.
//!
//! The bank has ten groups, one for each difficulty. A level is stored as no more than its rank:
//! a group's seeds are fixed, and are put in order by par and then by rating when it is needed.

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::{Cube, CubeError, CubeSettings, Rating};
use crate::{Cancel, Seed, seed::Draw};

pub(crate) const GROUPS: u32 = 10;
const GROUP: u32 = 100;
pub(crate) const BANK: u32 = GROUPS * GROUP;

// The thesis jumps a tenth and a fiftieth of its bank, and falls back "a little".
const LARGE_JUMP: u32 = BANK / 10;
const SMALL_JUMP: u32 = BANK / 50;
const FALL: u32 = BANK / 100;

/// Past the bank, levels are of the top three difficulties and rated above this.
const LEAST_RATING: f64 = 2.0;

/// A way to play through the bank.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Mode {
    /// One level from each group, to Buddhahood.
    Campaign,
    /// Levels without end, which follow how often the player dies.
    Infinite,
}

/// How far a player has come in one [`Mode`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Progress {
    /// Picks among the levels that would suit.
    pub seed: Seed,
    /// The levels won.
    pub won: u32,
    /// The deaths on the present level.
    pub deaths: u32,
    /// The infinite mode's place in the bank.
    pub rank: u32,
    /// The infinite mode's difficulty, once it has passed the end of the bank.
    pub beyond: Option<u32>,
}

impl Progress {
    pub fn begin(seed: Seed) -> Self {
        Self {
            seed,
            ..Self::default()
        }
    }

    /// Whether the monk has become a Buddha.
    pub fn is_complete(&self, mode: Mode) -> bool {
        mode == Mode::Campaign && self.won >= GROUPS
    }

    pub fn die(&mut self) {
        self.deaths = self.deaths.saturating_add(1);
    }

    pub fn win(&mut self, mode: Mode) {
        self.won = self.won.saturating_add(1);
        let deaths = std::mem::take(&mut self.deaths);
        if mode == Mode::Campaign {
            return;
        }
        self.rank = match deaths {
            _ if self.beyond.is_some() => self.rank,
            0 => self.rank.saturating_add(LARGE_JUMP),
            1 => self.rank.saturating_add(SMALL_JUMP),
            _ => self.rank.saturating_sub(FALL),
        };
        self.beyond = (self.rank >= BANK).then(|| GROUPS - deaths.min(2));
    }

    /// The level to play now.
    pub fn level(&self, mode: Mode, cancel: &Cancel) -> Result<Cube, CubeError> {
        let seed = self.seed.derive("journey", self.won.into());
        match (mode, self.beyond) {
            (Mode::Campaign, _) => {
                let place = seed.stream("campaign").below(GROUP as usize) as u32;
                banked(self.won.min(GROUPS - 1) * GROUP + place, cancel)
            }
            (Mode::Infinite, None) => banked(self.rank.min(BANK - 1), cancel),
            (Mode::Infinite, Some(difficulty)) => fresh(difficulty.clamp(8, GROUPS), seed, cancel),
        }
    }
}

fn generate(difficulty: u32, seed: Seed, cancel: &Cancel) -> Result<Cube, CubeError> {
    Cube::generate_with(
        &CubeSettings::at_difficulty(difficulty),
        seed,
        cancel,
        |_| {},
    )
}

fn rating(cube: &Cube) -> f64 {
    Rating::of(&cube.board).total()
}

fn banked(rank: u32, cancel: &Cancel) -> Result<Cube, CubeError> {
    Ok(group(rank / GROUP + 1, cancel)?.swap_remove((rank % GROUP) as usize))
}

/// The levels of one difficulty, the easiest first.
fn group(difficulty: u32, cancel: &Cancel) -> Result<Vec<Cube>, CubeError> {
    let level = |index: u32| generate(difficulty, Seed(index.into()), cancel);
    let mut cubes: Vec<Cube> = (0..GROUP)
        .into_par_iter()
        .map(level)
        .collect::<Result<_, _>>()?;
    cubes.sort_by(|a, b| a.par.cmp(&b.par).then(rating(a).total_cmp(&rating(b))));
    Ok(cubes)
}

fn fresh(difficulty: u32, mut seed: Seed, cancel: &Cancel) -> Result<Cube, CubeError> {
    loop {
        let cube = generate(difficulty, seed, cancel)?;
        if rating(&cube) > LEAST_RATING {
            return Ok(cube);
        }
        seed = seed.offset(1);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(mut progress: Progress, deaths: u32) -> Progress {
        (0..deaths).for_each(|_| progress.die());
        progress.win(Mode::Infinite);
        progress
    }

    #[test]
    fn the_infinite_mode_follows_the_deaths() {
        let middle = Progress {
            rank: 500,
            ..Progress::default()
        };
        assert_eq!(
            [0, 1, 2, 9].map(|deaths| after(middle, deaths).rank),
            [600, 520, 490, 490]
        );
        assert_eq!(after(Progress::default(), 2).rank, 0);
    }

    #[test]
    fn past_the_bank_levels_are_hard_and_rated_above_two() {
        let past = after(
            Progress {
                rank: BANK - 1,
                ..Progress::default()
            },
            0,
        );
        for (deaths, soldiers) in [(0, 10), (1, 9), (5, 8)] {
            let cube = after(past, deaths)
                .level(Mode::Infinite, &Cancel::default())
                .unwrap();
            assert_eq!(cube.board.count(crate::cube::Tile::Soldier), soldiers);
            assert!(rating(&cube) > 2.0);
        }
    }

    #[test]
    fn a_group_is_ranked_by_par_then_rating() {
        let cubes = group(2, &Cancel::default()).unwrap();
        assert!(
            cubes
                .iter()
                .map(|cube| (cube.par, rating(cube)))
                .is_sorted()
        );
        assert!(cubes[0].par < cubes[99].par);
    }

    #[test]
    fn the_campaign_takes_one_group_after_another() {
        let mut progress = Progress::begin(Seed(3));
        for level in 1..=GROUPS {
            assert!(!progress.is_complete(Mode::Campaign));
            if level <= 4 {
                let cube = progress.level(Mode::Campaign, &Cancel::default()).unwrap();
                assert_eq!(cube.settings.unwrap().difficulty, level);
            }
            progress.win(Mode::Campaign);
        }
        assert!(progress.is_complete(Mode::Campaign));
    }
}
