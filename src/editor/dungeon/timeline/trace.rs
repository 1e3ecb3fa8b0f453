//! How the layout on screen came about, found by making it again in the background.

use crate::{
    Seed,
    dungeon::{
        Recipe,
        layout::{Trace, generate_around},
    },
    editor::{
        dungeon::prelude::*,
        job::{Derived, Worker},
    },
    level::pipeline::Stage,
};

#[derive(Component, Default)]
pub struct LayoutTrace(Derived<Option<(Recipe, Seed)>, Option<Trace>>);

impl LayoutTrace {
    /// None for a level that was not generated, or was built to a plan.
    pub fn get(&self) -> Option<&Trace> {
        self.0.value()?.as_ref()
    }
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, LayoutTrace>()
        .add_to(Phase::Update, follow.after(ShownSystems));
}

fn follow(ctx: Res<UiContext>, shown: Current<&Shown>, mut trace: Current<&mut LayoutTrace>) {
    let dungeon = shown.dungeon.clone();
    let scattered = dungeon.recipe.as_ref().filter(|it| it.plan.is_none());
    let origin = scattered.zip(dungeon.seed).map(|(recipe, seed)| {
        let mut bare = Recipe::bare(&recipe.layout, recipe.theme.as_ref());
        bare.templates.clone_from(&recipe.templates);
        (bare, Stage::Layout.seed(seed, Some(recipe)))
    });
    let key = origin.clone();
    let work = move |worker: &Worker<_>| {
        Some(origin.and_then(|(recipe, seed)| {
            let (mut trace, cancel) = (Trace::default(), worker.cancel());
            generate_around(&recipe, seed, Some(&dungeon), cancel, Some(&mut trace)).ok()?;
            Some(trace)
        }))
    };
    trace.0.update(&ctx, key, || work);
}
