//! Saving, and the questions that stand between a designer and lost work.

use bevy::app::AppExit;

use super::{
    chooser::{Chooser, Purpose},
    tab::Tab,
};
use crate::editor::{landmarks::Landmark, prelude::*};

#[derive(Resource, Default)]
struct Saver {
    /// The tabs that wait to close, the next one last.
    closing: Vec<Entity>,
    /// Whether to quit once they have.
    then_quit: bool,
    /// The tab that is to be saved, once any question about that is settled.
    saving: Option<Entity>,
}

pub(super) fn plugin(app: &mut App) {
    let systems = (take_commands, save, close).chain();
    app.init_resource::<Saver>()
        .add_panel(Pane::Banner, disk_banner)
        .add_to(Phase::Windows, systems);
}

fn take_commands(
    mut commands: MessageReader<Command>,
    mut requests: MessageReader<FileRequest>,
    tabs: Query<Tab>,
    active: Option<Current<Entity>>,
    mut saver: ResMut<Saver>,
    mut chooser: ResMut<Chooser>,
) {
    for &command in commands.read() {
        match (command, active.as_ref().and_then(|id| tabs.get(**id).ok())) {
            (Command::Save, Some(tab)) => match *tab.home {
                Home::Shrine(owner, _) => saver.saving = Some(owner),
                _ => saver.saving = Some(tab.id),
            },
            (Command::SaveAs, Some(tab)) => ask_where(&mut chooser, tab.id, tab.title, tab.home),
            (Command::CloseTab, Some(tab)) => saver.closing = vec![tab.id],
            (Command::Quit, _) => {
                let unsaved = tabs
                    .iter()
                    .sort::<&TabNumber>()
                    .filter(|tab| tab.document.is_modified());
                saver.closing = unsaved.rev().map(|tab| tab.id).collect();
                saver.then_quit = true;
            }
            _ => {}
        }
    }
    for request in requests.read() {
        if let &FileRequest::Close(id) = request {
            saver.closing = vec![id];
        }
    }
}

fn ask_where(chooser: &mut Chooser, id: Entity, title: &Title, home: &Home) {
    let name = (home.path()).map_or_else(|| format!("{}.ron", title.stem()), |_| title.0.clone());
    chooser.ask("Save the level", Some(&name), Purpose::Save(id));
}

fn save(
    ctx: Res<UiContext>,
    mut tabs: Query<Tab>,
    mut saver: ResMut<Saver>,
    mut chooser: ResMut<Chooser>,
    mut commands: Commands,
) {
    let Some(mut tab) = saver.saving.take().and_then(|id| tabs.get_mut(id).ok()) else {
        return;
    };
    let Some(path) = tab.home.path().map(ToOwned::to_owned) else {
        ask_where(&mut chooser, tab.id, &tab.title, &tab.home);
        return;
    };
    if tab.home.has_changed_on_disk() && path.exists() {
        let question = format!(
            "Another program has changed {} since it was opened.",
            tab.title.0
        );
        let choices = [("Overwrite it", true), ("Cancel", false)];
        match widgets::ask(&ctx, "Overwrite the file?", &question, &choices) {
            Some(true) => {}
            Some(false) => return,
            None => {
                saver.saving = Some(tab.id);
                return;
            }
        }
    }
    match tab.save_to(&path) {
        Ok(()) => commands.trigger(Notice::info(format_args!("Saved {}", tab.title.0))),
        Err(error) => commands.trigger(Notice::error(error)),
    }
}

#[derive(Clone, Copy)]
enum Answer {
    Save,
    Discard,
    Cancel,
}

/// Closes the next waiting tab. If its save fails or is called off, the question comes again.
fn close(
    ctx: Res<UiContext>,
    tabs: Query<Tab>,
    mut saver: ResMut<Saver>,
    chooser: Res<Chooser>,
    mut commands: Commands,
    mut exit: MessageWriter<AppExit>,
) {
    let Some(&id) = saver.closing.last() else {
        exit.write_batch(saver.then_quit.then_some(AppExit::Success));
        return;
    };
    if saver.saving.is_some() || chooser.is_open() {
        return;
    }
    let answer = match tabs.get(id).ok().filter(|tab| tab.document.is_modified()) {
        None => Answer::Discard,
        Some(tab) => {
            let question = format!("{} has changes that are not saved.", tab.title.0);
            let choices = [
                ("Save", Answer::Save),
                ("Discard", Answer::Discard),
                ("Cancel", Answer::Cancel),
            ];
            commands.entity(id).insert(Active);
            let Some(answer) = widgets::ask(&ctx, "Save your work?", &question, &choices) else {
                return;
            };
            answer
        }
    };
    match answer {
        Answer::Save => saver.saving = Some(id),
        Answer::Discard => {
            saver.closing.pop();
            commands.entity(id).try_despawn();
        }
        Answer::Cancel => *saver = Saver::default(),
    }
    ctx.request_repaint();
}

/// A bar over the level while its file differs from what was last read or written here.
fn disk_banner(
    mut ui: ResMut<PaneUi>,
    mut tab: Current<Tab>,
    gesture: Res<CurrentGesture>,
    mut commands: Commands,
) {
    let Some(path) = tab
        .home
        .path()
        .filter(|_| tab.home.has_changed_on_disk())
        .map(ToOwned::to_owned)
    else {
        return;
    };
    let frame = egui::Frame::new()
        .fill(theme::PANEL.lerp_to_gamma(theme::WARNING, 0.3))
        .inner_margin(6);
    egui::Panel::top("changed on disk")
        .frame(frame)
        .show(&mut ui, |ui| {
            ui.horizontal(|ui| {
                let is_there = path.exists();
                let change = if is_there {
                    "was changed by another program"
                } else {
                    "is gone from the disk"
                };
                ui.strong(format!("{} {change}.", tab.title.0));
                if is_there
                    && ui
                        .button("Reload")
                        .on_hover_text("This can be undone")
                        .landmark("Reload")
                        .clicked()
                {
                    tab.reload(gesture.0)
                        .unwrap_or_else(|error| commands.trigger(Notice::error(error)));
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
