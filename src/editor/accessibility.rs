//! Names for what has no text of its own. Screen readers and tests find things by them.

use std::fmt::Display;

use bevy_egui::egui::{self, Response, Ui, accesskit};

pub trait Named {
    fn named(self, name: impl Display) -> Self;

    /// Says what it shows.
    fn valued(self, value: impl Display) -> Self;
}

impl Named for Response {
    fn named(self, name: impl Display) -> Self {
        self.ctx.accesskit_node_builder(self.id, |node| {
            node.set_label(name.to_string());
            node.set_bounds(node.bounds().unwrap_or(bounds(self.rect)));
        });
        self
    }

    fn valued(self, value: impl Display) -> Self {
        (self.ctx).accesskit_node_builder(self.id, |node| node.set_value(value.to_string()));
        self
    }
}

/// Names something that is only painted.
pub fn describe(ui: &Ui, name: impl Display, rect: egui::Rect, value: impl Display) {
    let name = name.to_string();
    ui.accesskit_node_builder(ui.id().with(&name), |node| {
        node.set_role(accesskit::Role::Figure);
        node.set_label(name);
        node.set_value(value.to_string());
        node.set_bounds(bounds(rect));
    });
}

fn bounds(rect: egui::Rect) -> accesskit::Rect {
    let [x0, y0, x1, y1] = [rect.min.x, rect.min.y, rect.max.x, rect.max.y].map(f64::from);
    accesskit::Rect { x0, y0, x1, y1 }
}
