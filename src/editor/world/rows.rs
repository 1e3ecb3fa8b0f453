//! Lists that may have thousands of rows, of which only those in sight are drawn.

use std::ops::Range;

use bevy_egui::egui::{Rect, Ui, UiBuilder, vec2};

/// That of a button.
const HEIGHT: f32 = 22.0;

/// Takes the room for all of `range`, and scrolls to the `wanted` row if it is among them. Unlike
/// `ScrollArea::show_rows`, it can share its scroll area with other things.
pub fn show(
    ui: &mut Ui,
    range: Range<usize>,
    wanted: Option<usize>,
    mut row: impl FnMut(&mut Ui, usize),
) {
    if range.is_empty() {
        return;
    }
    let (gap, width) = (ui.spacing().item_spacing.y, ui.available_width());
    let stride = HEIGHT + gap;
    let (id, all) = ui.allocate_space(vec2(width, range.len() as f32 * stride - gap));
    let place = |index: usize| {
        let down = vec2(0.0, (index - range.start) as f32 * stride);
        Rect::from_min_size(all.min + down, vec2(width, HEIGHT))
    };
    if let Some(index) = wanted.filter(|index| range.contains(index)) {
        ui.scroll_to_rect(place(index), None);
    }
    let index_at = |y: f32| range.start + (((y - all.top()) / stride) as usize).min(range.len());
    // In a child of their own, however many rows are drawn, what follows keeps its ids.
    let (sight, mut list) = (ui.clip_rect(), ui.new_child(UiBuilder::new().max_rect(all)));
    for index in index_at(sight.top())..index_at(sight.bottom() + stride) {
        let builder = UiBuilder::new().id(id.with(index)).max_rect(place(index));
        row(&mut list.new_child(builder), index);
    }
}
