//! What differs for a dungeon that is built to a plan, and opening any dungeon as a plan.

use super::prelude::*;
use crate::{
    Level,
    dungeon::{Dungeon, LayoutSettings, Plan},
    game::DungeonSettings,
    level::planning::{self, Brief},
};

/// The ends of the slider. Other sizes can come from a preset or the command line.
const ROOM_SIZES: std::ops::RangeInclusive<u32> = 12..=120;

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Controls, show.run_if(on_page(Page::Layout)))
        .add_to(Phase::Windows, free_the_rooms);
}

fn show(mut ui: ResMut<PaneUi>, shown: Current<&Shown>, mut commands: Commands) {
    let tooltip = "Its rooms, ways and keys as a graph to redraw, laid out afresh in a new tab";
    if widgets::button_if(&mut ui, !shown.is_building, "Open as a plan", tooltip) {
        open_as_plan(&shown.dungeon, &mut commands);
    }
}

fn open_as_plan(dungeon: &Dungeon, commands: &mut Commands) {
    let mut world = planning::world_of(dungeon);
    world.set_brief(&Brief::like(dungeon).to_json());
    match world.within_limits() {
        Ok(()) => _ = commands.spawn(Document::new(Level::World(world))),
        Err(error) => commands.trigger(Notice::error(error)),
    }
}

/// The settings of a layout that still count when a plan gives the rooms and ways.
pub fn layout_controls(ui: &mut Ui, layout: &mut LayoutSettings) {
    let mut area = layout.resolve().mean_area.round() as u32;
    let tooltip = "About how many tiles a room has, unless it is a template";
    if widgets::slider(ui, "Room size", tooltip, &mut area, ROOM_SIZES).changed() {
        layout.mean_area = Some(area.into());
    }
    super::layout::floors_and_corridors(ui, layout);
}

/// A plan that was drawn in the editor holds its rooms in place, but a new roll must move them.
fn free_the_rooms(shown: Current<&Shown>, mut settings: Current<&mut DungeonSettings>) {
    let Some(had) = &shown.dungeon.recipe else {
        return;
    };
    let recipe = &settings.recipe;
    if shown.dungeon.seed != Some(settings.seed)
        || (&had.layout, had.rerolls.layout) != (&recipe.layout, recipe.rerolls.layout)
    {
        settings.recipe.plan = recipe.plan.as_ref().map(Plan::without_places);
    }
}
