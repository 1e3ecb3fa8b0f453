//! One frame of a game: what the player does, and what he then sees.

use super::{
    hud,
    input::{self, Arrows},
    state::{Advice, Player, PlayerEvent},
};
use crate::{
    cube::{Cell, Refusal, Turn},
    editor::{
        cube::{
            animation::still,
            garden::{Garden, Orbit, Tint},
            viewport::Viewport,
        },
        prelude::*,
    },
};

impl Player {
    /// `onward` labels the button that a win offers.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        garden: &mut Garden,
        orbit: &mut Option<Orbit>,
        onward: &str,
    ) -> Option<PlayerEvent> {
        if let Some(verdict) = self.hint.latest() {
            self.advice = Some(Advice::from_solving(self.game, &verdict));
        }
        let viewport = Viewport::new(ui, orbit);
        let arrows = Arrows::new(ui, &viewport);
        let mut actions = input::keys(ui);
        actions.extend(input::pointer(&viewport, &mut self.is_drag_spent).or(arrows.clicked()));
        actions.extend(hud::show(ui, self, viewport.lens.rect, onward));
        let events = actions.into_iter().map(|action| self.act(action, ui));
        let event = events.fold(None, Option::or);
        let mut scene = self.animation.advance(ui, 1.0).unwrap_or_else(|| {
            let mut scene = still(&self.game);
            (scene.marks).extend(self.marks(viewport.pointed(), arrows.pointed()));
            scene
        });
        scene.enlightenment = self.enlightenment;
        viewport.paint(ui, garden, scene);
        arrows.paint(ui, self);
        event
    }

    fn marks(&self, cell: Option<Cell>, arrow: Option<Turn>) -> Vec<(Cell, Tint)> {
        let slice = |turn: Turn, tint| {
            let cells = Cell::all().filter(|&cell| turn.moves(cell));
            cells.map(|cell| (cell, tint)).collect()
        };
        match (self.advice, arrow, cell) {
            _ if self.is_over() => Vec::new(),
            (Some(Advice::Refused(Refusal::OwnSlice(turn))), ..) => slice(turn, Tint::Danger),
            (Some(Advice::Turn(turn, _)), ..) => slice(turn, Tint::Advised),
            (Some(Advice::Walk(goal, _)), ..) => vec![(goal, Tint::Advised)],
            (_, Some(turn), _) => slice(turn, Tint::Pointed),
            (.., Some(cell)) if self.game.walk_to(cell).is_ok() => vec![(cell, Tint::Pointed)],
            _ => Vec::new(),
        }
    }
}
