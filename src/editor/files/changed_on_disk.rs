//! A bar over the level while its file differs from what was last read or written here.

use std::path::Path;

use super::{chooser::Outcome, tab::kept_at};
use crate::{editor::prelude::*, formats, level::Step, platform::fs};

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Banner, show);
}

fn show(
    mut ui: ResMut<PaneUi>,
    tab: Current<(Entity, &mut Document, &Title, &Home)>,
    gesture: Res<CurrentGesture>,
    mut commands: Commands,
) {
    let (entity, mut document, Title(title), home) = tab.into_inner();
    let Some(path) = home.path().filter(|_| home.has_changed_on_disk()) else {
        return;
    };
    let bar = |ui: &mut Ui| {
        if fs::exists(path) {
            ui.strong(format!("{title} was changed by another program."));
            let button = ui.button("Reload").on_hover_text("This can be undone");
            let reloaded = || reload(&mut document, title, path, Step::Add(gesture.0));
            match button.clicked().then(reloaded) {
                Some(Ok(())) => _ = commands.entity(entity).insert(kept_at(path)),
                Some(Err(error)) => commands.trigger(Notice::error(error)),
                None => {}
            }
        } else {
            ui.strong(format!("{title} is gone from the disk."));
            document.mark_unsaved();
        }
        if ui.button("Keep mine").clicked() {
            commands.entity(entity).insert(kept_at(path));
            document.mark_unsaved();
        }
    };
    let frame = egui::Frame::new().fill(theme::PANEL.lerp_to_gamma(theme::WARNING, 0.3));
    let panel = egui::Panel::top("changed on disk").frame(frame.inner_margin(6));
    panel.show(&mut ui, |ui| ui.horizontal(bar));
}

fn reload(document: &mut Document, title: &str, path: &Path, step: Step) -> Outcome {
    let level = formats::open(path)?;
    let kind = level.kind();
    let refusal = |_| format!("{title} now holds a {kind}; close this tab and open it again");
    document.apply(level.into(), step).map_err(refusal)?;
    document.mark_saved();
    Ok(())
}
