//! A playtest under way: where the hero is, and what moves him.

use std::ops::ControlFlow;

use egui::{Vec2, vec2};

use super::{
    advice::Advice,
    message::PlayMessage,
    run::{Move, Run},
    steering::Steering,
};
use crate::{
    Direction, Kind, Level, Pos,
    dungeon::{Dungeon, play::Event},
    editor::{
        cube::player::{PLAY_HINT, Player},
        dungeon::{prelude::*, tileset::OwnTileset},
    },
};

const HINT: &str = "Walk with the arrow keys or WASD, or click a place that you have seen. Space takes stairs. P or Esc stops.";
const SHORTCUTS: &[(&str, &str)] = &[
    ("Arrows, WASD or click", "Walk, in a playtest"),
    ("Space", "Take the stairs"),
    ("H, Z, R", "Get a hint, undo a turn, restart"),
    ("Esc", "Stop the playtest"),
];
/// On the flat map.
pub const STEP_SECONDS: f64 = 0.07;

#[derive(Component)]
#[require(FillsWindow)]
pub struct Playtest {
    pub run: Run,
    /// Where the hero is drawn, in tiles. It glides after the true position.
    pub hero: Vec2,
    /// The way that the key for up walks.
    pub up: Direction,
    /// How long a step takes while a key is held.
    pub step_seconds: f64,
    pub advice: Advice,
    /// The last thing that happened that is worth telling.
    pub message: Option<PlayMessage>,
    /// The cube of the shrine that the hero has stepped on.
    pub shrine: Option<Player>,
    steering: Steering,
}

pub fn plugin(app: &mut App) {
    app.add_shortcuts(Kind::Dungeon, SHORTCUTS)
        .add_observer(begin)
        .add_observer(end)
        .add_to(Phase::Update, update.after(ShownSystems).run_if(playing));
}

fn begin(
    played: On<Add, Playing>,
    documents: Query<(&Document, Option<&OwnTileset>)>,
    mut commands: Commands,
) -> Result {
    let (document, tileset) = documents.get(played.entity)?;
    if let (Level::Dungeon(dungeon), Some(tileset)) = (&**document.level(), tileset) {
        commands
            .entity(played.entity)
            .insert(Playtest::new(&tileset.dress(dungeon)));
    }
    Ok(())
}

fn end(played: On<Remove, Playing>, playtests: Query<&Playtest>, mut commands: Commands) {
    if playtests.contains(played.entity) {
        (commands.entity(played.entity)).try_remove::<(Playtest, FillsWindow)>();
    }
}

fn update(ctx: Res<UiContext>, active: Current<(&mut Playtest, &mut Status)>) {
    let (playtest, mut status) = active.into_inner();
    let playtest = playtest.into_inner();
    if playtest.shrine.is_some() {
        return status.hint = PLAY_HINT;
    }
    status.hint = HINT;
    playtest.walk(&ctx);
    if playtest.advice.update(&ctx, &playtest.run) {
        let text = "No way to the boss was found from here.";
        playtest.message = Some(PlayMessage::here(text, theme::WARNING));
    }
}

impl Playtest {
    pub fn new(dungeon: &Dungeon) -> Self {
        Self {
            run: Run::new(dungeon.clone()),
            hero: middle(dungeon.start),
            up: Direction::North,
            step_seconds: STEP_SECONDS,
            advice: default(),
            message: None,
            shrine: None,
            steering: default(),
        }
    }

    /// Sets off for a tile that was clicked.
    pub fn walk_to(&mut self, target: Pos) {
        (self.steering).follow(self.run.plan(target).unwrap_or_default());
    }

    /// Takes back the last turn, or all since the player got stuck.
    pub fn undo(&mut self) {
        let turns = self.advice.stuck_after.filter(|&turns| turns > 0);
        (self.run).rewind(turns.unwrap_or(self.run.turns()).saturating_sub(1));
        (self.advice, self.steering, self.message) = default();
        self.hero = middle(self.run.play.pos);
    }

    fn walk(&mut self, ctx: &egui::Context) {
        for wanted in self.steering.moves(ctx, self.up, self.step_seconds) {
            if self.make(wanted).is_break() {
                self.steering = Steering::default();
                break;
            }
        }
        let gap = middle(self.run.play.pos) - self.hero;
        if gap.length() > 0.02 {
            self.hero += gap * (ctx.input(|input| input.stable_dt) * 20.0).min(1.0);
            ctx.request_repaint();
        } else {
            self.hero += gap;
        }
    }

    /// Breaks if the hero should stop walking.
    pub fn make(&mut self, wanted: Move) -> ControlFlow<()> {
        let from = self.run.play.pos;
        let event = self.run.make(wanted);
        let play = &self.run.play;
        let has_moved = play.pos != from;
        if play.pos.manhattan(from) > 1 {
            self.hero = middle(play.pos);
        }
        self.message.take_if(|message| has_moved && !message.lasts);
        let news = match (
            PlayMessage::of(&event),
            PlayMessage::of_encounters(&self.run.encounters),
        ) {
            (Some(mut first), Some(second)) => {
                first.text += &format!("\n{}", second.text);
                Some(first)
            }
            (first, second) => first.or(second),
        };
        self.message = (news.or_else(|| PlayMessage::of_place(play))).or(self.message.take());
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
}

pub fn middle(pos: Pos) -> Vec2 {
    vec2(pos.x as f32 + 0.5, pos.y as f32 + 0.5)
}
