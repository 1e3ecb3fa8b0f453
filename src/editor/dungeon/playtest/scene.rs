//! The level as the player has left it, in pictures and in words.

use crate::{
    art::{DoorState, Look, Sprite, look::Part},
    dungeon::{
        Door, Dungeon,
        play::{Nature, Play},
    },
};

pub struct Scene {
    pub look: Look,
    /// It has only what is left, so its rooms tell of no key that he holds and no monster that he beat.
    pub left: Dungeon,
}

impl Scene {
    /// Of a `play` that began in `level`.
    pub fn of(play: &Play, level: &Dungeon) -> Self {
        let (mut left, mut indices) = (play.dungeon().clone(), 0..);
        let is_met = |index| play.fortune.has_met(index);
        left.objects.retain(|_| !indices.next().is_some_and(is_met));
        left.redescribe(level);

        let state = |door: &Door| match play.has_opened(door) {
            true => DoorState::Open,
            false if door.secret => DoorState::Hidden,
            false => DoorState::Shut,
        };
        let mut look = Look::with_doors(play.dungeon(), state);
        look.pieces.retain_mut(|piece| match piece.part {
            Part::Object(index) if is_met(index) => {
                let remains = Nature::of(level, &level.objects[index]).and_then(remains);
                remains
                    .inspect(|&it| (piece.face, piece.sprites) = (it, vec![it]))
                    .is_some()
            }
            _ => true,
        });
        Self { look, left }
    }
}

/// What an object leaves behind once it has been met.
fn remains(nature: Nature) -> Option<Sprite> {
    match nature {
        Nature::Chest => Some(Sprite::OpenChest),
        Nature::Trap => Some(Sprite::SprungTrap),
        Nature::Monster => Some(Sprite::Slain),
        Nature::Treasure | Nature::Potion => None,
    }
}
