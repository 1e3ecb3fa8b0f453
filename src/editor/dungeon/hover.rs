//! The facts of whatever is under the pointer.

use super::{canvas::Pointer, prelude::*};
use crate::{
    Pos, Rect,
    art::look::door_terms,
    dungeon::{Dungeon, Room, edit::Piece},
    editor::widgets::figure,
    wording::sentence,
};

pub fn plugin(app: &mut App) {
    app.add_systems(Pane::Canvas, show.in_set(Layer::Floating));
}

fn show(active: Current<(&Pointer, &Canvas, &Shown)>) {
    let (response, canvas, shown) = *active;
    let is_idle = !response.ctx.input(|input| input.pointer.any_down());
    let pointer = response.hover_pos().filter(|_| is_idle);
    let (dungeon, pos) = (
        &shown.dungeon,
        pointer.map(|at| canvas.tile_from_screen(at)),
    );
    let Some(pos) = pos.filter(|&pos| !canvas.hides(dungeon, pos)) else {
        return;
    };
    let room = (dungeon.rooms.iter().enumerate())
        .find(|(_, room)| room.rect.contains(pos) && dungeon.room_of(pos).is_some());
    let thing = describe(dungeon, pos);
    if let Some((_, room)) = room {
        canvas.outline_room(dungeon, room, (1.0, theme::TEXT.gamma_multiply(0.7)));
    } else if thing.is_none() {
        return;
    }
    egui::Response::clone(response).on_hover_ui_at_pointer(|ui| {
        ui.set_width(250.0);
        ui.spacing_mut().item_spacing.y = 2.0;
        if let Some(thing) = thing {
            ui.colored_label(theme::COOL, thing);
        }
        if let Some((index, room)) = room {
            room_facts(ui, room, index, shown);
        }
    });
}

fn describe(dungeon: &Dungeon, pos: Pos) -> Option<String> {
    Some(match dungeon.piece_at(pos)? {
        Piece::Room(_) => return None,
        Piece::Item(_) => {
            let item = dungeon.item_at(pos)?;
            let guard = item.shrine.as_ref().map_or("", |_| ", guarded by a cube");
            format!("{}{guard}", sentence(&item_title(&item.name)))
        }
        Piece::Door(_) => {
            let door = dungeon.door_at(pos).filter(|door| door.is_gate())?;
            format!("Door: {}", door_terms(door).join("; "))
        }
        Piece::Stair(_) => match dungeon.stair_at(pos)? {
            stair if stair.one_way => format!("One way, from {} to {}", stair.from, stair.to),
            stair => format!("Stairs between {} and {}", stair.from, stair.to),
        },
        Piece::Prop(_) => {
            let prop = dungeon.prop_at(pos)?;
            format!("{}{}", prop.kind, if prop.solid { ", solid" } else { "" })
        }
        Piece::Object(_) => dungeon.object_at(pos)?.kind.clone(),
        Piece::Start => "The start".to_owned(),
        Piece::Goal => "The boss".to_owned(),
    })
}

/// "key A", but "Small key" and "Lever1".
pub fn item_title(name: &str) -> String {
    match name.chars().count() {
        ..=3 => format!("key {name}"),
        _ => name.to_owned(),
    }
}

fn room_facts(ui: &mut Ui, room: &Room, index: usize, shown: &Shown) {
    ui.colored_label(theme::ACCENT, room.title());
    if !room.description.is_empty() {
        ui.label(egui::RichText::new(&room.description).italics());
        ui.add_space(3.0);
    }
    let kind = if room.main { "main" } else { "small" };
    let pin = if room.pinned { ", pinned" } else { "" };
    if !room.role.is_empty() {
        figure(ui, "Role", "", &room.role);
    }
    let Rect { w, h, .. } = room.rect;
    figure(ui, "Size", "", format_args!("{w} × {h}, {kind}{pin}"));
    if let Some(analysis) = shown.fresh_analysis() {
        figure(ui, "Ways out", "", analysis.survey.valencies[index]);
        let visits = analysis.entries.get(index).unwrap_or(&0);
        figure(ui, "Visits on the route", "", visits);
    }
    if let Some(difficulty) = room.difficulty {
        figure(ui, "Difficulty", "", format_args!("{difficulty:.2}"));
    }
    let objects = (shown.dungeon.objects.iter()).filter(|object| room.rect.contains(object.pos));
    figure(ui, "Objects", "", objects.count());
    if !room.note.is_empty() {
        ui.separator();
        ui.label(&room.note);
    }
}
