//! The diagram of which key opens what: a box for each region, and an arrow from each key.
//! The map can be tinted to match.

use egui::{
    Align2, Color32, FontId, Painter, Pos2, Rect, Sense, Shape, Stroke, StrokeKind,
    epaint::CubicBezierShape, pos2, vec2,
};

use super::progression::{Progression, Region};
use crate::{
    art::{Sprite, key_letter},
    editor::{
        dungeon::prelude::*,
        sprites::{self, key_colour},
    },
    wording::counted,
};

const BOX_HEIGHT: f32 = 22.0;
const GAP: f32 = 4.0;
/// The room for arrows, right of the boxes.
const GUTTER: f32 = 18.0;
const BADGE: f32 = 17.0;
const KEYS_SHOWN: usize = 3;

pub fn plugin(app: &mut App) {
    let tint = tint.run_if(showing(Overlay::KeyLevels));
    app.add_panel(Pane::Analysis, show.run_if(on_page(Page::Locks)))
        .add_systems(Pane::Canvas, tint.in_set(Layer::Tints));
}

fn show(mut ui: ResMut<PaneUi>, mut active: Current<(&Measured<Progression>, &mut Overlays)>) {
    let (progression, overlays) = &mut *active;
    if let Some(progression) = progression.latest() {
        widgets::heading(&mut ui, "Which key opens what");
        diagram(&mut ui, &progression.regions);
        overlays.switch(&mut ui, Overlay::KeyLevels);
    }
}

fn tint(active: Current<(&Canvas, &Shown, &Measured<Progression>, &mut Tints)>) {
    let (canvas, shown, progression, mut tints) = active.into_inner();
    if let Some(Progression {
        regions, spheres, ..
    }) = progression.fresh(shown)
    {
        let tint = |pos| {
            let region: &Region = &regions[spheres[pos]? as usize];
            let is_first = region.opened_by.is_empty();
            Some(
                region
                    .colour()
                    .gamma_multiply(if is_first { 0.16 } else { 0.5 }),
            )
        };
        tints.paint(canvas, shown, Overlay::KeyLevels, tint);
    }
}

fn diagram(ui: &mut Ui, regions: &[Region]) {
    let height = regions.len() as f32 * (BOX_HEIGHT + GAP);
    let (_, whole) = ui.allocate_space(vec2(ui.available_width(), height));
    let frame = |index: usize| {
        let corner = whole.min + vec2(0.0, index as f32 * (BOX_HEIGHT + GAP));
        Rect::from_min_size(corner, vec2(whole.width() - GUTTER, BOX_HEIGHT))
    };
    for (index, region) in regions.iter().enumerate() {
        paint_region(ui.painter(), frame(index), region);
        ui.interact(frame(index), ui.id().with(index), Sense::hover())
            .named(format_args!("Key level {index}"))
            .valued(in_words(region))
            .on_hover_text(in_words(region));
        for key in &region.opened_by {
            let holds_key = |region: &Region| region.keys.contains(key);
            if let Some(source) = regions[..index].iter().position(holds_key) {
                let from = frame(source).right_center() + vec2(0.0, 4.0);
                let to = frame(index).right_center() - vec2(0.0, 4.0);
                paint_arrow(ui.painter(), from, to, key_colour(key));
            }
        }
    }
}

fn paint_region(painter: &Painter, frame: Rect, region: &Region) {
    let [fill, edge] = [0.14, 0.6].map(|strength| region.colour().gamma_multiply(strength));
    painter.rect(frame, 4.0, fill, (1.0, edge), StrokeKind::Inside);
    let badge =
        |x: f32| Rect::from_center_size(pos2(x, frame.center().y), egui::Vec2::splat(BADGE - 2.0));

    // As on the map, a door's badge is square and a key's is round.
    let mut left = frame.left() + BADGE / 2.0 + 3.0;
    if region.opened_by.is_empty() {
        sprites::paint(painter, badge(left), Sprite::Start, Color32::WHITE);
        left += BADGE;
    }
    for key in region.opened_by.iter().take(KEYS_SHOWN) {
        paint_letter(painter, badge(left), 2.0, key);
        left += BADGE;
    }
    let doors = (region.doors > 0).then(|| counted(region.doors, "door"));
    let rooms = (region.rooms > 0).then(|| counted(region.rooms, "room"));
    let caption = Vec::from_iter(doors.into_iter().chain(rooms)).join(", ");
    let (at, font) = (
        pos2(left - 4.0, frame.center().y),
        FontId::proportional(12.0),
    );
    painter.text(at, Align2::LEFT_CENTER, caption, font, theme::TEXT);

    let mut right = frame.right() - BADGE / 2.0 - 3.0;
    for key in region.keys.iter().take(KEYS_SHOWN).rev() {
        paint_letter(painter, badge(right), BADGE, key);
        right -= BADGE;
    }
    if let Some(key) = region.keys.first() {
        sprites::paint(painter, badge(right), Sprite::Key, key_colour(key));
        right -= BADGE;
    }
    if region.has_boss {
        sprites::paint(painter, badge(right), Sprite::Boss, Color32::WHITE);
    }
}

fn paint_letter(painter: &Painter, badge: Rect, rounding: f32, key: &str) {
    painter.rect_filled(badge, rounding, key_colour(key));
    let (letter, font) = (key_letter(key), FontId::monospace(11.0));
    let at = badge.center();
    painter.text(at, Align2::CENTER_CENTER, letter, font, theme::INK);
}

fn paint_arrow(painter: &Painter, from: Pos2, to: Pos2, colour: Color32) {
    let (out, neck) = (vec2(GUTTER, 0.0), to + vec2(5.0, 0.0));
    let curve = [from, from + out, to + out, neck];
    let (fill, stroke) = (Color32::TRANSPARENT, Stroke::new(1.5, colour));
    let shaft = CubicBezierShape::from_points_stroke(curve, false, fill, stroke);
    painter.add(shaft);
    let head = vec![to, neck + vec2(1.0, -3.5), neck + vec2(1.0, 3.5)];
    painter.add(Shape::convex_polygon(head, colour, Stroke::NONE));
}

fn in_words(region: &Region) -> String {
    let keys: Vec<&str> = region.opened_by.iter().map(String::as_str).collect();
    let opened = match keys[..] {
        [] => "Open from the start.".to_owned(),
        _ => format!("Opened by {}.", keys.join(" and ")),
    };
    let keys = region.keys.iter().map(|key| format!("key {key}"));
    let held: Vec<String> = keys
        .chain(region.has_boss.then(|| "the boss".to_owned()))
        .collect();
    match held[..] {
        [] => opened,
        _ => format!("{opened} It holds {}.", held.join(" and ")),
    }
}
