//! One hand-drawn room, and all that is asked of its drawing.

use super::{
    doorway::Doorway,
    drawing::{Drawing, TemplateFault},
};
use crate::{
    Grid, Pos, Rect,
    dungeon::{Prop, Tile},
    grid::touching,
    seed::{Draw, Rng},
};

/// A level of one room still has a start and a goal.
const LEAST_CLEAR_TILES: usize = 2;

#[derive(Debug)]
pub(crate) struct Template {
    pub drawing: Drawing,
    pub tiles: Grid<Tile>,
    /// The rectangle round its floor.
    pub rect: Rect,
    pub props: Vec<Prop>,
    pub doorways: Vec<Doorway>,
    /// The floor that a key or a stair could take.
    pub clear_tiles: usize,
    /// How many of its doors can be open together.
    pub doors: usize,
}

impl Template {
    pub fn new(drawing: Drawing) -> Result<Self, TemplateFault> {
        let (tiles, props) = drawing.spelt_out()?;
        let floor: Vec<Pos> = tiles.positions_of(&Tile::Floor).collect();
        let rect = check_floor(&tiles, &floor)?;
        let doors = tiles.positions_of(&Tile::Door);
        let doorways = doors.map(|door| Doorway::of(door, &tiles, rect));
        let doorways = doorways.collect::<Result<Vec<_>, _>>()?;
        if doorways.is_empty() {
            let cause = "it has no door: put a + in its outline wherever one may go";
            return Err(TemplateFault::new(cause));
        }
        let mut template = Self {
            clear_tiles: floor.len() - props.iter().filter(|it| it.fills_tile()).count(),
            doors: 0,
            drawing,
            tiles,
            rect,
            props,
            doorways,
        };
        template.check_furniture(floor)?;
        template.doors = template.count_doors(&template.plain_doorways());
        Ok(template)
    }

    pub fn name(&self) -> &str {
        &self.drawing.name
    }

    pub fn role(&self) -> &str {
        &self.drawing.role
    }

    pub fn is_furnished(&self) -> bool {
        !self.props.is_empty()
    }

    /// Indices of doorways that do not meet, and that give it all its `doors`.
    pub fn draw_doorways(&self, rng: &mut Rng) -> Vec<usize> {
        let mut drawn = Vec::from_iter(0..self.doorways.len());
        if !self.doorways.iter().any(Doorway::is_in_notch) {
            return drawn;
        }
        rng.shuffle(&mut drawn);
        let mut drawn = self.apart(drawn, Doorway::meets);
        drawn.sort_unstable();
        match self.count_doors(&drawn) >= self.doors {
            true => drawn,
            false => self.plain_doorways(),
        }
    }

    /// Indices of doorways that do not meet. The shortest are in the way of the fewest.
    fn plain_doorways(&self) -> Vec<usize> {
        let mut order = Vec::from_iter(0..self.doorways.len());
        order.sort_by_key(|&index| self.doorways[index].tiles.len());
        self.apart(order, Doorway::meets)
    }

    fn count_doors(&self, doorways: &[usize]) -> usize {
        self.apart(doorways.to_vec(), Doorway::crowds).len()
    }

    /// Each of `doorways` that does not `clash` with one taken before it.
    fn apart(&self, doorways: Vec<usize>, clash: fn(&Doorway, &Doorway) -> bool) -> Vec<usize> {
        let mut taken: Vec<usize> = Vec::new();
        for new in doorways {
            if !(taken.iter()).any(|&old| clash(&self.doorways[old], &self.doorways[new])) {
                taken.push(new);
            }
        }
        taken
    }

    fn check_furniture(&self, mut floor: Vec<Pos>) -> Result<(), TemplateFault> {
        let mut is_solid = self.tiles.same_size(false);
        for prop in self.props.iter().filter(|prop| prop.solid) {
            is_solid[prop.pos] = true;
            let is_door = |&side: &Pos| self.tiles.get(side) == Some(&Tile::Door);
            if prop.pos.neighbours().iter().any(is_door) {
                let cause = format!("the {} blocks a door", prop.kind);
                return Err(TemplateFault::at(prop.pos, cause));
            }
        }
        floor.retain(|&pos| !is_solid[pos]);
        if let Some(pos) = cut_off(&floor) {
            let cause = "solid furniture cuts this floor off from the rest";
            return Err(TemplateFault::at(pos, cause));
        }
        if self.clear_tiles < LEAST_CLEAR_TILES {
            let cause = format!("it needs at least {LEAST_CLEAR_TILES} tiles of clear floor");
            return Err(TemplateFault::new(cause));
        }
        Ok(())
    }
}

/// Gives the rectangle round `floor`, if that is one piece with walls all round.
fn check_floor(tiles: &Grid<Tile>, floor: &[Pos]) -> Result<Rect, TemplateFault> {
    if let Some(pos) = tiles.positions_of(&Tile::Corridor).next() {
        let cause = "this is corridor, but a template holds only a room's floor";
        return Err(TemplateFault::at(pos, cause));
    }
    let is_void = |&side: &Pos| tiles.get(side).is_none_or(|&tile| tile == Tile::Void);
    if let Some(&pos) = (floor.iter()).find(|pos| pos.neighbours().iter().any(is_void)) {
        let cause = "the floor is open to the void: close it with wall";
        return Err(TemplateFault::at(pos, cause));
    }
    if let Some(pos) = cut_off(floor) {
        let cause = "this floor is cut off from the rest, but a template holds one room";
        return Err(TemplateFault::at(pos, cause));
    }
    let rect = floor.iter().map(|&pos| Rect::at(pos)).reduce(Rect::union);
    rect.ok_or_else(|| TemplateFault::new("it has no floor"))
}

/// A tile of the smallest piece of `floor`, if there are several.
fn cut_off(floor: &[Pos]) -> Option<Pos> {
    let pieces = Some(touching(floor)).filter(|pieces| pieces.len() > 1)?;
    Some(pieces.iter().rev().min_by_key(|piece| piece.len())?[0])
}
