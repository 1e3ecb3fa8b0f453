//! The part of the canvas that shows the cube, and what the pointer does there.

use egui::{PointerButton, Response, Sense};

use super::{
    garden::{Garden, Lens, Orbit, Scene, centre},
    tile,
};
use crate::{cube::Cell, editor::prelude::*};

pub struct Viewport {
    pub response: Response,
    pub lens: Lens,
    is_free: bool,
}

impl Viewport {
    /// Takes the rest of `ui`. A drag of the sky, or any with the right button, moves a `free` camera.
    pub fn new(ui: &mut Ui, free: &mut Option<Orbit>) -> Self {
        let (rect, response) = ui.allocate_exact_size(ui.available_size(), Sense::click_and_drag());
        let orbit = free.unwrap_or(Orbit::PLAYER);
        let viewport = Self {
            response: response.named("Cube"),
            lens: Lens { orbit, rect },
            is_free: free.is_some(),
        };
        if let Some(orbit) = free.as_mut().filter(|_| viewport.is_orbiting()) {
            orbit.drag(viewport.response.drag_delta());
            ui.request_repaint();
        }
        viewport
    }

    /// The same for the designer, whose drag unlocks the camera.
    pub fn unlocking(ui: &mut Ui, free: &mut Option<Orbit>) -> Self {
        let viewport = Self::new(ui, free);
        if viewport.is_orbiting() {
            free.get_or_insert(Orbit::PLAYER);
        }
        viewport
    }

    /// A left drag counts if it began on the sky, even once the cube has swung under that point.
    fn is_orbiting(&self) -> bool {
        let (ctx, id) = (&self.response.ctx, self.response.id);
        if self.response.drag_started() {
            let origin = ctx.input(|input| input.pointer.press_origin());
            let on_sky = origin.is_some_and(|point| self.lens.cell_at(point).is_none());
            let orbits = on_sky || !self.response.dragged_by(PointerButton::Primary);
            ctx.data_mut(|data| data.insert_temp(id, orbits));
        }
        self.response.dragged() && ctx.data(|data| data.get_temp(id)) == Some(true)
    }

    /// The cell under the pointer.
    pub fn pointed(&self) -> Option<Cell> {
        let pointer = self.response.hover_pos().filter(|_| !self.is_orbiting())?;
        self.lens.cell_at(pointer)
    }

    /// The cell on which a left drag began, and how far the pointer has come since.
    pub fn pulled(&self) -> Option<(Cell, egui::Vec2)> {
        let origin = (self.response.ctx).input(|input| input.pointer.press_origin())?;
        let pull = self.response.interact_pointer_pos()? - origin;
        let is_pulling = self.response.dragged() && !self.is_orbiting();
        Some((self.lens.cell_at(origin).filter(|_| is_pulling)?, pull))
    }

    pub fn paint(&self, ui: &Ui, garden: &mut Garden, mut scene: Scene) {
        for (cell, shown) in scene.board.iter().filter(|it| it.0.face().is_visible()) {
            let middle = egui::Rect::from_pos(self.lens.screen_from_world(centre(cell)));
            widgets::describe(ui, cell, middle, tile::name(shown));
        }
        scene.orbit = self.is_free.then_some(self.lens.orbit);
        garden.show(ui, self.lens.rect, scene);
    }
}
