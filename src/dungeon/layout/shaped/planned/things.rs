//! Finding tiles in a planned room for its stairs, items, start and goal.

use rustc_hash::FxHashSet;

use crate::{
    Direction, Pos, Rect,
    dungeon::{Dungeon, Item, Tile, layout::LayoutError},
};

/// One room of a floor, while it is filled.
pub struct Filling<'a> {
    pub dungeon: &'a mut Dungeon,
    pub rect: Rect,
    /// Whether it is a template, whose tiles must stay as they are.
    pub is_drawn: bool,
    /// What an error calls it.
    name: &'a str,
    /// The free tiles, the best last.
    free: Vec<Pos>,
}

impl<'a> Filling<'a> {
    pub fn new(
        dungeon: &'a mut Dungeon,
        room: usize,
        name: &'a str,
        taken: &FxHashSet<Pos>,
    ) -> Self {
        let (rect, is_drawn) = (
            dungeon.rooms[room].rect,
            !dungeon.rooms[room].template.is_empty(),
        );
        let is_free = |pos: &Pos| dungeon.tile(*pos) == Tile::Floor && !taken.contains(pos);
        let mut free: Vec<Pos> = rect.positions().filter(is_free).collect();
        // Things stand apart, and out of the doorways, for as long as there is space.
        free.sort_by_cached_key(|&pos| {
            let is_way = |near| matches!(dungeon.tile(near), Tile::Door | Tile::Corridor);
            let Pos { x, y } = pos - rect.centre();
            let is_in_doorway = pos.neighbours().into_iter().any(is_way);
            std::cmp::Reverse((is_in_doorway, (x | y) & 1, x.abs() + y.abs()))
        });
        Self {
            dungeon,
            rect,
            is_drawn,
            name,
            free,
        }
    }

    /// Takes the best free tile.
    pub fn tile(&mut self) -> Result<Pos, LayoutError> {
        self.tile_where(|_| true)
    }

    /// A walk ends on the goal, so no way may depend on crossing it.
    pub fn tile_for_goal(&mut self) -> Result<Pos, LayoutError> {
        let solid = (self.dungeon.props.iter()).filter(|it| it.solid && self.rect.contains(it.pos));
        let solid: FxHashSet<Pos> = solid.map(|prop| prop.pos).collect();
        let is_open = |pos| self.dungeon.tile(pos).is_walkable() && !solid.contains(&pos);
        let spare = self
            .free
            .iter()
            .copied()
            .rfind(|pos| pos.has_way_round(is_open));
        self.tile_where(|pos| Some(pos) == spare)
    }

    /// Takes the best free tile that `suits`, or else the best.
    pub fn tile_where(&mut self, suits: impl Fn(Pos) -> bool) -> Result<Pos, LayoutError> {
        match self.free.iter().rposition(|&pos| suits(pos)) {
            Some(index) => Ok(self.free.remove(index)),
            None => (self.free.pop()).ok_or_else(|| LayoutError::Crowded(self.name.to_owned())),
        }
    }

    /// Takes `count` tiles in a line from `first`, and raises pillars beside all but the last, so
    /// that whoever walks in at the first treads on each. Gives those that are free.
    ///
    /// A template gets no pillars, so its lane is the first tile alone.
    pub fn lane(&mut self, first: Pos, heading: Direction, count: usize) -> Vec<Pos> {
        if self.is_drawn {
            self.take(first);
            return vec![first];
        }
        let line = (0..count as i32).map(|steps| first.stepped(heading, steps));
        let line: Vec<Pos> = line.take_while(|&pos| self.take(pos)).collect();
        for &pos in line.iter().rev().skip(1) {
            for side in heading.sides().map(|side| pos.step(side)) {
                let is_way = |near| matches!(self.dungeon.tile(near), Tile::Door | Tile::Corridor);
                if !side.neighbours().into_iter().any(is_way) && self.take(side) {
                    self.dungeon.tiles[side] = Tile::Wall;
                }
            }
        }
        // Nothing may stand in its mouth.
        line.last().map(|last| self.take(last.step(heading)));
        line
    }

    /// A tile by a stretch of bare wall, and the way from it into the room.
    pub fn nook(&self) -> Option<(Pos, Direction)> {
        let is_bare = |pos: Pos, side: Direction| {
            let wall = side.sides().map(|along| pos.step(side).stepped(along, 2));
            let mut wall = Rect::spanning(wall[0], wall[1]).positions();
            self.free.contains(&pos) && wall.all(|tile| self.dungeon.tile(tile) == Tile::Wall)
        };
        let rim = Direction::ALL.into_iter().flat_map(|side| {
            let middle = self.rect.side(side).centre();
            let off = move |pos: Pos| (pos.manhattan(middle), pos, side);
            self.rect.side(side).positions().map(off)
        });
        let (_, pos, side) = rim.filter(|&(_, pos, side)| is_bare(pos, side)).min()?;
        Some((pos, side.opposite()))
    }

    /// Lays `items` on the tiles of `lane`, and then on the best that are free.
    pub fn lay(&mut self, items: &[&str], lane: &[Pos]) -> Result<(), LayoutError> {
        for (index, &name) in items.iter().enumerate() {
            let pos = lane
                .get(index)
                .map_or_else(|| self.tile(), |&pos| Ok(pos))?;
            self.dungeon.items.push(Item::new(pos, name));
        }
        Ok(())
    }

    fn take(&mut self, pos: Pos) -> bool {
        let index = self.free.iter().position(|&free| free == pos);
        index.map(|index| self.free.remove(index)).is_some()
    }
}
