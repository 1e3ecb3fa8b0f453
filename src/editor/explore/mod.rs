//! The Explore window, for choosing among many levels instead of rolling one after another.

mod batch;
mod cards;
mod gallery;
mod range;
mod sweep;
mod target;
mod thumbnails;

use std::sync::Arc;

use self::{batch::Batch, gallery::Gallery, range::Range, sweep::Sweep, target::Target};
use super::{
    job::Job,
    landmarks::{self, Landmark},
    prelude::*,
};
use crate::{
    Level, Seed,
    study::explore::{Generator, Sample, table},
};

pub(super) fn plugin(app: &mut App) {
    app.add_to(Phase::Windows, show);
}

fn show(
    ctx: Res<UiContext>,
    mut asked: MessageReader<Command>,
    document: Option<Current<&Document>>,
    mut commands: Commands,
    mut explorer: Local<Option<Explorer>>,
) {
    let ctx = &ctx.0;
    let is_asked_for = asked
        .read()
        .filter(|&&command| command == Command::Explore)
        .count()
        > 0;
    if let Some(document) = document.filter(|_| is_asked_for) {
        let generator = Generator::of(document.level());
        let kept = explorer.take().filter(|old| old.knows(&generator));
        let first = document.level().seed().unwrap_or_default();
        let fresh = || Explorer::new(ctx, generator, first);
        explorer.insert(kept.unwrap_or_else(fresh)).is_open = true;
    }
    if let Some(explorer) = explorer.as_mut().filter(|explorer| explorer.is_open) {
        explorer.show(ctx, &mut commands);
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Page {
    #[default]
    Gallery,
    Range,
    Sweep,
    Target,
}

/// All that has been learnt about one set of settings. It outlasts the window's closing.
struct Explorer {
    is_open: bool,
    page: Page,
    batch: Batch,
    gallery: Gallery,
    range: Range,
    sweep: Sweep,
    target: Target,
    opening: Job<Result<Level, String>>,
    /// The settings of the level that was last opened from here.
    opened: Option<Arc<Generator>>,
}

impl Explorer {
    fn new(ctx: &egui::Context, generator: Generator, first: Seed) -> Self {
        let kind = generator.kind();
        Self {
            is_open: true,
            page: Page::default(),
            batch: Batch::start(ctx, generator, first),
            gallery: Gallery::default(),
            range: Range::new(kind),
            sweep: Sweep::new(kind),
            target: Target::new(kind),
            opening: Job::default(),
            opened: None,
        }
    }

    /// Whether a designer who comes from a level of `generator` expects to find things as they were.
    fn knows(&self, generator: &Generator) -> bool {
        *self.batch.generator == *generator || self.opened.as_deref() == Some(generator)
    }

    fn show(&mut self, ctx: &egui::Context, commands: &mut Commands) {
        self.batch.update();
        self.sweep.update();
        self.target.update();
        let size =
            (ctx.content_rect().size() - egui::vec2(110.0, 110.0)).max(egui::vec2(480.0, 320.0));
        let modal = egui::Modal::new(egui::Id::new("explore"))
            .backdrop_color(egui::Color32::from_black_alpha(200))
            .show(ctx, |ui| {
                ui.set_width(size.x);
                ui.set_height(size.y);
                self.header(ui, commands);
                ui.separator();
                self.page(ui)
            });
        self.is_open &= !modal.should_close();
        // The designer is waiting for the search, so it gets every core.
        if self.target.job.is_running() && self.page == Page::Target {
            self.batch.job.cancel();
            self.sweep.job.cancel();
        }
        if let Some(sample) = modal.inner {
            self.opened = Some(sample.generator.clone());
            self.opening
                .start(ctx, move |worker| Some(sample.level(worker.cancel())));
        }
        match self.opening.latest() {
            Some(Ok(level)) => {
                commands.spawn(Document::new(level));
                self.is_open = false;
            }
            Some(Err(cause)) => commands.trigger(Notice::error(cause)),
            None => {}
        }
        if !self.is_open {
            self.batch.job.cancel();
            self.sweep.job.cancel();
            self.target.job.cancel();
            ctx.request_repaint();
        }
        landmarks::fact(ctx, "explored", self.batch.samples.len());
    }

    fn header(&mut self, ui: &mut Ui, commands: &mut Commands) {
        let pages = [
            (Page::Gallery, "Gallery"),
            (Page::Range, "Range"),
            (Page::Sweep, "Sliders"),
            (Page::Target, "Target"),
        ];
        ui.horizontal(|ui| {
            ui.heading(format!("Explore {}s", self.batch.generator.kind()));
            ui.add_space(16.0);
            ui.allocate_ui(egui::vec2(380.0, 24.0), |ui| {
                widgets::segments(ui, &mut self.page, &pages)
            });
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                self.is_open &= !ui.button("Close").landmark("Close explore").clicked();
                let samples = self.samples();
                let button = ui.add_enabled(!samples.is_empty(), egui::Button::new("Save as CSV…"));
                let tooltip =
                    "Saves the seed, the settings and every figure of each level on this page";
                if button
                    .on_hover_text(tooltip)
                    .landmark("Save as CSV")
                    .clicked()
                {
                    let name = format!("{}s.csv", self.batch.generator.kind());
                    match table("", samples, |_| true).to_csv() {
                        Ok(bytes) => {
                            _ = commands.write_message(FileRequest::SaveBytes { name, bytes })
                        }
                        Err(error) => commands.trigger(Notice::error(error)),
                    }
                }
            });
        });
    }

    fn samples(&self) -> &[Sample] {
        match self.page {
            Page::Gallery | Page::Range => &self.batch.samples,
            Page::Sweep => &self.sweep.samples,
            Page::Target => &self.target.found,
        }
    }

    /// Gives the level that was clicked.
    fn page(&mut self, ui: &mut Ui) -> Option<Sample> {
        match self.page {
            Page::Gallery => self.gallery.show(ui, &mut self.batch),
            Page::Range => self.range.show(ui, &mut self.batch),
            Page::Sweep => self.sweep.show(ui, &self.batch),
            Page::Target => self.target.show(ui, &self.batch),
        }
    }
}

/// A metric's or a setting's name as words.
fn words(name: &str) -> String {
    name.replace('_', " ")
}

/// A drop-down list of `names`. Says whether the choice changed.
fn choose(ui: &mut Ui, id: &str, chosen: &mut &'static str, names: &[&'static str]) -> bool {
    let before = *chosen;
    let list = egui::ComboBox::from_id_salt(id).selected_text(words(chosen));
    let shown = list.width(170.0).height(420.0).show_ui(ui, |ui| {
        for &name in names {
            ui.selectable_value(chosen, name, words(name))
                .landmark(name);
        }
    });
    shown.response.landmark(id);
    *chosen != before
}
