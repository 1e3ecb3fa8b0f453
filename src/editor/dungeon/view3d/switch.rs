//! The key and the buttons that choose between the map and the 3D views.

use crate::{
    Kind,
    editor::dungeon::{canvas::ViewButtons, prelude::*},
};

pub fn plugin(app: &mut App) {
    app.add_panel(ViewButtons, choose).add_shortcuts(
        Kind::Dungeon,
        &[(
            "C",
            "See it in 3D; in a playtest, from above and then inside",
        )],
    );
}

/// On a document whose playtest in 3D is seen through the player's eyes.
#[derive(Component)]
pub struct Inside;

#[derive(Clone, Copy, PartialEq)]
enum View {
    Map,
    Above,
    Inside,
}

fn choose(
    mut ui: ResMut<PaneUi>,
    document: Current<(Entity, Has<In3d>, Has<Inside>, Has<Playing>)>,
    mut commands: Commands,
) {
    let (document, in_3d, inside, is_playing) = *document;
    let views: &[_] = match is_playing {
        true => &[
            (View::Map, "2D"),
            (View::Above, "Above"),
            (View::Inside, "Inside"),
        ],
        false => &[(View::Map, "2D"), (View::Above, "3D")],
    };
    let shown = usize::from(in_3d) + usize::from(in_3d && inside && is_playing);
    // A slow frame may hold several.
    let presses = ui.input(|input| input.num_presses(egui::Key::C));
    let mut chosen = pressed(ui.ctx(), egui::Key::C).then_some((shown + presses) % views.len());
    for (index, (_, name)) in views.iter().enumerate() {
        let button = ui.selectable_label(index == shown, *name);
        if button
            .on_hover_text("How you see the dungeon (C)")
            .clicked()
        {
            chosen = Some(index);
        }
    }
    let mut document = commands.entity(document);
    match chosen.map(|index| views[index].0) {
        None => return,
        Some(View::Map) => document.remove::<In3d>(),
        Some(View::Above) => document.insert(In3d).remove::<Inside>(),
        Some(View::Inside) => document.insert((In3d, Inside)),
    };
    ui.ctx().request_repaint();
}
