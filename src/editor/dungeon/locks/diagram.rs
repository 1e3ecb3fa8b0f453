//! The diagram of what opens what: a tree of wings, and an arrow from each key and lever to the
//! wing that it opens. The map can be tinted to match.

use egui::{
    Align2, Color32, FontId, Painter, Pos2, Rect, Sense, Shape, Stroke, StrokeKind, Vec2, pos2,
    vec2,
};

use super::{
    progression::Progression,
    wings::{Sign, Wing},
};
use crate::{
    art::Sprite,
    editor::{dungeon::prelude::*, sprites},
};

const ROW: f32 = 22.0;
const GAP: f32 = 3.0;
const INDENT: f32 = 9.0;
const DEEPEST: usize = 6;
/// Arrows run down so many lanes, right of the rows.
const LANES: usize = 4;
const LANE: f32 = 5.0;
const SIGN: f32 = 16.0;
const SIGNS_SHOWN: usize = 4;
const WINGS_SHOWN: usize = 60;

/// The part of the dungeon whose row the pointer is on.
#[derive(Component, Default)]
struct Pointed(Option<usize>);

pub fn plugin(app: &mut App) {
    let tint = tint.run_if(showing(Overlay::KeyLevels));
    app.register_required_components::<IsDungeon, Pointed>()
        .add_panel(Pane::Analysis, show.run_if(on_page(Page::Locks)))
        .add_systems(Pane::Canvas, tint.in_set(Layer::Tints))
        .add_systems(Pane::Canvas, outline.in_set(Layer::Highlights));
}

fn show(
    mut ui: ResMut<PaneUi>,
    mut active: Current<(&Measured<Progression>, &mut Overlays, &mut Pointed)>,
) {
    let (progression, overlays, pointed) = &mut *active;
    if let Some(Progression { wings, .. }) = progression.latest() {
        widgets::heading(&mut ui, "What opens what");
        let (listed, rest) = wings.split_at(wings.len().min(WINGS_SHOWN));
        pointed.0 = diagram(&mut ui, listed).map(|wing| wing.part);
        if !rest.is_empty() {
            ui.small(format!("and {} more", rest.len()));
        }
        overlays.switch(&mut ui, Overlay::KeyLevels);
    }
}

fn tint(active: Current<(&Canvas, &Shown, &Measured<Progression>, &mut Tints)>) {
    let (canvas, shown, progression, mut tints) = active.into_inner();
    if let Some(Progression { wings, unlocks, .. }) = progression.fresh(shown) {
        let mut colours = vec![None; unlocks.parts.len()];
        for wing in wings {
            let strength = if wing.parent.is_none() { 0.16 } else { 0.5 };
            colours[wing.part] = Some(wing.colour().gamma_multiply(strength));
        }
        let tint = |pos| colours[unlocks.part_at(pos)?];
        tints.paint(canvas, shown, Overlay::KeyLevels, tint);
    }
}

fn outline(active: Current<(&Canvas, &Shown, &Measured<Progression>, &mut Pointed)>) {
    let (canvas, shown, progression, mut pointed) = active.into_inner();
    if let Some((part, fresh)) = pointed.0.take().zip(progression.fresh(shown)) {
        for &room in &fresh.unlocks.parts[part].rooms {
            canvas.outline_room(
                &shown.dungeon,
                &shown.dungeon.rooms[room],
                (2.5, theme::COOL),
            );
        }
    }
}

/// Gives the wing that the pointer is on.
fn diagram<'a>(ui: &mut Ui, wings: &'a [Wing]) -> Option<&'a Wing> {
    let height = wings.len() as f32 * (ROW + GAP);
    let (_, whole) = ui.allocate_space(vec2(ui.available_width(), height));
    let edge = whole.right() - LANE * (LANES + 1) as f32;
    let frame = |index: usize| {
        let indent = wings[index].depth.min(DEEPEST) as f32 * INDENT;
        let corner = whole.min + vec2(indent, index as f32 * (ROW + GAP));
        Rect::from_min_max(corner, pos2(edge, corner.y + ROW))
    };
    let (mut pointed, mut lanes) = (None, (0..LANES).cycle());
    for (index, wing) in wings.iter().enumerate() {
        let row = ui.interact(frame(index), ui.id().with(index), Sense::hover());
        let row = row
            .named(format_args!("Wing {index}"))
            .valued(wing.in_words());
        let is_pointed = row.on_hover_text(wing.in_words()).hovered();
        pointed = pointed.or(is_pointed.then_some(wing));
        paint_wing(ui.painter(), frame(index), wing, is_pointed);
        if let Some(parent) = wing.parent {
            let (from, to) = (frame(parent).left_bottom(), frame(index).left_center());
            let x = from.x.min(to.x - INDENT) + 4.0;
            let branch = vec![pos2(x, from.y), pos2(x, to.y), to];
            ui.painter().add(Shape::line(branch, (1.0, theme::FAINT)));
        }
        // Any small key opens any of their doors, so they have no arrows.
        for gate in wing.gates.iter().filter(|it| it.sprite != Sprite::SmallKey) {
            if let Some(source) = wings.iter().position(|other| other.holds.contains(gate)) {
                let from = frame(source).right_center() + vec2(0.0, 4.0);
                let to = frame(index).right_center() - vec2(0.0, 4.0);
                let x = edge + LANE * (lanes.next().unwrap_or(0) + 2) as f32;
                paint_arrow(ui.painter(), [from, to], x - 1.0, gate.colour());
            }
        }
    }
    pointed
}

fn paint_wing(painter: &Painter, frame: Rect, wing: &Wing, is_pointed: bool) {
    let strengths = if is_pointed { [0.28, 1.0] } else { [0.12, 0.5] };
    let [fill, edge] = strengths.map(|strength| wing.colour().gamma_multiply(strength));
    painter.rect(frame, 4.0, fill, (1.0, edge), StrokeKind::Inside);
    let mut free = frame.shrink(3.0);
    // As on the map, a door's badge is square and a key's is round.
    for gate in wing.gates.iter().take(SIGNS_SHOWN) {
        paint_sign(painter, Align2::LEFT_CENTER, free, gate, 2.0);
        free.min.x += SIGN + 2.0;
    }
    for held in wing.holds.iter().take(SIGNS_SHOWN).rev() {
        paint_sign(painter, Align2::RIGHT_CENTER, free, held, SIGN);
        free.max.x -= SIGN + 2.0;
    }
    let mut title = egui::text::LayoutJob::simple_singleline(
        wing.title.clone(),
        FontId::proportional(12.0),
        theme::TEXT,
    );
    title.wrap = egui::text::TextWrapping::truncate_at_width(free.width() - 2.0);
    let title = painter.layout_job(title);
    let corner = free.left_center() + vec2(2.0, -title.size().y / 2.0);
    painter.galley(corner, title, theme::TEXT);
}

fn paint_sign(painter: &Painter, side: Align2, row: Rect, sign: &Sign, rounding: f32) {
    let square = side.align_size_within_rect(Vec2::splat(SIGN), row);
    let Some(letter) = sign.letter() else {
        return sprites::paint(painter, square, sign.sprite, sign.colour());
    };
    painter.rect_filled(square.shrink(0.5), rounding, sign.colour());
    let font = FontId::monospace(11.0);
    painter.text(
        square.center(),
        Align2::CENTER_CENTER,
        letter,
        font,
        theme::INK,
    );
}

/// Out to the lane at `x`, along it, and back.
fn paint_arrow(painter: &Painter, [from, to]: [Pos2; 2], x: f32, colour: Color32) {
    let neck = to + vec2(6.0, 0.0);
    let shaft = vec![from, pos2(x, from.y), pos2(x, to.y), neck];
    painter.add(Shape::line(shaft, (1.5, colour)));
    let head = vec![to, neck + vec2(0.0, -3.5), neck + vec2(0.0, 3.5)];
    painter.add(Shape::convex_polygon(head, colour, Stroke::NONE));
}
