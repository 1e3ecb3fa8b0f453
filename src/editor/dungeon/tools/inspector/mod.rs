//! The card of the selection, at the top of the right panel.

mod card;
mod door;
mod things;

use super::toolbox::Toolbox;
use crate::{dungeon::edit::Piece, editor::dungeon::prelude::*};
use card::Card;

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Controls, show);
}

fn show(mut ui: ResMut<PaneUi>, active: Current<(&Shown, &Toolbox)>, edits: Edits) {
    let (
        Shown {
            dungeon,
            is_building,
            ..
        },
        toolbox,
    ) = *active;
    let piece = toolbox.selection.filter(|&it| dungeon.extent(it).is_some());
    // Always one scope, so that the widgets below keep their ids as the card comes and goes.
    ui.add_enabled_ui(!is_building, |ui| {
        piece.map(|piece| {
            widgets::card(ui, |ui| {
                fill(
                    ui,
                    &mut Card {
                        piece,
                        dungeon,
                        edits,
                    },
                )
            })
        })
    });
}

fn fill(ui: &mut Ui, card: &mut Card) -> Option<()> {
    let dungeon = card.dungeon;
    match card.piece {
        Piece::Room(id) => card.room(ui, dungeon.room(id)?),
        Piece::Door(pos) => card.door(ui, dungeon.door_at(pos)?),
        Piece::Item(pos) => card.item(ui, dungeon.item_at(pos)?),
        Piece::Object(pos) => card.object(ui, dungeon.object_at(pos)?),
        Piece::Prop(pos) => card.prop(ui, dungeon.prop_at(pos)?),
        Piece::Stair(pos) => card.stair(ui, dungeon.stair_at(pos)?, pos),
        Piece::Start => card.header(ui, format!("The start, at {}", dungeon.start)),
        Piece::Goal => card.header(ui, format!("The goal, at {}", dungeon.goal)),
    }
    Some(())
}
