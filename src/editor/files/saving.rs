//! Saving, and the questions that stand between a designer and lost work.

use bevy::prelude::*;
use bevy_egui::{EguiContexts, EguiPrimaryContextPass, egui};

use super::{
    Errand,
    chooser::{Chooser, Purpose},
};
use crate::{
    editor::{
        Phase,
        command::Command,
        landmarks::Landmark,
        tab::{Home, Tab, TabId},
        theme,
        view::Outbox,
        widgets,
        workspace::Workspace,
    },
    level::Gesture,
};

#[derive(Resource, Default)]
struct Saver {
    /// The tabs that wait to close, the next one last.
    closing: Vec<TabId>,
    /// Whether to quit once they have.
    then_quit: bool,
    /// The tab that is to be saved, once any question about that is settled.
    saving: Option<TabId>,
}

pub(super) fn plugin(app: &mut App) {
    let systems = (take_commands, save, close).chain();
    app.init_resource::<Saver>()
        .add_systems(EguiPrimaryContextPass, systems.in_set(Phase::Windows));
}

fn take_commands(
    mut commands: MessageReader<Command>,
    mut errands: MessageReader<Errand>,
    workspace: Res<Workspace>,
    mut saver: ResMut<Saver>,
    mut chooser: ResMut<Chooser>,
) {
    for &command in commands.read() {
        match (command, workspace.active()) {
            (
                Command::Save,
                Some(Tab {
                    home: Home::Shrine(owner, _),
                    ..
                }),
            ) => saver.saving = Some(*owner),
            (Command::Save, Some(tab)) => saver.saving = Some(tab.id),
            (Command::SaveAs, Some(tab)) => ask_where(&mut chooser, tab),
            (Command::CloseTab, Some(tab)) => saver.closing = vec![tab.id],
            (Command::Quit, _) => {
                let unsaved = workspace
                    .tabs
                    .iter()
                    .filter(|tab| tab.document.is_modified());
                saver.closing = unsaved.rev().map(|tab| tab.id).collect();
                saver.then_quit = true;
            }
            _ => {}
        }
    }
    for errand in errands.read() {
        if let &Errand::Close(id) = errand {
            saver.closing = vec![id];
        }
    }
}

fn ask_where(chooser: &mut Chooser, tab: &Tab) {
    let name = tab
        .path()
        .map_or_else(|| format!("{}.ron", tab.stem()), |_| tab.title.clone());
    chooser.ask("Save the level", Some(&name), Purpose::Save(tab.id));
}

fn save(
    mut contexts: EguiContexts,
    mut workspace: ResMut<Workspace>,
    mut saver: ResMut<Saver>,
    mut chooser: ResMut<Chooser>,
    mut outbox: ResMut<Outbox>,
) -> Result {
    let Some(tab) = saver.saving.take().and_then(|id| workspace.tab_mut(id)) else {
        return Ok(());
    };
    let Some(path) = tab.path().map(ToOwned::to_owned) else {
        ask_where(&mut chooser, tab);
        return Ok(());
    };
    if tab.has_changed_on_disk() && path.exists() {
        let question = format!(
            "Another program has changed {} since it was opened.",
            tab.title
        );
        let choices = [("Overwrite it", true), ("Cancel", false)];
        match widgets::ask(
            contexts.ctx_mut()?,
            "Overwrite the file?",
            &question,
            &choices,
        ) {
            Some(true) => {}
            Some(false) => return Ok(()),
            None => {
                saver.saving = Some(tab.id);
                return Ok(());
            }
        }
    }
    match tab.save_to(&path) {
        Ok(()) => outbox.info(format_args!("Saved {}", tab.title)),
        Err(error) => outbox.error(error),
    }
    Ok(())
}

#[derive(Clone, Copy)]
enum Answer {
    Save,
    Discard,
    Cancel,
}

/// Closes the next waiting tab. If its save fails or is called off, the question comes again.
fn close(
    mut contexts: EguiContexts,
    mut workspace: ResMut<Workspace>,
    mut saver: ResMut<Saver>,
    chooser: Res<Chooser>,
    mut exit: MessageWriter<AppExit>,
) -> Result {
    let Some(&id) = saver.closing.last() else {
        exit.write_batch(saver.then_quit.then_some(AppExit::Success));
        return Ok(());
    };
    if saver.saving.is_some() || chooser.is_open() {
        return Ok(());
    }
    let ctx = contexts.ctx_mut()?;
    let answer = match workspace.tab(id).filter(|tab| tab.document.is_modified()) {
        None => Answer::Discard,
        Some(tab) => {
            let question = format!("{} has changes that are not saved.", tab.title);
            let choices = [
                ("Save", Answer::Save),
                ("Discard", Answer::Discard),
                ("Cancel", Answer::Cancel),
            ];
            workspace.activate(id);
            let Some(answer) = widgets::ask(ctx, "Save your work?", &question, &choices) else {
                return Ok(());
            };
            answer
        }
    };
    match answer {
        Answer::Save => saver.saving = Some(id),
        Answer::Discard => {
            saver.closing.pop();
            workspace.close(id);
        }
        Answer::Cancel => *saver = Saver::default(),
    }
    ctx.request_repaint();
    Ok(())
}

/// A bar over the level while its file differs from what was last read or written here.
pub(in crate::editor) fn disk_banner(
    ui: &mut egui::Ui,
    tab: &mut Tab,
    gesture: Gesture,
    outbox: &mut Outbox,
) {
    let Some(path) = tab
        .path()
        .filter(|_| tab.has_changed_on_disk())
        .map(ToOwned::to_owned)
    else {
        return;
    };
    let frame = egui::Frame::new()
        .fill(theme::PANEL.lerp_to_gamma(theme::WARNING, 0.3))
        .inner_margin(6);
    egui::Panel::top("changed on disk")
        .frame(frame)
        .show(ui, |ui| {
            ui.horizontal(|ui| {
                let is_there = path.exists();
                let change = if is_there {
                    "was changed by another program"
                } else {
                    "is gone from the disk"
                };
                ui.strong(format!("{} {change}.", tab.title));
                if is_there
                    && ui
                        .button("Reload")
                        .on_hover_text("This can be undone")
                        .landmark("Reload")
                        .clicked()
                {
                    tab.reload(gesture)
                        .unwrap_or_else(|error| outbox.error(error));
                }
                if ui.button("Keep mine").clicked() {
                    tab.settle_at(&path);
                    tab.document.mark_unsaved();
                }
            });
        });
    if !path.exists() {
        tab.document.mark_unsaved();
    }
}
