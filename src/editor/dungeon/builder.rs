//! Keeping the level in step with its settings, off the main thread.

use std::{
    sync::Arc,
    time::{Duration, Instant},
};

use crate::{
    Level, Seed,
    dungeon::{Dungeon, Recipe, edit::Tally},
    editor::{
        job::{Job, Worker},
        view::Cx,
        widgets,
    },
    level::{
        Gesture, Revision,
        pipeline::{self, GenerateError, Stage, Step},
    },
    locks::Generation,
    study::stats::timed,
};

/// How long a build may run unseen before a newer request replaces it. Without this grace, a
/// steady drag would cancel every build and show none.
const PATIENCE: Duration = Duration::from_millis(250);

/// Names one dungeon that has been on screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Version(u64);

enum News {
    /// The stages so far.
    Preview(Box<Dungeon>),
    Generation(Generation),
    /// With the milliseconds that it took.
    Done(Result<Box<Dungeon>, GenerateError>, f64),
}

/// A build whose result is for the document.
struct Order {
    gesture: Gesture,
    began: Instant,
    has_shown: bool,
}

#[derive(Default)]
pub(super) struct Builder {
    /// The settings as the controls have them. The level follows.
    pub recipe: Recipe,
    pub seed: Seed,
    pub generations: Arc<Vec<Generation>>,
    /// Why the settings cannot be met.
    pub error: Option<GenerateError>,
    pub milliseconds: Option<f64>,
    /// The settings that the level has, or that the newest build was given.
    asked: (Recipe, Seed),
    /// The document's dungeon.
    base: Option<(Revision, Arc<Dungeon>)>,
    preview: Option<Arc<Dungeon>>,
    version: Version,
    job: Job<News>,
    order: Option<Order>,
    may_drop_hand_work: bool,
}

impl Builder {
    pub fn shown(&self) -> Option<(Arc<Dungeon>, Version)> {
        let (_, base) = self.base.as_ref()?;
        Some((self.preview.as_ref().unwrap_or(base).clone(), self.version))
    }

    pub fn is_building(&self) -> bool {
        self.order.is_some()
    }

    /// Whether the controls have moved since the newest build began.
    pub fn is_behind(&self) -> bool {
        (&self.recipe, self.seed) != (&self.asked.0, self.asked.1)
    }

    pub fn update(&mut self, cx: &mut Cx) {
        if self
            .base
            .as_ref()
            .is_none_or(|&(revision, _)| revision != cx.revision())
        {
            self.follow_document(cx);
        }
        while let Some(news) = self.job.poll() {
            self.take(news, cx);
        }
        let is_due = |order: &Order| order.has_shown || order.began.elapsed() > PATIENCE;
        if self.is_behind() && self.order.as_ref().is_none_or(is_due) {
            self.rebuild(cx);
        }
    }

    /// After an undo or a hand edit, the controls go back to what the level says.
    fn follow_document(&mut self, cx: &Cx) {
        let Some(dungeon) = self.take_base(cx) else {
            return;
        };
        self.recipe = dungeon.recipe.clone().unwrap_or_default();
        self.seed = dungeon.seed.unwrap_or_default();
        self.asked = (self.recipe.clone(), self.seed);
        (self.order, self.error, self.may_drop_hand_work) = (None, None, false);
        self.job.cancel();
        if !dungeon.has_hand_work() {
            // Only to plot the search for locks, which a file does not record.
            self.start(cx, dungeon, Stage::Layout);
        }
    }

    fn take_base(&mut self, cx: &Cx) -> Option<Arc<Dungeon>> {
        let Level::Dungeon(dungeon) = &*cx.level() else {
            return None;
        };
        let dungeon = Arc::new(dungeon.clone());
        self.base = Some((cx.revision(), dungeon.clone()));
        self.show(None);
        Some(dungeon)
    }

    fn show(&mut self, preview: Option<Arc<Dungeon>>) {
        self.preview = preview;
        self.version.0 += 1;
    }

    fn take(&mut self, news: News, cx: &mut Cx) {
        match (news, &mut self.order) {
            (News::Generation(generation), _) => {
                Arc::make_mut(&mut self.generations).push(generation)
            }
            (News::Preview(_), None) => {}
            (News::Preview(dungeon), Some(order)) => {
                order.has_shown = true;
                self.show(Some(dungeon.into()));
            }
            (News::Done(result, milliseconds), order) => {
                self.milliseconds = Some(milliseconds);
                let Some(Order { gesture, .. }) = order.take() else {
                    return;
                };
                self.error = result
                    .map(|dungeon| cx.edit_in(gesture, Level::Dungeon(*dungeon)))
                    .err();
                self.take_base(cx);
            }
        }
    }

    fn rebuild(&mut self, cx: &mut Cx) {
        let Some((_, base)) = self.base.clone() else {
            return;
        };
        let had = (
            base.recipe.clone().unwrap_or_default(),
            base.seed.unwrap_or_default(),
        );
        let from = if self.seed == had.1 {
            Stage::first_changed(&had.0, &self.recipe)
        } else {
            Some(Stage::Layout)
        };
        if let Some(from) = from.filter(|_| base.has_hand_work() && !self.may_drop_hand_work) {
            match confirm(cx, &base, from) {
                Some(true) => self.may_drop_hand_work = true,
                Some(false) => return (self.recipe, self.seed) = self.asked.clone(),
                None => return,
            }
        }
        self.asked = (self.recipe.clone(), self.seed);
        let mut dungeon = Dungeon::clone(&base);
        dungeon.hand_edited = base.has_hand_work();
        if let Some(from) = from {
            self.order = Some(Order {
                gesture: cx.gesture,
                began: Instant::now(),
                has_shown: false,
            });
            return self.start(cx, dungeon.into(), from);
        }
        // Icons and weights belong to no stage.
        (self.order, self.error) = (None, None);
        self.job.cancel();
        if self.recipe != had.0 {
            dungeon.recipe = Some(self.recipe.clone());
            cx.edit(Level::Dungeon(dungeon));
        }
        self.take_base(cx);
    }

    fn start(&mut self, cx: &Cx, base: Arc<Dungeon>, from: Stage) {
        if from <= Stage::Locks {
            self.generations = Arc::default();
        }
        let (recipe, seed) = self.asked.clone();
        self.job.start(&cx.ctx, move |worker: &Worker<News>| {
            let observe = &mut |step: Step| match step {
                Step::Finished(Stage::Layout, dungeon) => {
                    worker.send(News::Preview(dungeon.clone().into()))
                }
                Step::Finished(..) => {}
                Step::Generation(generation) => worker.send(News::Generation(generation)),
            };
            let (result, time) = timed(|| {
                pipeline::rerun(Some(&base), from, &recipe, seed, worker.cancel(), observe)
            });
            // What another program noted of the level as a whole belongs to no stage.
            let foreign = base.foreign.clone();
            let result = result.map(|dungeon| Box::new(Dungeon { foreign, ..dungeon }));
            Some(News::Done(result, time))
        });
    }
}

fn confirm(cx: &Cx, dungeon: &Dungeon, from: Stage) -> Option<bool> {
    let mut question = "This level has hand work that is not pinned. Rebuilding drops what belongs to the \
        changed stage and those after it, and keeps pinned rooms, keys and objects. Undo brings it back."
        .to_owned();
    let at_risk = Tally::of_hand_work(dungeon);
    if from == Stage::Layout && !at_risk.is_empty() {
        question += &format!("\n\nA new layout drops {at_risk}.");
    }
    widgets::ask(
        &cx.ctx,
        "Rebuild over hand work?",
        &question,
        &[("Rebuild", true), ("Keep my edits", false)],
    )
}
