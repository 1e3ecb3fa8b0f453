//! A share code in the address opens its level.

use std::cell::Cell;

use wasm_bindgen::prelude::wasm_bindgen;

use crate::{
    GenerateError, Level,
    dungeon::Dungeon,
    editor::{job::Job, prelude::*},
    formats::ShareCode,
    game::DungeonSettings,
    level::pipeline::Stage,
    platform::signal,
};

thread_local! {
    static FOLLOWED: Cell<Option<String>> = const { Cell::new(None) };
}

/// On the level that the editor opens with, which gives way to a link's.
#[derive(Component)]
pub struct Placeholder;

/// On the level of the link in the address.
#[derive(Component)]
struct Linked;

#[derive(Resource, Default)]
struct Building(Job<Result<Dungeon, GenerateError>>);

/// Opens the level that `code` stands for.
#[wasm_bindgen]
pub fn follow(code: String) {
    FOLLOWED.set(Some(code));
    super::repaint();
}

pub fn plugin(app: &mut App) {
    app.init_resource::<Building>()
        .add_to(Phase::Commands, (build, open).chain())
        .add_to(Phase::Windows, wait)
        .add_to(Phase::Record, outgrow);
}

fn build(ctx: Res<UiContext>, mut building: ResMut<Building>, mut commands: Commands) {
    match FOLLOWED.take().map(|code| code.parse()) {
        None => {}
        Some(Ok(ShareCode { seed, recipe })) => building.0.start(&ctx.0, move |worker| {
            let settings = DungeonSettings { seed, recipe };
            Some(settings.rerun(None, Stage::Layout, worker.cancel(), &|_| {}))
        }),
        Some(Err(error)) => commands.trigger(refusal(error)),
    }
}

fn open(
    mut building: ResMut<Building>,
    placeholder: Option<Single<(Entity, &Document), With<Placeholder>>>,
    mut commands: Commands,
) {
    match building.0.latest() {
        None => {}
        Some(Ok(dungeon)) => {
            if let Some(untouched) = placeholder.filter(|it| !it.1.can_undo()) {
                commands.entity(untouched.0).despawn();
            }
            commands.spawn((Document::new(Level::Dungeon(dungeon)), Linked));
        }
        Some(Err(error)) => commands.trigger(refusal(error)),
    }
}

fn refusal(error: impl std::fmt::Display) -> Notice {
    Notice::error(format_args!("The link cannot be opened: {error}"))
}

fn wait(ctx: Res<UiContext>, mut building: ResMut<Building>) {
    let (title, text) = ("Opening the link", "Its level is being built.");
    if building.0.is_running() && widgets::ask(&ctx, title, text, &[("Cancel", ())]).is_some() {
        building.0.cancel();
    }
}

/// Once its level has been changed, a reload should bring back the work and not the link.
fn outgrow(linked: Query<(Entity, &Document), With<Linked>>, mut commands: Commands) {
    for (tab, _) in linked.iter().filter(|(_, document)| document.is_modified()) {
        commands.entity(tab).remove::<Linked>();
        signal("unlink", "");
    }
}
