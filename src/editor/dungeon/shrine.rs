//! A shrine's cube in a tab of its own, whose edits go back into the dungeon.

use crate::{Level, Pos, cube::Cube, dungeon::edit::DungeonEdit, editor::prelude::*, level::Step};

/// Opens the cube on this tile of the active dungeon.
#[derive(Event)]
pub struct EditShrine(pub Pos);

pub fn plugin(app: &mut App) {
    app.add_observer(open)
        .add_to(Phase::Record, (keep_in_step, close_with_dungeon));
}

fn open(
    asked: On<EditShrine>,
    owner: Current<(Entity, &Document)>,
    homes: Query<(Entity, &Home)>,
    mut commands: Commands,
) {
    let ((owner, document), pos) = (*owner, asked.0);
    let home = Home::Shrine(owner, pos);
    if let Some((open, _)) = homes.iter().find(|(_, other)| **other == home) {
        commands.entity(open).insert(Active);
    } else if let Some((key, cube)) = shrine(document, pos) {
        let title = Title(format!("shrine of {key}"));
        commands.spawn((Document::new(Level::Cube(cube.clone())), title, home));
    }
}

fn shrine(document: &Document, pos: Pos) -> Option<(&str, &Cube)> {
    let Level::Dungeon(dungeon) = &**document.level() else {
        return None;
    };
    let item = dungeon.item_at(pos)?;
    Some((&item.name, item.shrine.as_deref()?))
}

/// An edit to the cube goes to the dungeon; otherwise the cube follows the dungeon.
fn keep_in_step(
    active: Current<(&mut Document, &mut Home)>,
    mut others: Query<&mut Document, Without<Active>>,
    gesture: Res<CurrentGesture>,
    ctx: Res<UiContext>,
    mut commands: Commands,
) -> Result {
    let ((mut document, mut home), step) = (active.into_inner(), Step::Add(gesture.0));
    let (&Home::Shrine(owner, pos), Level::Cube(mine)) = (&*home, &**document.level()) else {
        return Ok(());
    };
    let Ok(mut owner) = others.get_mut(owner) else {
        return Ok(());
    };
    match shrine(&owner, pos) {
        Some(_) if document.is_modified() => {
            let edit = DungeonEdit::SetShrine(pos, Some(mine.clone().into()));
            owner.apply(edit.into(), step)?;
        }
        Some((_, theirs)) if theirs != mine => {
            document.apply(Level::Cube(theirs.clone()).into(), step)?;
        }
        Some(_) => return Ok(()),
        None => {
            let text = "That shrine has moved or gone, so this cube now stands alone.";
            commands.trigger(Notice::info(text));
            *home = Home::Nowhere;
            return Ok(());
        }
    }
    document.mark_saved();
    ctx.request_repaint();
    Ok(())
}

fn close_with_dungeon(homes: Query<(Entity, &Home)>, mut commands: Commands) {
    for (entity, home) in homes {
        if matches!(*home, Home::Shrine(owner, _) if !homes.contains(owner)) {
            commands.entity(entity).despawn();
        }
    }
}
