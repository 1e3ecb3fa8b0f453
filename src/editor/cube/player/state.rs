//! A game in progress, with its history and its hints.

use bevy_egui::egui;

use crate::{
    cube::{Cell, Cube, Game, Move, Refusal, Turn, Verdict, count_turns},
    editor::{cube::animation::Animation, job::Job},
};

pub struct Player {
    pub par: Option<u32>,
    pub enlightenment: f32,
    pub(super) game: Game,
    moves: Vec<Move>,
    /// The game before each action, and how many moves had been made.
    history: Vec<(Game, usize)>,
    pub(super) animation: Animation,
    pub(super) advice: Option<Advice>,
    pub(super) hint: Job<Verdict>,
    /// Whether the drag under way has made its turn.
    pub(super) is_drag_spent: bool,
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
pub enum Action {
    Play(Move),
    WalkTo(Cell),
    /// A drag against the way that a slice turns.
    TurnBack,
    Undo,
    Restart,
    Hint,
    Onward,
}

/// What the game has to say, until the next action.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Advice {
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
            par: cube.par,
            enlightenment: 0.0,
            game: Game::new(cube),
            moves: Vec::new(),
            history: Vec::new(),
            animation: Animation::default(),
            advice: None,
            hint: Job::default(),
            is_drag_spent: false,
        }
    }

    /// The moves from the start to the present position.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    pub(super) fn is_over(&self) -> bool {
        self.game.is_won() || self.game.is_lost()
    }

    pub(super) fn act(&mut self, action: Action, ctx: &egui::Context) -> Option<PlayerEvent> {
        ctx.request_repaint();
        self.advice = None;
        self.hint.cancel();
        let game = self.game;
        match action {
            Action::Onward => return game.is_won().then_some(PlayerEvent::Onward),
            _ if game.is_won() => {}
            Action::Undo => self.go_back(self.history.len().saturating_sub(1)),
            Action::Restart => self.go_back(0),
            _ if game.is_lost() => {}
            Action::Play(played) => return self.play(Ok(vec![played])),
            Action::WalkTo(cell) => return self.play(game.walk_to(cell)),
            Action::TurnBack => self.advice = Some(Advice::OneWay),
            Action::Hint => self.hint.start(ctx, move |it| game.solve(it.cancel()).ok()),
        }
        None
    }

    /// Returns to the position before action number `index`.
    fn go_back(&mut self, index: usize) {
        if let Some((game, moves)) = self.history.drain(index..).next() {
            self.game = game;
            self.moves.truncate(moves);
            self.animation.clear();
        }
    }

    fn play(&mut self, moves: Result<Vec<Move>, Refusal>) -> Option<PlayerEvent> {
        let before = (self.game, self.moves.len());
        let played = moves.and_then(|moves| moves.into_iter().try_for_each(|it| self.play_one(it)));
        self.advice = played.err().map(Advice::Refused);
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
            self.animation.push_move(&self.game, played, &next);
            self.moves.push(played);
            self.game = next;
        }
        Ok(())
    }
}

impl Advice {
    /// The first thing to do in a solution: a turn, or a walk as far as karma or the next turn.
    pub fn from_solving(start: Game, verdict: &Verdict) -> Self {
        let (moves, turns) = match verdict {
            Verdict::Solved(moves) => (moves, count_turns(moves)),
            Verdict::Unwinnable => return Self::NoWinLeft,
            Verdict::Undecided => return Self::Undecided,
        };
        if let Some(&Move::Turn(turn)) = moves.first() {
            return Self::Turn(turn, turns);
        }
        let mut game = start;
        for &step in moves.iter().take_while(|played| played.turn().is_none()) {
            game = game.play(step).unwrap_or(game);
            if game.karma() > start.karma() {
                break;
            }
        }
        Self::Walk(game.monk(), turns)
    }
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
            let verdict = before.0.solve(&Cancel::default()).unwrap();
            let action = match Advice::from_solving(before.0, &verdict) {
                Advice::Walk(cell, _) => Action::WalkTo(cell),
                Advice::Turn(turn, _) => Action::Play(Move::Turn(turn)),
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
