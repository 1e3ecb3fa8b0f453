//! The lit 3D cube. A view describes a [`Scene`] and shows it on the [`Garden`]; the plugin mirrors
//! it into entities, and renders them to the texture that the view has painted.

mod clay;
mod mirror;
mod models;
mod orbit;
mod pieces;
mod scene;

use bevy::prelude::*;
use bevy_egui::egui;

pub(in crate::editor) use Garden as Stage;
pub(super) use mirror::plugin;
pub(super) use models::{Ground, Tint};
pub(super) use orbit::{Lens, Orbit, centre};
pub(super) use scene::{Motion, Scene};

/// In pixels. Every graphics card takes a texture of this size.
const LARGEST_SIDE: f32 = 4096.0;

/// What the 3D scene is to show.
#[derive(Resource, Default)]
pub(in crate::editor) struct Garden {
    request: Option<Request>,
    picture: Option<egui::TextureId>,
}

#[derive(Clone, PartialEq)]
struct Request {
    scene: Scene,
    pixels: UVec2,
}

impl Garden {
    /// Paints `scene` over `rect`.
    pub(super) fn show(&mut self, ui: &egui::Ui, rect: egui::Rect, scene: Scene) {
        let size = rect.size() * ui.pixels_per_point();
        let size = size * (LARGEST_SIDE / size.max_elem()).min(1.0);
        let pixels = Vec2::new(size.x, size.y).round().as_uvec2().max(UVec2::ONE);
        let request = Some(Request { scene, pixels });
        if self.request != request {
            self.request = request;
            ui.ctx().request_repaint();
        }
        if let Some(picture) = self.picture {
            let whole = egui::Rect::from_min_max(egui::Pos2::ZERO, egui::pos2(1.0, 1.0));
            ui.painter()
                .image(picture, rect, whole, egui::Color32::WHITE);
        }
    }
}
