//! Playing a cube. The widget fills the space that it is given, in a cube's tab or at a shrine.

mod hud;
mod input;
mod rules;

use bevy_egui::egui::{self, Ui};

use super::{
    garden::{Orbit, Scene, Tint},
    reel::{self, Reel},
    viewport::Viewport,
};
use crate::{
    cube::{Cell, Cube, Game, Move, Refusal, Turn, Verdict},
    editor::{job::Job, view::Cx},
};
pub use rules::how_to_play;

pub const PLAY_HINT: &str =
    "Click a tile to walk there. Drag a slice, click its arrow or press 1 to 6 to turn it.";

/// A game in progress, with its history.
pub struct Player {
    game: Game,
    pub(super) par: Option<u32>,
    pub(super) enlightenment: f32,
    moves: Vec<Move>,
    /// The game before each action, and how many moves had been made.
    history: Vec<(Game, usize)>,
    reel: Reel,
    notice: Option<Notice>,
    hint: Job<Verdict>,
    /// Whether the drag under way has made its turn.
    is_drag_spent: bool,
}

/// What the owner of a [`Player`] may want to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlayerEvent {
    Died,
    Won,
    /// The player has won, and has clicked the button that goes on.
    Onward,
}

/// One thing that the player asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Action {
    Play(Move),
    WalkTo(Cell),
    /// A drag against the way that a slice turns.
    Unturn,
    Undo,
    Restart,
    Hint,
    Onward,
}

/// What the game has to say, until the next action.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Notice {
    Refused(Refusal),
    OneWay,
    /// With the turns that are left after the best play.
    Walk(Cell, u32),
    Turn(Turn, u32),
    NoWinLeft,
    Undecided,
}

impl Player {
    pub fn new(cube: &Cube) -> Self {
        Self {
            game: Game::new(cube),
            par: cube.par,
            enlightenment: 0.0,
            moves: Vec::new(),
            history: Vec::new(),
            reel: Reel::default(),
            notice: None,
            hint: Job::default(),
            is_drag_spent: false,
        }
    }

    /// The moves from the start to the present position.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// `onward` labels the button that a win offers.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        orbit: &mut Option<Orbit>,
        onward: &str,
    ) -> Option<PlayerEvent> {
        if let Some(verdict) = self.hint.latest() {
            self.notice = Some(advice(self.game, &verdict));
        }
        let viewport = Viewport::new(ui, orbit);
        let arrows = input::Arrows::new(ui, &viewport);
        let mut actions = input::keys(cx);
        actions.extend(self.pointer_action(&viewport).or(arrows.clicked()));
        actions.extend(self.hud(ui, viewport.lens.rect, onward));
        let events = actions
            .into_iter()
            .filter_map(|action| self.act(action, &cx.ctx));
        let event = events.reduce(|first, _| first);

        let scene = self.reel.advance(&cx.ctx, 1.0).unwrap_or_else(|| {
            let mut scene = reel::still(&self.game);
            scene
                .marks
                .extend(self.marks(viewport.pointed(), arrows.pointed()));
            scene
        });
        viewport.paint(
            ui,
            cx,
            Scene {
                enlightenment: self.enlightenment,
                ..scene
            },
        );
        arrows.paint(ui, self);
        event
    }

    fn is_over(&self) -> bool {
        self.game.is_won() || self.game.is_lost()
    }

    fn act(&mut self, action: Action, ctx: &egui::Context) -> Option<PlayerEvent> {
        ctx.request_repaint();
        self.notice = None;
        self.hint.cancel();
        match action {
            Action::Onward => return self.game.is_won().then_some(PlayerEvent::Onward),
            _ if self.game.is_won() => {}
            Action::Undo => self.go_back(self.history.len().saturating_sub(1)),
            Action::Restart => self.go_back(0),
            _ if self.game.is_lost() => {}
            Action::Play(played) => return self.play(Ok(vec![played])),
            Action::WalkTo(cell) => return self.play(self.game.walk_to(cell)),
            Action::Unturn => self.notice = Some(Notice::OneWay),
            Action::Hint => {
                let game = self.game;
                self.hint
                    .start(ctx, move |worker| game.solve(worker.cancel()).ok());
            }
        }
        None
    }

    /// Returns to the position before action number `index`.
    pub(super) fn go_back(&mut self, index: usize) {
        if let Some((game, moves)) = self.history.drain(index..).next() {
            self.game = game;
            self.moves.truncate(moves);
            self.reel.clear();
        }
    }

    fn play(&mut self, moves: Result<Vec<Move>, Refusal>) -> Option<PlayerEvent> {
        let before = (self.game, self.moves.len());
        let played =
            moves.and_then(|moves| moves.into_iter().try_for_each(|one| self.play_one(one)));
        self.notice = played.err().map(Notice::Refused);
        if self.moves.len() > before.1 {
            self.history.push(before);
        }
        let won = self.game.is_won().then_some(PlayerEvent::Won);
        won.or(self.game.is_lost().then_some(PlayerEvent::Died))
    }

    fn play_one(&mut self, played: Move) -> Result<(), Refusal> {
        // A walk that crosses the open exit ends there.
        if !self.game.is_won() {
            let next = self.game.play(played)?;
            self.reel.push_move(&self.game, played, &next);
            self.moves.push(played);
            self.game = next;
        }
        Ok(())
    }

    fn marks(&self, cell: Option<Cell>, arrow: Option<Turn>) -> Vec<(Cell, Tint)> {
        let slice = |turn: Turn, tint| {
            let cells = Cell::all().filter(|&cell| turn.moves(cell));
            cells.map(|cell| (cell, tint)).collect()
        };
        match (self.notice, arrow) {
            _ if self.is_over() => Vec::new(),
            (Some(Notice::Refused(Refusal::OwnSlice(turn))), _) => slice(turn, Tint::Danger),
            (Some(Notice::Turn(turn, _)), _) => slice(turn, Tint::Advised),
            (Some(Notice::Walk(goal, _)), _) => vec![(goal, Tint::Advised)],
            (_, Some(turn)) => slice(turn, Tint::Pointed),
            _ => {
                let reachable = cell.filter(|&cell| self.game.walk_to(cell).is_ok());
                Vec::from_iter(reachable.map(|cell| (cell, Tint::Pointed)))
            }
        }
    }
}

/// The first thing to do in a solution: a turn, or a walk as far as karma or the next turn.
fn advice(start: Game, verdict: &Verdict) -> Notice {
    let (Some(moves), Some(turns)) = (verdict.solution(), verdict.turns()) else {
        return if *verdict == Verdict::Unwinnable {
            Notice::NoWinLeft
        } else {
            Notice::Undecided
        };
    };
    if let Some(&Move::Turn(turn)) = moves.first() {
        return Notice::Turn(turn, turns);
    }
    let mut game = start;
    for &step in moves.iter().take_while(|played| played.turn().is_none()) {
        game = game.play(step).unwrap_or(game);
        if game.karma() > start.karma() {
            break;
        }
    }
    Notice::Walk(game.monk(), turns)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Cancel, Seed, cube::CubeSettings};

    #[test]
    fn following_the_hints_wins_at_par_and_undo_goes_back_by_whole_walks() {
        let cube = Cube::generate(&CubeSettings::default(), Seed(4)).unwrap();
        let (mut player, ctx) = (Player::new(&cube), egui::Context::default());
        while !player.game.is_won() {
            let before = (player.game, player.moves.clone());
            let action = match advice(before.0, &before.0.solve(&Cancel::default()).unwrap()) {
                Notice::Walk(cell, _) => Action::WalkTo(cell),
                Notice::Turn(turn, _) => Action::Play(Move::Turn(turn)),
                other => panic!("{other:?}"),
            };
            if player.act(action, &ctx).is_none() {
                player.act(Action::Undo, &ctx);
                assert_eq!((player.game, player.moves.clone()), before);
                player.act(action, &ctx);
            }
        }
        assert_eq!(Some(player.game.turns()), cube.par);
    }
}
