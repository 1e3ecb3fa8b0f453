//! What opens what: the parts that a dungeon's gates cut it into, and what lies in each.

use std::collections::BTreeSet;

use super::{Door, Dungeon, Object, Passing, places::Places, walk::Walker};
use crate::{Grid, Pos, Rect};

pub(crate) struct Unlocks {
    /// The start's comes first, and the others in the order in which they open.
    pub parts: Vec<Part>,
    pub gates: Vec<Gateway>,
    part_at: Grid<Option<u32>>,
}

/// Floor with no gate in it. It may span floors.
#[derive(Clone, Debug, Default)]
pub(crate) struct Part {
    /// Indices into [`Dungeon::rooms`].
    pub rooms: Vec<usize>,
    /// Indices into [`Dungeon::items`].
    pub items: Vec<usize>,
    pub chests: u32,
    pub has_start: bool,
    pub has_goal: bool,
}

/// A whole door that can stop a player. Its rule or its small key names the items that open it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Gateway {
    /// An index into [`Dungeon::doors`].
    pub door: usize,
    /// The part that it is opened from, and the part that it leads to. A loop may make them one.
    pub from: usize,
    pub to: usize,
}

impl Unlocks {
    pub fn of(dungeon: &Dungeon) -> Self {
        let mut unlocks = Self {
            parts: Vec::new(),
            gates: Vec::new(),
            part_at: dungeon.tiles.same_size(None),
        };
        unlocks.find_parts(dungeon);
        let gates = dungeon.doors.iter().filter(|door| door.is_gate());
        let firsts: BTreeSet<Pos> = Door::wholes(gates).map(|(door, _)| door.pos).collect();
        let doors =
            (dungeon.doors.iter().enumerate()).filter(|(_, door)| firsts.contains(&door.pos));
        let gates = doors.filter_map(|(index, door)| unlocks.gateway(index, door));
        unlocks.gates = gates.collect();
        for (index, room) in dungeon.rooms.iter().enumerate() {
            let mut own = room
                .rect
                .positions()
                .filter(|&pos| room.owns(dungeon.tile(pos)));
            if let Some(part) = own.find_map(|pos| unlocks.part_at(pos)) {
                unlocks.parts[part].rooms.push(index);
            }
        }
        for (index, item) in dungeon.items.iter().enumerate() {
            unlocks.note(item.pos, |part| part.items.push(index));
        }
        for chest in dungeon.objects.iter().filter(|it| it.kind == Object::CHEST) {
            unlocks.note(chest.pos, |part| part.chests += 1);
        }
        unlocks.note(dungeon.start, |part| part.has_start = true);
        unlocks.note(dungeon.goal, |part| part.has_goal = true);
        unlocks
    }

    /// An index into the parts. A gate's own tiles have none.
    pub fn part_at(&self, pos: Pos) -> Option<usize> {
        Some((*self.part_at.get(pos)?)? as usize)
    }

    fn note(&mut self, pos: Pos, change: impl FnOnce(&mut Part)) {
        if let Some(part) = self.part_at(pos) {
            change(&mut self.parts[part]);
        }
    }

    fn find_parts(&mut self, dungeon: &Dungeon) {
        let places = Places::of(dungeon);
        let spheres = places.spheres(&places.model.new_game());
        let mut is_open = dungeon.footing();
        let gates = || dungeon.doors.iter().filter(|door| door.is_gate());
        for door in gates() {
            is_open.fill(Rect::at(door.pos), false);
        }
        // Of two parts in one sphere, the one that is nearer to the start opens first.
        let mut walker = Walker::new(dungeon);
        let leads_back = gates().filter(|door| door.passing != Passing::BothWays);
        let leads_back: BTreeSet<Pos> = leads_back.map(|door| door.pos).collect();
        let leads_on = |pos| dungeon.tile(pos).is_walkable() && !leads_back.contains(&pos);
        walker.search(dungeon.start, leads_on, |_| false);
        let mut floor: Vec<Pos> = dungeon.floor().filter(|&pos| is_open[pos]).collect();
        let last = |count: Option<u32>| count.unwrap_or(u32::MAX);
        floor.sort_by_cached_key(|&pos| (last(spheres.at(pos)), last(walker.steps(pos))));
        for first in floor {
            if self.part_at[first].is_some() {
                continue;
            }
            walker.search(
                first,
                |pos| is_open[pos] && self.part_at[pos].is_none(),
                |_| false,
            );
            for &pos in walker.seen() {
                self.part_at[pos] = Some(self.parts.len() as u32);
            }
            self.parts.push(Part::default());
        }
    }

    fn gateway(&self, index: usize, door: &Door) -> Option<Gateway> {
        let sides = || {
            door.pos
                .neighbours()
                .into_iter()
                .filter_map(|pos| self.part_at(pos))
        };
        let (first, last) = (sides().min()?, sides().max()?);
        let from = match door.passing {
            Passing::BothWays => first,
            Passing::OneWay(way) | Passing::Barred(way) => {
                self.part_at(door.pos.step(way.opposite()))?
            }
        };
        Some(Gateway {
            door: index,
            from,
            to: if from == first { last } else { first },
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Direction, dungeon::sketch::sketch};

    #[test]
    fn a_lock_leads_on_and_a_shortcut_leads_back() {
        let mut dungeon = sketch("a@A.$\n.###.\n..+.>");
        dungeon.doors[1].passing = Passing::Barred(Direction::West);
        let Unlocks { parts, gates, .. } = Unlocks::of(&dungeon);
        let ways = Vec::from_iter(gates.iter().map(|gate| (gate.door, gate.from, gate.to)));
        assert_eq!(ways, [(0, 0, 1), (1, 1, 0)]);
        assert_eq!((&parts[0].items[..], parts[1].chests), (&[0][..], 1));
        assert!(parts[0].has_start && parts[1].has_goal);
    }
}
