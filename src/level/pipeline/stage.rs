//! Running the stages in order, from any one of them.

use super::{GenerateError, locks, scatter, shrines};
use crate::{
    Cancel, Seed,
    dungeon::{
        Dungeon, Recipe, Rerolls, Theme, furnish, layout,
        theme::{Architecture, furnishing::Furnishing},
    },
    locks::Generation,
};

/// How many puzzles a shaped level is given before a failed proof is an error.
const PUZZLES: u64 = 4;

/// One stage of the pipeline, in the order in which they run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stage {
    Layout,
    Locks,
    Furniture,
    Scatter,
    Shrines,
}

/// What an observer of [`rerun`] is told.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Step<'a> {
    /// A stage is done, and this is the dungeon so far.
    Finished(Stage, &'a Dungeon),
    /// The search for locks has run one more generation.
    Generation(Generation),
}

impl Stage {
    pub const ALL: [Self; 5] = [
        Self::Layout,
        Self::Locks,
        Self::Furniture,
        Self::Scatter,
        Self::Shrines,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Layout => "layout",
            Self::Locks => "locks",
            Self::Furniture => "furniture",
            Self::Scatter => "scatter",
            Self::Shrines => "shrines",
        }
    }

    /// The first stage that gives another result under `new`. Icons and weights belong to none.
    #[cfg(any(feature = "bevy", test))]
    pub fn first_changed(old: &Recipe, new: &Recipe) -> Option<Self> {
        Self::ALL.into_iter().find(|stage| stage.differs(old, new))
    }

    fn differs(self, old: &Recipe, new: &Recipe) -> bool {
        self.rerolls(old) != self.rerolls(new)
            || match self {
                Self::Layout => {
                    old.layout != new.layout
                        || shapes(old) != shapes(new)
                        || old.templates != new.templates
                        || old.plan != new.plan
                }
                Self::Locks => old.locks != new.locks,
                Self::Furniture => furnishing(old) != furnishing(new),
                Self::Scatter => old.scatter != new.scatter,
                Self::Shrines => old.shrines != new.shrines,
            }
    }

    fn rerolls(self, recipe: &Recipe) -> u32 {
        let mut rerolls = recipe.rerolls;
        *self.count_in(&mut rerolls)
    }

    fn count_in(self, rerolls: &mut Rerolls) -> &mut u32 {
        match self {
            Self::Layout => &mut rerolls.layout,
            Self::Locks => &mut rerolls.locks,
            Self::Furniture => &mut rerolls.furniture,
            Self::Scatter => &mut rerolls.scatter,
            Self::Shrines => &mut rerolls.shrines,
        }
    }

    /// Moves this stage on to its next random stream, and leaves the others on theirs.
    #[cfg(any(feature = "editor", test))]
    pub fn reroll(self, recipe: &mut Recipe) {
        let count = self.count_in(&mut recipe.rerolls);
        *count = count.wrapping_add(1);
    }

    /// The seed that this stage draws from, in a level grown from `seed`.
    pub fn seed(self, seed: Seed, recipe: Option<&Recipe>) -> Seed {
        match recipe.map_or(0, |recipe| self.rerolls(recipe)) {
            0 => seed,
            rerolls => seed.derive(self.name(), rerolls.into()),
        }
    }
}

/// The part of the theme that the layout reads, so that new colours keep hand edits.
fn shapes(recipe: &Recipe) -> Option<&Architecture> {
    recipe.theme.as_ref().map(Theme::architecture)
}

fn furnishing(recipe: &Recipe) -> Option<&Furnishing> {
    recipe.theme.as_ref().map(Theme::furnishing)
}

/// Runs the stages from `from` on. Whatever earlier stages and hands made of `previous` is kept,
/// and so is all that is pinned. With no `previous`, every stage runs.
pub(crate) fn rerun(
    previous: Option<&Dungeon>,
    from: Stage,
    recipe: &Recipe,
    seed: Seed,
    cancel: &Cancel,
    observe: &mut dyn FnMut(Step),
) -> Result<Dungeon, GenerateError> {
    recipe.validate()?;
    // A shaped room can be too cramped for its part in a puzzle. Another puzzle then gets a turn.
    let mut puzzle = 0;
    loop {
        match run_stages(previous, from, recipe, seed, puzzle, cancel, observe) {
            Err(GenerateError::Unproved(_)) if recipe.is_shaped() && puzzle + 1 < PUZZLES => {
                puzzle += 1
            }
            outcome => return outcome,
        }
    }
}

fn run_stages(
    previous: Option<&Dungeon>,
    from: Stage,
    recipe: &Recipe,
    seed: Seed,
    puzzle: u64,
    cancel: &Cancel,
    observe: &mut dyn FnMut(Step),
) -> Result<Dungeon, GenerateError> {
    let stream = |stage: Stage| match (stage, stage.seed(seed, Some(recipe))) {
        (Stage::Locks, seed) if puzzle > 0 => seed.derive("another puzzle", puzzle),
        (_, seed) => seed,
    };
    // Only a new layout brings back a plan's own start, goal and items.
    let had_locks = |old: &Dungeon| old.recipe.as_ref().is_some_and(Recipe::places_locks);
    let (from, mut dungeon) = match previous {
        Some(previous)
            if from > Stage::Layout && (recipe.places_locks() || !had_locks(previous)) =>
        {
            (needed(from, previous, recipe), previous.clone())
        }
        _ => {
            let seed = stream(Stage::Layout);
            let mut bare = match &recipe.plan {
                Some(plan) => layout::follow_plan(plan, recipe, seed, previous, cancel)?,
                None => layout::generate_around(recipe, seed, previous, cancel, None)?,
            };
            bare.foreign = previous.map(|old| old.foreign.clone()).unwrap_or_default();
            (Stage::Layout, bare)
        }
    };
    let old = dungeon.recipe.replace(recipe.clone());
    if let Some(theme) = previous.and_then(Dungeon::theme)
        && from <= Stage::Furniture
    {
        furnish::clear(&mut dungeon, theme.furnishing());
    }
    dungeon.seed = Some(seed);
    for stage in Stage::ALL.into_iter().filter(|&stage| stage >= from) {
        cancel.check()?;
        dungeon.record_seed(stage.name(), seed);
        if stage == Stage::Locks {
            dungeon.record_seed("shuffle", seed);
        }
        let seed = stream(stage);
        match stage {
            Stage::Layout => {}
            Stage::Locks if !recipe.places_locks() => {}
            Stage::Locks => {
                locks::take_out(&mut dungeon, old.as_ref());
                dungeon.objects.retain(|object| object.pinned);
                let observe = &mut |generation| observe(Step::Generation(generation));
                locks::place(
                    &mut dungeon,
                    &recipe.locks,
                    recipe.shrines,
                    seed,
                    cancel,
                    observe,
                )?;
            }
            Stage::Furniture => furnish::place(&mut dungeon, seed),
            Stage::Scatter => scatter::place(&mut dungeon, &recipe.scatter, seed, cancel)?,
            // Shrines do not depend on the objects, so new loot leaves an edited cube alone.
            Stage::Shrines
                if (Stage::Furniture..=Stage::Scatter).contains(&from)
                    && old
                        .as_ref()
                        .map_or(recipe.shrines == 0, |old| !stage.differs(old, recipe)) => {}
            Stage::Shrines => shrines::guard(&mut dungeon, recipe.shrines, seed, cancel)?,
        }
        observe(Step::Finished(stage, &dungeon));
    }
    match previous {
        Some(previous) => {
            dungeon.redescribe(previous);
            dungeon.inherit_fields(previous);
            dungeon.source_map.clone_from(&previous.source_map);
        }
        None => dungeon.describe(),
    }
    // The later stages cannot spoil a level, and must still run on one that a hand has spoilt.
    // A plan is built as it was drawn, sound or not.
    if from <= Stage::Locks && recipe.plan.is_none() {
        prove(dungeon)
    } else {
        Ok(dungeon)
    }
}

/// `from`, or the locks if the default number of keys must follow a new number of shrines.
fn needed(from: Stage, previous: &Dungeon, recipe: &Recipe) -> Stage {
    let before = previous.recipe.as_ref().map_or(0, |old| old.shrines);
    let keys = previous.lasting_keys().count() as u32;
    let usual = previous.default_keys(recipe.locks.puzzle);
    let grows = recipe.shrines > keys && recipe.shrines != before;
    let shrinks = recipe.shrines < before && before > usual;
    if recipe.locks.keys.is_none() && (grows || shrinks) {
        Stage::Locks
    } else {
        from
    }
}

pub(super) fn prove(dungeon: Dungeon) -> Result<Dungeon, GenerateError> {
    match dungeon.examine().0.into_iter().next() {
        Some(problem) => Err(GenerateError::Unproved(problem)),
        None => Ok(dungeon),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{dungeon::SmallRooms, locks::PuzzleKind};

    fn hasty() -> Recipe {
        let mut recipe = Recipe::default();
        recipe.layout.rooms = Some(60);
        (recipe.locks.population, recipe.locks.generations) = (20, 5);
        recipe
    }

    fn again(previous: &Dungeon, from: Stage, recipe: &Recipe, seed: u64) -> Dungeon {
        rerun(
            Some(previous),
            from,
            recipe,
            Seed(seed),
            &Cancel::default(),
            &mut |_| {},
        )
        .unwrap()
    }

    #[test]
    fn rerunning_from_the_first_changed_stage_gives_what_a_fresh_run_does() {
        let changes: [fn(&mut Recipe); 8] = [
            |recipe| recipe.locks.keys = Some(4),
            |recipe| recipe.locks.keys = Some(0),
            |recipe| recipe.locks.keys = None,
            |recipe| recipe.shrines = 3,
            |recipe| recipe.scatter.kinds.truncate(2),
            |recipe| recipe.shrines = 1,
            |recipe| Stage::Locks.reroll(recipe),
            |recipe| Stage::Shrines.reroll(recipe),
        ];
        for (seed, small_rooms) in
            (0..).zip([SmallRooms::Along, SmallRooms::None, SmallRooms::Labyrinth])
        {
            let mut recipe = hasty();
            recipe.layout.small_rooms = small_rooms;
            let mut dungeon = Dungeon::generate(&recipe, Seed(seed)).unwrap();
            for change in changes {
                let old = recipe.clone();
                change(&mut recipe);
                dungeon = again(
                    &dungeon,
                    Stage::first_changed(&old, &recipe).unwrap(),
                    &recipe,
                    seed,
                );
                assert!(
                    dungeon == Dungeon::generate(&recipe, Seed(seed)).unwrap(),
                    "{recipe:?}"
                );
            }
        }
    }

    #[test]
    fn a_new_puzzle_leaves_no_trace_of_an_adventure() {
        let changes: [fn(&mut Recipe); 5] = [
            |recipe| recipe.locks.adventure.secrets = 100.0,
            |recipe| Stage::Locks.reroll(recipe),
            |recipe| recipe.locks.puzzle = PuzzleKind::Keys,
            |recipe| recipe.locks.puzzle = PuzzleKind::Adventure,
            |recipe| recipe.locks.keys = Some(0),
        ];
        for (seed, theme) in (0..).zip(["none", "keep", "ruins", "caverns"]) {
            for small_rooms in [SmallRooms::Along, SmallRooms::Labyrinth] {
                let mut recipe = hasty();
                (recipe.theme, recipe.layout.small_rooms) = (Theme::named(theme), small_rooms);
                recipe.locks.puzzle = PuzzleKind::Adventure;
                let mut dungeon = Dungeon::generate(&recipe, Seed(seed)).unwrap();
                for (number, change) in changes.iter().enumerate() {
                    change(&mut recipe);
                    dungeon = again(&dungeon, Stage::Locks, &recipe, seed);
                    let fresh = Dungeon::generate(&recipe, Seed(seed)).unwrap();
                    assert!(dungeon == fresh, "{theme}, {small_rooms:?}, {number}");
                }
            }
        }
    }

    #[test]
    fn pinned_things_survive_a_hundred_regenerations_and_each_is_sound() {
        let mut recipe = hasty();
        recipe.locks.keys = Some(3);
        let mut dungeon = Dungeon::generate(&recipe, Seed(0)).unwrap();
        dungeon.items[1..]
            .iter_mut()
            .for_each(|key| key.pinned = true);
        dungeon
            .objects
            .iter_mut()
            .step_by(5)
            .for_each(|object| object.pinned = true);
        let first = dungeon.clone();
        assert!(first.items.len() == 3 && first.objects.len() > 5);
        for seed in 1..=100 {
            recipe.layout.complexity = seed as f64;
            dungeon = again(&dungeon, Stage::Layout, &recipe, seed);
            assert!(
                first.items[1..]
                    .iter()
                    .all(|key| dungeon.items.contains(key))
            );
            assert!(
                first
                    .objects
                    .iter()
                    .step_by(5)
                    .all(|object| dungeon.objects.contains(object))
            );
            assert_eq!((dungeon.keys().count(), dungeon.check()), (3, Vec::new()));
        }
    }

    #[test]
    fn the_layout_is_shown_first_and_a_cancel_stops_the_rest() {
        let (cancel, mut finished, mut generations) = (Cancel::default(), Vec::new(), 0);
        let observe = &mut |step: Step| match step {
            Step::Finished(stage, dungeon) => finished.push((stage, dungeon.items.len())),
            Step::Generation(_) => {
                generations += 1;
                cancel.cancel();
            }
        };
        assert!(rerun(None, Stage::Layout, &hasty(), Seed(1), &cancel, observe).is_err());
        assert_eq!((finished, generations), (vec![(Stage::Layout, 0)], 1));
    }
}
