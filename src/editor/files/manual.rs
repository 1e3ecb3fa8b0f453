//! Opening an Archipelago Manual world, and showing why one is refused.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use crate::{
    Seed,
    editor::prelude::*,
    formats::{Manual, ReadError, Reading, Setting},
};

pub fn plugin(app: &mut App) {
    app.add_to(Phase::Windows, show.run_if(resource_exists::<Refusal>));
}

/// The Manual world that a document was read from, if it was.
#[derive(Component, Clone, Default, Deref, DerefMut)]
pub struct FromManual(pub Option<Import>);

/// A Manual world, and how it was read.
#[derive(Clone)]
pub struct Import {
    pub path: PathBuf,
    pub manual: Arc<Manual>,
    pub settings: Vec<Setting>,
    /// What deals its random starting and placed items.
    pub seed: Seed,
    pub reading: Arc<Reading>,
}

impl Import {
    pub fn new(
        path: &Path,
        manual: Arc<Manual>,
        settings: Vec<Setting>,
    ) -> Result<Self, ReadError> {
        Ok(Self {
            reading: Arc::new(manual.read(&settings)?),
            path: path.to_owned(),
            manual,
            settings,
            seed: Seed(0),
        })
    }
}

/// A world with faults, which stay on the screen while its author mends them.
#[derive(Resource)]
struct Refusal {
    error: ReadError,
    /// The file to try again, unless it is open already.
    path: Option<PathBuf>,
}

/// Tells the designer why a file was not read.
pub fn refuse(commands: &mut Commands, error: ReadError, path: Option<PathBuf>) {
    match error.problems() {
        [] => commands.trigger(Notice::error(error)),
        _ => commands.insert_resource(Refusal { error, path }),
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Choice {
    Retry,
    Copy,
    Close,
}

fn show(
    ctx: Res<UiContext>,
    refusal: Res<Refusal>,
    mut requests: MessageWriter<FileRequest>,
    mut commands: Commands,
) {
    let choices = [
        ("Read again", Choice::Retry),
        ("Copy", Choice::Copy),
        ("Close", Choice::Close),
    ];
    let choices = &choices[usize::from(refusal.path.is_none())..];
    let height = ctx.viewport_rect().height() * 0.6;
    let list = |ui: &mut Ui| _ = widgets::problem_list(ui, refusal.error.problems(), height);
    match widgets::wide_dialog(&ctx, "This world has faults", 680.0, choices, list) {
        None => {}
        Some(Choice::Copy) => ctx.copy_text(refusal.error.to_string()),
        Some(choice) => {
            commands.remove_resource::<Refusal>();
            let again = refusal.path.clone().filter(|_| choice == Choice::Retry);
            requests.write_batch(again.map(FileRequest::Open));
        }
    }
}
