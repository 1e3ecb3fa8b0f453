//! A plan's dungeon in a tab of its own, to keep or only to play.

use bevy_egui::EguiPrimaryContextPass;

use super::follow::Follower;
use crate::{Level, dungeon::Dungeon, editor::prelude::*};

/// Opens the dungeon of the active plan.
#[derive(Event)]
pub struct OpenDungeon {
    pub to_play: bool,
}

/// On a dungeon that is open only while it is played. It names its plan.
#[derive(Component)]
struct Trial(Entity);

pub fn plugin(app: &mut App) {
    let end_trials = end_trials.after(Phase::Commands).before(Phase::Update);
    app.add_observer(play)
        .add_observer(open)
        .add_systems(EguiPrimaryContextPass, end_trials);
}

/// To play a plan is to play its dungeon.
fn play(played: On<Add, Playing>, plans: Query<(), With<IsPlan>>, mut commands: Commands) {
    if plans.contains(played.entity) {
        commands.entity(played.entity).remove::<Playing>();
        commands.trigger(OpenDungeon { to_play: true });
    }
}

fn open(
    asked: On<OpenDungeon>,
    plan: Current<(Entity, &Title, &Follower)>,
    mut commands: Commands,
) {
    let (plan, title, follower) = *plan;
    let Some(built) = follower.current() else {
        let obstacle = follower.outcome.obstacle.as_deref();
        return commands.trigger(Notice::error(
            obstacle.unwrap_or("It is still being built."),
        ));
    };
    let document = Document::new(Level::Dungeon(Dungeon::clone(&built.dungeon)));
    let mut tab = commands.spawn((document, Title(format!("dungeon of {}", title.stem()))));
    if asked.to_play {
        tab.insert((Trial(plan), Playing));
    }
}

fn end_trials(ended: Query<(Entity, &Trial), Without<Playing>>, mut commands: Commands) {
    for (trial, &Trial(plan)) in ended {
        commands.entity(trial).despawn();
        commands.entity(plan).try_insert(Active);
    }
}
