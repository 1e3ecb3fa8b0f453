//! Walking the dungeon under fog of war.

mod hud;
mod steering;

use std::ops::ControlFlow;

use bevy_egui::egui::{self, Color32, Ui, Vec2, vec2};

use super::{
    canvas::{Canvas, Layer},
    map,
};
use crate::{
    Pos, Rect,
    art::{DoorState, Sprite},
    dungeon::{
        Door, Dungeon,
        play::{Event, Play, SIGHT},
        route::Route,
    },
    editor::{
        cube::{self, Player, PlayerEvent},
        landmarks, sprites,
        view::Cx,
    },
};
use steering::Steering;

const HINT: &str =
    "Walk with the arrow keys or WASD, or click a place that you have seen. P or Esc stops.";
pub(super) const SHORTCUTS: &[(&str, &str)] = &[
    ("Arrows, WASD or click", "Walk, in a playtest"),
    ("Esc", "Stop the playtest"),
];

const ZOOM: f32 = 32.0;

pub(super) struct Playtest {
    /// As it was before the first step.
    level: Dungeon,
    play: Play,
    /// The steps of the shortest route.
    par: Option<u32>,
    steering: Steering,
    /// Where the hero is drawn, in tiles. It glides after the true position.
    hero: Vec2,
    /// The last thing that happened that is worth telling.
    news: Option<Event>,
    minimap: Layer<usize>,
    /// The cube of the shrine that the hero has stepped on.
    shrine: Option<Player>,
}

impl Playtest {
    pub fn new(dungeon: &Dungeon) -> Self {
        Self {
            level: dungeon.clone(),
            play: Play::new(dungeon.clone()),
            par: Route::of(dungeon).map(|route| route.steps()),
            steering: Steering::default(),
            hero: middle(dungeon.start),
            news: None,
            minimap: Layer::default(),
            shrine: None,
        }
    }

    /// Breaks when the designer stops playing.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx) -> ControlFlow<()> {
        if self.shrine.is_some() {
            self.show_shrine(ui, cx);
            return ControlFlow::Continue(());
        }
        let (rect, response) = ui.allocate_exact_size(ui.available_size(), egui::Sense::click());
        self.walk(cx);
        let canvas = Canvas::new(ui.painter_at(rect), rect, self.hero, ZOOM);
        self.paint(&canvas);
        let clicked = response
            .interact_pointer_pos()
            .filter(|_| response.clicked());
        let on_minimap = hud::minimap(ui, rect, &self.play, &mut self.minimap);
        if let Some(target) = on_minimap.or(clicked.map(|point| canvas.tile_from_screen(point))) {
            let mut here = self.play.pos;
            let heading = |next| std::mem::replace(&mut here, next).direction_to(next);
            let way = self.play.plan(target).into_iter().flatten();
            self.steering.follow(way.map_while(heading).collect());
        }
        landmarks::fact(ui.ctx(), "hero", self.play.pos);
        landmarks::place(
            ui.ctx(),
            "hero",
            canvas.screen_rect(Rect::at(self.play.pos)),
        );
        hud::news(ui, rect, self.news.as_ref());
        let stops = hud::pack(ui, rect, &self.play)
            || cx.has_keyboard() && ui.input(|input| input.key_pressed(egui::Key::Escape));
        match self
            .play
            .is_won()
            .then(|| hud::end_screen(ui.ctx(), &self.play, self.par))
            .flatten()
        {
            Some(hud::Next::Again) => *self = Self::new(&self.level),
            Some(hud::Next::Stop) => return ControlFlow::Break(()),
            None => {}
        }
        if stops {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }

    pub fn hint(&self) -> &'static str {
        if self.shrine.is_some() {
            cube::PLAY_HINT
        } else {
            HINT
        }
    }

    fn show_shrine(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let (Some(player), Some(item)) = (&mut self.shrine, self.play.shrine()) else {
            return self.shrine = None;
        };
        let rules = egui::Panel::left("rules")
            .resizable(false)
            .exact_size(270.0);
        rules.show(ui, cube::how_to_play);
        let gives_up = hud::shrine(ui, ui.available_rect_before_wrap(), &item.name)
            || cx.has_keyboard() && ui.input(|input| input.key_pressed(egui::Key::Escape));
        if player.show(ui, cx, &mut None, "Take the key") == Some(PlayerEvent::Onward) {
            self.news = self.play.offer(player.moves());
            self.shrine = None;
        } else if gives_up {
            self.shrine = None;
        }
    }

    fn walk(&mut self, cx: &Cx) {
        for direction in self.steering.steps(&cx.ctx, cx.has_keyboard()) {
            match self.play.step(direction) {
                Event::Moved | Event::Blocked => {}
                event => {
                    let interrupts = matches!(event, Event::Locked(_) | Event::Shrine | Event::Won);
                    let item = self
                        .play
                        .shrine()
                        .filter(|_| matches!(event, Event::Shrine));
                    self.shrine = item
                        .and_then(|item| item.shrine.as_deref())
                        .map(Player::new);
                    self.news = Some(event);
                    if interrupts {
                        self.steering = Steering::default();
                        break;
                    }
                }
            }
        }
        let (gap, seconds) = (
            middle(self.play.pos) - self.hero,
            cx.ctx.input(|input| input.stable_dt),
        );
        if gap.length() > 0.02 {
            self.hero += gap * (seconds * 20.0).min(1.0);
            cx.ctx.request_repaint();
        } else {
            self.hero += gap;
        }
    }

    fn paint(&self, canvas: &Canvas) {
        let (play, dungeon) = (&self.play, self.play.dungeon());
        let door_state = |door: &Door| match door.pos {
            pos if play.has_trodden(pos) => DoorState::Open,
            _ if door.secret => DoorState::Hidden,
            _ => DoorState::Shut,
        };
        let light =
            |pos| (play.has_seen(pos)).then(|| torchlight((middle(pos) - self.hero).length()));
        map::paint_played(canvas, dungeon, door_state, light);
        let hero = egui::Rect::from_center_size(
            canvas.screen_from_map(self.hero.into()),
            Vec2::splat(canvas.zoom),
        );
        sprites::paint(&canvas.painter, hero, Sprite::Hero, Color32::WHITE);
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
