//! The view of a cube.

use bevy::prelude::Result;
use bevy_egui::egui::Ui;

use super::{
    command::Command,
    view::{Cx, Status, View},
};
use crate::{Level, Seed};

pub(super) fn new_level(_seed: Seed) -> Result<Level> {
    Err("not built yet".into())
}

#[derive(Default)]
pub(super) struct CubeView {}

impl View for CubeView {
    fn update(&mut self, _cx: &mut Cx) {}
    fn controls(&mut self, _ui: &mut Ui, _cx: &mut Cx) {}
    fn analysis(&mut self, _ui: &mut Ui, _cx: &mut Cx) {}
    fn canvas(&mut self, _ui: &mut Ui, _cx: &mut Cx) {}
    fn command(&mut self, _command: Command, _cx: &mut Cx) {}
    fn status(&self) -> Status {
        Status::default()
    }
    fn shortcuts(&self) -> Vec<(&'static str, &'static str)> {
        Vec::new()
    }
}

/// What the 3D scene is to show in this frame.
#[derive(bevy::prelude::Resource, Default)]
pub(super) struct Stage {}

pub(super) fn plugin(app: &mut bevy::prelude::App) {
    app.init_resource::<Stage>();
}
