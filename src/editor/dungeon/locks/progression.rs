//! How a player's way opens up, read from the tiles so that it holds for edited levels too.

use std::collections::BTreeSet;

use bevy_egui::egui::Color32;

use crate::{
    Grid, Pos,
    dungeon::places::Places,
    editor::{
        dungeon::{Analysis, Version},
        sprites::key_colour,
        theme,
    },
    level::pipeline::difficulty_map,
    progress::Sphere,
};

pub(super) struct Progression {
    pub version: Version,
    /// In the order in which they open.
    pub regions: Vec<Region>,
    pub route: Vec<Stride>,
    /// The steps of the route at which a key is taken, each with its name.
    pub pickups: Vec<(usize, String)>,
    spheres: Grid<Option<Sphere>>,
    difficulties: Grid<Option<f32>>,
}

/// All the floor that opens at one time.
#[derive(Clone, Default)]
pub(super) struct Region {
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
        self.opened_by
            .last()
            .map_or(theme::TEXT, |key| key_colour(key))
    }
}

/// One tile of the route.
#[derive(Clone, Copy)]
pub(super) struct Stride {
    pub pos: Pos,
    pub difficulty: f32,
    /// Whether the route has been on this tile before.
    pub is_retraced: bool,
}

impl Progression {
    pub fn of(analysis: &Analysis) -> Self {
        let dungeon = &analysis.dungeon;
        let places = Places::of(dungeon);
        let rounds = places.spheres(&places.model.new_game());
        let mut spheres = dungeon.tiles.same_size(None);
        for pos in dungeon.floor() {
            spheres[pos] = rounds.at(pos);
        }
        let difficulties = difficulty_map(dungeon);

        let route = analysis.survey.route.as_ref();
        let mut trodden = dungeon.tiles.same_size(false);
        let stride = |&pos: &Pos| Stride {
            pos,
            difficulty: difficulties[pos].unwrap_or(0.0),
            is_retraced: std::mem::replace(&mut trodden[pos], true),
        };
        let pickups = route.into_iter().flat_map(|route| {
            let pickup =
                |&step: &usize| Some((step, dungeon.item_at(route.tiles[step])?.name.clone()));
            route.stops.iter().filter_map(pickup)
        });
        Self {
            version: analysis.version,
            regions: regions(analysis, &spheres),
            route: route
                .iter()
                .flat_map(|route| &route.tiles)
                .map(stride)
                .collect(),
            pickups: pickups.collect(),
            spheres,
            difficulties,
        }
    }

    pub fn key_level_tints(&self) -> Grid<Color32> {
        let tint = |region: &Region| {
            let strength = if region.opened_by.is_empty() {
                0.16
            } else {
                0.5
            };
            region.colour().gamma_multiply(strength)
        };
        let tints: Vec<Color32> = self.regions.iter().map(tint).collect();
        tinted(&self.spheres, |sphere| tints[sphere as usize])
    }

    pub fn difficulty_tints(&self) -> Grid<Color32> {
        tinted(&self.difficulties, |difficulty| {
            theme::heat(difficulty).gamma_multiply(0.75)
        })
    }
}

fn regions(analysis: &Analysis, spheres: &Grid<Option<Sphere>>) -> Vec<Region> {
    let dungeon = &analysis.dungeon;
    let count = spheres
        .cells()
        .iter()
        .flatten()
        .max()
        .map_or(0, |last| last + 1);
    let mut regions = vec![Region::default(); count as usize];
    let mut note = |pos: Pos, change: &dyn Fn(&mut Region)| {
        if let Some(&Some(sphere)) = spheres.get(pos) {
            change(&mut regions[sphere as usize]);
        }
    };
    for (pos, rule) in dungeon.locks() {
        note(pos, &|region| {
            region.doors += 1;
            region
                .opened_by
                .extend(rule.names().into_iter().map(str::to_owned));
        });
    }
    for room in &dungeon.rooms {
        let floor = room
            .rect
            .positions()
            .find(|&pos| dungeon.tile(pos).is_walkable());
        note(floor.unwrap_or_default(), &|region| region.rooms += 1);
    }
    for key in dungeon.keys() {
        note(key.pos, &|region| region.keys.push(key.name.clone()));
    }
    note(dungeon.goal, &|region| region.has_boss = true);
    regions
}

fn tinted<T: Copy>(values: &Grid<Option<T>>, tint: impl Fn(T) -> Color32) -> Grid<Color32> {
    let mut colours = values.same_size(Color32::TRANSPARENT);
    for (colour, value) in colours.cells_mut().iter_mut().zip(values.cells()) {
        *colour = value.map_or(Color32::TRANSPARENT, &tint);
    }
    colours
}
