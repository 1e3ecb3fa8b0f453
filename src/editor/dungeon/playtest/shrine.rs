//! A shrine's cube, which takes the whole canvas until it is won or left.

use egui::{Align2, Key};

use super::{message::PlayMessage, state::Playtest};
use crate::{
    art::Sprite,
    editor::{
        cube::{
            garden::Garden,
            player::{PlayerEvent, how_to_play},
        },
        dungeon::canvas::Layers,
        prelude::*,
        sprites::{self, key_colour},
    },
};

pub fn plugin(app: &mut App) {
    let is_away =
        |playtest: Option<Current<&Playtest>>| playtest.is_none_or(|it| it.shrine.is_none());
    app.configure_sets(Pane::Canvas, Layers.run_if(is_away))
        .add_systems(Pane::Canvas, show.after(Layers));
}

fn show(mut ui: ResMut<PaneUi>, mut playtest: Current<&mut Playtest>, mut garden: ResMut<Garden>) {
    let (
        ui,
        Playtest {
            run,
            shrine,
            message,
            ..
        },
    ) = (&mut **ui, &mut **playtest);
    let (Some(player), Some(item)) = (shrine.as_mut(), run.play.shrine()) else {
        return *shrine = None;
    };
    let rules = egui::Panel::left("rules").resizable(false);
    rules.exact_size(270.0).show(ui, how_to_play);
    let (canvas, key) = (ui.available_rect_before_wrap(), &item.name);
    let title = widgets::float(ui, "shrine", canvas, Align2::CENTER_TOP, |ui| {
        ui.horizontal(|ui| {
            sprites::icon(ui, Sprite::Key, key_colour(key));
            ui.label(format!("The shrine of key {key}"));
            widgets::button(ui, "Leave", "Go back to the dungeon without the key (Esc)")
        })
    });
    if player.show(ui, &mut garden, &mut None, "Take the key") == Some(PlayerEvent::Onward) {
        *message = run.offer(player.moves()).as_ref().and_then(PlayMessage::of);
        *shrine = None;
    } else if title.inner || pressed(ui, Key::Escape) {
        *shrine = None;
    }
}
