//! A shrine's cube in a tab of its own, whose edits go back into the dungeon.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use crate::{
    Level, Pos,
    cube::Cube,
    dungeon::edit::DungeonEdit,
    editor::{
        Phase,
        tab::{Home, TabId},
        view::Outbox,
        workspace::Workspace,
    },
    level::Step,
};

pub(super) fn plugin(app: &mut App) {
    let system = keep_in_step.after(Phase::Commands).before(Phase::Windows);
    app.add_systems(EguiPrimaryContextPass, system);
}

/// Opens the cube on the tile `pos` of the active dungeon.
pub(in crate::editor) fn open_shrine(workspace: &mut Workspace, pos: Pos) {
    let Some(owner) = workspace.active().map(|tab| tab.id) else {
        return;
    };
    let home = Home::Shrine(owner, pos);
    if let Some(open) = workspace.tabs.iter().find(|tab| tab.home == home) {
        workspace.activate(open.id);
    } else if let Some((key, cube)) = shrine(workspace, owner, pos) {
        let title = format!("shrine of {key}");
        let tab = workspace.open(Level::Cube(cube.clone()));
        (tab.title, tab.home) = (title, home);
    }
}

fn shrine(workspace: &Workspace, owner: TabId, pos: Pos) -> Option<(&str, &Cube)> {
    let Level::Dungeon(dungeon) = workspace.tab(owner)?.level() else {
        return None;
    };
    let item = dungeon.item_at(pos)?;
    Some((&item.name, item.shrine.as_deref()?))
}

/// An edit to the cube goes to the dungeon; otherwise the cube follows the dungeon.
fn keep_in_step(mut workspace: ResMut<Workspace>, mut outbox: ResMut<Outbox>) -> Result {
    let step = Step::Add(workspace.gesture);
    let Some(tab) = workspace.active() else {
        return Ok(());
    };
    let (&Home::Shrine(owner, pos), Level::Cube(mine)) = (&tab.home, tab.level()) else {
        return Ok(());
    };
    let (changed, edit) = match shrine(&workspace, owner, pos) {
        Some(_) if tab.document.is_modified() => (
            owner,
            DungeonEdit::SetShrine(pos, Some(mine.clone().into())).into(),
        ),
        Some((_, theirs)) if theirs != mine => (tab.id, Level::Cube(theirs.clone()).into()),
        Some(_) => return Ok(()),
        None => {
            outbox.info("That shrine has moved or gone, so this cube now stands alone.");
            workspace
                .active_mut()
                .into_iter()
                .for_each(|tab| tab.home = Home::Nowhere);
            return Ok(());
        }
    };
    if let Some(tab) = workspace.tab_mut(changed) {
        tab.document.apply(edit, step)?;
    }
    workspace
        .active_mut()
        .into_iter()
        .for_each(|tab| tab.document.mark_saved());
    Ok(())
}
