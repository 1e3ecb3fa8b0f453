//! All that is drawn and reported of a world.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

use super::{
    edges::{self, Edge},
    figures::Figures,
    proof::Proof,
};
use crate::{
    Problem,
    logic::{
        Layout, Logic, Outline, Region, Rule, Spoiler, Spot, World,
        edit::ExitAt,
        measure::Complexity,
        search::{LocationId, Playthrough},
    },
};

pub struct Analysis {
    pub world: Arc<World>,
    pub layout: Layout,
    pub edges: Vec<Edge>,
    pub outline: Outline,
    pub suits_an_outline: bool,
    pub goal_regions: BTreeSet<usize>,
    /// All but the soft lock, which the proof has.
    pub problems: Vec<Problem>,
    pub proof: Proof,
    pub region_spheres: Vec<Option<u32>>,
    pub last_sphere: u32,
    /// Whether it is sound and filled.
    pub is_playable: bool,
    /// This and all below are missing or empty while the world is unsound.
    pub figures: Option<Figures>,
    pub spoiler: Option<Spoiler>,
    pub locations: BTreeMap<Spot, Facts>,
    /// The regions that the solution passes through, or else the simulated player.
    pub walk: Vec<usize>,
}

/// What is known of one location.
pub struct Facts {
    pub sphere: Option<u32>,
    /// Its simplified total rule with its score, unless it can never be reached.
    pub total: Option<(Rule, f64)>,
    /// The step of the walk at which it is checked.
    pub checked_at: Option<usize>,
    /// Whether it holds a key or the goal.
    pub is_major: bool,
}

impl Analysis {
    pub fn of(shared: Arc<World>, before: Option<&Self>) -> Self {
        let world = &*shared;
        let kept = before.filter(|before| is_same_graph(&before.world, world));
        let logic = Logic::new(world).ok();
        let mut problems = logic.as_ref().map_or_else(|| world.check(), Logic::check);
        let goals = world.locations().filter(|(_, at)| at.holds(&world.goal));
        let proof = Proof::of(logic.as_ref(), &problems);
        problems.retain(|problem| proof.soft_lock.is_none() || problem.way.is_empty());
        let mut analysis = Self {
            world: shared.clone(),
            layout: kept.map_or_else(|| Layout::of(world), |before| before.layout.clone()),
            edges: edges::of(world),
            outline: Outline::of(world),
            suits_an_outline: Outline::suits(world),
            goal_regions: goals.map(|(spot, _)| spot.region).collect(),
            problems,
            proof,
            region_spheres: world.region_spheres(),
            last_sphere: 0,
            is_playable: false,
            figures: None,
            spoiler: None,
            locations: BTreeMap::new(),
            walk: Vec::new(),
        };
        if let Some(logic) = logic {
            analysis.search(&logic);
        }
        analysis
    }

    fn search(&mut self, logic: &Logic) {
        let (complexity, played) = (Complexity::of(logic), Playthrough::of(logic, &logic.placed));
        let (spoiler, spot) = (logic.spoiler(), |at: LocationId| logic.locations[at].spot);
        let mut spheres = BTreeMap::new();
        for (number, sphere) in (0..).zip(&spoiler.spheres) {
            spheres.extend(sphere.iter().map(|&spot| (spot, number)));
        }
        let steps = played.steps.iter().enumerate();
        let steps =
            steps.flat_map(|(number, step)| std::iter::repeat_n(number, step.checked as usize));
        let mut checks: BTreeMap<_, _> =
            played.checks.iter().copied().map(spot).zip(steps).collect();
        let regions = played.steps.iter().map(|step| step.region);
        self.walk = regions.map(|region| logic.regions[region].index).collect();
        // The simulated player keeps his keys and leaves any trap.
        if self.proof.order_matters {
            checks = self.proof.checks(logic.world).unwrap_or_default();
            self.walk = (self.proof.solution.iter().flat_map(|win| win.way.clone())).collect();
        }
        let facts = |at: LocationId| Facts {
            sphere: spheres.get(&spot(at)).copied(),
            total: (complexity.totals[at].as_ref())
                .map(|it| (complexity.rule(it, logic), it.score())),
            checked_at: checks.get(&spot(at)).copied(),
            is_major: logic.major_at(&logic.placed, at).is_some(),
        };
        self.locations = LocationId::all(logic.locations.len())
            .map(|at| (spot(at), facts(at)))
            .collect();
        let last = spoiler.spheres.len().saturating_sub(1) as u32;
        let reached = self.region_spheres.iter().flatten().copied();
        self.last_sphere = reached.fold(last, u32::max);
        self.figures = Some(Figures::of(logic, &complexity, &played));
        self.spoiler = Some(spoiler);
        self.is_playable = logic.world.is_filled();
    }

    /// The name of the item at `spot`, or nothing.
    pub fn item_at(&self, spot: Spot) -> &str {
        self.world[spot].item.as_ref().map_or("", |item| &item.name)
    }

    /// The region that hangs from `at` in the outline.
    pub fn entered_by(&self, at: ExitAt) -> Option<usize> {
        let to = self.world.region_index(&self.world.exit(at)?.to)?;
        let entrance = self.outline.entries[to].entrance?;
        ((entrance.from, entrance.exit) == (at.region, at.index)).then_some(to)
    }

    /// The names of the keys at the locations that `suit`.
    pub fn keys_where(&self, suit: impl Fn(&Facts) -> bool) -> Vec<&str> {
        let found = (self.locations.iter()).filter(|(_, facts)| facts.is_major && suit(facts));
        found.map(|(&spot, _)| self.item_at(spot)).collect()
    }
}

fn is_same_graph(one: &World, other: &World) -> bool {
    let is_same = |(one, other): (&Region, &Region)| {
        let [ways, others] = [one, other].map(|it| it.exits.iter().map(|exit| &exit.to));
        (&one.name, one.cell) == (&other.name, other.cell) && ways.eq(others)
    };
    one.regions.len() == other.regions.len() && one.regions.iter().zip(&other.regions).all(is_same)
}
