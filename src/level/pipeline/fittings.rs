//! Building a puzzle into the tiles: its doors, its start and goal, and what there is to find.

use std::collections::{BTreeMap, BTreeSet};

use super::floor_plan::FloorPlan;
use crate::{
    Pos,
    dungeon::{Door, Dungeon, Item, Object, Prop, Tile, areas::AreaKind, walk::Walker},
    locks::{AreaId, Puzzle},
};

/// What a puzzle adds to a dungeon.
#[derive(Default)]
pub(super) struct Fittings {
    pub doors: BTreeMap<Pos, Door>,
    pub items: Vec<(AreaId, String)>,
    pub chests: Vec<AreaId>,
    /// The tiles before secret doors.
    pub hints: Vec<Pos>,
}

/// A dungeon with its new puzzle.
pub(super) struct Fitted {
    pub dungeon: Dungeon,
    /// Whether something found no clear tile, and may share one.
    pub is_cramped: bool,
}

impl Fittings {
    /// Makes each of `tiles` a door like `door`.
    pub fn add_door(&mut self, tiles: Vec<Pos>, door: &Door) {
        let copy = |pos| {
            (
                pos,
                Door {
                    pos,
                    ..door.clone()
                },
            )
        };
        self.doors.extend(tiles.into_iter().map(copy));
    }

    pub fn fit(self, bare: &Dungeon, plan: &FloorPlan, puzzle: &Puzzle) -> Fitted {
        let (mut dungeon, mut is_cramped) = (bare.clone(), false);
        let mut cleared = self.hang_doors(&mut dungeon);
        (dungeon.props).retain(|prop| prop.pinned || !self.doors.contains_key(&prop.pos));
        cleared.extend(&self.hints);

        let (mut walker, footing) = (Walker::new(bare), bare.footing());
        let mut free_tile = |area: AreaId, suits: &dyn Fn(Pos) -> bool| {
            let may_enter = |pos| footing[pos] && !self.doors.contains_key(&pos);
            let is_free = |pos| bare.tile(pos).holds_things() && !plan.is_taken(pos);
            let middle = plan.graph.pos(area);
            let found = walker.search(middle, may_enter, |pos| {
                is_free(pos) && !cleared.contains(&pos) && suits(pos)
            });
            is_cramped |= found.is_none();
            let pos = found.or_else(|| walker.search(middle, may_enter, is_free));
            cleared.extend(pos);
            pos.unwrap_or(middle)
        };
        // A walk ends on the goal, and a template may have aisles that are one tile wide.
        let is_drawn = bare.has_templates();
        let bars_nothing = |pos: Pos| {
            let is_open = |near| footing.get(near) == Some(&true);
            !is_drawn || plan.area_at(pos) == Some(puzzle.boss) && pos.has_way_round(is_open)
        };
        dungeon.start = free_tile(puzzle.start, &|_| true);
        dungeon.goal = free_tile(puzzle.boss, &bars_nothing);
        let mut free_tile = |area| free_tile(area, &|_| true);
        for (area, name) in &self.items {
            dungeon.items.push(Item::new(free_tile(*area), name));
        }
        let chest = |&area: &AreaId| Object::new(free_tile(area), Object::CHEST);
        let chests: Vec<Object> = self.chests.iter().map(chest).collect();
        (dungeon.objects).retain(|object| object.pinned || !cleared.contains(&object.pos));
        dungeon.objects.extend(chests);
        self.leave_hints(&mut dungeon);

        for (id, area) in (0..).map(AreaId).zip(&plan.areas.areas) {
            if let AreaKind::Room(room) = area.kind {
                dungeon.rooms[room].difficulty = Some(puzzle.difficulty(id));
            }
        }
        Fitted {
            dungeon,
            is_cramped,
        }
    }

    /// Changes the doors that are there, and adds those that are not. Gives the tiles to keep clear.
    fn hang_doors(&self, dungeon: &mut Dungeon) -> BTreeSet<Pos> {
        for door in &mut dungeon.doors {
            if let Some(gate) = self.doors.get(&door.pos) {
                let foreign = door.foreign.clone();
                *door = Door {
                    foreign,
                    ..gate.clone()
                };
            }
        }
        let mut doorways = BTreeSet::new();
        for (&pos, door) in &self.doors {
            if std::mem::replace(&mut dungeon.tiles[pos], Tile::Door) != Tile::Door {
                dungeon.doors.push(door.clone());
                doorways.extend(pos.neighbours().into_iter().chain([pos]));
            }
        }
        doorways
    }

    fn leave_hints(&self, dungeon: &mut Dungeon) {
        let drawn = dungeon.ready_furnished_floor();
        for &pos in &self.hints {
            (dungeon.props).retain(|prop| prop.pos != pos || prop.pinned || drawn.contains(&pos));
            if dungeon.tile(pos).holds_things() && dungeon.prop_at(pos).is_none() {
                dungeon.props.push(Prop::new(pos, Prop::HINT, false));
            }
        }
    }
}
