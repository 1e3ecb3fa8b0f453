//! Building the dungeon of a plan that may be half drawn.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

use super::corridors::Corridors;
use crate::{
    Cancel,
    dungeon::{Dungeon, Plan},
    editor::{dungeon::analysis::Analysis, status::Verdict},
    level::{
        pipeline::{self, Stage},
        planning::Brief,
    },
    logic::{Importance, Item, World},
    study::stats::timed,
    wording::{excerpt, listed},
};

/// A dungeon, and what it was built from.
pub struct Built {
    pub dungeon: Arc<Dungeon>,
    pub corridors: Corridors,
    pub verdict: Verdict,
    pub milliseconds: f64,
    plan: Plan,
    brief: Brief,
}

/// What came of one state of a plan.
#[derive(Clone, Default)]
pub struct Outcome {
    /// Its dungeon, or the last that could be built.
    pub built: Option<Arc<Built>>,
    /// Why it has none of its own.
    pub obstacle: Option<String>,
    /// What its dungeon leaves out.
    pub note: Option<String>,
}

impl Outcome {
    /// Rooms stay near where they lie in `before`, unless the settings have changed.
    pub fn of(world: &World, before: Option<Arc<Built>>, cancel: &Cancel) -> Self {
        let (drawn, note) = drawn_so_far(world);
        let (built, obstacle) = match build(&drawn, before.as_ref(), cancel) {
            Ok(built) => (Some(built), None),
            Err(obstacle) => (before, Some(obstacle)),
        };
        Self {
            built,
            obstacle,
            note,
        }
    }
}

/// The part of `world` that can be built, and a line on the rest. A goal that has no place in it
/// waits in the newest room.
fn drawn_so_far(world: &World) -> (World, Option<String>) {
    let (joined, mut drawn) = (joined_to_start(world), world.clone());
    let mut indices = 0..;
    let is_apart = |_: &mut _| indices.next().is_some_and(|it| !joined.contains(&it));
    let apart = Vec::from_iter(drawn.regions.extract_if(.., is_apart));
    let lacks_goal = drawn.spots_of(&world.goal).is_empty();
    if let Some(newest) = drawn.regions.last_mut().filter(|_| lacks_goal) {
        newest.lay(Item::new(&world.goal, Importance::Goal));
    }
    let placed = drawn.locations().filter_map(|(_, at)| at.item.clone());
    drawn.items = placed.collect();
    let note = if !apart.is_empty() {
        let names = listed(apart.iter().map(|region| excerpt(&region.name)), ", ");
        Some(format!(
            "Not joined yet: {names}. Shift-drag from one room to another."
        ))
    } else if lacks_goal {
        Some("There is no goal yet. Select a room, and press “Goal here”.".to_owned())
    } else {
        let note = "Some items lie in no room yet. Shuffle, on the Fill page, places them.";
        (!world.is_filled()).then(|| note.to_owned())
    };
    (drawn, note)
}

/// The regions that ways join to the start, whichever way they lead.
fn joined_to_start(world: &World) -> BTreeSet<usize> {
    let indices = world.region_indices();
    let mut neighbours = vec![Vec::new(); world.regions.len()];
    for (from, region) in world.regions.iter().enumerate() {
        for &to in region.exits.iter().filter_map(|it| indices.get(&*it.to)) {
            neighbours[from].push(to);
            neighbours[to].push(from);
        }
    }
    let mut queue = Vec::from_iter(indices.get(&*world.start).copied());
    let mut joined = BTreeSet::new();
    while let Some(region) = queue.pop() {
        if joined.insert(region) {
            queue.extend(&neighbours[region]);
        }
    }
    joined
}

fn build(
    world: &World,
    before: Option<&Arc<Built>>,
    cancel: &Cancel,
) -> Result<Arc<Built>, String> {
    let unread = |error| format!("The file's Dungeon field cannot be read: {error}.");
    let brief = Brief::of(world).map_err(unread)?;
    let plan = Plan::new(world).map_err(|error| format!("There is no dungeon yet: {error}."))?;
    let mut recipe = brief.recipe.clone();
    recipe.plan = Some(match before.filter(|before| before.brief == brief) {
        Some(before) if before.plan == plan => return Ok(before.clone()),
        Some(before) => plan.keeping_places(&before.renamed_for(&plan)),
        None => plan.clone(),
    });
    let generate = || {
        pipeline::rerun(
            None,
            Stage::Layout,
            &recipe,
            brief.seed,
            cancel,
            &mut |_| {},
        )
    };
    let (dungeon, milliseconds) = timed(generate);
    let dungeon = Arc::new(dungeon.map_err(|error| format!("It cannot be built: {error}."))?);
    Ok(Arc::new(Built {
        corridors: Corridors::of(&dungeon),
        verdict: Analysis::of(dungeon.clone()).verdict,
        dungeon,
        milliseconds,
        plan,
        brief,
    }))
}

impl Built {
    /// The dungeon, in which a room that `plan` has renamed has its new name, and so keeps its place.
    fn renamed_for(&self, plan: &Plan) -> Dungeon {
        let (mut dungeon, old, new) = (Dungeon::clone(&self.dungeon), &self.plan.0, &plan.0);
        if old.rooms.len() == new.rooms.len() && old.ways == new.ways {
            let names =
                (old.rooms.iter().zip(&new.rooms)).map(|(old, new)| (&old.region, &new.region));
            let names = BTreeMap::from_iter(names);
            for room in &mut dungeon.rooms {
                room.region = names
                    .get(&room.region)
                    .copied()
                    .cloned()
                    .unwrap_or_default();
            }
        }
        dungeon
    }
}
