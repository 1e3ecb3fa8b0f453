//! The map of a plan's dungeon, on which the plan's rooms and ways can be selected.

use std::{collections::BTreeSet, sync::Arc};

use egui::{Color32, Sense};

use super::building::Built;
use crate::{
    Pos, Rect,
    editor::{
        camera::Camera,
        dungeon::{canvas::Canvas, map::Map},
        prelude::*,
        world::{edits::WorldEdits, selection::Part},
    },
    logic::{World, edit::ExitAt},
};

/// In points a tile. The names tie the map to the graph, so they show unless they would bury it.
const NAMES_ZOOM: f32 = 9.0;

#[derive(Component, Default)]
pub struct PlanMap {
    pub camera: Camera,
    drawn: Option<(Arc<Built>, Map)>,
}

impl PlanMap {
    /// Fills `ui` with the map of `built`.
    pub fn show(&mut self, ui: &mut Ui, built: &Arc<Built>, edits: &mut WorldEdits) {
        let (rect, dungeon) = (ui.available_rect_before_wrap(), &*built.dungeon);
        let response = ui.allocate_rect(rect, Sense::click_and_drag());
        self.camera.frame(rect, dungeon.tiles.bounds(), false);
        let canvas = Canvas::new(ui, rect, self.camera.centre, self.camera.zoom);
        self.camera.steer(&response, true);
        self.drawn.take_if(|(old, _)| !Arc::ptr_eq(old, built));
        let (_, map) = (self.drawn).get_or_insert_with(|| (built.clone(), Map::of(dungeon)));

        let world = edits.shown().world;
        let part_at = |point| part_at(built, &world, canvas.tile_from_screen(point));
        if let Some(point) = widgets::clicked_at(&response) {
            edits.select(part_at(point));
        }
        map.paint_ground(&canvas, dungeon);
        let hovered = response.hover_pos().and_then(part_at);
        for (part, colour) in [(hovered, theme::TEXT), (edits.selected(), theme::COOL)] {
            part.inspect(|&part| mark(&canvas, built, &world, part, colour));
        }
        map.paint_things(&canvas, NAMES_ZOOM);
        if let Some(name) = room_name(&world, hovered).filter(|_| canvas.zoom < NAMES_ZOOM) {
            response.on_hover_text_at_pointer(name);
        }
        describe(ui, &canvas, built, room_name(&world, edits.selected()));
    }
}

fn part_at(built: &Built, world: &World, pos: Pos) -> Option<Part> {
    if let Some(room) = built.corridors.room_at(&built.dungeon, pos) {
        return world.region_index(&room.region).map(Part::Region);
    }
    let ends = &built.corridors.near(pos)?.regions;
    let (first, last) = (ends.first()?, ends.last()?);
    let exit = |(from, to): (&String, &String)| {
        let region = world.region_index(from)?;
        let index = (world.regions[region].exits.iter()).position(|exit| exit.to == *to)?;
        Some(Part::Exit(ExitAt { region, index }))
    };
    let way = [(first, last), (last, first)].into_iter().find_map(exit);
    way.or_else(|| world.region_index(first).map(Part::Region))
}

fn room_name(world: &World, part: Option<Part>) -> Option<&str> {
    let part = part.filter(|part| !matches!(part, Part::Exit(_)))?;
    Some(&world.regions.get(part.region())?.name)
}

fn mark(canvas: &Canvas, built: &Built, world: &World, part: Part, colour: Color32) {
    let (dungeon, name) = (&built.dungeon, &world.regions[part.region()].name);
    let Part::Exit(at) = part else {
        let rooms = dungeon.rooms.iter().filter(|room| room.region == *name);
        return rooms.for_each(|room| canvas.outline_room(dungeon, room, (2.5, colour)));
    };
    let far_end = world.exit(at).map(|exit| exit.to.clone());
    let ends = BTreeSet::from_iter(far_end.into_iter().chain([name.clone()]));
    for corridor in built.corridors.all.iter().filter(|it| it.regions == ends) {
        let fill = |&pos| canvas.fill(Rect::at(pos), colour.gamma_multiply(0.55));
        corridor.tiles.iter().for_each(fill);
    }
}

/// Names the rooms on screen, for a screen reader.
fn describe(ui: &Ui, canvas: &Canvas, built: &Built, selected: Option<&str>) {
    let rooms = built.dungeon.rooms.iter();
    for room in rooms.filter(|it| !it.region.is_empty() && it.rect.overlaps(canvas.visible())) {
        let state = ["", "selected"][usize::from(selected == Some(&room.region))];
        let name = format_args!("Room {}", room.region);
        widgets::describe(ui, name, canvas.screen_rect(room.rect), state);
    }
}
