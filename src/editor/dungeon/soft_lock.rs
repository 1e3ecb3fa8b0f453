//! The dungeon's soft lock, if it has one: its card, and its replay on the map.

use super::{floors::ShownFloor, prelude::*};
use crate::{
    Level, Pos, Rect,
    editor::{camera::Camera, widgets::SoftLockView},
};

#[derive(Component, Default)]
struct Replay {
    view: SoftLockView,
    /// What the camera was last asked to show. After that, the designer may move it.
    framed: Option<Rect>,
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, Replay>()
        .add_panel(Pane::Analysis, card)
        .add_systems(Pane::Canvas, paint.in_set(Layer::Marks));
}

fn card(mut ui: ResMut<PaneUi>, active: Current<(&Shown, &mut Replay)>, mut edits: Edits) {
    let (shown, mut replay) = active.into_inner();
    let Some(lock) = (shown.analysis.as_ref()).and_then(|it| it.soft_lock.as_ref()) else {
        return *replay = default();
    };
    // The cure of an earlier level would undo the edits made since.
    let is_current = shown.fresh_analysis().is_some() && !shown.is_building;
    let is_asked_for = replay.view.show(&mut ui, lock).is_some();
    if let Some(cure) = lock.cure.as_ref().filter(|_| is_asked_for && is_current) {
        let mut cured = cure.level.clone();
        cured.hand_edited = true;
        cured.redescribe(&shown.dungeon);
        edits.apply(Level::Dungeon(cured));
        (edits.commands).trigger(Notice::info(format_args!("Cured: {}.", cure.words)));
    }
}

fn paint(active: Current<(&Canvas, &Shown, &mut Replay, &mut ShownFloor, &mut Camera)>) {
    let (canvas, shown, mut replay, mut floor, mut camera) = active.into_inner();
    let Some(lock) = shown.fresh_analysis().and_then(|it| it.soft_lock.as_ref()) else {
        return;
    };
    let on_screen = |&pos: &Pos| canvas.screen_from_tile(pos);
    let is_stair = |from: &Pos, to: &Pos| from.manhattan(*to) > 1;
    let radius = (canvas.zoom / 2.0).max(8.0);
    (replay.view).paint(&canvas.painter, lock, radius, on_screen, is_stair);
    // The way while it is walked, and then what is lost as well.
    let area = replay.view.place(lock).and_then(|walker| {
        let lost = (lock.lost.iter()).filter(|_| Some(walker) == lock.way.last());
        let places = lock.way.iter().chain(lost);
        places.map(|&pos| Rect::at(pos)).reduce(Rect::union)
    });
    let is_new = std::mem::replace(&mut replay.framed, area) != area;
    if let Some(area) = area.filter(|_| is_new) {
        *floor = ShownFloor::ALL;
        camera.bring_into_view(canvas.painter.ctx(), canvas.rect, area);
    }
}
