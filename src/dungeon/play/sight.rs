//! What the player sees through the fog of war.

use super::Play;
#[cfg(feature = "editor")]
use crate::dungeon::Prop;
use crate::{Pos, Rect, dungeon::Tile};

/// How far the player sees, in tiles.
pub(crate) const SIGHT: i32 = 8;

impl Play {
    /// Shows the room that the player is in, and the floor in sight with the walls round it.
    pub(super) fn look_around(&mut self) {
        let in_sight = Rect::at(self.pos)
            .grown(SIGHT)
            .positions()
            .filter(|&pos| self.sees(pos));
        let mut shown: Vec<Rect> = in_sight.map(Rect::at).collect();
        if let Some(room) = self.dungeon.room_at(self.pos) {
            let is_room = |&pos: &Pos| self.dungeon.tile(pos) == Tile::Floor;
            match room.shaped {
                true if is_room(&self.pos) => {
                    shown.extend(room.rect.positions().filter(is_room).map(Rect::at))
                }
                true => {}
                false => shown.push(room.rect),
            }
        }
        for rect in shown {
            for pos in rect.grown(1).intersection(self.seen.bounds()).positions() {
                if !std::mem::replace(&mut self.seen[pos], true) {
                    self.revealed.push(pos);
                }
            }
        }
    }

    /// The secret door whose hint he has come to: a prop that he stands on or beside, and that
    /// touches the door.
    #[cfg(feature = "editor")]
    pub fn hinted_door(&self) -> Option<Pos> {
        let around = |pos| Rect::at(pos).grown(1);
        let near = (self.dungeon.props.iter()).filter(|prop| around(self.pos).contains(prop.pos));
        let hints = near.filter(|prop| prop.kind == Prop::HINT);
        let doors = hints.flat_map(|hint| around(hint.pos).positions());
        (doors.filter(|&pos| self.hides_door(pos))).min_by_key(|pos| pos.manhattan(self.pos))
    }

    /// Whether the line to `target` runs over open floor. A door hides what is behind it until
    /// the player has been through.
    pub(super) fn sees(&self, target: Pos) -> bool {
        let Pos { x, y } = target - self.pos;
        let length = x.abs().max(y.abs());
        let along = |span: i32, step: i32| (2 * span * step + length).div_euclid(2 * length);
        let is_clear = |pos| self.dungeon.tile(pos).holds_things() || self.has_trodden(pos);
        x * x + y * y <= SIGHT * SIGHT
            && (1..=length)
                .all(|step| is_clear(self.pos + Pos::new(along(x, step), along(y, step))))
    }
}
