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

/// How many of a search's best puzzles are made into adventures, and how often each.
const FINALISTS: usize = 4;
const DRAFTS: usize = 2;
/// How many searches may fail to fit the small keys that were asked for.
const SEARCHES: u64 = 8;
/// A level of this many rooms would get the whole population. Few rooms offer few puzzles.
const ROOMS_FOR_ALL_TRIALS: u32 = 240;

struct Attempt {
    adventure: Adventure,
    lacks: Lacks,
}

/// How far an adventure falls short, from what matters most.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Lacks {
    small_keys: u32,
    floors: u32,
    /// The pinned small keys and levers that open nothing.
    idle_pins: usize,
    choice: bool,
    /// Levers, secrets and shortcuts.
    others: u32,
}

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
            let seed = seed.derive("search", search);
            let best = self.best_of_a_search(request, wishes, given, seed, observe)?;
            fit = fit.max(asked - best.lacks.small_keys);
            if fit == asked || settings.adventure.small_keys.is_none() {
                return Ok(best.adventure);
            }
        }
        Err(LockError::TooManySmallKeys { asked, fit })
    }

    fn best_of_a_search(
        &self,
        request: Request,
        wishes: Wishes,
        given: &Given,
        seed: Seed,
        observe: &mut dyn FnMut(Generation),
    ) -> Result<Attempt, LockError> {
        let (mut all, rng) = (Vec::<Attempt>::new(), &mut seed.stream("gates"));
        let is_enough = &mut |puzzle: Puzzle| {
            let tree = Tree::new(self, &puzzle);
            (0..DRAFTS).any(|_| {
                let attempt = self.attempt(&tree, &puzzle, wishes, given, rng);
                let is_flawless = attempt.lacks == Lacks::default();
                all.push(attempt);
                is_flawless || all.len() == FINALISTS * DRAFTS
            })
        };
        self.evolve(request, seed, observe, is_enough)?;
        let best = all.into_iter().min_by_key(|attempt| attempt.lacks);
        Ok(best.expect("a search ends with a puzzle"))
    }

    /// As much of `wishes` as fits round `puzzle`.
    fn attempt(
        &self,
        tree: &Tree,
        puzzle: &Puzzle,
        wishes: Wishes,
        given: &Given,
        rng: &mut Rng,
    ) -> Attempt {
        let mut modest = wishes;
        let (draft, small_keys) = loop {
            let mut draft = Draft::new(self, tree, puzzle, given);
            draft.add_gates(modest, given, rng);
            let doors = draft.gates().filter(|gate| gate.1 == Barrier::SmallKey);
            let doors = doors.count() as u32;
            let is_stocked = draft.stock(given, rng).is_some();
            // A pinned small key that serves no door still counts.
            let is_new = |find: &&Find| find.prize == Prize::SmallKey && !find.is_pinned;
            let keys = (draft.finds.iter().filter(is_new).count() + given.small_keys.len()) as u32;
            match doors.checked_sub(1) {
                _ if is_stocked && (keys <= wishes.small_keys || doors == 0) => {
                    break (draft, keys);
                }
                Some(fewer) => modest.small_keys = fewer,
                None => (modest.small_keys, modest.levers) = (0, 0),
            }
        };
        let entrance =
            |(zone, barrier): (ZoneId, _)| Some(tree.zones[zone].entrance?.shut_by(barrier));
        let mut gates: Vec<Gate> = draft.gates().filter_map(entrance).collect();
        gates.extend(draft.close_loops(wishes.shortcuts, rng));
        let count = |is_it: fn(Barrier) -> bool| {
            gates.iter().filter(|gate| is_it(gate.barrier)).count() as u32
        };
        let lacks = Lacks {
            floors: puzzle.fitness.floors_astray,
            small_keys: wishes.small_keys.saturating_sub(small_keys),
            idle_pins: given.small_keys.len() + given.levers.len()
                - draft.finds.iter().filter(|find| find.is_pinned).count(),
            choice: small_keys > 1 && !draft.offers_a_choice(),
            others: wishes.levers - count(|it| matches!(it, Barrier::Lever(_)))
                + (wishes.secrets - count(|it| it == Barrier::Secret))
                + wishes
                    .shortcuts
                    .abs_diff(count(|it| it == Barrier::Shortcut)),
        };
        let mut adventure = Adventure {
            puzzle: puzzle.clone(),
            gates,
            finds: draft.finds,
        };
        adventure.puzzle.difficulties = self.difficulties_in(&adventure, tree);
        Attempt { adventure, lacks }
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
