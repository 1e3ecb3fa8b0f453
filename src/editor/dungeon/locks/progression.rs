//! How a player's way opens up, read from the tiles so that it holds for edited levels too.

use std::collections::BTreeSet;

use egui::Color32;

use crate::{
    Grid, Pos,
    dungeon::{Dungeon, places::Places, route::Route},
    editor::{dungeon::prelude::*, sprites::key_colour},
    level::pipeline::difficulty_map,
    progress::Sphere,
};

pub struct Progression {
    /// In the order in which they open.
    pub regions: Vec<Region>,
    pub route: Vec<RouteTile>,
    /// The steps of the route at which a key is taken, each with its name.
    pub pickups: Vec<(usize, String)>,
    /// Which of the regions each tile is in.
    pub spheres: Grid<Option<Sphere>>,
    pub difficulties: Grid<Option<f32>>,
}

/// All the floor that opens at one time.
#[derive(Clone, Default)]
pub struct Region {
    /// The keys that its doors name.
    pub opened_by: BTreeSet<String>,
    pub doors: usize,
    pub rooms: usize,
    /// The keys that lie in it.
    pub keys: Vec<String>,
    pub has_boss: bool,
}

impl Region {
    pub fn colour(&self) -> Color32 {
        (self.opened_by.last()).map_or(theme::TEXT, |key| key_colour(key))
    }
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
    let is_wanted = on_page(Page::Locks)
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
            let route = shown
                .fresh_analysis()
                .and_then(|it| it.survey.route.as_ref());
            Progression::of(&shown.dungeon, route)
        });
    }
}

impl Progression {
    fn of(dungeon: &Dungeon, route: Option<&Route>) -> Self {
        let places = Places::of(dungeon);
        let rounds = places.spheres(&places.model.new_game());
        let mut spheres = dungeon.tiles.same_size(None);
        for pos in dungeon.floor() {
            spheres[pos] = rounds.at(pos);
        }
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
        Self {
            regions: regions(dungeon, &spheres),
            route: tiles.map(route_tile).collect(),
            pickups: pickups.collect(),
            spheres,
            difficulties,
        }
    }
}

fn regions(dungeon: &Dungeon, spheres: &Grid<Option<Sphere>>) -> Vec<Region> {
    let last = spheres.cells().iter().flatten().max();
    let mut regions = vec![Region::default(); last.map_or(0, |&last| last as usize + 1)];
    let mut note = |pos: Pos, change: &dyn Fn(&mut Region)| {
        if let Some(&Some(sphere)) = spheres.get(pos) {
            change(&mut regions[sphere as usize]);
        }
    };
    for (pos, rule) in dungeon.locks() {
        note(pos, &|region| {
            region.doors += 1;
            (region.opened_by).extend(rule.names().into_iter().map(str::to_owned));
        });
    }
    for room in &dungeon.rooms {
        let floor = (room.rect.positions()).find(|&pos| dungeon.tile(pos).is_walkable());
        note(floor.unwrap_or_default(), &|region| region.rooms += 1);
    }
    for key in dungeon.keys() {
        note(key.pos, &|region| region.keys.push(key.name.clone()));
    }
    note(dungeon.goal, &|region| region.has_boss = true);
    regions
}
