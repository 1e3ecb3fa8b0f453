//! Walking the dungeon under fog of war.

mod advice;
mod hud;
mod minimap;
mod news;
mod run;
mod steering;

use std::ops::ControlFlow;

use bevy_egui::egui::{self, Color32, Ui, Vec2, vec2};

use super::{canvas::Canvas, map};
use crate::{
    Pos, Rect,
    art::{DoorState, Sprite},
    dungeon::{
        Door, Dungeon,
        play::{Event, SIGHT},
    },
    editor::{
        cube::player::{self as cube, Player, PlayerEvent},
        landmarks, sprites, theme,
        view::Cx,
    },
};
use advice::Advice;
use hud::Action;
use minimap::Minimap;
use news::News;
use run::{Move, Run};
use steering::Steering;

const HINT: &str = "Walk with the arrow keys or WASD, or click a place that you have seen. Space takes stairs. P or Esc stops.";
pub(super) const SHORTCUTS: &[(&str, &str)] = &[
    ("Arrows, WASD or click", "Walk, in a playtest"),
    ("Space", "Take the stairs"),
    ("H, Z, R", "Get a hint, undo a turn, restart"),
    ("Esc", "Stop the playtest"),
];

const ZOOM: f32 = 32.0;

pub(super) struct Playtest {
    run: Run,
    advice: Advice,
    steering: Steering,
    /// Where the hero is drawn, in tiles. It glides after the true position.
    hero: Vec2,
    /// The last thing that happened that is worth telling.
    news: Option<News>,
    minimap: Minimap,
    /// The cube of the shrine that the hero has stepped on.
    shrine: Option<Player>,
}

impl Playtest {
    pub fn new(dungeon: &Dungeon) -> Self {
        Self {
            run: Run::new(dungeon.clone()),
            advice: Advice::default(),
            steering: Steering::default(),
            hero: middle(dungeon.start),
            news: None,
            minimap: Minimap::default(),
            shrine: None,
        }
    }

    /// Breaks when the designer stops playing. `par` is the fewest steps that win.
    pub fn show(&mut self, ui: &mut Ui, par: Option<u32>, cx: &mut Cx) -> ControlFlow<()> {
        if self.shrine.is_some() {
            self.show_shrine(ui, cx);
            return ControlFlow::Continue(());
        }
        let (rect, response) = ui.allocate_exact_size(ui.available_size(), egui::Sense::click());
        self.walk(cx);
        if self.advice.update(&cx.ctx, &self.run) {
            self.news = Some(News::here(
                "No way to the boss was found from here.",
                theme::WARNING,
            ));
        }
        let canvas = Canvas::new(ui.painter_at(rect), rect, self.hero, ZOOM);
        self.paint(&canvas);
        let clicked = response
            .interact_pointer_pos()
            .filter(|_| response.clicked());
        let on_minimap = self.minimap.show(ui, rect, &self.run);
        if let Some(target) = on_minimap.or(clicked.map(|point| canvas.tile_from_screen(point))) {
            (self.steering).follow(self.run.plan(target).unwrap_or_default());
            cx.ctx.request_repaint();
        }
        if let Some(news) = &self.news {
            news.show(ui, rect);
        }
        let play = &self.run.play;
        let asked = [
            Action::pressed(&cx.ctx),
            hud::pack(ui, rect, &self.run),
            (self.advice.stuck_after).and_then(|turns| hud::stuck(ui, rect, turns)),
            (play.is_won().then(|| hud::end_screen(&cx.ctx, play, par))).flatten(),
        ];
        match asked.into_iter().flatten().next() {
            Some(Action::Stop) => return ControlFlow::Break(()),
            Some(Action::Hint) => self.advice.ask_for_hint(&cx.ctx, &self.run),
            Some(Action::Undo) => self.undo(),
            Some(Action::Restart) => *self = Self::new(&self.run.level),
            None => return ControlFlow::Continue(()),
        }
        cx.ctx.request_repaint();
        ControlFlow::Continue(())
    }

    pub fn hint(&self) -> &'static str {
        if self.shrine.is_some() {
            cube::PLAY_HINT
        } else {
            HINT
        }
    }

    /// Takes back the last turn, or all since the player got stuck.
    fn undo(&mut self) {
        let turns = self.advice.stuck_after.filter(|&turns| turns > 0);
        (self.run).rewind(turns.unwrap_or(self.run.turns()).saturating_sub(1));
        (self.advice, self.steering, self.news, self.minimap) = Default::default();
        self.hero = middle(self.run.play.pos);
    }

    fn show_shrine(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let (Some(player), Some(item)) = (&mut self.shrine, self.run.play.shrine()) else {
            return self.shrine = None;
        };
        let rules = egui::Panel::left("rules")
            .resizable(false)
            .exact_size(270.0);
        rules.show(ui, cube::how_to_play);
        let gives_up = hud::shrine(ui, ui.available_rect_before_wrap(), &item.name)
            || cx.has_keyboard() && ui.input(|input| input.key_pressed(egui::Key::Escape));
        if player.show(ui, cx.stage, &mut None, "Take the key") == Some(PlayerEvent::Onward) {
            self.news = self.run.offer(player.moves()).as_ref().and_then(News::of);
            self.shrine = None;
        } else if gives_up {
            self.shrine = None;
        }
    }

    fn walk(&mut self, cx: &Cx) {
        for wanted in self.steering.moves(&cx.ctx, cx.has_keyboard()) {
            if self.make(wanted).is_break() {
                self.steering = Steering::default();
                break;
            }
        }
        let gap = middle(self.run.play.pos) - self.hero;
        if gap.length() > 0.02 {
            self.hero += gap * (cx.ctx.input(|input| input.stable_dt) * 20.0).min(1.0);
            cx.ctx.request_repaint();
        } else {
            self.hero += gap;
        }
    }

    /// Breaks if the hero should stop walking.
    fn make(&mut self, wanted: Move) -> ControlFlow<()> {
        let from = self.run.play.pos;
        let event = self.run.make(wanted);
        let play = &self.run.play;
        let has_moved = play.pos != from;
        if play.pos.manhattan(from) > 1 {
            self.hero = middle(play.pos);
        }
        self.news.take_if(|news| has_moved && !news.lasts);
        let stairs = (play.stairs()).map(|_| News::here("Space takes the stairs.", theme::COOL));
        self.news = News::of(&event).or(stairs).or(self.news.take());
        if event == Event::Shrine {
            let cube = play.shrine().and_then(|item| item.shrine.as_deref());
            self.shrine = cube.map(Player::new);
        }
        match event {
            Event::Shrine | Event::Won => ControlFlow::Break(()),
            _ if has_moved || event == Event::Blocked => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        }
    }

    fn paint(&self, canvas: &Canvas) {
        let play = &self.run.play;
        let door_state = |door: &Door| match play.has_opened(door) {
            true => DoorState::Open,
            false if door.secret => DoorState::Hidden,
            false => DoorState::Shut,
        };
        let light =
            |pos| (play.has_seen(pos)).then(|| torchlight((middle(pos) - self.hero).length()));
        map::paint_played(canvas, play.dungeon(), door_state, light);
        for &pos in &self.advice.hint {
            (canvas.painter).circle(
                canvas.screen_from_tile(pos),
                3.5,
                theme::COOL,
                (1.0, theme::INK),
            );
        }
        let hero = egui::Rect::from_center_size(
            canvas.screen_from_map(self.hero.into()),
            Vec2::splat(canvas.zoom),
        );
        sprites::paint(&canvas.painter, hero, Sprite::Hero, Color32::WHITE);

        let ctx = canvas.painter.ctx();
        landmarks::fact(ctx, "hero", play.pos);
        landmarks::place(ctx, "hero", canvas.screen_rect(Rect::at(play.pos)));
        if let Some(end) = self.advice.hint.last() {
            landmarks::fact(ctx, "hint", end);
        }
    }
}

fn middle(pos: Pos) -> Vec2 {
    vec2(pos.x as f32 + 0.5, pos.y as f32 + 0.5)
}

/// Warm near the hero, and cold and dim where he only remembers.
fn torchlight(distance: f32) -> Color32 {
    let dark = (distance / SIGHT as f32 - 0.3).clamp(0.0, 1.0);
    Color32::from_rgb(255, 248, 232).lerp_to_gamma(Color32::from_rgb(96, 98, 124), dark)
}
