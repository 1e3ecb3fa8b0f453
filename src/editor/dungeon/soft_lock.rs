//! The dungeon's soft lock, if it has one: its card, and its replay on the map.

use bevy_egui::egui::Ui;

use super::{Camera, Canvas, Shown};
use crate::{
    Level, Pos, Rect,
    dungeon::Dungeon,
    editor::{view::Cx, widgets::SoftLockView},
};

#[derive(Default)]
pub(super) struct SoftLockPanel {
    view: SoftLockView,
    /// What the camera was last asked to show. After that, the designer may move it.
    framed: Option<Rect>,
}

impl SoftLockPanel {
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, cx: &mut Cx) {
        let Some(lock) = (shown.analysis.as_ref()).and_then(|analysis| analysis.soft_lock.as_ref())
        else {
            return *self = Self::default();
        };
        // The cure of an earlier level would undo the edits made since.
        let is_current = shown.fresh_analysis().is_some() && !shown.is_building;
        if let Some(cured) = self.view.show(ui, lock).filter(|_| is_current) {
            cx.edit(Level::Dungeon(Dungeon {
                hand_edited: true,
                ..cured.clone()
            }));
            if let Some(cure) = &lock.cure {
                cx.outbox.info(format_args!("Cured: {}.", cure.words));
            }
        }
    }

    pub fn paint(&mut self, canvas: &Canvas, camera: &mut Camera, shown: &Shown) {
        let Some(lock) = (shown.fresh_analysis()).and_then(|analysis| analysis.soft_lock.as_ref())
        else {
            return;
        };
        let on_screen = |&pos: &Pos| canvas.screen_from_tile(pos);
        let is_stair = |from: &Pos, to: &Pos| from.manhattan(*to) > 1;
        let radius = (canvas.zoom / 2.0).max(8.0);
        (self.view).paint(&canvas.painter, lock, radius, on_screen, is_stair);
        // The way while it is walked, and then what is lost as well.
        let area = self.view.place(lock).and_then(|walker| {
            let lost = (lock.lost.iter()).filter(|_| Some(walker) == lock.way.last());
            let places = lock.way.iter().chain(lost);
            places.map(|&pos| Rect::at(pos)).reduce(Rect::union)
        });
        let is_new = std::mem::replace(&mut self.framed, area) != area;
        if let Some(area) = area.filter(|_| is_new) {
            camera.bring_into_view(canvas, area);
        }
    }
}
