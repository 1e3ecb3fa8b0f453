//! Closing tabs and quitting, which ask first about unsaved work.

use bevy::app::AppExit;

use super::{chooser::Chooser, export::Exporting, saving::ToSave};
use crate::editor::prelude::*;

#[derive(Resource, Default)]
struct Closing {
    /// The documents that wait to close, the next one last.
    waiting: Vec<Entity>,
    then_quit: bool,
}

#[derive(Clone, Copy)]
enum Answer {
    Save,
    Discard,
    Cancel,
}

pub fn plugin(app: &mut App) {
    let close = |tab: Current<Entity>, mut closing: ResMut<Closing>| closing.waiting = vec![*tab];
    let is_saving = resource_exists::<Chooser>.or_else(any_with_component::<ToSave>);
    let may_quit = |closing: Res<Closing>, exports: Query<&Exporting>| {
        closing.then_quit && closing.waiting.is_empty() && exports.is_empty()
    };
    let quit = |mut exit: MessageWriter<AppExit>| _ = exit.write(AppExit::Success);
    app.init_resource::<Closing>()
        .on_command(Command::CloseTab, close)
        .on_command(Command::Quit, close_unsaved)
        .add_to(Phase::Commands, take_requests)
        .add_to(Phase::Windows, close_next.run_if(not(is_saving)))
        .add_to(Phase::Record, quit.run_if(may_quit));
}

fn close_unsaved(tabs: Query<(Entity, &Document, &TabNumber)>, mut closing: ResMut<Closing>) {
    let tabs = tabs.iter().sort::<&TabNumber>().rev();
    let unsaved = tabs.filter_map(|(tab, document, _)| document.is_modified().then_some(tab));
    (closing.waiting, closing.then_quit) = (unsaved.collect(), true);
}

fn take_requests(mut requests: MessageReader<FileRequest>, mut closing: ResMut<Closing>) {
    for request in requests.read() {
        if let &FileRequest::Close(document) = request {
            closing.waiting = vec![document];
        }
    }
}

/// If a save fails or is called off, the question comes again.
fn close_next(
    ctx: Res<UiContext>,
    tabs: Query<(&Document, &Title)>,
    mut closing: ResMut<Closing>,
    mut commands: Commands,
) {
    let Some(&next) = closing.waiting.last() else {
        return;
    };
    let choices = [
        ("Save", Answer::Save),
        ("Discard", Answer::Discard),
        ("Cancel", Answer::Cancel),
    ];
    let answer = match tabs.get(next) {
        Ok((document, Title(title))) if document.is_modified() => {
            commands.entity(next).insert(Active);
            let question = format!("{title} has changes that are not saved.");
            widgets::ask(&ctx, "Save your work?", &question, &choices)
        }
        _ => Some(Answer::Discard),
    };
    match answer {
        Some(Answer::Save) => _ = commands.entity(next).insert(ToSave),
        Some(Answer::Discard) => {
            closing.waiting.pop();
            commands.entity(next).try_despawn();
        }
        Some(Answer::Cancel) => *closing = default(),
        None => return,
    }
    ctx.request_repaint();
}
