//! The list of a dungeon's problems, and the ring round the one that was clicked.

use super::{floors::ShownFloor, prelude::*};
use crate::{Place, Pos, editor::camera::Camera};

#[derive(Component, Default)]
struct Ringed(Option<Pos>);

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, Ringed>()
        .add_panel(Pane::Analysis, list)
        .add_systems(Pane::Canvas, paint.in_set(Layer::Highlights));
}

fn list(
    mut ui: ResMut<PaneUi>,
    active: Current<(&Shown, &mut Camera, &mut ShownFloor, &mut Ringed)>,
) {
    let (shown, mut camera, mut floor, mut ringed) = active.into_inner();
    let problems = shown.analysis.as_ref().map_or(&[][..], |it| &it.problems);
    if let Some(&Place::Tile(pos)) = widgets::problems(&mut ui, problems) {
        floor.turn_to(&shown.dungeon, pos);
        camera.go_to(pos);
        ringed.0 = Some(pos);
    }
    let is_at = |pos| (problems.iter()).any(|problem| problem.place == Some(Place::Tile(pos)));
    ringed.0.take_if(|pos| !is_at(*pos));
}

fn paint(canvas: Current<&Canvas>, ringed: Current<&Ringed>) {
    if let Some(pos) = ringed.0 {
        let (centre, radius) = (canvas.screen_from_tile(pos), canvas.zoom.max(16.0) * 1.3);
        (canvas.painter).circle_stroke(centre, radius, (3.0, theme::COOL));
    }
}
