//! The campaign and the infinite mode, whose progress is kept in the user's data folder.

use std::{error::Error, path::PathBuf};

use egui::{Align2, FontId, RichText, vec2};

use super::{
    activity::{Activity, in_series},
    garden::{Garden, Scene},
    player::{Player, PlayerEvent, how_to_play},
    viewport::Viewport,
};
use crate::{
    Level, Seed,
    cube::{
        Board, Cell, Cube, Face, Look, Rating, Tile,
        modes::{BANK, GROUPS, Mode, Progress},
    },
    editor::{job::Job, prelude::*},
    formats::write_atomically,
    platform::fs,
};

#[derive(Component)]
struct Series {
    mode: Mode,
    progress: Progress,
    /// As it was last read or written.
    saved: Progress,
    level: Option<(Player, Cube)>,
    /// Is fetched as soon as the level before it is won.
    next: Job<Cube>,
}

pub fn plugin(app: &mut App) {
    let rules = |mut ui: ResMut<PaneUi>| how_to_play(&mut ui);
    app.add_observer(resume)
        .add_panel(Pane::Controls, (progress, this_cube).chain())
        .add_panel(Pane::Analysis, rules.run_if(in_series))
        .add_panel(Pane::Canvas, play)
        .add_to(Phase::Record, save);
}

fn file(folders: &Folders, mode: Mode) -> Option<PathBuf> {
    Some(folders.data.as_ref()?.join(match mode {
        Mode::Campaign => "cube-campaign.json",
        Mode::Infinite => "cube-infinite.json",
    }))
}

fn resume(
    chosen: On<Insert, Activity>,
    activities: Query<&Activity>,
    folders: Res<Folders>,
    ctx: Res<UiContext>,
    mut commands: Commands,
) {
    let mut cube = commands.entity(chosen.entity);
    let Ok(&Activity::Series(mode)) = activities.get(chosen.entity) else {
        cube.try_remove::<Series>();
        return;
    };
    // A missing or spoilt file begins at the beginning.
    let bytes = file(&folders, mode).and_then(|file| fs::read(file).ok());
    let saved = bytes.and_then(|bytes| serde_json::from_slice(&bytes).ok());
    let progress = saved.unwrap_or_else(|| Progress::begin(Seed::fresh()));
    let mut series = Series {
        mode,
        progress,
        saved: progress,
        level: None,
        next: default(),
    };
    series.fetch(&ctx);
    cube.insert(series);
}

fn save(mut series: Current<&mut Series>, folders: Res<Folders>, mut commands: Commands) {
    let progress = series.progress;
    let write = |file: PathBuf| -> Result<(), Box<dyn Error>> {
        file.parent().map(fs::create_dir_all).transpose()?;
        Ok(write_atomically(&file, &serde_json::to_vec(&progress)?)?)
    };
    if std::mem::replace(&mut series.saved, progress) != progress
        && let Some(Err(error)) = file(&folders, series.mode).map(write)
    {
        let text = format!("Your progress could not be saved: {error}");
        commands.trigger(Notice::error(text));
    }
}

impl Series {
    fn fetch(&mut self, ctx: &egui::Context) {
        let (progress, mode) = (self.progress, self.mode);
        if !progress.is_complete(mode) {
            (self.next).start(ctx, move |it| progress.level(mode, it.cancel()).ok());
        }
    }

    fn enlightenment(&self) -> f32 {
        match self.mode {
            Mode::Campaign => self.progress.won.min(GROUPS) as f32 / GROUPS as f32,
            Mode::Infinite => 0.0,
        }
    }
}

fn play(mut ui: ResMut<PaneUi>, mut series: Current<&mut Series>, mut garden: ResMut<Garden>) {
    let (enlightenment, mode) = (series.enlightenment(), series.mode);
    if series.level.is_none()
        && let Some(cube) = series.next.latest()
    {
        series.level = Some((Player::new(&cube), cube));
        ui.request_repaint();
    }
    let Some((player, _)) = &mut series.level else {
        return rest(&mut ui, &mut garden, &series);
    };
    player.enlightenment = enlightenment;
    match player.show(&mut ui, &mut garden, &mut None, "Go on") {
        Some(PlayerEvent::Died) => series.progress.die(),
        Some(PlayerEvent::Won) => {
            series.progress.win(mode);
            series.fetch(&ui);
        }
        Some(PlayerEvent::Onward) => series.level = None,
        None => {}
    }
}

/// The monk between levels, or after the last.
fn rest(ui: &mut Ui, garden: &mut Garden, series: &Series) {
    let is_complete = series.progress.is_complete(series.mode);
    let mut scene = Scene::of(Board::from_fn(|cell| match cell.face() {
        Face::Top if cell.is_centre() => Tile::Monk,
        Face::Top if is_complete && cell != Cell::EXIT => Tile::Karma,
        Face::Top => Tile::Path,
        _ => Tile::Obstacle(Look::Cherry),
    }));
    (scene.enlightenment, scene.exit_lit) = (series.enlightenment(), is_complete);
    let viewport = Viewport::new(ui, &mut None);
    viewport.paint(ui, garden, scene);
    let text = RichText::new(match is_complete {
        true => "The monk has become a Buddha.",
        false => "Finding the next garden…",
    });
    let label = egui::Label::new(text.size(17.0).color(theme::ACCENT)).extend();
    let canvas = viewport.lens.rect;
    widgets::float(ui, "rest", canvas, Align2::CENTER_BOTTOM, |it| {
        it.add(label)
    });
}

fn progress(mut ui: ResMut<PaneUi>, series: Current<&Series>) {
    let (ui, progress) = (&mut **ui, series.progress);
    if series.mode == Mode::Campaign {
        widgets::heading(ui, "The way to Buddhahood");
        ui.label("Win ten cubes, each harder than the last.");
        beads(ui, progress.won);
    } else {
        widgets::heading(ui, "Infinite");
        ui.label(
            "Win without dying, and the next cube is much harder. After one death it is a \
             little harder, and after more it is easier.",
        );
        let place = match progress.beyond {
            None => format!("{} of {BANK}", progress.rank.saturating_add(1)),
            Some(_) => "past the end".to_owned(),
        };
        let tooltip = "The levels are ranked from the easiest";
        widgets::figure(ui, "Place in the bank", tooltip, place);
    }
    widgets::figure(ui, "Cubes won", "", progress.won);
    widgets::figure(ui, "Deaths on this cube", "", progress.deaths);
}

/// One for each level of the campaign.
fn beads(ui: &mut Ui, won: u32) {
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), 34.0));
    let (painter, pitch) = (ui.painter(), rect.width() / GROUPS as f32);
    for level in 0..GROUPS {
        let middle = rect.left_center() + vec2((level as f32 + 0.5) * pitch, 0.0);
        let (fill, ring, ink) = match level.cmp(&won) {
            std::cmp::Ordering::Less => (theme::ACCENT, theme::ACCENT, theme::INK),
            std::cmp::Ordering::Equal => (theme::CANVAS, theme::ACCENT, theme::FAINT),
            std::cmp::Ordering::Greater => (theme::CANVAS, theme::LINE, theme::FAINT),
        };
        painter.circle(middle, (pitch * 0.42).min(14.0), fill, (1.5, ring));
        let font = FontId::proportional(11.0);
        painter.text(middle, Align2::CENTER_CENTER, level + 1, font, ink);
    }
}

fn this_cube(mut ui: ResMut<PaneUi>, mut series: Current<&mut Series>, mut commands: Commands) {
    let ui = &mut **ui;
    if let Some((_, cube)) = &series.level {
        widgets::heading(ui, "This cube");
        let (settings, rating) = (cube.settings.unwrap_or_default(), Rating::of(&cube.board));
        widgets::figure(ui, "Difficulty", "", settings.difficulty);
        widgets::figure(ui, "Seed", "", cube.seed.unwrap_or_default());
        widgets::figure(ui, "Rating", "", format!("{:.2} of 4", rating.total()));
        if ui.button("Open it in a tab").clicked() {
            commands.spawn(Document::new(Level::Cube(cube.clone())));
        }
    }
    ui.add_space(8.0);
    ui.menu_button("Start over ⏷", |ui| {
        if ui.button("Forget my progress").clicked() {
            (series.progress, series.level) = (Progress::begin(Seed::fresh()), None);
            series.fetch(ui);
        }
    });
}
