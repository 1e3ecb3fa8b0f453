//! Each shortcut of the searches, against trying every move from every state of random models.

use std::collections::BTreeSet;

use indexmap::IndexSet;
use rand::RngExt;

use super::{model::ItemId, *};
use crate::{
    Seed,
    rule::Rule,
    seed::{Draw, Rng},
};

const RULES: [&str; 8] = [
    "A",
    "B",
    "C",
    "A or B",
    "A and C",
    "AtLeast(2, A, B, C)",
    "Has(A,2)",
    "Key",
];

/// A tree with a few more links. Each seed favours its own kinds of gate.
fn random_model(rules: &[Rule], rng: &mut Rng) -> Model {
    let mut builder = Builder::default();
    let keys = ["Key", "Key", "Key", "Coin"].map(|name| builder.item(name));
    let lasting = ["A", "B", "C"].map(|name| builder.item(name));
    let count = 3 + rng.below(10);
    let [spend, need, one_way, bar, secret] =
        [60, 40, 30, 15, 15].map(|most| rng.below(most).saturating_sub(most / 4) as u32);
    let rules = &rules[..rules.len() - usize::from(rng.random_ratio(7, 8))];
    let place = |index: usize| PlaceId(index as u32);
    for link in 1..count + rng.below(5) {
        let to = if link < count { link } else { rng.below(count) };
        let from = rng.below(link.min(count));
        let spends = rng.random_ratio(spend, 70).then(|| keys[rng.below(4)]);
        let (is_barred, is_secret) = (rng.random_ratio(bar, 70), rng.random_ratio(secret, 70));
        let has_latch = spends.is_some() || is_barred || is_secret;
        let mut need = || {
            let rule = &rules[rng.below(rules.len())];
            builder.need(rule).filter(|_| rng.random_ratio(need, 70))
        };
        let (there, back) = (need(), need());
        let gate = Gate {
            need: there,
            latch: has_latch.then(|| builder.latch(Latch { spends, is_secret })),
            is_barred: false,
        };
        builder.way(place(from), place(to), gate);
        if !rng.random_ratio(one_way, 70) {
            let need = if rng.random_ratio(1, 6) { back } else { there };
            builder.way(
                place(to),
                place(from),
                Gate {
                    need,
                    is_barred,
                    ..gate
                },
            );
        }
    }
    let items: Vec<ItemId> = keys.into_iter().chain(lasting).collect();
    for _ in 0..rng.below(10) {
        let need = builder.need(&rules[rng.below(rules.len())]);
        let (at, item) = (
            rng.below(count).min(rng.below(count)),
            items[rng.below(items.len())],
        );
        builder.pickup(place(at), item, need.filter(|_| rng.random_ratio(1, 8)));
    }
    let goal = builder.nameless_item();
    for _ in 0..1 + rng.below(5) / 4 {
        builder.pickup(place(count - 1 - rng.below(2)), goal, None);
    }
    if rng.random_ratio(1, 8) {
        builder.return_to_start();
    }
    builder.finish(count, place(0), goal)
}

/// Every state, even past the goal, with its fewest moves to a win that finds no secret.
struct Everything {
    states: IndexSet<State>,
    to_win: Vec<Option<usize>>,
    /// The fewest moves into a state that cannot be won.
    to_trap: Option<usize>,
}

impl Everything {
    fn of(model: &Model, first: &State) -> Self {
        let (mut states, mut moves) = (IndexSet::from([first.clone()]), Vec::new());
        while let Some(state) = states.get_index(moves.len()).cloned() {
            let mut after = Vec::new();
            for (_, way) in model.leaving(state.place) {
                let mut next = state.clone();
                if model.step(&mut next, way.gate, way.to).is_ok() {
                    let is_fair = model.allows(&state, way.gate, Means::FAIR);
                    after.push((states.insert_full(next).0, is_fair));
                }
            }
            moves.push(after);
        }
        let mut to_win: Vec<_> = states
            .iter()
            .map(|at| model.has_won(at).then_some(0))
            .collect();
        for distance in 0.. {
            let leads_on = |&at: &usize| {
                to_win[at].is_none()
                    && moves[at]
                        .iter()
                        .any(|&(to, fair)| fair && to_win[to] == Some(distance))
            };
            let next: Vec<usize> = (0..states.len()).filter(leads_on).collect();
            if next.is_empty() {
                break;
            }
            next.into_iter()
                .for_each(|at| to_win[at] = Some(distance + 1));
        }
        let (mut front, mut seen, mut distance) = (vec![0], BTreeSet::from([0]), 0);
        while !front.is_empty() && front.iter().all(|&at| to_win[at].is_some()) {
            let playing = front.iter().filter(|&&at| to_win[at] != Some(0));
            let next = playing.flat_map(|&at| &moves[at]).map(|&(to, _)| to);
            front = next.filter(|&to| seen.insert(to)).collect();
            distance += 1;
        }
        Self {
            to_trap: (!front.is_empty()).then_some(distance),
            states,
            to_win,
        }
    }

    fn is_lost(&self, state: &State) -> bool {
        self.to_win[self.states.get_index_of(state).unwrap()].is_none()
    }
}

#[test]
fn every_answer_is_that_of_trying_every_move() {
    let rules = RULES.map(|rule| rule.parse::<Rule>().unwrap());
    let runs: u64 = std::env::var("UNDERCROFT_RUNS").map_or(6000, |runs| runs.parse().unwrap());
    let (mut safe, mut traps, mut planned_moves, mut fewest_moves) = (0, 0, 0, 0);
    for seed in (0..runs).map(Seed) {
        let model = random_model(&rules, &mut seed.stream("model"));
        let first = Walk::new(&model, model.start(), &model.new_game()).end;
        let (all, from) = (Everything::of(&model, &first), (model.start(), &first));
        let outcome = model.prove(&first, &mut Work::full());
        let expected = match (all.to_win[0], all.to_trap) {
            (None, _) => Verdict::Unfinishable,
            (_, Some(_)) => Verdict::SoftLock,
            (_, None) => Verdict::NeverStuck,
        };
        assert_eq!(outcome.verdict, expected, "seed {seed}");
        safe += u64::from(expected == Verdict::NeverStuck && !model.is_harmless());

        let shortest = model.shortest_win(&model, from, &mut Work::full()).unwrap();
        assert_eq!(
            shortest.map(|walk| walk.steps.len()),
            all.to_win[0],
            "seed {seed}"
        );
        let plan = model.winner().plan(&first, &mut Work::full()).unwrap();
        let wins = plan.map(|plan| plan.walk(&model, &model, from, |at| model.has_won(at)));
        assert_eq!(
            wins.map(|walk| walk.is_ok()),
            all.to_win[0].map(|_| true),
            "seed {seed}"
        );

        let reached: BTreeSet<PlaceId> = all.states.iter().map(|state| state.place).collect();
        let never: Vec<_> = model.places().filter(|at| !reached.contains(at)).collect();
        assert_eq!(
            model.never_reached(&first, &mut Work::full()),
            Ok(never),
            "seed {seed}"
        );

        if let Some(trap) = outcome.trap {
            let planned = trap
                .clone()
                .walk(&model, &model, from, |at| all.is_lost(at));
            let walk = model.way_into(trap, &model, from).unwrap();
            assert!(all.is_lost(&walk.end), "seed {seed}");
            assert_eq!(Some(walk.steps.len()), all.to_trap, "seed {seed}");
            planned_moves += planned.expect("the plan leads into a trap").steps.len();
            fewest_moves += walk.steps.len();
            traps += 1;
        }
    }
    assert!(
        safe > runs / 10 && traps > runs / 20,
        "{safe} safe, {traps} traps"
    );
    // Large levels get the planned way, so it must be nearly as short.
    assert!(
        planned_moves * 2 < fewest_moves * 3,
        "{planned_moves} against {fewest_moves}"
    );
}

#[test]
fn at_its_limit_the_proof_says_unknown_and_never_guesses() {
    let rules = RULES.map(|rule| rule.parse::<Rule>().unwrap());
    let mut doubts = BTreeSet::new();
    for seed in (0..300).map(Seed) {
        let model = random_model(&rules, &mut seed.stream("model"));
        let prove = |units| model.prove(&model.new_game(), &mut Work::of(units)).verdict;
        let truth = prove(Work::FULL);
        for verdict in [0, 300, 1000, 3000].map(prove) {
            let agrees =
                |ask: fn(Verdict) -> Option<bool>| [None, ask(truth)].contains(&ask(verdict));
            assert!(agrees(Verdict::is_completable) && agrees(Verdict::has_soft_lock));
            doubts.extend(verdict.doubt());
        }
    }
    assert_eq!(doubts.len(), 2);
}
