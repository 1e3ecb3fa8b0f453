//! Painting the names of rooms, and the frames and names of floors.

use bevy_egui::egui::{self, Align2, FontId, vec2};

use crate::{
    art::{Look, look::Label},
    editor::{dungeon::canvas::Canvas, theme},
};

/// The most characters of a name that show on the map.
const NAME_LENGTH: usize = 32;

/// A name that would cover another is left out, until the map is zoomed in.
pub fn paint(canvas: &Canvas, look: &Look, names_zoom: f32) {
    let (painter, visible) = (&canvas.painter, canvas.visible());
    let mut plates: Vec<egui::Rect> = Vec::new();
    let mut paint_name = |label: &Label, align: Align2, at, colour| {
        if plates.iter().any(|plate| plate.contains(at)) {
            return;
        }
        let name = label.text.chars().take(NAME_LENGTH).collect();
        let galley = painter.layout_no_wrap(name, FontId::proportional(12.0), colour);
        let rect = align.anchor_size(at, galley.size());
        let plate = rect.expand2(vec2(4.0, 1.0));
        if !plates.iter().any(|other| other.intersects(plate)) {
            plates.push(plate);
            painter.rect_filled(plate, 3.0, theme::PANEL);
            painter.galley(rect.min, galley, colour);
        }
    };
    let is_visible = |label: &&Label| label.rect.overlaps(visible);
    for floor in look.floors.iter().filter(is_visible) {
        canvas.outline(floor.rect, (1.0, theme::FAINT.gamma_multiply(0.5)));
        // The name stays in view while any of its floor does.
        let corner = canvas.screen_rect(floor.rect).min + vec2(4.0, -5.0);
        let corner = corner.max(canvas.rect.min + vec2(8.0, 16.0));
        paint_name(floor, Align2::LEFT_BOTTOM, corner, theme::ACCENT);
    }
    // With a theme every room has a name, and together they would bury a small map.
    let has_room = !look.skin.is_themed() || canvas.zoom >= names_zoom;
    for room in look.rooms.iter().filter(|_| has_room).filter(is_visible) {
        let middle = canvas.screen_rect(room.rect).center();
        paint_name(room, Align2::CENTER_CENTER, middle, theme::TEXT);
    }
}
