//! The view of a world.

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
pub(super) struct WorldView {}

impl View for WorldView {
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
