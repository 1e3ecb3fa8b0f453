//! The campaign and the infinite mode, whose progress is kept in the user's data folder.

use std::path::PathBuf;

use bevy_egui::egui::{self, Align2, RichText, Ui, vec2};

use super::{
    garden::Scene,
    player::{Player, PlayerEvent},
    viewport::Viewport,
};
use crate::{
    Level, Seed,
    cube::{
        Board, Cell, Cube, Face, Look, Rating, Tile,
        modes::{BANK, GROUPS, Journey, Mode},
    },
    editor::{
        files,
        job::Job,
        landmarks::Landmark,
        theme,
        view::{Cx, Request},
        widgets,
    },
    formats::write_atomically,
};

pub struct JourneyView {
    mode: Mode,
    journey: Journey,
    level: Option<(Player, Cube)>,
    /// Is fetched as soon as the level before it is won.
    next: Job<Cube>,
}

impl JourneyView {
    pub fn resume(mode: Mode, ctx: &egui::Context) -> Self {
        // A missing or spoilt file begins a new journey.
        let text = file(mode).and_then(|file| std::fs::read_to_string(file).ok());
        let saved = text.and_then(|text| serde_json::from_str(&text).ok());
        Self::of(
            mode,
            saved.unwrap_or_else(|| Journey::begin(Seed::fresh())),
            ctx,
        )
    }

    fn of(mode: Mode, journey: Journey, ctx: &egui::Context) -> Self {
        let mut view = Self {
            mode,
            journey,
            level: None,
            next: Job::default(),
        };
        view.fetch(ctx);
        view
    }

    fn fetch(&mut self, ctx: &egui::Context) {
        let (journey, mode) = (self.journey, self.mode);
        if !journey.is_complete(mode) {
            self.next
                .start(ctx, move |worker| journey.level(mode, worker.cancel()).ok());
        }
    }

    fn save(&self, cx: &mut Cx) {
        let write = |file: PathBuf| -> Result<(), Box<dyn std::error::Error>> {
            file.parent().map(std::fs::create_dir_all).transpose()?;
            Ok(write_atomically(
                &file,
                &serde_json::to_vec(&self.journey)?,
            )?)
        };
        if let Some(Err(error)) = file(self.mode).map(write) {
            cx.outbox
                .error(format_args!("Your progress could not be saved: {error}"));
        }
    }

    fn enlightenment(&self) -> f32 {
        let won = if self.mode == Mode::Campaign {
            self.journey.won
        } else {
            0
        };
        won.min(GROUPS) as f32 / GROUPS as f32
    }

    pub fn canvas(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let enlightenment = self.enlightenment();
        if self.level.is_none()
            && let Some(cube) = self.next.latest()
        {
            self.level = Some((Player::new(&cube), cube));
            cx.ctx.request_repaint();
        }
        let Some((player, _)) = &mut self.level else {
            return self.interlude(ui, cx);
        };
        player.enlightenment = enlightenment;
        match player.show(ui, cx, &mut None, "Go on") {
            Some(PlayerEvent::Died) => self.journey.die(),
            Some(PlayerEvent::Won) => {
                self.journey.win(self.mode);
                self.fetch(&cx.ctx);
            }
            Some(PlayerEvent::Onward) => self.level = None,
            None => return,
        }
        self.save(cx);
    }

    /// The monk at rest, between levels or after the last.
    fn interlude(&self, ui: &mut Ui, cx: &mut Cx) {
        let is_complete = self.journey.is_complete(self.mode);
        let board = Board::from_fn(|cell| match (cell.face(), cell.is_centre()) {
            (Face::Top, true) => Tile::Monk,
            (Face::Top, false) if is_complete && cell != Cell::EXIT => Tile::Karma,
            (Face::Top, false) => Tile::Path,
            _ => Tile::Obstacle(Look::Cherry),
        });
        let scene = Scene {
            enlightenment: self.enlightenment(),
            exit_lit: is_complete,
            ..Scene::of(board)
        };
        let viewport = Viewport::new(ui, &mut None);
        viewport.paint(ui, cx, scene);
        let text = if is_complete {
            "The monk has become a Buddha."
        } else {
            "Finding the next garden…"
        };
        widgets::float(
            ui,
            "interlude",
            viewport.lens.rect,
            Align2::CENTER_BOTTOM,
            |ui| {
                ui.add(
                    egui::Label::new(RichText::new(text).size(17.0).color(theme::ACCENT)).extend(),
                );
            },
        );
    }

    pub fn controls(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let Journey {
            won,
            deaths,
            rank,
            beyond,
            ..
        } = self.journey;
        if self.mode == Mode::Campaign {
            widgets::heading(ui, "The way to Buddhahood");
            ui.label("Win ten cubes, each harder than the last.");
            beads(ui, won);
        } else {
            widgets::heading(ui, "Infinite");
            ui.label(
                "Win without dying, and the next cube is much harder. After one death it is a \
                 little harder, and after more it is easier.",
            );
            let place = beyond.map_or_else(
                || format!("{} of {BANK}", rank.saturating_add(1)),
                |_| "past the end".to_owned(),
            );
            widgets::figure(
                ui,
                "Place in the bank",
                "The levels are ranked from the easiest",
                place,
            );
        }
        widgets::figure(ui, "Cubes won", "", won);
        widgets::figure(ui, "Deaths on this cube", "", deaths);
        if let Some((_, cube)) = &self.level {
            describe(ui, cube, cx);
        }
        ui.add_space(8.0);
        let again = ui.menu_button("Start over ⏷", |ui| {
            ui.button("Forget my progress").clicked()
        });
        if again.inner == Some(true) {
            *self = Self::of(self.mode, Journey::begin(Seed::fresh()), &cx.ctx);
            self.save(cx);
        }
    }
}

fn describe(ui: &mut Ui, cube: &Cube, cx: &mut Cx) {
    widgets::heading(ui, "This cube");
    widgets::figure(
        ui,
        "Difficulty",
        "",
        cube.settings.unwrap_or_default().difficulty,
    );
    widgets::figure(ui, "Seed", "", cube.seed.unwrap_or_default());
    widgets::figure(
        ui,
        "Rating",
        "",
        format_args!("{:.2} of 4", Rating::of(&cube.board).total()),
    );
    if ui
        .button("Open it in a tab")
        .landmark("Open it in a tab")
        .clicked()
    {
        cx.request(Request::Open(Box::new(Level::Cube(cube.clone()))));
    }
}

/// One bead for each level of the campaign.
fn beads(ui: &mut Ui, won: u32) {
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 34.0), egui::Sense::hover());
    let pitch = rect.width() / GROUPS as f32;
    for level in 0..GROUPS {
        let middle = rect.left_center() + vec2((level as f32 + 0.5) * pitch, 0.0);
        let (fill, ink) = if level < won {
            (theme::ACCENT, theme::INK)
        } else {
            (theme::CANVAS, theme::FAINT)
        };
        let ring = if level <= won {
            theme::ACCENT
        } else {
            theme::LINE
        };
        ui.painter()
            .circle(middle, (pitch * 0.42).min(14.0), fill, (1.5, ring));
        ui.painter().text(
            middle,
            Align2::CENTER_CENTER,
            level + 1,
            egui::FontId::proportional(11.0),
            ink,
        );
    }
}

fn file(mode: Mode) -> Option<PathBuf> {
    let name = match mode {
        Mode::Campaign => "cube-campaign.json",
        Mode::Infinite => "cube-infinite.json",
    };
    Some(files::folders::Folders::of_user().data?.join(name))
}
