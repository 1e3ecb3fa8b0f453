//! The tools that change a dungeon by hand.

use bevy_egui::egui::{Response, Ui};

use super::{Camera, Canvas, Shown};
use crate::editor::view::Cx;

pub(super) const SHORTCUTS: &[(&str, &str)] = &[];

#[derive(Default)]
pub(super) struct Tools {}

impl Tools {
    /// The bar over the map.
    pub fn toolbar(&mut self, _ui: &mut Ui, _shown: &Shown, _cx: &mut Cx) {}

    /// The top of the right panel, while something is selected.
    pub fn inspector(&mut self, _ui: &mut Ui, _shown: &Shown, _cx: &mut Cx) {}

    /// Acts on the pointer and paints handles. Says whether the left button's drag is taken.
    pub fn interact(
        &mut self,
        _response: &Response,
        _canvas: &Canvas,
        _camera: &mut Camera,
        _shown: &Shown,
        _cx: &mut Cx,
    ) -> bool {
        false
    }

    /// How to use the chosen tool, for the status line.
    pub fn hint(&self) -> Option<&'static str> {
        None
    }
}
