//! What the export will look like, worked out off the main thread.

use std::sync::Arc;

use egui::{RichText, TextureHandle};

use crate::{
    Level,
    editor::{job::Derived, prelude::*},
    formats::{Export, ExportOptions, Format, Preview},
    level::Revision,
};

const HEIGHT: f32 = 330.0;

/// All that changes a preview while the dialog is open.
type Asked = (Revision, Format, ExportOptions, Option<String>);

#[derive(Default)]
pub struct PreviewPane {
    preview: Derived<Asked, Result<Preview, String>>,
    texture: Option<TextureHandle>,
}

impl PreviewPane {
    pub fn update(
        &mut self,
        ctx: &egui::Context,
        revision: Revision,
        level: impl FnOnce() -> Arc<Level>,
        name: &str,
        format: Format,
        export: &Export,
    ) {
        // The preview has a size of its own, so dragging the tile size draws nothing again.
        let options = ExportOptions {
            tile_size: 1,
            ..export.options
        };
        let asked = (revision, format, options, export.title.clone());
        let has_come = self.preview.update(ctx, asked, || {
            let (level, export, name) = (level(), export.clone(), name.to_owned());
            move |_| Some(export.preview(&level, name.as_ref(), format))
        });
        if let (true, Some(Ok(Preview::Picture(image)))) = (has_come, self.preview.value()) {
            self.texture = Some(widgets::texture(ctx, "export", image));
            ctx.request_repaint();
        }
    }

    pub fn show(&self, ui: &mut Ui) {
        let size = egui::vec2(ui.available_width(), HEIGHT);
        let (frame, _) = ui.allocate_exact_size(size, egui::Sense::hover());
        ui.painter().rect_filled(frame, 6, theme::CANVAS);
        let inside = frame.shrink(8.0);
        let mut ui = ui.new_child(egui::UiBuilder::new().max_rect(inside));
        ui.shrink_clip_rect(inside);
        match (self.preview.value(), &self.texture) {
            (Some(Ok(Preview::Picture(_))), Some(texture)) => {
                let picture = egui::Image::new(texture).fit_to_exact_size(inside.size());
                ui.put(inside, picture).named("Preview");
            }
            (Some(Ok(Preview::Text(text))), _) => {
                let text = RichText::new(text).monospace().color(theme::FAINT);
                ui.add(egui::Label::new(text).extend());
            }
            (Some(Err(cause)), _) => {
                ui.put(
                    inside,
                    egui::Label::new(RichText::new(cause).color(theme::BAD)),
                );
            }
            _ => {}
        }
        if self.preview.is_stale() {
            let corner = egui::Rect::from_min_size(inside.min, egui::Vec2::splat(16.0));
            egui::Spinner::new().paint_at(&ui, corner);
        }
    }
}
