//! Evolving key levels, making an adventure of each of the best, and keeping the richest.

use super::{
    draft::Draft,
    plan::{Adventure, Barrier, Find, Gate, Prize},
    tree::{Tree, ZoneId},
    wishes::{Given, Wishes},
};
use crate::{
    Seed,
    locks::{
        Generation, Graph, LockError, LockSettings, Puzzle, Request, difficulty::difficulties,
        genome::KeyLevel,
    },
    seed::Rng,
};

/// How many of a search's best puzzles are made into adventures.
const FINALISTS: usize = 3;
/// How many searches may fail to fit the small keys that were asked for.
const SEARCHES: u64 = 8;
/// A level of this many rooms would get the whole population. Few rooms offer few puzzles.
const ROOMS_FOR_ALL_TRIALS: u32 = 240;

impl Graph {
    /// An adventure that can be finished whatever the player does, and whose keys are all needed.
    pub(crate) fn adventure(
        &self,
        request: Request,
        given: &Given,
        seed: Seed,
        observe: &mut dyn FnMut(Generation),
    ) -> Result<Adventure, LockError> {
        let (rooms, rng) = (self.rooms().len(), &mut seed.stream("adventure"));
        let share = (rooms as u32).clamp(ROOMS_FOR_ALL_TRIALS / 10, ROOMS_FOR_ALL_TRIALS / 2);
        let settings = &LockSettings {
            population: (request.settings.population * share / ROOMS_FOR_ALL_TRIALS).max(2),
            ..request.settings.clone()
        };
        let mut request = Request {
            settings,
            ..request
        };
        let mut wishes = Wishes::of(settings, rooms, given, rng);
        let (asked, mut fit) = (wishes.small_keys, 0);
        for search in 0..SEARCHES {
            // What was asked for comes before what is only usual.
            if search >= SEARCHES / 4 {
                (wishes.levers, wishes.secrets) = (0, 0);
            }
            if search >= SEARCHES / 2 {
                request.keys = given.fewest_keys;
            }
            let mut all = Vec::new();
            self.evolve(
                request,
                seed.derive("search", search),
                observe,
                &mut |puzzle| {
                    let is_astray = |first: &Adventure| {
                        puzzle.fitness.floors_astray > first.puzzle.fitness.floors_astray
                    };
                    if all.first().is_some_and(is_astray) {
                        return true;
                    }
                    all.push(self.richest(puzzle, wishes, given, rng));
                    all.len() == FINALISTS
                        || all.iter().any(|one| one.lacks(wishes, given) == (0, 0))
                },
            )?;
            let best = all.into_iter().min_by_key(|one| one.lacks(wishes, given));
            let best = best.expect("a search ends with a puzzle");
            fit = best.small_keys(given).max(fit);
            if fit >= asked || settings.adventure.small_keys.is_none() {
                return Ok(best);
            }
        }
        Err(LockError::TooManySmallKeys { asked, fit })
    }

    /// As much of `wishes` as fits round `puzzle`.
    fn richest(&self, puzzle: Puzzle, wishes: Wishes, given: &Given, rng: &mut Rng) -> Adventure {
        let tree = Tree::new(self, &puzzle);
        let mut modest = wishes;
        let draft = loop {
            let mut draft = Draft::new(self, &tree, &puzzle, given);
            draft.add_gates(modest, given.levers.is_empty(), rng);
            let doors = draft
                .gates()
                .filter(|gate| gate.1 == Barrier::SmallKey)
                .count() as u32;
            let is_stocked = draft.stock(given, rng).is_some();
            // A pinned small key that serves no door still counts.
            let keys = small_keys(&draft.finds, given);
            match doors.checked_sub(1) {
                _ if is_stocked && (keys <= wishes.small_keys || doors == 0) => break draft,
                Some(fewer) => modest.small_keys = fewer,
                None => (modest.small_keys, modest.levers) = (0, 0),
            }
        };
        let entrance =
            |(zone, barrier): (ZoneId, _)| Some(tree.zones[zone].entrance?.shut_by(barrier));
        let mut gates: Vec<Gate> = draft.gates().filter_map(entrance).collect();
        gates.extend(draft.close_loops(wishes.shortcuts, rng));
        let mut adventure = Adventure {
            puzzle,
            gates,
            finds: draft.finds,
        };
        adventure.puzzle.difficulties = self.difficulties_in(&adventure, &tree);
        adventure
    }

    /// By the ways that a player first takes, since a shortcut makes no room easier.
    fn difficulties_in(&self, adventure: &Adventure, tree: &Tree) -> Vec<f32> {
        let mut outward = self.clone();
        let leads_back = |gate: &&Gate| matches!(gate.barrier, Barrier::Shortcut | Barrier::Drop);
        for gate in adventure.gates.iter().filter(leads_back) {
            for (area, _) in self.ways[gate.way.index()].ends {
                outward.areas[area.index()]
                    .ways
                    .retain(|&way| way != gate.way);
            }
        }
        let level = |area| tree.zones[tree.zone_of(area)].level as KeyLevel;
        let levels: Vec<KeyLevel> = self.area_ids().map(level).collect();
        difficulties(
            &outward,
            &levels,
            adventure.puzzle.start,
            adventure.puzzle.boss,
        )
    }
}

impl Adventure {
    fn small_keys(&self, given: &Given) -> u32 {
        small_keys(&self.finds, given)
    }

    /// How many small keys it lacks, and then how many other things.
    fn lacks(&self, wishes: Wishes, given: &Given) -> (u32, u32) {
        let levers = (0..wishes.levers as usize).map(|number| self.count(Barrier::Lever(number)));
        let others = wishes.levers - levers.sum::<u32>()
            + wishes.secrets.saturating_sub(self.count(Barrier::Secret))
            + wishes.shortcuts.abs_diff(self.count(Barrier::Shortcut));
        (
            wishes.small_keys.saturating_sub(self.small_keys(given)),
            others,
        )
    }
}

/// Those that are new, and those that are pinned.
fn small_keys(finds: &[Find], given: &Given) -> u32 {
    let new = finds
        .iter()
        .filter(|find| find.prize == Prize::SmallKey && !find.is_pinned);
    (new.count() + given.small_keys.len()) as u32
}
