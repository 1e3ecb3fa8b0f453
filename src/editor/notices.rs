//! Short messages for the designer, which show in a corner for a while.

use std::time::Duration;

use bevy::prelude::*;
use bevy_egui::egui::{self, accesskit::Role};
use egui_notify::{Anchor, ToastLevel, Toasts};

use super::phase::{AddToPhase, Phase, UiContext};

/// Trigger one to show it.
#[derive(Event)]
pub struct Notice {
    text: String,
    level: ToastLevel,
}

impl Notice {
    pub fn info(text: impl ToString) -> Self {
        Self {
            text: text.to_string(),
            level: ToastLevel::Success,
        }
    }

    pub fn warning(text: impl ToString) -> Self {
        Self {
            level: ToastLevel::Warning,
            ..Self::info(text)
        }
    }

    pub fn error(text: impl ToString) -> Self {
        Self {
            level: ToastLevel::Error,
            ..Self::info(text)
        }
    }
}

#[derive(Resource)]
struct Notices {
    toasts: Toasts,
    /// For a screen reader, since toasts are only painted.
    latest: String,
}

pub fn plugin(app: &mut App) {
    let toasts = Toasts::default().with_anchor(Anchor::BottomRight);
    let notices = Notices {
        toasts: toasts.with_margin(egui::vec2(12.0, 36.0)),
        latest: String::new(),
    };
    app.insert_resource(notices)
        .add_observer(add)
        .add_to(Phase::Record, show);
}

fn add(notice: On<Notice>, mut notices: ResMut<Notices>, ctx: Res<UiContext>) {
    notices.latest.clone_from(&notice.text);
    let text = wrapped(&notice.text);
    let toast = notices.toasts.basic(text).level(notice.level.clone());
    if notice.level != ToastLevel::Success {
        toast.duration(Duration::from_secs(8));
    }
    toast.show_progress_bar(false);
    ctx.request_repaint();
}

fn show(ctx: Res<UiContext>, mut notices: ResMut<Notices>) {
    notices.toasts.show(&ctx);
    ctx.accesskit_node_builder(egui::Id::new("notice"), |node| {
        node.set_role(Role::Alert);
        node.set_label("Notice");
        node.set_value(notices.latest.as_str());
    });
}

/// Toasts do not wrap their text.
fn wrapped(text: &str) -> String {
    const COLUMNS: usize = 64;
    let mut column = 0;
    let word = |word: &str| {
        let starts_line = column > 0 && column + word.len() > COLUMNS;
        column = word.len() + if starts_line { 0 } else { column };
        if starts_line {
            format!("\n{word}")
        } else {
            word.to_owned()
        }
    };
    text.split_inclusive(' ').map(word).collect()
}
