//! The rise and fall of danger and reward along a route.

use super::{Areas, Dungeon, Icon, areas::AreaKind, route::Route};
use crate::Pos;

/// One visit to a room.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Beat {
    /// The step of the route at which it enters.
    pub step: usize,
    /// An index into [`Dungeon::rooms`].
    pub room: usize,
    pub is_new: bool,
    pub difficulty: Option<f32>,
    /// The monsters and traps there. A room that was visited before has none left.
    pub dangers: u32,
    /// The items and loot there, likewise.
    pub rewards: u32,
}

pub(crate) fn beats(dungeon: &Dungeon, route: &Route, areas: &Areas) -> Vec<Beat> {
    let room_at = |pos: Pos| match areas[areas.area_at(pos)?].kind {
        AreaKind::Room(room) => Some(room),
        AreaKind::Junction | AreaKind::Door => None,
    };
    let (mut dangers, mut rewards) = (vec![0; dungeon.rooms.len()], vec![0; dungeon.rooms.len()]);
    let objects = (dungeon.objects.iter()).map(|object| (object.pos, dungeon.icon(&object.kind)));
    let items = dungeon.items.iter().map(|item| (item.pos, Icon::Gem));
    for (room, icon) in objects
        .chain(items)
        .filter_map(|(pos, icon)| Some((room_at(pos)?, icon)))
    {
        match icon {
            Icon::Monster | Icon::Trap => dangers[room] += 1,
            Icon::Chest | Icon::Potion | Icon::Coins | Icon::Scroll | Icon::Gem => {
                rewards[room] += 1
            }
            Icon::Torch | Icon::Skull | Icon::Barrel => {}
        }
    }
    let (mut beats, mut is_new, mut last) = (Vec::new(), vec![true; dungeon.rooms.len()], None);
    for (step, here) in route.tiles.iter().map(|&pos| room_at(pos)).enumerate() {
        if let Some(room) = here.filter(|_| here != last) {
            beats.push(Beat {
                step,
                room,
                is_new: std::mem::take(&mut is_new[room]),
                difficulty: dungeon.rooms[room].difficulty,
                dangers: std::mem::take(&mut dangers[room]),
                rewards: std::mem::take(&mut rewards[room]),
            });
        }
        last = here;
    }
    beats
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dungeon::{Object, sketch::sketch};

    #[test]
    fn a_room_gives_up_what_it_holds_once() {
        let mut dungeon = sketch("a$+.@A>");
        dungeon.objects.push(Object::new(Pos::new(4, 1), "monster"));
        let beats = beats(
            &dungeon,
            &Route::of(&dungeon).unwrap(),
            &Areas::of(&dungeon),
        );
        let told = Vec::from_iter(beats.iter().map(|it| (it.step, it.dangers, it.rewards)));
        assert_eq!(told, [(0, 1, 0), (3, 0, 2), (7, 0, 0), (10, 0, 0)]);
    }
}
