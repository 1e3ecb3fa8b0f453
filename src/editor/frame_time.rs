//! How long the editor's own systems take in a frame, as a landmark.

use std::{collections::VecDeque, time::Instant};

use bevy::prelude::*;
use bevy_egui::{EguiContexts, EguiPrimaryContextPass};

use super::{landmarks, phase::Phase};
use crate::study::stats::median;

const FRAMES: usize = 120;

#[derive(Resource, Default)]
struct Stopwatch {
    began: Option<Instant>,
    milliseconds: VecDeque<f64>,
}

pub(super) fn plugin(app: &mut App) {
    let systems = (
        start.before(Phase::Input),
        stop.after(Phase::Windows).in_set(Phase::Record),
    );
    app.init_resource::<Stopwatch>().add_systems(
        EguiPrimaryContextPass,
        systems.run_if(landmarks::are_recorded),
    );
}

fn start(mut stopwatch: ResMut<Stopwatch>) {
    stopwatch.began = Some(Instant::now());
}

fn stop(mut contexts: EguiContexts, mut stopwatch: ResMut<Stopwatch>) -> Result {
    let Stopwatch {
        began,
        milliseconds,
    } = &mut *stopwatch;
    milliseconds.extend(began.map(|began| began.elapsed().as_secs_f64() * 1000.0));
    if milliseconds.len() > FRAMES {
        milliseconds.pop_front();
    }
    let median = median(milliseconds.iter().copied());
    landmarks::fact(
        contexts.ctx_mut()?,
        "median frame ms",
        format_args!("{median:.2}"),
    );
    Ok(())
}
