//! What the designer is doing with a cube, and the toolbar that chooses it.

use super::{garden::Orbit, player::PLAY_HINT};
use crate::{
    Kind, Level,
    cube::{Cube, modes},
    editor::{builder::BuildSystems, prelude::*},
};

#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[component(immutable)]
pub enum Activity {
    #[default]
    Edit,
    /// While the document is [`Playing`].
    Play,
    Watch,
    /// Playing cubes from the bank, and not the document's.
    Series(modes::Mode),
}

/// The document's cube, for panels that also edit it.
#[derive(Component, Default, Deref)]
pub struct ShownCube(Cube);

/// The designer's camera, while it is unlocked.
#[derive(Component, Default)]
pub struct FreeCamera(pub Option<Orbit>);

pub fn plugin(app: &mut App) {
    let lock_camera = |mut camera: Current<&mut FreeCamera>| camera.0 = None;
    app.register_required_components::<IsCube, Activity>()
        .register_required_components::<IsCube, ShownCube>()
        .add_plugins(begins_afresh::<FreeCamera>)
        .add_observer(begin_playing)
        .add_observer(stop_playing)
        .on_command(Command::Fit, lock_camera)
        .add_to(Phase::Update, follow_documents.after(BuildSystems))
        .add_panel(Pane::Toolbars, toolbar)
        .add_shortcuts(Kind::Cube, &[("Drag the sky", "Look round the cube")]);
}

/// Gives a cube a new `C` with each activity.
pub fn begins_afresh<C: Component + Default>(app: &mut App) {
    app.register_required_components::<IsCube, C>();
    app.add_observer(|chosen: On<Insert, Activity>, mut commands: Commands| {
        commands.entity(chosen.entity).try_insert(C::default());
    });
}

pub fn doing(wanted: Activity) -> impl Fn(Query<&Activity, With<Active>>) -> bool + Clone {
    move |activity| activity.iter().eq([&wanted])
}

pub fn in_series(activity: Query<&Activity, With<Active>>) -> bool {
    matches!(activity.single(), Ok(Activity::Series(_)))
}

pub fn follow_documents(cubes: Query<(&Document, &mut ShownCube), Changed<Document>>) {
    for (document, mut shown) in cubes {
        if let Level::Cube(cube) = &**document.level() {
            shown.0.clone_from(cube);
        }
    }
}

fn begin_playing(played: On<Add, Playing>, cubes: Query<&IsCube>, mut commands: Commands) {
    if cubes.contains(played.entity) {
        commands.entity(played.entity).insert(Activity::Play);
    }
}

fn stop_playing(played: On<Remove, Playing>, cubes: Query<&Activity>, mut commands: Commands) {
    if cubes.get(played.entity) == Ok(&Activity::Play) {
        commands.entity(played.entity).try_insert(Activity::Edit);
    }
}

fn toolbar(
    mut ui: ResMut<PaneUi>,
    cube: Current<(Entity, &Activity, &mut FreeCamera, &mut Status)>,
    mut commands: Commands,
) {
    let (entity, &before, mut camera, mut status) = cube.into_inner();
    let activities = [
        (Activity::Edit, "Edit"),
        (Activity::Play, "Play"),
        (Activity::Watch, "Watch"),
        (Activity::Series(modes::Mode::Campaign), "Campaign"),
        (Activity::Series(modes::Mode::Infinite), "Infinite"),
    ];
    let mut chosen = before;
    let bar = |ui: &mut Ui| {
        ui.scope(|ui| {
            ui.set_max_width((ui.available_width() - 130.0).clamp(200.0, 400.0));
            widgets::segments(ui, &mut chosen, &activities);
        });
        widgets::at_right(ui, |ui| {
            let tooltip =
                "Show all six faces, and drag the sky to look round. A player sees three.";
            if !matches!(before, Activity::Series(_))
                && let Some(is_on) = widgets::tick(ui, "Free camera", tooltip, camera.0.is_some())
            {
                camera.0 = is_on.then_some(Orbit::PLAYER);
            }
        });
    };
    let panel = egui::Panel::top("activities").frame(theme::bar());
    panel.show(&mut ui, |ui| ui.horizontal(bar));
    status.hint = match chosen {
        Activity::Edit => {
            "Paint on the net or on the cube, and drag the sky to look round. P plays it."
        }
        Activity::Watch => "Space plays and pauses, and the arrow keys step.",
        Activity::Play | Activity::Series(_) => PLAY_HINT,
    };
    match chosen {
        _ if chosen == before => return,
        Activity::Play => commands.entity(entity).insert(Playing),
        _ => commands.entity(entity).insert(chosen).remove::<Playing>(),
    };
    ui.request_repaint();
}
