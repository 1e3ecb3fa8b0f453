//! The window round the pages, which is open in [`Mode::Explore`].

use super::{batch::Batch, page::Page, sweep::Sweep, target::Target};
use crate::{
    editor::{files::chooser::Chooser, prelude::*},
    study::explore::table,
};

#[derive(bevy::ecs::schedule::ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
struct Header;

pub fn plugin(app: &mut App) {
    // The file dialog would lie under it.
    let is_shown = in_state(Mode::Explore).and_then(not(resource_exists::<Chooser>));
    app.register_required_components::<Batch, Page>()
        .add_panel(Header, header)
        .add_to(Phase::Windows, show.run_if(is_shown))
        .add_to(Phase::Record, stop_unwatched_work);
}

fn show(world: &mut World, page: &mut QueryState<&Page>) -> Result {
    let (ctx, page) = (
        world.resource::<UiContext>().0.clone(),
        *page.single(world)?,
    );
    let size = (ctx.content_rect().size() - egui::vec2(110.0, 110.0)).max([480.0, 320.0].into());
    let modal = egui::Modal::new(egui::Id::new("explore"));
    let modal = modal.backdrop_color(egui::Color32::from_black_alpha(200));
    let shown = modal.show(&ctx, |ui| {
        ui.set_width(size.x);
        ui.set_height(size.y);
        ui.horizontal(|ui| pane::run(world, ui, Header));
        ui.separator();
        pane::run(world, ui, page);
    });
    if shown.should_close() {
        world.resource_mut::<NextState<Mode>>().set(Mode::Edit);
        ctx.request_repaint();
    }
    Ok(())
}

fn header(
    mut ui: ResMut<PaneUi>,
    explored: Single<(&mut Page, &Batch, &Sweep, &Target)>,
    mut commands: Commands,
) {
    let (mut page, batch, sweep, target) = explored.into_inner();
    let pages = [
        (Page::Gallery, "Gallery"),
        (Page::Range, "Range"),
        (Page::Sweep, "Sliders"),
        (Page::Target, "Target"),
    ];
    let (kind, size) = (batch.generator.kind(), egui::vec2(380.0, 24.0));
    ui.heading(format!("Explore {kind}s"));
    ui.add_space(16.0);
    ui.allocate_ui(size, |ui| widgets::segments(ui, &mut *page, &pages));
    let samples = match *page {
        Page::Gallery | Page::Range => &batch.samples,
        Page::Sweep => &sweep.samples,
        Page::Target => &target.found,
    };
    widgets::at_right(&mut ui, |ui| {
        if ui.button("Close").clicked() {
            ui.close();
        }
        let tooltip = "Saves the seed, the settings and every figure of each level on this page";
        if widgets::button_if(ui, !samples.is_empty(), "Save as CSV…", tooltip) {
            let name = format!("{kind}s.csv");
            match table("", samples, |_| true).to_csv() {
                Ok(bytes) => _ = commands.write_message(FileRequest::SaveBytes { name, bytes }),
                Err(error) => commands.trigger(Notice::error(error)),
            }
        }
    });
}

fn stop_unwatched_work(
    explored: Single<(&Page, &mut Batch, &mut Sweep, &mut Target)>,
    mode: Res<State<Mode>>,
) {
    let (page, mut batch, mut sweep, mut target) = explored.into_inner();
    if *mode != Mode::Explore {
        target.job.cancel();
    }
    // A designer who is waiting for the search wants every core on it.
    if *mode != Mode::Explore || *page == Page::Target && target.job.is_running() {
        batch.job.cancel();
        sweep.job.cancel();
    }
}
