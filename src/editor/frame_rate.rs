//! With `UNDERCROFT_FRAME_RATE` set, says on standard error how fast the window is drawn.

use std::time::Duration;

use bevy::{prelude::*, render::renderer::RenderAdapterInfo};

const PERIOD: Duration = Duration::from_secs(2);

pub(super) fn plugin(app: &mut App) {
    if std::env::var_os("UNDERCROFT_FRAME_RATE").is_some() {
        app.add_systems(Startup, name_driver)
            .add_systems(Last, count);
    }
}

fn name_driver(adapter: Res<RenderAdapterInfo>) {
    eprintln!("drawing with {} on {}", adapter.backend, adapter.name);
}

#[derive(Default)]
struct Tally {
    since: Duration,
    frames: u16,
    in_3d: u16,
}

fn count(time: Res<Time<Real>>, camera: Single<&Camera, With<Camera3d>>, mut tally: Local<Tally>) {
    tally.frames += 1;
    tally.in_3d += u16::from(camera.is_active);
    let (since, elapsed) = (time.elapsed(), time.elapsed() - tally.since);
    if elapsed >= PERIOD {
        let [all, in_3d] =
            [tally.frames, tally.in_3d].map(|n| f32::from(n) / elapsed.as_secs_f32());
        eprintln!("{all:.1} frames a second, and {in_3d:.1} that draw in 3D");
        *tally = Tally { since, ..default() };
    }
}
