//! Whether the designer is editing, playing or exploring.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{
    command::{Command, OnCommand},
    document::{Active, Current, IsPlan},
    phase::{Phase, UiContext},
};

#[derive(States, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Mode {
    #[default]
    Edit,
    Play,
    Explore,
}

/// On a document that is being played. It stays there while another tab is shown.
#[derive(Component)]
pub struct Playing;

pub fn playing(mode: Res<State<Mode>>) -> bool {
    *mode == Mode::Play
}

/// The panels for editing also show behind Explore.
pub fn editing(mode: Res<State<Mode>>) -> bool {
    !playing(mode)
}

pub fn planning(plans: Query<(), (With<Active>, With<IsPlan>)>) -> bool {
    !plans.is_empty()
}

pub fn plugin(app: &mut App) {
    // Bevy changes states before the interface runs, which would leave a command a frame late.
    let change_state = |world: &mut World| world.run_schedule(StateTransition);
    let systems = (follow_document, change_state).chain();
    app.init_state::<Mode>()
        .on_command(Command::Play, play_or_stop)
        .add_observer(|_: On<Add, Playing>, ctx: Res<UiContext>| ctx.request_repaint())
        .add_observer(|_: On<Remove, Playing>, ctx: Res<UiContext>| ctx.request_repaint())
        .add_systems(
            EguiPrimaryContextPass,
            systems.after(Phase::Commands).before(Phase::Update),
        );
}

fn play_or_stop(document: Current<(Entity, Has<Playing>)>, mut commands: Commands) {
    match *document {
        (document, true) => commands.entity(document).remove::<Playing>(),
        (document, false) => commands.entity(document).insert(Playing),
    };
}

fn follow_document(
    played: Query<(), (With<Active>, With<Playing>)>,
    mode: Res<State<Mode>>,
    mut next: ResMut<NextState<Mode>>,
) {
    let coming = match *next {
        NextState::Pending(mode) | NextState::PendingIfNeq(mode) => mode,
        NextState::Unchanged => **mode,
    };
    match (coming, played.is_empty()) {
        (Mode::Edit, false) => next.set(Mode::Play),
        (Mode::Play, true) => next.set(Mode::Edit),
        _ => {}
    }
}
