//! How a player's way opens up, read from the tiles so that it holds for edited levels too.

use super::wings::Wing;
use crate::{
    Grid, Pos,
    dungeon::{
        pacing::{Beat, beats},
        unlocks::Unlocks,
    },
    editor::dungeon::{analysis::Analysis, prelude::*},
    level::pipeline::difficulty_map,
};

pub struct Progression {
    pub unlocks: Unlocks,
    pub wings: Vec<Wing>,
    pub route: Vec<RouteTile>,
    /// The steps of the route at which a key is taken, each with its name.
    pub pickups: Vec<(usize, String)>,
    /// Each room that the route enters, with its title.
    pub beats: Vec<(Beat, String)>,
    pub difficulties: Grid<Option<f32>>,
}

/// One tile of the route.
#[derive(Clone, Copy)]
pub struct RouteTile {
    pub pos: Pos,
    pub difficulty: f32,
    /// Whether the route has been on this tile before.
    pub is_retraced: bool,
}

pub fn plugin(app: &mut App) {
    let is_wanted = on_page(Page::Layout)
        .or_else(on_page(Page::Locks))
        .or_else(showing(Overlay::KeyLevels))
        .or_else(showing(Overlay::Difficulty))
        .or_else(showing(Overlay::Solution));
    app.register_required_components::<IsDungeon, Measured<Progression>>()
        .add_to(Phase::Update, follow.after(ShownSystems).run_if(is_wanted));
}

fn follow(ctx: Res<UiContext>, active: Current<(&Shown, &mut Measured<Progression>)>) {
    let (shown, mut progression) = active.into_inner();
    if shown.fresh_analysis().is_some() {
        progression.follow(&ctx, shown, |shown| {
            let analysis = shown.analysis.expect("it was fresh a moment ago");
            Progression::of(&analysis)
        });
    }
}

impl Progression {
    fn of(
        Analysis {
            dungeon, survey, ..
        }: &Analysis,
    ) -> Self {
        let (route, unlocks) = (survey.route.as_ref(), Unlocks::of(dungeon));
        let difficulties = difficulty_map(dungeon);

        let mut trodden = dungeon.tiles.same_size(false);
        let route_tile = |&pos: &Pos| RouteTile {
            pos,
            difficulty: difficulties[pos].unwrap_or(0.0),
            is_retraced: std::mem::replace(&mut trodden[pos], true),
        };
        let tiles = route.iter().flat_map(|route| &route.tiles);
        let pickups = route.into_iter().flat_map(|route| {
            let pickup =
                |&step: &usize| Some((step, dungeon.item_at(route.tiles[step])?.name.clone()));
            route.stops.iter().filter_map(pickup)
        });
        let beats = route
            .into_iter()
            .flat_map(|route| beats(dungeon, route, &survey.areas));
        Self {
            wings: Wing::all(dungeon, &unlocks),
            route: tiles.map(route_tile).collect(),
            pickups: pickups.collect(),
            beats: (beats.map(|beat| (beat, dungeon.rooms[beat.room].title()))).collect(),
            unlocks,
            difficulties,
        }
    }
}
