//! Keeping the world in step with the generator's and the fill's settings, off the main thread.

use std::time::{Duration, Instant};

use crate::{
    Cancel, Level, Problem, Seed,
    editor::{job::Job, view::Cx, widgets},
    level::{Gesture, Revision},
    logic::{FillSettings, Logic, Origin, World, WorldSettings},
    study::stats::timed,
};

/// How long a build may run before a newer request replaces it, so that a steady drag shows some.
const PATIENCE: Duration = Duration::from_millis(250);

/// Everything that the controls set.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Wish {
    pub settings: WorldSettings,
    pub seed: Seed,
    pub fill: FillSettings,
    pub fill_seed: Seed,
}

/// A filled world, and what its fill warns of.
struct Built {
    world: World,
    warnings: Vec<Problem>,
}

#[derive(Default)]
pub(super) struct Builder {
    /// As the controls have it. The world follows.
    pub wish: Wish,
    /// Why the last wish could not be met.
    pub error: Option<String>,
    /// What the last fill did that the designer may not expect.
    pub warnings: Vec<Problem>,
    pub milliseconds: Option<f64>,
    /// What the document's world has.
    had: Wish,
    /// What the newest build was given.
    asked: Wish,
    is_generated: bool,
    may_drop_hand_work: bool,
    revision: Option<Revision>,
    job: Job<(Result<Built, String>, f64)>,
    order: Option<(Gesture, Instant)>,
}

impl Builder {
    pub fn is_building(&self) -> bool {
        self.job.is_running()
    }

    /// Whether the controls have moved since the newest build began.
    pub fn is_behind(&self) -> bool {
        self.wish != self.asked
    }

    /// Rolls a new world if one is wanted and no hand work would go, and else a new filling.
    pub fn roll(&mut self, wants_world: bool) {
        self.wish.fill_seed = Seed::fresh();
        if wants_world && self.is_generated {
            self.wish.seed = self.wish.fill_seed;
        }
    }

    pub fn update(&mut self, cx: &mut Cx) {
        if self.revision != Some(cx.revision()) {
            // After an undo or a hand edit, the controls go back to what the world says.
            self.job.cancel();
            self.read_document(cx);
            (self.wish, self.asked) = (self.had.clone(), self.had.clone());
            (self.order, self.error, self.may_drop_hand_work) = (None, None, false);
            self.warnings.clear();
        }
        if let Some((result, milliseconds)) = self.job.latest()
            && let Some((gesture, _)) = self.order.take()
        {
            self.milliseconds = Some(milliseconds);
            (self.error, self.warnings) = match result {
                Ok(Built { world, warnings }) => {
                    cx.edit_in(gesture, Level::World(world));
                    (None, warnings)
                }
                Err(error) => (Some(error), Vec::new()),
            };
            self.read_document(cx);
        }
        if self.is_behind()
            && self
                .order
                .is_none_or(|(_, began)| began.elapsed() > PATIENCE)
        {
            self.rebuild(cx);
        }
    }

    fn read_document(&mut self, cx: &Cx) {
        let Level::World(world) = &*cx.level() else {
            return;
        };
        if let Some(Origin { seed, settings }) = world.origin.clone() {
            (self.had.seed, self.had.settings) = (seed, settings);
        }
        self.had.fill = world.filled_with.unwrap_or_default();
        self.had.fill_seed = world.seed.unwrap_or_default();
        self.is_generated = world.origin.is_some();
        self.revision = Some(cx.revision());
    }

    fn rebuild(&mut self, cx: &Cx) {
        let is_new = (&self.wish.settings, self.wish.seed) != (&self.had.settings, self.had.seed);
        if is_new && !self.is_generated && !self.may_drop_hand_work {
            match confirm(cx) {
                Some(true) => self.may_drop_hand_work = true,
                Some(false) => return self.wish = self.asked.clone(),
                None => return,
            }
        }
        self.asked = self.wish.clone();
        self.order = Some((cx.gesture, Instant::now()));
        let (wish, level) = (self.wish.clone(), cx.level());
        self.job.start(&cx.ctx, move |worker| {
            let Level::World(world) = &*level else {
                return None;
            };
            Some(timed(|| {
                build(&wish, (!is_new).then_some(world), worker.cancel())
            }))
        });
    }
}

/// Fills `kept` again, or else a new world.
fn build(wish: &Wish, kept: Option<&World>, cancel: &Cancel) -> Result<Built, String> {
    let mut world = match kept {
        Some(world) => world.clone(),
        None => {
            World::generate(&wish.settings, wish.seed, cancel).map_err(|error| error.to_string())?
        }
    };
    world.clear();
    let logic = Logic::new(&world).map_err(|error| error.to_string())?;
    let filling = logic.fill(&wish.fill, wish.fill_seed, cancel);
    Ok(Built {
        world: filling.map_err(|error| error.to_string())?.to_world(),
        warnings: logic.fill_warnings(),
    })
}

fn confirm(cx: &Cx) -> Option<bool> {
    let question = "This world was made or changed by hand. Generating replaces all of it. Undo brings it back.";
    widgets::ask(
        &cx.ctx,
        "Generate over hand work?",
        question,
        &[("Generate", true), ("Keep my world", false)],
    )
}
