//! The sample levels, which are built into the program.

use bevy_egui::egui::Ui;

use crate::{
    editor::view::{Outbox, Request},
    formats,
};

/// Each one's title and its file in `levels/`.
const SAMPLES: &[(&str, &[u8])] = &[];

pub(in crate::editor) fn menu(ui: &mut Ui, outbox: &mut Outbox) {
    for &(title, bytes) in SAMPLES {
        if ui.button(title).clicked() {
            match formats::parse(title, bytes) {
                Ok(level) => outbox.requests.push(Request::Open(Box::new(level))),
                Err(error) => outbox.error(error),
            }
        }
    }
}
