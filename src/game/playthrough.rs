//! One player's way through a dungeon, under the rules that the proof uses.

use std::collections::BTreeMap;

use bevy::prelude::*;

use super::{
    map::DungeonMap,
    parts::{Open, PartOf, Taken, TilePos},
};
use crate::{
    Direction, Pos,
    art::look::Part,
    cube::{Cube, Move},
    dungeon::{
        Dungeon,
        play::{Event as Outcome, Play},
    },
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, mark_parts);
}

/// One player's way through a dungeon, under the very rules that it was proved with.
///
/// While one is on the dungeon's entity, its doors are marked [`Open`] and its items [`Taken`], in
/// [`PostUpdate`]. A rebuild removes it, so insert it on [`DungeonReady`](super::DungeonReady).
/// Clone it to keep a checkpoint.
///
/// ```
/// # use undercroft::{Direction, Level, formats, game::{Outcome, Playthrough}};
/// let text = r#"{"kind": "dungeon", "tiles": ["..+."], "start": [1, 0], "goal": [3, 0],
///     "doors": [{"x": 2, "y": 0, "requires": "A"}], "items": [{"x": 0, "y": 0, "name": "A"}]}"#;
/// let Level::Dungeon(hall) = formats::parse("hall.json", text.as_bytes())? else { panic!() };
///
/// let mut player = Playthrough::new(&hall);
/// assert!(matches!(player.step(Direction::East), Outcome::Locked(_)));
/// assert_eq!(player.step(Direction::West), Outcome::Took("A".into()));
/// for next in player.hint().unwrap_or_default() {
///     player.move_to(next);
/// }
/// assert!(player.is_won());
/// # Ok::<(), formats::ReadError>(())
/// ```
#[derive(Component, Reflect, Clone, Debug)]
#[reflect(opaque, Component, Clone)]
pub struct Playthrough(pub(crate) Play);

impl Playthrough {
    /// A player who stands at the start of `dungeon`.
    pub fn new(dungeon: &Dungeon) -> Self {
        Self(Play::new(dungeon.clone()))
    }

    /// The tile that he stands on.
    pub fn pos(&self) -> Pos {
        self.0.pos
    }

    /// The moves that he has made.
    pub fn steps(&self) -> u32 {
        self.0.steps
    }

    /// How many he holds of each item, leaving out what he has spent.
    pub fn held(&self) -> BTreeMap<&str, u32> {
        self.0.held()
    }

    /// Tries one step. It opens the door and picks up the item that it comes to.
    pub fn step(&mut self, direction: Direction) -> Outcome {
        self.0.step(direction)
    }

    /// Takes the stairs that he stands on.
    pub fn take_stairs(&mut self) -> Outcome {
        self.0.take_stairs()
    }

    /// Tries the one move that leads to `next`: a step, or the stairs.
    pub fn move_to(&mut self, next: Pos) -> Outcome {
        self.0.move_to(next)
    }

    /// The tiles to [`move_to`](Self::move_to) on a shortest way to `target`, over tiles that he
    /// has seen. If only a shut door leads there, the way ends in that door.
    pub fn path_to(&self, target: Pos) -> Option<Vec<Pos>> {
        self.0.plan(target)
    }

    /// The directions in which a secret door hides beside him. A step that way opens it, unless
    /// it is also locked, barred or one-way.
    pub fn search(&self) -> Vec<Direction> {
        let hides = |&direction: &Direction| self.is_hidden(self.pos().step(direction));
        Direction::ALL.into_iter().filter(hides).collect()
    }

    /// Whether a door that he has opened lies at `pos`.
    pub fn is_open(&self, pos: Pos) -> bool {
        (self.0.dungeon().door_at(pos)).is_some_and(|door| self.0.has_opened(door))
    }

    /// Whether a secret door that he has not opened lies at `pos`.
    pub fn is_hidden(&self, pos: Pos) -> bool {
        self.0.hides_door(pos)
    }

    /// Whether the fog of war has lifted from `pos`.
    pub fn has_seen(&self, pos: Pos) -> bool {
        self.0.has_seen(pos)
    }

    /// The cube that guards the item under his feet.
    pub fn shrine(&self) -> Option<&Cube> {
        self.0.shrine()?.shrine.as_deref()
    }

    /// Gives him the item of the [`shrine`](Self::shrine), if `moves` win its cube. A game with a
    /// trial of its own can offer the cube's [`solution`](Cube::solution).
    pub fn offer(&mut self, moves: &[Move]) -> Option<Outcome> {
        self.0.offer(moves)
    }

    /// Whether he has reached the goal.
    pub fn is_won(&self) -> bool {
        self.0.is_won()
    }

    /// Whether he can no longer win without a secret, or `None` if the search reached its limit.
    pub fn is_stuck(&self) -> Option<bool> {
        self.0.is_stuck()
    }

    /// The tiles to [`move_to`](Self::move_to) on a short way to win, if one is found. It counts
    /// on him to win each shrine on the way.
    pub fn hint(&self) -> Option<Vec<Pos>> {
        Some(self.0.hint()?.into_iter().skip(1).collect())
    }
}

fn mark_parts(
    players: Query<(&Playthrough, &DungeonMap, &Children), Changed<Playthrough>>,
    parts: Query<(Entity, &PartOf, &TilePos, Has<Open>, Has<Taken>)>,
    mut commands: Commands,
) {
    for (Playthrough(play), map, children) in &players {
        for (entity, &PartOf(part), &TilePos(pos), is_open, is_taken) in parts.iter_many(children) {
            let is_opened = |door| play.has_opened(door);
            match part {
                Part::Door(index) if map.doors.get(index).is_some_and(is_opened) != is_open => {
                    mark::<Open>(commands.entity(entity), !is_open);
                }
                Part::Item(_) if play.dungeon().item_at(pos).is_none() != is_taken => {
                    mark::<Taken>(commands.entity(entity), !is_taken);
                }
                #[cfg(feature = "editor")]
                Part::Object(index) if play.fortune.has_met(index) != (is_open || is_taken) => {
                    use crate::dungeon::play::Nature;
                    match (map.objects.get(index)).and_then(|object| Nature::of(map, object)) {
                        Some(Nature::Chest) => mark::<Open>(commands.entity(entity), !is_open),
                        _ => mark::<Taken>(commands.entity(entity), !is_taken),
                    }
                }
                _ => {}
            }
        }
    }
}

fn mark<M: Component + Default>(mut part: EntityCommands, is_so: bool) {
    match is_so {
        true => part.try_insert(M::default()),
        false => part.try_remove::<M>(),
    };
}
