//! Small pictures of levels, made in the background as they come into view.

use std::collections::BTreeMap;

use bevy_egui::egui::{self, Color32, Rect, TextureHandle, Ui};

use crate::{
    Seed,
    art::Image,
    editor::{job::Job, widgets},
    formats,
    study::explore::Sample,
};

/// Past this many, those out of view are dropped.
const MAX_KEPT: usize = 300;

/// Few, so that scrolling soon redirects the work.
const PER_JOB: usize = 4;

/// For samples whose seeds all differ.
#[derive(Default)]
pub(super) struct Thumbnails {
    /// Each with the last frame that showed it.
    textures: BTreeMap<Seed, (TextureHandle, u64)>,
    wanted: Vec<Sample>,
    job: Job<(Seed, Image)>,
}

impl Thumbnails {
    /// Paints the picture of `sample` as large as fits in `frame`, or asks for it.
    pub fn paint(&mut self, ui: &Ui, sample: &Sample, frame: Rect) {
        let Some((texture, shown)) = self.textures.get_mut(&sample.seed) else {
            return self.wanted.push(sample.clone());
        };
        *shown = ui.ctx().cumulative_frame_nr();
        let size = texture.size_vec2();
        let fitted =
            Rect::from_center_size(frame.center(), size * (frame.size() / size).min_elem());
        let whole = Rect::from_min_max(egui::Pos2::ZERO, egui::pos2(1.0, 1.0));
        ui.painter()
            .image(texture.id(), fitted, whole, Color32::WHITE);
    }

    /// Call it once a frame, after painting.
    pub fn update(&mut self, ctx: &egui::Context) {
        let now = ctx.cumulative_frame_nr();
        if self.textures.len() > MAX_KEPT {
            self.textures.retain(|_, &mut (_, shown)| shown == now);
        }
        while let Some((seed, image)) = self.job.poll() {
            let texture = widgets::texture(ctx, "thumbnail", &image);
            self.textures.insert(seed, (texture, now));
            ctx.request_repaint();
        }
        let mut wanted = std::mem::take(&mut self.wanted);
        wanted.retain(|sample| !self.textures.contains_key(&sample.seed));
        if !wanted.is_empty() && !self.job.is_running() {
            self.job.start(ctx, move |worker| {
                for sample in wanted.into_iter().take(PER_JOB) {
                    let level = sample.level(worker.cancel()).ok()?;
                    worker.send((sample.seed, formats::thumbnail(&level)));
                }
                None
            });
        }
    }
}
