//! The one dungeon that has meshes. It is set up as a game would set it up.

use std::sync::Arc;

use bevy::{ecs::system::SystemParam, prelude::*};

use crate::{
    Pos, Rect,
    dungeon::{Dungeon, play::Play},
    editor::{
        prelude::Ui,
        scene3d::{
            orbit::Lens,
            viewport::{Scene3d, Viewport},
        },
    },
    game::{DungeonMap, DungeonMeshes, Playthrough, TileSpace, meshes::spawn::MeshJob},
};

/// Of a larger map, only a square of this many tiles round the camera's target has meshes.
const LARGEST_SIDE: i32 = 384;

pub fn plugin(app: &mut App) {
    let scene = (Scene3d, Drawn(true), DungeonMeshes::FROM_ABOVE);
    app.world_mut().spawn(scene);
}

/// Whether the latest meshes have been drawn.
#[derive(Component)]
pub struct Drawn(bool);

#[derive(SystemParam)]
pub struct DungeonScene<'w, 's> {
    scene: Single<
        'w,
        's,
        (
            Entity,
            &'static mut Drawn,
            &'static mut DungeonMeshes,
            &'static MeshJob,
        ),
    >,
    contents: Query<'w, 's, (&'static DungeonMap, Option<&'static Playthrough>), With<Drawn>>,
    viewport: ResMut<'w, Viewport>,
    commands: Commands<'w, 's>,
}

impl DungeonScene<'_, '_> {
    /// Paints `dungeon` as `play` has left it. The last picture stays while meshes are being made.
    pub fn show(
        &mut self,
        ui: &Ui,
        lens: Lens,
        dungeon: &Arc<Dungeon>,
        mut wanted: DungeonMeshes,
        play: Option<&Play>,
    ) {
        let (entity, drawn, meshes, job) = &mut *self.scene;
        let (map, player) = self.contents.single().ok().unzip();
        let player = player.flatten().map(|player| &player.0);
        let near = area(dungeon, lens.orbit.target);
        wanted.area = Some(wanted.area.map_or(near, |only| only.intersection(near)));
        let is_other = map.is_none_or(|map| !std::ptr::eq(&**map, &**dungeon));
        let is_stale = is_other || **meshes != wanted;

        let mut scene = self.commands.entity(*entity);
        if job.is_running() {
            ui.ctx().request_repaint();
        } else if is_stale && drawn.0 {
            scene.insert_if(DungeonMap::new(dungeon.clone()), || is_other);
            (**meshes, drawn.0) = (wanted, false);
        } else {
            self.viewport.aim(*entity, lens);
            drawn.0 = true;
        }
        let progress = |play: &Play| (play.steps, play.pos, play.dungeon().items.len());
        let has_moved = is_other || player.map(progress) != play.map(progress);
        if let Some(play) = play.filter(|_| has_moved) {
            scene.insert(Playthrough(play.clone()));
        }
        if is_stale || has_moved {
            ui.ctx().request_repaint();
        }
        if self.viewport.has_drawn(*entity) {
            self.viewport.picture.paint(ui, lens.rect);
        }
    }
}

/// The tiles that have meshes while the camera looks at `target`.
pub fn area(dungeon: &Dungeon, target: Vec3) -> Rect {
    let (Pos { x, y }, bounds) = (TileSpace::default().tile_at(target), dungeon.tiles.bounds());
    // It moves in strides, since each move makes the meshes again.
    let from = |at: i32, side: i32| {
        ((at & !63) + 32 - LARGEST_SIDE / 2)
            .min(side - LARGEST_SIDE)
            .max(0)
    };
    Rect::new(
        from(x, bounds.w),
        from(y, bounds.h),
        LARGEST_SIDE,
        LARGEST_SIDE,
    )
    .intersection(bounds)
}
