//! How a world is shown: as a graph or an outline, what is folded, and what to bring into sight.

use std::collections::BTreeSet;

use super::{
    analysis::Analysis,
    moment::{Dot, Moment},
    playtest::state::Playtest,
    selection::{Part, Selection},
    shown::Shown,
    timeline::Timeline,
};
use crate::editor::prelude::*;

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsWorld, View>()
        .register_required_components::<IsWorld, Followed>()
        .add_panel(Pane::Canvas, follow);
}

#[derive(Component, Default)]
pub struct View {
    /// The designer's choice. Until there is one, it is whichever suits the world.
    pub is_outline: Option<bool>,
    /// The same for the outline's second lines, which show while all its regions still fit.
    pub shows_rules: Option<bool>,
    pub folds: Folds,
    /// What the canvas is to bring into sight next.
    pub wanted: Vec<Part>,
}

/// Regions go by name here, so that their folds outlast an edit.
#[derive(Clone, Default, PartialEq)]
pub struct Folds {
    /// Those that hide all beyond them.
    pub folded: BTreeSet<String>,
    /// Those that list their locations.
    pub listed: BTreeSet<String>,
}

impl View {
    /// A plan is always a graph, since its dungeon is.
    pub fn is_outline(&self, analysis: &Analysis, is_plan: bool) -> bool {
        !is_plan && self.is_outline.unwrap_or(analysis.suits_an_outline)
    }
}

impl Folds {
    /// Folds every side branch, which leaves the main way.
    pub fn fold_branches(&mut self, analysis: &Analysis) {
        let entries = analysis.outline.entries.iter().zip(&analysis.world.regions);
        let branches = entries.filter(|(entry, _)| entry.is_branch && entry.beyond > 0);
        self.folded = branches.map(|(_, region)| region.name.clone()).collect();
        self.listed.clear();
    }

    fn unfold_to(&mut self, analysis: &Analysis, region: usize) {
        for before in analysis.outline.way_back(region).skip(1) {
            self.folded.remove(&analysis.world.regions[before].name);
        }
    }
}

/// What the view has last followed.
#[derive(Component, Default)]
struct Followed {
    selected: Option<Part>,
    sphere: Option<u32>,
    player: Option<usize>,
}

/// Keeps the selection in sight, and in an outline the player and the newest sphere too.
fn follow(
    world: Current<(&mut View, &mut Followed, &Shown, &Selection, Has<IsPlan>)>,
    clock: Current<(&Timeline, Option<&Playtest>)>,
) {
    let (mut view, mut followed, shown, selection, is_plan) = world.into_inner();
    let (analysis, moment) = (&shown.analysis, Moment::of(clock.0, clock.1));
    // Until then, an index may mean another region. A plan is drawn by hand, and must hold still.
    if !shown.is_analysed() || is_plan {
        return;
    }
    let now = Followed {
        selected: (selection.part).filter(|part| part.region() < analysis.world.regions.len()),
        sphere: moment.sphere(),
        player: moment.player(analysis).map(|(region, ..)| region),
    };
    let before = std::mem::replace(&mut *followed, now);
    if let Some(part) = followed.selected.filter(|&it| Some(it) != before.selected) {
        view.folds.unfold_to(analysis, part.region());
        view.wanted = vec![part];
        return;
    }
    if !view.is_outline(analysis, is_plan) {
        return;
    }
    if followed.player != before.player {
        view.wanted.extend(followed.player.map(Part::Region));
    } else if followed.sphere.is_some() && followed.sphere != before.sphere {
        view.wanted = newest(analysis, moment);
    }
}

/// The regions that a sphere opens, or else the locations.
fn newest(analysis: &Analysis, moment: Moment) -> Vec<Part> {
    let regions = 0..analysis.region_spheres.len();
    let entered = regions.filter(|&region| analysis.region_spheres[region] == moment.sphere());
    let entered = Vec::from_iter(entered.map(Part::Region));
    let spots = analysis.locations.keys().copied();
    let opened = spots.filter(|&spot| moment.dot(analysis, spot) == Dot::Fresh);
    match entered.is_empty() {
        true => opened.map(Part::Location).collect(),
        false => entered,
    }
}
