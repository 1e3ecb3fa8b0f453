//! Painting the names of rooms, and the frames and names of floors.

use bevy_egui::egui::{Align2, Color32, FontId, Pos2, vec2};

use crate::{
    art::{Look, look::Label},
    editor::{dungeon::Canvas, theme},
};

/// The most characters of a name that show on the map.
const NAME_LENGTH: usize = 32;

pub(super) fn paint(canvas: &Canvas, look: &Look) {
    let visible = canvas.visible();
    let is_visible = |label: &&Label| label.over.overlaps(visible);
    for floor in look.floors.iter().filter(is_visible) {
        canvas.outline(floor.over, (1.0, theme::FAINT.gamma_multiply(0.5)));
        // The name stays in view while any of its floor does.
        let corner = canvas.screen_rect(floor.over).min + vec2(4.0, -3.0);
        let corner = corner.max(canvas.rect.min + vec2(8.0, 20.0));
        paint_name(canvas, floor, Align2::LEFT_BOTTOM, corner, theme::ACCENT);
    }
    for room in look.rooms.iter().filter(is_visible) {
        let top = canvas.screen_rect(room.over.grown(1)).center_top() - vec2(0.0, 6.0);
        paint_name(canvas, room, Align2::CENTER_BOTTOM, top, theme::TEXT);
    }
}

fn paint_name(canvas: &Canvas, label: &Label, align: Align2, at: Pos2, colour: Color32) {
    let painter = &canvas.painter;
    let name = label.text.chars().take(NAME_LENGTH).collect();
    let galley = painter.layout_no_wrap(name, FontId::proportional(12.0), colour);
    let rect = align.anchor_size(at, galley.size());
    painter.rect_filled(rect.expand2(vec2(4.0, 1.0)), 3.0, theme::PANEL);
    painter.galley(rect.min, galley, colour);
}
